package dev.pinhole.internal.robolectric.camera2;

import android.content.Context;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraManager;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.reflector.Direct;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;

/** Displaces Robolectric's shadow. It only makes stepped time wait for an app's executor. */
@Implements(
    className = "android.hardware.camera2.CameraManager",
    minSdk = RobolectricHost.CAMERA2_SDK)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class CameraManagerShadow {
  @RealObject private CameraManager manager;

  @Implementation
  protected void registerAvailabilityCallback(
      @Nullable Executor executor, CameraManager.AvailabilityCallback callback) {
    Reflector.reflector(Real.class, manager)
        .registerAvailabilityCallback(
            executor == null ? null : AppQueues.watched(executor), callback);
  }

  @Implementation
  protected void registerTorchCallback(
      @Nullable Executor executor, CameraManager.TorchCallback callback) {
    Reflector.reflector(Real.class, manager)
        .registerTorchCallback(executor == null ? null : AppQueues.watched(executor), callback);
  }

  @ForType(className = "android.hardware.camera2.CameraManager")
  interface Real {
    @Direct
    void registerAvailabilityCallback(
        @Nullable Executor executor, CameraManager.AvailabilityCallback callback);

    @Direct
    void registerTorchCallback(@Nullable Executor executor, CameraManager.TorchCallback callback);
  }

  /** The process's one connection to the service, which every use of camera2 goes through. */
  @Implements(className = Global.NAME)
  public static class Global {
    static final String NAME = "android.hardware.camera2.CameraManager$CameraManagerGlobal";

    static void renew() {
      Class<?> type = ReflectionHelpers.loadClass(Global.class.getClassLoader(), NAME);
      ReflectionHelpers.setStaticField(
          type, "gCameraManager", ReflectionHelpers.callConstructor(type));
    }

    @Filter
    protected void connectCameraServiceLocked() {
      int sdk = RuntimeEnvironment.getApiLevel();
      if (sdk < RobolectricHost.CAMERA2_SDK) {
        throw new UnsupportedOperationException(
            "Pinhole supports camera2 from SDK 33 on, but this test runs on "
                + sdk
                + ". Add @Config(sdk = 35).");
      }
      RobolectricHost.get();
    }

    /** No emulated phone folds, and Google's listener would leave a thread behind. */
    @Implementation(minSdk = RobolectricHost.CAMERA2_SDK)
    protected void registerDeviceStateListener(
        CameraCharacteristics characteristics, Context context) {}
  }

  /**
   * No emulated phone has the vendor's extension service, for which Google's class would wait 20 s
   * on each call.
   */
  @Implements(
      className =
          "android.hardware.camera2.CameraExtensionCharacteristics$CameraExtensionManagerGlobal",
      minSdk = RobolectricHost.CAMERA2_SDK)
  public static class Extensions {
    @Implementation(maxSdk = 34)
    protected void connectToProxyLocked(Context context) {}

    @Implementation(minSdk = 35)
    protected void connectToProxyLocked(Context context, int extension, boolean fallback) {}
  }
}
