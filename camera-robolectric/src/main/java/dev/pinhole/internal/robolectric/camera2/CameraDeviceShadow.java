package dev.pinhole.internal.robolectric.camera2;

import android.hardware.camera2.impl.CameraDeviceImpl;
import dev.pinhole.internal.jni.AppCallback;
import dev.pinhole.internal.jni.CallbackPoster;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.util.ReflectionHelpers;

/**
 * Displaces Robolectric's shadow, and passes the device's callbacks by the trace and the faults.
 */
@Implements(
    className = "android.hardware.camera2.impl.CameraDeviceImpl",
    minSdk = RobolectricHost.CAMERA2_SDK)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class CameraDeviceShadow {
  @RealObject private CameraDeviceImpl device;
  private boolean adopted;

  /** {@code CameraManager} asks for these just before it connects. */
  @Filter
  protected void getCallbacks() {
    if (adopted) {
      return;
    }
    adopted = true;
    Executor appExecutor = field("mDeviceExecutor");
    // SDK 35 puts a thread of its own in front of the app's executor, and so would not repeat.
    Object callback = field("mDeviceCallback");
    if (callback.getClass().getEnclosingClass() == CameraDeviceImpl.class) {
      appExecutor = ReflectionHelpers.getField(callback, "mClientExecutor");
      ReflectionHelpers.setField(
          device, "mDeviceCallback", ReflectionHelpers.getField(callback, "mClientStateCallback"));
    }
    CallbackPoster poster = AppQueues.posterFor(appExecutor);
    Executor rest = AppQueues.watched(appExecutor);
    Map<Runnable, Consumer<Runnable>> named =
        Map.of(
            field("mCallOnOpened"), work -> poster.post(AppCallback.OPENED, work),
            field("mCallOnClosed"), work -> poster.post(AppCallback.CLOSED, work),
            field("mCallOnDisconnected"), work -> poster.post(AppCallback.DISCONNECTED, work));
    ReflectionHelpers.setField(
        device,
        "mDeviceExecutor",
        (Executor) work -> named.getOrDefault(work, rest::execute).accept(work));
  }

  /** Google's closes the device, which would give the app an {@code onClosed} at a chance time. */
  @Implementation(methodName = "finalize")
  protected void collect() {}

  @SuppressWarnings("TypeParameterUnusedInFormals") // As unsafe as the reflection behind it.
  private <T> T field(String name) {
    return ReflectionHelpers.getField(device, name);
  }
}
