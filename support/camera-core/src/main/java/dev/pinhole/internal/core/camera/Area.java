package dev.pinhole.internal.core.camera;

/** A focus or metering area. The view runs from -1000 to 1000 both ways. */
public record Area(int left, int top, int right, int bottom, int weight) {
  /** Alone in a list, this leaves the choice to the camera. */
  public static final Area CAMERA_DECIDES = new Area(0, 0, 0, 0, 0);

  public boolean isValid() {
    boolean across = -1000 <= left && left < right && right <= 1000;
    boolean down = -1000 <= top && top < bottom && bottom <= 1000;
    return across && down && weight >= 1 && weight <= 1000;
  }

  @Override
  public String toString() {
    return "(" + left + "," + top + "," + right + "," + bottom + "," + weight + ")";
  }
}
