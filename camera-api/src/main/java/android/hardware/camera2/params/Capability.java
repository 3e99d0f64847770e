package android.hardware.camera2.params;

import android.util.Range;
import android.util.Size;
import dev.pinhole.internal.api.Checks;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The limits of an extended scene mode. No emulated camera has one. */
public class Capability {
  private final int mode;
  private final Size maxStreamingSize;
  private final Range<Float> zoomRatioRange;

  public Capability(int mode, Size maxStreamingSize, Range<Float> zoomRatioRange) {
    Checks.nonnegative(maxStreamingSize.getWidth(), "maxStreamingSize.getWidth()");
    Checks.nonnegative(maxStreamingSize.getHeight(), "maxStreamingSize.getHeight()");
    Checks.argument(zoomRatioRange.getLower() > 0, "zoomRatioRange.getLower() must be positive");
    this.mode = mode;
    this.maxStreamingSize = maxStreamingSize;
    this.zoomRatioRange = zoomRatioRange;
  }

  public int getMode() {
    return mode;
  }

  public Size getMaxStreamingSize() {
    return maxStreamingSize;
  }

  public Range<Float> getZoomRatioRange() {
    return zoomRatioRange;
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof Capability other
        && mode == other.mode
        && maxStreamingSize.equals(other.maxStreamingSize)
        && zoomRatioRange.equals(other.zoomRatioRange);
  }

  @Override
  public int hashCode() {
    return Objects.hash(mode, maxStreamingSize, zoomRatioRange);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "(mode:%d, maxStreamingSize:%d x %d, zoomRatio: %f-%f)",
        mode,
        maxStreamingSize.getWidth(),
        maxStreamingSize.getHeight(),
        zoomRatioRange.getLower(),
        zoomRatioRange.getUpper());
  }
}
