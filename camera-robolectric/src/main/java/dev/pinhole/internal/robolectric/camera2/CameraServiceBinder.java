package dev.pinhole.internal.robolectric.camera2;

import android.hardware.CameraStatus;
import android.hardware.ICameraService;
import android.hardware.ICameraServiceListener;
import android.hardware.camera2.ICameraDeviceCallbacks;
import android.hardware.camera2.ICameraDeviceUser;
import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.utils.ConcurrentCameraIdCombination;
import android.os.IBinder;
import dev.pinhole.internal.core.Platform;
import org.robolectric.shadows.ShadowServiceManager;

/**
 * {@code ICameraService}. Where a method comes twice, the one that overrides is SDK 35's and the
 * other is SDK 34's.
 */
public final class CameraServiceBinder extends ICameraService.Default {
  private final Platform platform;
  private final BinderCall binder;

  private CameraServiceBinder(Platform platform) {
    this.platform = platform;
    this.binder = new BinderCall(platform, "ICameraService", getClass());
  }

  /** Registers a phone's service, and makes Google's classes forget the last one. */
  public static void publish(Platform platform) {
    ShadowServiceManager.addBinderService(
        dev.pinhole.internal.service.ICameraService.NAME,
        ICameraService.class,
        new CameraServiceBinder(platform));
    CameraManagerShadow.Global.renew();
  }

  @Override
  public CameraStatus[] addListener(ICameraServiceListener listener) {
    return binder.call("addListener", () -> StatusRelay.register(platform, listener));
  }

  @Override
  public ConcurrentCameraIdCombination[] getConcurrentCameraIds() {
    return new ConcurrentCameraIdCombination[0];
  }

  public CameraMetadataNative getCameraCharacteristics(
      String id, int targetSdk, boolean toPortrait) {
    return binder.call(
        "getCameraCharacteristics",
        () ->
            MetadataShadow.characteristics(
                binder.service().getCameraCharacteristics(numberOf(id))));
  }

  @Override
  public CameraMetadataNative getCameraCharacteristics(
      String id, int targetSdk, int rotation, int deviceId, int devicePolicy) {
    return getCameraCharacteristics(id, targetSdk, false);
  }

  public ICameraDeviceUser connectDevice(
      ICameraDeviceCallbacks callbacks,
      String id,
      String packageName,
      String feature,
      int uid,
      int oomScore,
      int targetSdk,
      boolean toPortrait) {
    return binder.call("connectDevice", () -> new DeviceUserBinder(platform, callbacks, id));
  }

  @Override
  public ICameraDeviceUser connectDevice(
      ICameraDeviceCallbacks callbacks,
      String id,
      String packageName,
      String feature,
      int uid,
      int oomScore,
      int targetSdk,
      int rotation,
      int deviceId,
      int devicePolicy) {
    return connectDevice(callbacks, id, packageName, feature, uid, oomScore, targetSdk, false);
  }

  public void setTorchMode(String id, boolean on, IBinder client) {
    binder.run("setTorchMode", () -> binder.service().setTorchMode(numberOf(id), on));
  }

  @Override
  public void setTorchMode(String id, boolean on, IBinder client, int deviceId, int devicePolicy) {
    setTorchMode(id, on, client);
  }

  public void turnOnTorchWithStrengthLevel(String id, int strength, IBinder client) {
    binder.run(
        "turnOnTorchWithStrengthLevel",
        () -> binder.service().turnOnTorchWithStrengthLevel(numberOf(id), strength));
  }

  @Override
  public void turnOnTorchWithStrengthLevel(
      String id, int strength, IBinder client, int deviceId, int devicePolicy) {
    turnOnTorchWithStrengthLevel(id, strength, client);
  }

  public int getTorchStrengthLevel(String id) {
    return binder.call(
        "getTorchStrengthLevel", () -> binder.service().getTorchStrengthLevel(numberOf(id)));
  }

  @Override
  public int getTorchStrengthLevel(String id, int deviceId, int devicePolicy) {
    return getTorchStrengthLevel(id);
  }

  private int numberOf(String id) {
    return binder.service().numberOf(id);
  }
}
