package android.hardware.camera2.params;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A camera's multi-resolution streams. No emulated camera has any, so the key for this gives null.
 */
public class MultiResolutionStreamConfigurationMap {
  private MultiResolutionStreamConfigurationMap() {}

  public int[] getOutputFormats() {
    return new int[0];
  }

  public int[] getInputFormats() {
    return new int[0];
  }

  public Collection<MultiResolutionStreamInfo> getOutputInfo(int format) {
    return List.of();
  }

  public Collection<MultiResolutionStreamInfo> getInputInfo(int format) {
    return List.of();
  }

  public boolean isConcurrentReadersSupported(int format) {
    return false;
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof MultiResolutionStreamConfigurationMap;
  }

  @Override
  public int hashCode() {
    return 0;
  }

  @Override
  public String toString() {
    return "MultiResolutionStreamConfigurationMap()";
  }
}
