package dev.pinhole.internal.robolectric.camera2;

import android.content.Context;
import android.hardware.CameraStatus;
import android.hardware.ICameraService;
import android.hardware.ICameraServiceListener;
import android.hardware.camera2.ICameraDeviceCallbacks;
import android.hardware.camera2.ICameraDeviceUser;
import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.utils.CameraIdAndSessionConfiguration;
import android.hardware.camera2.utils.ConcurrentCameraIdCombination;
import android.util.Pair;
import dev.pinhole.internal.core.Platform;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowServiceManager;
import org.robolectric.util.ReflectionHelpers;

/** {@code ICameraService}, for every SDK level: see {@link Stubs}. */
public final class CameraServiceBinder {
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
        Stubs.of(ICameraService.class, new CameraServiceBinder(platform)));
    CameraManagerShadow.Global.renew();
  }

  public CameraStatus[] addListener(ICameraServiceListener listener) {
    return binder.call("addListener", () -> StatusRelay.register(platform, listener));
  }

  public ConcurrentCameraIdCombination[] getConcurrentCameraIds() {
    return binder.call(
        "getConcurrentCameraIds",
        () ->
            binder.service().getConcurrentCameraIds().stream()
                .map(CameraServiceBinder::combinationOf)
                .toArray(ConcurrentCameraIdCombination[]::new));
  }

  /** SDK 35 pairs each id with that of a virtual device. */
  private static ConcurrentCameraIdCombination combinationOf(Set<String> ids) {
    var combination = Shadow.newInstanceOf(ConcurrentCameraIdCombination.class);
    if (RuntimeEnvironment.getApiLevel() >= 35) {
      ReflectionHelpers.setField(
          combination,
          "mConcurrentCameraIdDeviceIdPairs",
          ids.stream()
              .map(id -> Pair.create(id, Context.DEVICE_ID_DEFAULT))
              .collect(Collectors.toSet()));
    } else {
      ReflectionHelpers.setField(combination, "mConcurrentCameraIds", ids);
    }
    return combination;
  }

  public boolean isConcurrentSessionConfigurationSupported(CameraIdAndSessionConfiguration[] all) {
    return binder.call(
        "isConcurrentSessionConfigurationSupported",
        () ->
            binder
                .service()
                .isConcurrentSessionConfigurationSupported(
                    Stream.of(all)
                        .collect(
                            Collectors.toMap(
                                CameraIdAndSessionConfiguration::getCameraId,
                                one -> DeviceUserBinder.describe(one.getSessionConfiguration())))));
  }

  public CameraMetadataNative getCameraCharacteristics(String id) {
    return binder.call(
        "getCameraCharacteristics",
        () -> MetadataShadow.characteristics(binder.service().getCameraCharacteristics(id)));
  }

  public ICameraDeviceUser connectDevice(ICameraDeviceCallbacks callbacks, String id) {
    return binder.call(
        "connectDevice",
        () -> Stubs.of(ICameraDeviceUser.class, new DeviceUserBinder(platform, callbacks, id)));
  }

  public void setTorchMode(String id, boolean on) {
    binder.run("setTorchMode", () -> binder.service().setTorchMode(numberOf(id), on));
  }

  public void turnOnTorchWithStrengthLevel(String id, int strength) {
    binder.run(
        "turnOnTorchWithStrengthLevel",
        () -> binder.service().turnOnTorchWithStrengthLevel(numberOf(id), strength));
  }

  public int getTorchStrengthLevel(String id) {
    return binder.call(
        "getTorchStrengthLevel", () -> binder.service().getTorchStrengthLevel(numberOf(id)));
  }

  private int numberOf(String id) {
    return binder.service().numberOf(id);
  }
}
