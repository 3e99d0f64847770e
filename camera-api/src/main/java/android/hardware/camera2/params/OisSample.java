package android.hardware.camera2.params;

import dev.pinhole.internal.api.Checks;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How far optical stabilisation had shifted the picture at one moment. No emulated lens has it. */
public class OisSample {
  private final long timestamp;
  private final float xShift;
  private final float yShift;

  public OisSample(long timestamp, float xShift, float yShift) {
    this.timestamp = timestamp;
    this.xShift = Checks.finite(xShift, "xShift must be finite");
    this.yShift = Checks.finite(yShift, "yShift must be finite");
  }

  public long getTimestamp() {
    return timestamp;
  }

  public float getXshift() {
    return xShift;
  }

  public float getYshift() {
    return yShift;
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof OisSample other
        && timestamp == other.timestamp
        && xShift == other.xShift
        && yShift == other.yShift;
  }

  @Override
  public int hashCode() {
    return Objects.hash(timestamp, xShift, yShift);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "OisSample{timestamp:%d, shift_x:%f, shift_y:%f}", timestamp, xShift, yShift);
  }
}
