package android.hardware.camera2.params;

import android.util.Size;
import dev.pinhole.internal.api.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One physical camera's size in a multi-resolution stream. */
public class MultiResolutionStreamInfo {
  private final Size size;
  private final String physicalCameraId;

  public MultiResolutionStreamInfo(int streamWidth, int streamHeight, String physicalCameraId) {
    Checks.argument(streamWidth > 0, "Invalid stream width " + streamWidth);
    Checks.argument(streamHeight > 0, "Invalid stream height " + streamHeight);
    this.size = new Size(streamWidth, streamHeight);
    this.physicalCameraId = physicalCameraId;
  }

  public int getWidth() {
    return size.getWidth();
  }

  public int getHeight() {
    return size.getHeight();
  }

  public String getPhysicalCameraId() {
    return physicalCameraId;
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof MultiResolutionStreamInfo other
        && size.equals(other.size)
        && physicalCameraId.equals(other.physicalCameraId);
  }

  @Override
  public int hashCode() {
    return Objects.hash(size, physicalCameraId);
  }
}
