package android.hardware.camera2;

import android.hardware.camera2.params.OutputConfiguration;
import android.os.Handler;
import android.view.Surface;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A camera with a set of outputs, ready for requests. */
public abstract class CameraCaptureSession implements AutoCloseable {
  public abstract static class StateCallback {
    public StateCallback() {}

    public abstract void onConfigured(CameraCaptureSession session);

    public abstract void onConfigureFailed(CameraCaptureSession session);

    public void onReady(CameraCaptureSession session) {}

    public void onActive(CameraCaptureSession session) {}

    public void onCaptureQueueEmpty(CameraCaptureSession session) {}

    public void onClosed(CameraCaptureSession session) {}

    public void onSurfacePrepared(CameraCaptureSession session, Surface surface) {}
  }

  public abstract static class CaptureCallback {
    public CaptureCallback() {}

    public void onCaptureStarted(
        CameraCaptureSession session, CaptureRequest request, long timestamp, long frameNumber) {}

    /** Never called, since no emulated sensor reports a readout time. */
    public void onReadoutStarted(
        CameraCaptureSession session, CaptureRequest request, long timestamp, long frameNumber) {}

    public void onCaptureProgressed(
        CameraCaptureSession session, CaptureRequest request, CaptureResult partialResult) {}

    public void onCaptureCompleted(
        CameraCaptureSession session, CaptureRequest request, TotalCaptureResult result) {}

    public void onCaptureFailed(
        CameraCaptureSession session, CaptureRequest request, CaptureFailure failure) {}

    public void onCaptureSequenceCompleted(
        CameraCaptureSession session, int sequenceId, long frameNumber) {}

    public void onCaptureSequenceAborted(CameraCaptureSession session, int sequenceId) {}

    public void onCaptureBufferLost(
        CameraCaptureSession session, CaptureRequest request, Surface target, long frameNumber) {}
  }

  public CameraCaptureSession() {}

  public abstract CameraDevice getDevice();

  public abstract void prepare(Surface surface) throws CameraAccessException;

  public abstract void finalizeOutputConfigurations(List<OutputConfiguration> outputConfigs)
      throws CameraAccessException;

  public void updateOutputConfiguration(OutputConfiguration config) throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }

  public void updateOutputConfigurations(List<OutputConfiguration> configs)
      throws CameraAccessException {
    throw new UnsupportedOperationException(
        "No emulated camera can change a session's outputs in place.");
  }

  public abstract int capture(
      CaptureRequest request, @Nullable CaptureCallback listener, @Nullable Handler handler)
      throws CameraAccessException;

  public int captureSingleRequest(
      CaptureRequest request, Executor executor, CaptureCallback listener)
      throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }

  public abstract int captureBurst(
      List<CaptureRequest> requests, @Nullable CaptureCallback listener, @Nullable Handler handler)
      throws CameraAccessException;

  public int captureBurstRequests(
      List<CaptureRequest> requests, Executor executor, CaptureCallback listener)
      throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }

  public abstract int setRepeatingRequest(
      CaptureRequest request, @Nullable CaptureCallback listener, @Nullable Handler handler)
      throws CameraAccessException;

  public int setSingleRepeatingRequest(
      CaptureRequest request, Executor executor, CaptureCallback listener)
      throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }

  public abstract int setRepeatingBurst(
      List<CaptureRequest> requests, @Nullable CaptureCallback listener, @Nullable Handler handler)
      throws CameraAccessException;

  public int setRepeatingBurstRequests(
      List<CaptureRequest> requests, Executor executor, CaptureCallback listener)
      throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }

  public abstract void stopRepeating() throws CameraAccessException;

  public abstract void abortCaptures() throws CameraAccessException;

  public abstract boolean isReprocessable();

  public abstract @Nullable Surface getInputSurface();

  /** Always throws, since no emulated camera processes offline. */
  public @Nullable CameraOfflineSession switchToOffline(
      Collection<Surface> offlineSurfaces,
      Executor executor,
      CameraOfflineSession.CameraOfflineSessionCallback listener)
      throws CameraAccessException {
    throw CameraDevice.notOverridden();
  }

  public boolean supportsOfflineProcessing(Surface surface) {
    throw CameraDevice.notOverridden();
  }

  @Override
  public abstract void close();
}
