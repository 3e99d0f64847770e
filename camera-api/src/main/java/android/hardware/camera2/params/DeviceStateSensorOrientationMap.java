package android.hardware.camera2.params;

import dev.pinhole.internal.api.Checks;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A folding phone's sensor orientation in each of its states. No emulated phone folds. */
public class DeviceStateSensorOrientationMap {
  public static final long NORMAL = 0L;
  public static final long FOLDED = 4L;

  public static class Builder {
    private final Map<Long, Integer> angles = new HashMap<>();

    public Builder() {}

    public Builder addOrientationForState(long deviceState, long angle) {
      Checks.argument(angle % 90 == 0, "Sensor orientation not divisible by 90: " + angle);
      angles.put(deviceState, Math.toIntExact(angle));
      return this;
    }

    public DeviceStateSensorOrientationMap build() {
      if (angles.isEmpty()) {
        throw new IllegalStateException(
            "Cannot build a DeviceStateSensorOrientationMap with zero elements.");
      }
      return new DeviceStateSensorOrientationMap(Map.copyOf(angles));
    }
  }

  private final Map<Long, Integer> angles;

  private DeviceStateSensorOrientationMap(Map<Long, Integer> angles) {
    this.angles = angles;
  }

  public int getSensorOrientation(long deviceState) {
    return Checks.given(angles.get(deviceState), "Invalid device state: " + deviceState);
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof DeviceStateSensorOrientationMap other && angles.equals(other.angles);
  }

  @Override
  public int hashCode() {
    return angles.hashCode();
  }
}
