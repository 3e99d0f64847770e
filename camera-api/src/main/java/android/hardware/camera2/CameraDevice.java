package android.hardware.camera2;

import android.hardware.camera2.params.ExtensionSessionConfiguration;
import android.hardware.camera2.params.InputConfiguration;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import android.os.Handler;
import android.view.Surface;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** An open camera. */
public abstract class CameraDevice implements AutoCloseable {
  public static final int TEMPLATE_PREVIEW = 1;
  public static final int TEMPLATE_STILL_CAPTURE = 2;
  public static final int TEMPLATE_RECORD = 3;
  public static final int TEMPLATE_VIDEO_SNAPSHOT = 4;
  public static final int TEMPLATE_ZERO_SHUTTER_LAG = 5;
  public static final int TEMPLATE_MANUAL = 6;
  public static final int AUDIO_RESTRICTION_NONE = 0;
  public static final int AUDIO_RESTRICTION_VIBRATION = 1;
  public static final int AUDIO_RESTRICTION_VIBRATION_SOUND = 3;

  public abstract static class StateCallback {
    public static final int ERROR_CAMERA_IN_USE = 1;
    public static final int ERROR_MAX_CAMERAS_IN_USE = 2;
    public static final int ERROR_CAMERA_DISABLED = 3;
    public static final int ERROR_CAMERA_DEVICE = 4;
    public static final int ERROR_CAMERA_SERVICE = 5;

    public StateCallback() {}

    public abstract void onOpened(CameraDevice camera);

    public void onClosed(CameraDevice camera) {}

    public abstract void onDisconnected(CameraDevice camera);

    public abstract void onError(CameraDevice camera, int error);
  }

  /** Answers for a camera that is not open. No emulated camera has one. */
  public abstract static class CameraDeviceSetup {
    public CameraDeviceSetup() {}

    public abstract String getId();

    public abstract CaptureRequest.Builder createCaptureRequest(int templateType)
        throws CameraAccessException;

    public abstract boolean isSessionConfigurationSupported(SessionConfiguration config)
        throws CameraAccessException;

    public abstract CameraCharacteristics getSessionCharacteristics(SessionConfiguration config)
        throws CameraAccessException;

    public abstract void openCamera(Executor executor, StateCallback callback)
        throws CameraAccessException;
  }

  public CameraDevice() {}

  public abstract String getId();

  public abstract void createCaptureSession(
      List<Surface> outputs, CameraCaptureSession.StateCallback callback, @Nullable Handler handler)
      throws CameraAccessException;

  public void createCaptureSession(SessionConfiguration config) throws CameraAccessException {
    throw notOverridden();
  }

  public abstract void createCaptureSessionByOutputConfigurations(
      List<OutputConfiguration> outputConfigurations,
      CameraCaptureSession.StateCallback callback,
      @Nullable Handler handler)
      throws CameraAccessException;

  public abstract void createConstrainedHighSpeedCaptureSession(
      List<Surface> outputs, CameraCaptureSession.StateCallback callback, @Nullable Handler handler)
      throws CameraAccessException;

  public abstract void createReprocessableCaptureSession(
      InputConfiguration inputConfig,
      List<Surface> outputs,
      CameraCaptureSession.StateCallback callback,
      @Nullable Handler handler)
      throws CameraAccessException;

  public abstract void createReprocessableCaptureSessionByConfigurations(
      InputConfiguration inputConfig,
      List<OutputConfiguration> outputs,
      CameraCaptureSession.StateCallback callback,
      @Nullable Handler handler)
      throws CameraAccessException;

  /** Always throws, since no emulated camera has an extension. */
  public void createExtensionSession(ExtensionSessionConfiguration extensionConfiguration)
      throws CameraAccessException {
    throw new UnsupportedOperationException(
        "Unsupported extension type: " + extensionConfiguration.getExtension());
  }

  public boolean isSessionConfigurationSupported(SessionConfiguration sessionConfig)
      throws CameraAccessException {
    throw notOverridden();
  }

  public abstract CaptureRequest.Builder createCaptureRequest(int templateType)
      throws CameraAccessException;

  public CaptureRequest.Builder createCaptureRequest(
      int templateType, Set<String> physicalCameraIdSet) throws CameraAccessException {
    throw notOverridden();
  }

  public abstract CaptureRequest.Builder createReprocessCaptureRequest(
      TotalCaptureResult inputResult) throws CameraAccessException;

  public void setCameraAudioRestriction(int mode) throws CameraAccessException {
    throw notOverridden();
  }

  public int getCameraAudioRestriction() throws CameraAccessException {
    throw notOverridden();
  }

  @Override
  public abstract void close();

  static UnsupportedOperationException notOverridden() {
    return new UnsupportedOperationException("Subclasses must override this method");
  }
}
