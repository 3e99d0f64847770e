package android.hardware.camera2;

import android.hardware.camera2.params.SessionConfiguration;
import android.os.Handler;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.NotOffered;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.jni.AppCallback;
import dev.pinhole.internal.jni.CallbackPoster;
import dev.pinhole.internal.service.CameraStatusBoard;
import dev.pinhole.internal.service.SessionStreams;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Lists, describes and opens cameras. Get one from {@code dev.pinhole.api.SystemServices}. */
public class CameraManager {
  public abstract static class AvailabilityCallback {
    public AvailabilityCallback() {}

    public void onCameraAvailable(String cameraId) {}

    public void onCameraUnavailable(String cameraId) {}

    public void onCameraRemoved(String cameraId) {}

    public void onCameraAccessPrioritiesChanged() {}

    public void onPhysicalCameraAvailable(String cameraId, String physicalCameraId) {}

    public void onPhysicalCameraUnavailable(String cameraId, String physicalCameraId) {}
  }

  public abstract static class TorchCallback {
    public TorchCallback() {}

    public void onTorchModeUnavailable(String cameraId) {}

    public void onTorchModeChanged(String cameraId, boolean enabled) {}

    public void onTorchStrengthLevelChanged(String cameraId, int newStrengthLevel) {}
  }

  private final Platform platform;
  private final Binder binder;

  /** Not in the SDK. */
  @NotOffered
  public CameraManager(Platform platform) {
    this.platform = platform;
    this.binder = new Binder(platform, "CameraManager", CameraManager.class);
  }

  /** Empty while the service is down. */
  public String[] getCameraIdList() throws CameraAccessException {
    return binder.call(
        "getCameraIdList",
        () -> {
          try {
            return binder.service().getCameraIds().stream()
                .sorted(
                    Comparator.comparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .toArray(String[]::new);
          } catch (StatusException serviceIsDown) {
            return new String[0];
          }
        });
  }

  public CameraCharacteristics getCameraCharacteristics(String cameraId)
      throws CameraAccessException {
    return binder.call(
        "getCameraCharacteristics",
        () ->
            new CameraCharacteristics(
                binder
                    .service()
                    .getCameraCharacteristics(Checks.given(cameraId, "cameraId was null"))));
  }

  public CameraExtensionCharacteristics getCameraExtensionCharacteristics(String cameraId)
      throws CameraAccessException {
    getCameraCharacteristics(cameraId);
    return new CameraExtensionCharacteristics();
  }

  /** False, as for any camera that came with Android 14 or earlier. */
  public boolean isCameraDeviceSetupSupported(String cameraId) throws CameraAccessException {
    Checks.given(cameraId, "Camera ID was null");
    Checks.argument(
        List.of(getCameraIdList()).contains(cameraId),
        "Camera ID '" + cameraId + "' not available on device.");
    return false;
  }

  public CameraDevice.CameraDeviceSetup getCameraDeviceSetup(String cameraId)
      throws CameraAccessException {
    isCameraDeviceSetupSupported(cameraId);
    throw new UnsupportedOperationException(
        "CameraDeviceSetup is not supported for Camera ID: " + cameraId);
  }

  /** Each two cameras that can be open together. */
  public Set<Set<String>> getConcurrentCameraIds() throws CameraAccessException {
    return binder.call(
        "getConcurrentCameraIds",
        () -> {
          try {
            return binder.service().getConcurrentCameraIds();
          } catch (StatusException serviceIsDown) {
            return Set.of();
          }
        });
  }

  public boolean isConcurrentSessionConfigurationSupported(
      Map<String, SessionConfiguration> cameraIdAndSessionConfig) throws CameraAccessException {
    Checks.argument(
        !Checks.given(cameraIdAndSessionConfig, "cameraIdsAndSessionConfigurations was null")
            .isEmpty(),
        "camera id and session combination is empty");
    Map<String, List<SessionStreams.Configuration>> sessions = new HashMap<>();
    cameraIdAndSessionConfig.forEach(
        (id, session) -> sessions.put(id, ConfiguredOutputs.describe(session)));
    return binder.call(
        "isConcurrentSessionConfigurationSupported",
        () -> binder.service().isConcurrentSessionConfigurationSupported(sessions));
  }

  public void openCamera(
      String cameraId, CameraDevice.StateCallback callback, @Nullable Handler handler)
      throws CameraAccessException {
    openCamera(cameraId, callback, Posters.of(platform, handler));
  }

  public void openCamera(String cameraId, Executor executor, CameraDevice.StateCallback callback)
      throws CameraAccessException {
    openCamera(
        cameraId, callback, Posters.of(platform, Checks.given(executor, "executor was null")));
  }

  private void openCamera(
      String cameraId, CameraDevice.StateCallback callback, CallbackPoster poster)
      throws CameraAccessException {
    Checks.given(cameraId, "cameraId was null");
    Checks.given(callback, "callback was null");
    binder.run(
        "openCamera",
        () ->
            new CameraDeviceImpl(platform, cameraId, callback, poster).connect(numberOf(cameraId)));
  }

  public void setTorchMode(String cameraId, boolean enabled) throws CameraAccessException {
    binder.run("setTorchMode", () -> binder.service().setTorchMode(numberOf(cameraId), enabled));
  }

  /** Always throws, since an emulated torch has one strength. */
  public void turnOnTorchWithStrengthLevel(String cameraId, int torchStrength)
      throws CameraAccessException {
    binder.run(
        "turnOnTorchWithStrengthLevel",
        () -> binder.service().turnOnTorchWithStrengthLevel(numberOf(cameraId), torchStrength));
  }

  public int getTorchStrengthLevel(String cameraId) throws CameraAccessException {
    return binder.call(
        "getTorchStrengthLevel", () -> binder.service().getTorchStrengthLevel(numberOf(cameraId)));
  }

  public void registerAvailabilityCallback(
      AvailabilityCallback callback, @Nullable Handler handler) {
    registerAvailabilityCallback(callback, Posters.of(platform, handler));
  }

  public void registerAvailabilityCallback(Executor executor, AvailabilityCallback callback) {
    registerAvailabilityCallback(
        callback, Posters.of(platform, Checks.given(executor, "executor was null")));
  }

  public void unregisterAvailabilityCallback(AvailabilityCallback callback) {
    binder.runSurely("unregisterAvailabilityCallback", () -> board().removeListener(callback));
  }

  public void registerTorchCallback(TorchCallback callback, @Nullable Handler handler) {
    registerTorchCallback(callback, Posters.of(platform, handler));
  }

  public void registerTorchCallback(Executor executor, TorchCallback callback) {
    registerTorchCallback(
        callback, Posters.of(platform, Checks.given(executor, "executor was null")));
  }

  public void unregisterTorchCallback(TorchCallback callback) {
    binder.runSurely("unregisterTorchCallback", () -> board().removeListener(callback));
  }

  private void registerAvailabilityCallback(AvailabilityCallback callback, CallbackPoster poster) {
    var listener =
        new CameraStatusBoard.Listener() {
          @Override
          public void onStatusChanged(String camera, boolean available) {
            if (available) {
              poster.post(AppCallback.CAMERA_AVAILABLE, () -> callback.onCameraAvailable(camera));
            } else {
              poster.post(
                  AppCallback.CAMERA_UNAVAILABLE, () -> callback.onCameraUnavailable(camera));
            }
          }
        };
    binder.runSurely(
        "registerAvailabilityCallback",
        () -> board().addListener(Checks.given(callback, "callback was null"), listener));
  }

  private void registerTorchCallback(TorchCallback callback, CallbackPoster poster) {
    var listener =
        new CameraStatusBoard.Listener() {
          @Override
          public void onTorchStatusChanged(String camera, CameraStatusBoard.Torch status) {
            if (status == CameraStatusBoard.Torch.NOT_AVAILABLE) {
              poster.post(
                  AppCallback.TORCH_MODE_UNAVAILABLE,
                  () -> callback.onTorchModeUnavailable(camera));
            } else {
              poster.post(
                  AppCallback.TORCH_MODE_CHANGED,
                  () -> callback.onTorchModeChanged(camera, status == CameraStatusBoard.Torch.ON));
            }
          }
        };
    binder.runSurely(
        "registerTorchCallback",
        () -> board().addListener(Checks.given(callback, "callback was null"), listener));
  }

  private CameraStatusBoard board() {
    return platform.services().getService(CameraStatusBoard.NAME, CameraStatusBoard.class);
  }

  private int numberOf(String cameraId) {
    return binder.service().numberOf(Checks.given(cameraId, "cameraId was null"));
  }
}
