package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.service.ICameraService;
import dev.pinhole.internal.service.ServiceError;
import dev.pinhole.internal.service.ServiceException;
import dev.pinhole.trace.Layer;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The native methods of {@code android.hardware.Camera}, for one camera:
 * android_hardware_Camera.cpp.
 */
public final class CameraNatives {
  /** The {@code halVersion} of an ordinary {@code open}. */
  public static final int NORMAL_CONNECT = -2;

  private static final int LOLLIPOP = 21;
  private static final String TAG = "Camera-JNI";

  /** The fields of {@code Camera.CameraInfo}. */
  public record CameraInfo(Facing facing, int orientation, boolean canDisableShutterSound) {}

  private final Platform platform;
  private final Tracer trace;
  private final JNICameraContext context;

  public CameraNatives(Platform platform, CameraPeer peer) {
    this.platform = platform;
    this.trace = platform.tracer(Layer.JNI, TAG, CameraNatives.class);
    this.context = new JNICameraContext(platform, peer);
  }

  public static int getNumberOfCameras(Platform platform) {
    try (var call =
        platform.tracer(Layer.JNI, TAG, CameraNatives.class).enter("getNumberOfCameras")) {
      return CameraProxy.findService(platform).getNumberOfCameras();
    } catch (StatusException e) {
      return 0;
    }
  }

  public static CameraInfo getCameraInfo(Platform platform, int cameraId) {
    try (var call = platform.tracer(Layer.JNI, TAG, CameraNatives.class).enter("getCameraInfo")) {
      ICameraService service = CameraProxy.findService(platform);
      CameraSpec camera = service.getCameraInfo(cameraId);
      return new CameraInfo(camera.facing(), camera.orientation(), !service.isShutterSoundForced());
    } catch (StatusException e) {
      boolean outOfRange = e.status() == Status.BAD_VALUE;
      throw new RuntimeException(outOfRange ? "Unknown camera ID" : "Fail to get camera info", e);
    }
  }

  /** Only a legacy open, with its own {@code halVersion}, tells refusals apart. */
  public void native_setup(int cameraId, int halVersion) {
    try (var call = trace.enter("native_setup")) {
      context.camera.setListener(context);
      context.camera.connect(cameraId, halVersion);
      platform
          .openResources()
          .opened(this, "Camera " + cameraId + " is still open: call release()");
    } catch (StatusException e) {
      boolean legacy = halVersion != NORMAL_CONNECT;
      ServiceError error =
          e instanceof ServiceException refusal ? refusal.error() : ServiceError.DISCONNECTED;
      throw new RuntimeException(messageFor(legacy ? error : ServiceError.DISABLED), e);
    }
  }

  private static String messageFor(ServiceError error) {
    String because = "Camera initialization failed because the ";
    return switch (error) {
      case DISABLED -> "Fail to connect to camera service";
      case DISCONNECTED -> "Camera initialization failed";
      case PERMISSION_DENIED -> "Unknown camera error";
      case CAMERA_IN_USE -> because + "camera device was already opened";
      case MAX_CAMERAS_IN_USE -> because + "max number of camera devices were already opened";
      case ILLEGAL_ARGUMENT, INVALID_OPERATION -> because + "input arugments are invalid";
    };
  }

  public void native_release() {
    try (var call = trace.enter("native_release")) {
      if (!context.released) {
        context.release();
        platform.openResources().closed(this);
        context.camera.disconnect();
      }
    }
  }

  /** Android reports its failure under the name of the other. */
  public void setPreviewSurface(@Nullable BufferQueue surface) throws IOException {
    setPreviewTexture(surface, false);
  }

  public void setPreviewTexture(@Nullable BufferQueue texture) throws IOException {
    setPreviewTexture(texture, texture != null && texture.isAbandoned());
  }

  private void setPreviewTexture(@Nullable BufferQueue target, boolean released)
      throws IOException {
    try (var call = trace.enter("setPreviewTexture")) {
      CameraProxy camera = camera();
      if (released) {
        throw new IllegalArgumentException("SurfaceTexture already released in setPreviewTexture");
      }
      camera.setPreviewTarget(target);
    } catch (StatusException e) {
      throw new IOException("setPreviewTexture failed", e);
    }
  }

  public void setPreviewCallbackSurface() throws IOException {
    try (var call = trace.enter("setPreviewCallbackSurface")) {
      CameraProxy camera = camera();
      context.setCallbackMode(false, false);
      camera.setPreviewCallbackTarget();
    } catch (StatusException e) {
      throw new IOException("setPreviewCallbackTarget failed", e);
    }
  }

  public void startPreview() {
    try (var call = trace.enter("startPreview")) {
      camera().startPreview();
    } catch (StatusException e) {
      throw new RuntimeException("startPreview failed", e);
    }
  }

  public void _stopPreview() {
    try (var call = trace.enter("_stopPreview")) {
      camera().stopPreview();
    }
  }

  public boolean previewEnabled() {
    try (var call = trace.enter("previewEnabled")) {
      return camera().previewEnabled();
    }
  }

  public void setHasPreviewCallback(boolean installed, boolean manualBuffer) {
    try (var call = trace.enter("setHasPreviewCallback")) {
      checkNotReleased();
      context.setCallbackMode(installed, manualBuffer);
    }
  }

  /** Asks for the next frame of a repeating callback, unless the camera has been released since. */
  public boolean rearmPreviewCallback() {
    try (var stack = platform.scheduler().enterStack()) {
      if (!context.released) {
        setHasPreviewCallback(true, false);
      }
      return !context.released;
    }
  }

  public void _addCallbackBuffer(byte @Nullable [] buffer, Msg type) {
    if (type != Msg.PREVIEW_FRAME && type != Msg.RAW_IMAGE) {
      throw new IllegalArgumentException("Unsupported message type");
    }
    try (var call = trace.enter("_addCallbackBuffer")) {
      if (buffer == null || context.released) {
        return;
      }
      if (type == Msg.PREVIEW_FRAME) {
        context.addPreviewBuffer(buffer);
      } else {
        context.addRawImageBuffer(buffer);
      }
    }
  }

  public void native_autoFocus() {
    try (var call = trace.enter("native_autoFocus")) {
      camera().autoFocus();
    } catch (StatusException e) {
      throw new RuntimeException("autoFocus failed", e);
    }
  }

  public void native_cancelAutoFocus() {
    try (var call = trace.enter("native_cancelAutoFocus")) {
      camera().cancelAutoFocus();
    } catch (StatusException e) {
      throw new RuntimeException("cancelAutoFocus failed", e);
    }
  }

  public void native_takePicture(int mask) {
    try (var call = trace.enter("native_takePicture")) {
      Set<Msg> messages = Msg.inMask(mask);
      if (!context.isRawImageCallbackBufferAvailable() && messages.remove(Msg.RAW_IMAGE)) {
        messages.add(Msg.RAW_IMAGE_NOTIFY);
      }
      camera().takePicture(messages);
    } catch (StatusException e) {
      throw new RuntimeException("takePicture failed", e);
    }
  }

  public void native_setParameters(String flattened) {
    try (var call = trace.enter("native_setParameters")) {
      camera().setParameters(flattened);
    } catch (StatusException e) {
      throw new RuntimeException("setParameters failed", e);
    }
  }

  public String native_getParameters() {
    try (var call = trace.enter("native_getParameters")) {
      return camera().getParameters();
    } catch (StatusException e) {
      throw new RuntimeException("getParameters failed (empty parameters)", e);
    }
  }

  public void lock() {
    try (var call = trace.enter("lock")) {
      camera().lock();
    } catch (StatusException e) {
      throw new RuntimeException("lock failed", e);
    }
  }

  public void unlock() {
    try (var call = trace.enter("unlock")) {
      camera().unlock();
    } catch (StatusException e) {
      throw new RuntimeException("unlock failed", e);
    }
  }

  public void reconnect() throws IOException {
    try (var call = trace.enter("reconnect")) {
      camera().reconnect();
    } catch (StatusException e) {
      throw new IOException("reconnect failed", e);
    }
  }

  public void startSmoothZoom(int value) {
    try (var call = trace.enter("startSmoothZoom")) {
      camera().sendCommand(Command.START_SMOOTH_ZOOM, value, 0);
    } catch (StatusException e) {
      throw e.status() == Status.BAD_VALUE
          ? new IllegalArgumentException("invalid zoom value=" + value, e)
          : new RuntimeException("start smooth zoom failed", e);
    }
  }

  public void stopSmoothZoom() {
    try (var call = trace.enter("stopSmoothZoom")) {
      sendCommand(Command.STOP_SMOOTH_ZOOM, 0, 0, "stop smooth zoom failed");
    }
  }

  public void setDisplayOrientation(int degrees) {
    try (var call = trace.enter("setDisplayOrientation")) {
      sendCommand(Command.SET_DISPLAY_ORIENTATION, degrees, 0, "set display orientation failed");
    }
  }

  public boolean _enableShutterSound(boolean enabled) {
    try (var call = trace.enter("_enableShutterSound")) {
      camera().sendCommand(Command.ENABLE_SHUTTER_SOUND, enabled ? 1 : 0, 0);
      return true;
    } catch (StatusException e) {
      if (e.status() == Status.PERMISSION_DENIED) {
        return false;
      }
      throw new RuntimeException("enable shutter sound failed", e);
    }
  }

  public void _startFaceDetection(int type) {
    try (var call = trace.enter("_startFaceDetection")) {
      camera().sendCommand(Command.START_FACE_DETECTION, type, 0);
    } catch (StatusException e) {
      throw e.status() == Status.BAD_VALUE
          ? new IllegalArgumentException("invalid face detection type=" + type, e)
          : new RuntimeException("start face detection failed", e);
    }
  }

  public void _stopFaceDetection() {
    try (var call = trace.enter("_stopFaceDetection")) {
      sendCommand(Command.STOP_FACE_DETECTION, 0, 0, "stop face detection failed");
    }
  }

  public void enableFocusMoveCallback(int enable) {
    try (var call = trace.enter("enableFocusMoveCallback")) {
      sendCommand(Command.ENABLE_FOCUS_MOVE_MSG, enable, 0, "enable focus move callback failed");
    }
  }

  public void _setObjectTrackingLowPassFilterPrameters(int strength, int intervalMs) {
    try (var call = trace.enter("_setObjectTrackingLowPassFilterPrameters")) {
      sendCommand(
          Command.SET_OBJECT_TRACKING_FILTER,
          strength,
          intervalMs,
          "set object tracking filter failed");
    }
  }

  public void _startObjectTracking() {
    try (var call = trace.enter("_startObjectTracking")) {
      context.setUpObjectTracking();
      camera().sendCommand(Command.START_OBJECT_TRACKING, 0, 0);
    } catch (StatusException e) {
      throw new RuntimeException("start object tracking failed", e);
    }
  }

  public void _selectObject(int x, int y) {
    try (var call = trace.enter("_selectObject")) {
      sendCommand(Command.SELECT_OBJECT, x, y, "select object failed");
    }
  }

  public void _stopObjectTracking() {
    try (var call = trace.enter("_stopObjectTracking")) {
      sendCommand(Command.STOP_OBJECT_TRACKING, 0, 0, "stop object tracking failed");
    }
  }

  private void sendCommand(Command command, int arg1, int arg2, String failure) {
    try {
      camera().sendCommand(command, arg1, arg2);
    } catch (StatusException e) {
      throw new RuntimeException(failure, e);
    }
  }

  public Platform platform() {
    return platform;
  }

  /** {@code get_native_camera}. */
  CameraProxy camera() {
    if (context.released) {
      throw usedAfterRelease();
    }
    return context.camera;
  }

  private RuntimeException usedAfterRelease() {
    return new RuntimeException(
        platform.sdkVersion() < LOLLIPOP
            ? "Method called after release()"
            : "Camera is being used after Camera.release() was called");
  }

  void checkNotReleased() {
    camera();
  }
}
