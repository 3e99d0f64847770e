package dev.pinhole.internal.core.camera;

/** A box in the view's coordinates, which run from -1000 to 1000 both ways. */
public record ViewRect(int left, int top, int right, int bottom) {
  public static final ViewRect EMPTY = new ViewRect(0, 0, 0, 0);

  @Override
  public String toString() {
    return "(" + left + "," + top + "," + right + "," + bottom + ")";
  }
}
