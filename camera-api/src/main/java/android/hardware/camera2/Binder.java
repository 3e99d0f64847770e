package android.hardware.camera2;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.service.ICameraService;
import dev.pinhole.internal.service.ServiceError;
import dev.pinhole.trace.Layer;
import org.jspecify.annotations.Nullable;

/**
 * A call from the app into the service: it takes the stack lock, and translates the service's
 * refusals.
 */
record Binder(Platform platform, Tracer trace) {
  /** The body of a call. */
  interface Call<T extends @Nullable Object> {
    T run() throws CameraAccessException;
  }

  /** The body of a call that returns nothing. */
  interface Action {
    void run() throws CameraAccessException;
  }

  Binder(Platform platform, String tag, Class<?> owner) {
    this(platform, platform.tracer(Layer.API, tag, owner));
  }

  <T extends @Nullable Object> T call(String method, Call<T> body) throws CameraAccessException {
    try (var hop = trace.enter(method)) {
      return body.run();
    } catch (StatusException refusal) {
      throw translate(refusal);
    }
  }

  void run(String method, Action body) throws CameraAccessException {
    this.<Boolean>call(
        method,
        () -> {
          body.run();
          return true;
        });
  }

  /** For a call that cannot be refused. */
  void runSurely(String method, Runnable body) {
    try (var hop = trace.enter(method)) {
      body.run();
    }
  }

  ICameraService service() {
    return platform.services().getService(ICameraService.NAME, ICameraService.class);
  }

  /** {@code CameraManager.throwAsPublicException}. Throws the unchecked ones itself. */
  static CameraAccessException translate(StatusException refusal) {
    int reason =
        switch (ServiceError.of(refusal.status())) {
          case ILLEGAL_ARGUMENT ->
              throw new IllegalArgumentException(refusal.getMessage(), refusal);
          case PERMISSION_DENIED -> throw new SecurityException(refusal.getMessage(), refusal);
          case DISABLED -> CameraAccessException.CAMERA_DISABLED;
          case CAMERA_IN_USE -> CameraAccessException.CAMERA_IN_USE;
          case MAX_CAMERAS_IN_USE -> CameraAccessException.MAX_CAMERAS_IN_USE;
          case DISCONNECTED -> CameraAccessException.CAMERA_DISCONNECTED;
          case INVALID_OPERATION -> CameraAccessException.CAMERA_ERROR;
        };
    return new CameraAccessException(reason, refusal.getMessage(), refusal);
  }
}
