package android.hardware.camera2;

import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A session through a vendor's extension. No emulated camera gives one. */
public abstract class CameraExtensionSession implements AutoCloseable {
  public abstract static class StateCallback {
    public StateCallback() {}

    public abstract void onConfigured(CameraExtensionSession session);

    public abstract void onConfigureFailed(CameraExtensionSession session);

    public void onClosed(CameraExtensionSession session) {}
  }

  public abstract static class ExtensionCaptureCallback {
    public ExtensionCaptureCallback() {}

    public void onCaptureStarted(
        CameraExtensionSession session, CaptureRequest request, long timestamp) {}

    public void onCaptureProcessStarted(CameraExtensionSession session, CaptureRequest request) {}

    public void onCaptureProcessProgressed(
        CameraExtensionSession session, CaptureRequest request, int progress) {}

    public void onCaptureResultAvailable(
        CameraExtensionSession session, CaptureRequest request, TotalCaptureResult result) {}

    public void onCaptureFailed(CameraExtensionSession session, CaptureRequest request) {}

    public void onCaptureFailed(
        CameraExtensionSession session, CaptureRequest request, int failure) {}

    public void onCaptureSequenceCompleted(CameraExtensionSession session, int sequenceId) {}

    public void onCaptureSequenceAborted(CameraExtensionSession session, int sequenceId) {}
  }

  public static class StillCaptureLatency {
    private final long capture;
    private final long processing;

    public StillCaptureLatency(long captureLatency, long processingLatency) {
      capture = captureLatency;
      processing = processingLatency;
    }

    public long getCaptureLatency() {
      return capture;
    }

    public long getProcessingLatency() {
      return processing;
    }

    @Override
    public boolean equals(@Nullable Object o) {
      return o instanceof StillCaptureLatency other
          && capture == other.capture
          && processing == other.processing;
    }

    @Override
    public int hashCode() {
      return Objects.hash(capture, processing);
    }

    @Override
    public String toString() {
      return "StillCaptureLatency(processingLatency:"
          + processing
          + ", captureLatency: "
          + capture
          + ")";
    }
  }

  public CameraExtensionSession() {}

  public CameraDevice getDevice() {
    throw CameraDevice.notOverridden();
  }

  public int capture(CaptureRequest request, Executor executor, ExtensionCaptureCallback listener)
      throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }

  public int setRepeatingRequest(
      CaptureRequest request, Executor executor, ExtensionCaptureCallback listener)
      throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }

  public void stopRepeating() throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }

  public @Nullable StillCaptureLatency getRealtimeStillCaptureLatency()
      throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }

  @Override
  public void close() throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }
}
