package dev.pinhole.internal.robolectric.camera2;

import android.os.ServiceSpecificException;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.service.ICameraService;
import dev.pinhole.internal.service.ServiceError;
import dev.pinhole.trace.Layer;
import java.util.function.Supplier;

/**
 * A call from Google's classes into the service: it takes the stack lock, and translates refusals.
 */
record BinderCall(Platform platform, Tracer trace) {
  BinderCall(Platform platform, String tag, Class<?> owner) {
    this(platform, platform.tracer(Layer.JNI, tag, owner));
  }

  <T> T call(String method, Supplier<T> body) {
    try (var hop = trace.enter(method)) {
      return body.get();
    } catch (StatusException refusal) {
      var reply =
          new ServiceSpecificException(
              ServiceError.of(refusal.status()).code(), refusal.getMessage());
      reply.initCause(refusal);
      throw reply;
    }
  }

  void run(String method, Runnable body) {
    call(
        method,
        () -> {
          body.run();
          return true;
        });
  }

  ICameraService service() {
    return platform.services().getService(ICameraService.NAME, ICameraService.class);
  }
}
