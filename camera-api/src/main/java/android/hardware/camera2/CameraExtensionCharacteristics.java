package android.hardware.camera2;

import android.util.Range;
import android.util.Size;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A camera's vendor extensions. It answers as on a phone that has none. */
@SuppressWarnings("DoNotCallSuggester") // Apps do call these, and catch what they throw.
public class CameraExtensionCharacteristics {
  public static final int EXTENSION_AUTOMATIC = 0;
  public static final int EXTENSION_FACE_RETOUCH = 1;
  public static final int EXTENSION_BEAUTY = 1;
  public static final int EXTENSION_BOKEH = 2;
  public static final int EXTENSION_HDR = 3;
  public static final int EXTENSION_NIGHT = 4;

  CameraExtensionCharacteristics() {}

  public List<Integer> getSupportedExtensions() {
    return List.of();
  }

  public boolean isExtensionSupported(int extension) {
    return false;
  }

  public <T> @Nullable T get(int extension, CameraCharacteristics.Key<T> key) {
    throw unsupported();
  }

  public Set<CameraCharacteristics.Key<?>> getKeys(int extension) {
    throw unsupported();
  }

  public <T> List<Size> getExtensionSupportedSizes(int extension, Class<T> klass) {
    throw unsupported();
  }

  public List<Size> getExtensionSupportedSizes(int extension, int format) {
    throw unsupported();
  }

  public List<Size> getPostviewSupportedSizes(int extension, Size captureSize, int format) {
    throw unsupported();
  }

  public boolean isPostviewAvailable(int extension) {
    throw unsupported();
  }

  public boolean isCaptureProcessProgressAvailable(int extension) {
    throw unsupported();
  }

  public @Nullable Range<Long> getEstimatedCaptureLatencyRangeMillis(
      int extension, Size captureOutputSize, int format) {
    throw unsupported();
  }

  public Set<CaptureRequest.Key<?>> getAvailableCaptureRequestKeys(int extension) {
    throw unsupported();
  }

  public Set<CaptureResult.Key<?>> getAvailableCaptureResultKeys(int extension) {
    throw unsupported();
  }

  private static IllegalArgumentException unsupported() {
    return new IllegalArgumentException("Unsupported extension");
  }
}
