package android.hardware.camera2.params;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A lens's calibration at one moment. No emulated lens reports it. */
public class LensIntrinsicsSample {
  private final long timestamp;
  private final float[] intrinsics;

  public LensIntrinsicsSample(long timestampNs, float[] lensIntrinsics) {
    if (lensIntrinsics.length != 5) {
      // Android's has no message, so the explanation is all in the cause.
      throw new IllegalArgumentException(
          null, new IllegalArgumentException("lensIntrinsics must have 5 elements"));
    }
    timestamp = timestampNs;
    intrinsics = lensIntrinsics;
  }

  public long getTimestampNanos() {
    return timestamp;
  }

  public float[] getLensIntrinsics() {
    return intrinsics;
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof LensIntrinsicsSample other
        && timestamp == other.timestamp
        && Arrays.equals(intrinsics, other.intrinsics);
  }

  @Override
  public int hashCode() {
    return Objects.hash(timestamp, Arrays.hashCode(intrinsics));
  }

  @Override
  public String toString() {
    return "LensIntrinsicsSample{timestamp:"
        + timestamp
        + ", sample:"
        + Arrays.toString(intrinsics)
        + "}";
  }
}
