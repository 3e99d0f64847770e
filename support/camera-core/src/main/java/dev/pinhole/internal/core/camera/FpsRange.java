package dev.pinhole.internal.core.camera;

/** Frames per 1000 seconds, as in {@code preview-fps-range}. */
public record FpsRange(int min, int max) {
  /**
   * The range to pace frames by. Phones also report ranges in other units, and ones such as
   * (1,200000).
   */
  public FpsRange sensible() {
    if (max > 1_000_000) {
      return new FpsRange(min / 1000, max / 1000).sensible();
    }
    if (max > 0 && max < 1000) {
      return new FpsRange(Math.max(0, Math.min(min, max)) * 1000, max * 1000).sensible();
    }
    if (min >= 1000 && min <= max && max <= 240_000) {
      return this;
    }
    int top = max >= 1000 ? Math.min(max, 30_000) : 30_000;
    return new FpsRange(Math.min(15_000, top), top);
  }

  public boolean contains(int rate) {
    return min <= rate && rate <= max;
  }

  @Override
  public String toString() {
    return min + "," + max;
  }
}
