package dev.pinhole.internal.core.camera;

/** Frames per 1000 seconds, as in {@code preview-fps-range}. */
public record FpsRange(int min, int max) {
  public boolean contains(int rate) {
    return min <= rate && rate <= max;
  }

  @Override
  public String toString() {
    return min + "," + max;
  }
}
