package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.trace.Tracer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * {@code CameraService::Client}: a connection through the old API. It knows who owns the camera and
 * how its preview is shown. {@link CameraClient} drives a HAL1 device, and {@link Camera2Client} a
 * HAL3 one.
 */
abstract sealed class Client extends BasicClient implements ICamera
    permits CameraClient, Camera2Client {
  private static final int UNLOCKED = 0;

  @Nullable BufferQueue window;

  private final boolean mirrored;
  private int ownerPid;
  private int displayOrientation;

  Client(Tracer trace, CameraService service, int cameraId, CameraSpec camera, int pid) {
    super(trace, service, cameraId);
    this.mirrored = camera.facing() == Facing.FRONT;
    this.ownerPid = pid;
    int upsideDown = mirrored ? 90 : 270;
    this.displayOrientation =
        camera.orientation() == 180 || camera.orientation() == upsideDown ? 180 : 0;
  }

  abstract boolean isRecording();

  /** Changes the channel for callbacks. A new one starts with no preview callback. */
  abstract void setRemote(@Nullable ICameraClient remote);

  abstract void notifyError(int error);

  abstract void closeHardware();

  @Override
  public final void lock(int pid) {
    try (var hop = trace.down("lock")) {
      if (ownerPid == UNLOCKED && disconnectedBecause == null) {
        ownerPid = pid;
      }
      checkPidAndHardware(pid);
    }
  }

  @Override
  public final void unlock(int pid) {
    try (var hop = trace.down("unlock")) {
      checkPidAndHardware(pid);
      if (isRecording()) {
        throw Status.INVALID_OPERATION.because("The camera cannot be unlocked while it records.");
      }
      ownerPid = UNLOCKED;
      setRemote(null);
    }
  }

  @Override
  public final void connect(int pid, ICameraClient remote) {
    try (var hop = trace.down("connect")) {
      lock(pid);
      setRemote(remote);
    }
  }

  @Override
  public final void disconnect(int pid) {
    if (ownerPid == pid || ownerPid == UNLOCKED) {
      disconnect("The camera was released.");
    }
  }

  @Override
  public final void setPreviewCallbackTarget(int pid) {
    try (var hop = trace.down("setPreviewCallbackTarget")) {
      checkPidAndHardware(pid);
      throw Status.INVALID_OPERATION.because("This device has no callback surface.");
    }
  }

  @Override
  final void evict(int error, String reason) {
    notifyError(error);
    disconnect(reason + " Release this Camera and open a new one.");
  }

  @Override
  final void onServiceDied() {
    disconnect("The camera service died. Release this Camera and open a new one.");
  }

  @Override
  final void closeDevice() {
    try {
      closeHardware();
    } finally {
      if (window != null) {
        window.disconnect(this);
        window = null;
      }
    }
  }

  @Override
  final Transform displayTransform() {
    return new Transform(mirrored, displayOrientation);
  }

  final int ownerPid() {
    return ownerPid;
  }

  final void setDisplayOrientation(int degrees) {
    if (degrees < 0 || degrees > 270 || degrees % 90 != 0) {
      throw Status.BAD_VALUE.because("The angle must be 0, 90, 180 or 270, not " + degrees + ".");
    }
    displayOrientation = degrees;
    applyTransform(window);
  }

  final void applyTransform(@Nullable BufferQueue target) {
    if (target != null) {
      target.setBuffersTransform(displayTransform());
    }
  }

  /** Reads the argument of {@code ENABLE_SHUTTER_SOUND}. */
  final boolean wantsShutterSound(int enable) {
    if (enable != 0 && enable != 1) {
      throw Status.BAD_VALUE.because("The argument must be 0 or 1, not " + enable + ".");
    }
    if (enable == 0 && service.sounds().isForced()) {
      throw Status.PERMISSION_DENIED.because("This phone's shutter sound is forced on.");
    }
    return enable == 1;
  }

  final void checkHasWindowToRecord() {
    if (window == null) {
      throw Status.INVALID_OPERATION.because("Recording needs a preview target.");
    }
  }

  final boolean mayUse(int pid) {
    return disconnectedBecause == null && ownerPid == pid;
  }

  final void checkPidAndHardware(int pid) {
    if (disconnectedBecause != null) {
      throw Status.INVALID_OPERATION.because(disconnectedBecause);
    }
    if (ownerPid != pid) {
      throw Status.EBUSY.because(
          ownerPid == UNLOCKED
              ? "The camera is unlocked. Call lock() or reconnect() first."
              : "The camera is locked by process "
                  + ownerPid
                  + ", which must call unlock() first.");
    }
  }

  final Optional<String> waitingFor(
      @Nullable ICameraClient remote, boolean previewing, boolean lostCallback) {
    String camera = "camera " + cameraId();
    if (remote == null) {
      return Optional.of(camera + " was unlocked, and sends no callbacks until reconnect()");
    } else if (window == null) {
      return Optional.of(camera + " has no preview target");
    } else if (window.isAbandoned()) {
      return Optional.of(camera + " has a preview target that was released or destroyed");
    } else if (!previewing) {
      return Optional.of(camera + " is not previewing");
    } else if (lostCallback) {
      return Optional.of(
          camera + " lost its preview callback at stopPreview(), and needs it set again");
    }
    return remote.waitingFor().map(reason -> camera + " is previewing, but " + reason);
  }
}
