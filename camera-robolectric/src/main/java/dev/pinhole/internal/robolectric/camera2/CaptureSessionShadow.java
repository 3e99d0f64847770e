package dev.pinhole.internal.robolectric.camera2;

import android.hardware.camera2.CameraCaptureSession;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.util.reflector.Direct;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;

/**
 * Displaces Robolectric's shadow, and passes the session's callbacks by the trace and the faults.
 */
@Implements(
    className = "android.hardware.camera2.impl.CameraCaptureSessionImpl",
    minSdk = RobolectricHost.CAMERA2_SDK)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class CaptureSessionShadow {
  @RealObject private Object session;

  @Implementation
  protected CameraCaptureSession.StateCallback createUserStateCallbackProxy(
      Executor executor, CameraCaptureSession.StateCallback callback) {
    return new PostedSessionCallback(AppQueues.posterFor(executor), callback);
  }

  @Implementation
  protected android.hardware.camera2.impl.CaptureCallback createCaptureCallbackProxyWithExecutor(
      @Nullable Executor executor, CameraCaptureSession.@Nullable CaptureCallback callback) {
    return Reflector.reflector(Real.class, session)
        .createCaptureCallbackProxyWithExecutor(
            Runnable::run,
            executor == null || callback == null
                ? null
                : new PostedCaptureCallback(AppQueues.posterFor(executor), callback));
  }

  /** Google's closes the session, which would give the app an {@code onClosed} at a chance time. */
  @Implementation(methodName = "finalize")
  protected void collect() {}

  @ForType(className = "android.hardware.camera2.impl.CameraCaptureSessionImpl")
  interface Real {
    @Direct
    android.hardware.camera2.impl.CaptureCallback createCaptureCallbackProxyWithExecutor(
        Executor executor, CameraCaptureSession.@Nullable CaptureCallback callback);
  }
}
