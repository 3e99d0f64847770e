package android.hardware;

import android.hardware.Camera.AutoFocusCallback;
import android.hardware.Camera.AutoFocusMoveCallback;
import android.hardware.Camera.ErrorCallback;
import android.hardware.Camera.Face;
import android.hardware.Camera.FaceDetectionListener;
import android.hardware.Camera.ObjectTrackingFWCallback;
import android.hardware.Camera.ObjectTrackingResult;
import android.hardware.Camera.OnZoomChangeListener;
import android.hardware.Camera.PictureCallback;
import android.hardware.Camera.PreviewCallback;
import android.hardware.Camera.ShutterCallback;
import android.os.Handler;
import android.os.Looper;
import android.os.Message;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.jni.CameraPeer;
import dev.pinhole.trace.Layer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code Camera.EventHandler}: carries each event from the stack to the app's looper, and there to
 * whichever listener is set by then. So replacing a listener redirects events that are on their
 * way.
 */
final class EventHandler extends Handler implements CameraPeer {
  enum PreviewMode {
    ONE_SHOT,
    REPEATING,
    WITH_BUFFER
  }

  private record PreviewSlot(PreviewCallback callback, PreviewMode mode) {}

  private final Camera camera;
  private final Tracer cameraTrace;
  private final Tracer trace;

  private volatile @Nullable PreviewSlot preview;
  private volatile @Nullable ShutterCallback shutterCallback;
  private volatile @Nullable PictureCallback rawCallback;
  private volatile @Nullable PictureCallback postviewCallback;
  private volatile @Nullable PictureCallback jpegCallback;
  volatile @Nullable AutoFocusCallback autoFocusCallback;
  volatile @Nullable AutoFocusMoveCallback autoFocusMoveCallback;
  volatile @Nullable OnZoomChangeListener zoomListener;
  volatile @Nullable FaceDetectionListener faceListener;
  volatile @Nullable ObjectTrackingFWCallback trackingCallback;
  volatile @Nullable ErrorCallback errorCallback;
  volatile @Nullable ErrorCallback detailedErrorCallback;

  EventHandler(Camera camera, Platform platform, Tracer cameraTrace) {
    super(Objects.requireNonNullElse(Looper.myLooper(), Looper.getMainLooper()));
    this.camera = camera;
    this.cameraTrace = cameraTrace.in(EventHandler.class);
    this.trace = platform.tracer(Layer.API, EventHandler.class);
  }

  void setPreviewCallback(@Nullable PreviewCallback callback, PreviewMode mode) {
    preview = callback == null ? null : new PreviewSlot(callback, mode);
  }

  /** Returns the mask of the messages that now have a callback. */
  int setPictureCallbacks(
      @Nullable ShutterCallback shutter,
      @Nullable PictureCallback raw,
      @Nullable PictureCallback postview,
      @Nullable PictureCallback jpeg) {
    shutterCallback = shutter;
    rawCallback = raw;
    postviewCallback = postview;
    jpegCallback = jpeg;
    return (shutter == null ? 0 : Msg.SHUTTER.bit())
        | (raw == null ? 0 : Msg.RAW_IMAGE.bit())
        | (postview == null ? 0 : Msg.POSTVIEW_FRAME.bit())
        | (jpeg == null ? 0 : Msg.COMPRESSED_IMAGE.bit());
  }

  void forgetPictureAndFocusCallbacks() {
    setPictureCallbacks(null, null, null, null);
    autoFocusCallback = null;
    autoFocusMoveCallback = null;
  }

  @Override
  public Object newFaces(List<CameraFace> faces) {
    var made = new Face[faces.size()];
    Arrays.setAll(made, i -> ResultObjects.toFace(faces.get(i)));
    return made;
  }

  @Override
  public Object newTrackingResult(TrackingResult result) {
    return ResultObjects.toResult(result);
  }

  @Override
  public void postEventFromNative(Msg what, int arg1, int arg2, @Nullable Object payload) {
    try (var hop = cameraTrace.up("postEventFromNative", what)) {
      sendMessage(obtainMessage(what.bit(), arg1, arg2, payload));
    }
  }

  @Override
  @SuppressWarnings("NullAway") // Data may be null, though the SDK's callbacks do not say so.
  public void handleMessage(Message message) {
    Msg what = Msg.inMask(message.what).iterator().next();
    try (var hop = trace.up("handleMessage", what)) {
      switch (what) {
        case PREVIEW_FRAME -> onPreviewFrame((byte[]) message.obj);
        case PREVIEW_METADATA -> onFaceDetection((Face[]) message.obj);
        case OBJECT_TRACKING -> onObjectTrackingFWCallback((ObjectTrackingResult) message.obj);
        case SHUTTER -> onShutter();
        case RAW_IMAGE -> onPictureTaken(rawCallback, (byte[]) message.obj);
        case POSTVIEW_FRAME -> onPictureTaken(postviewCallback, (byte[]) message.obj);
        case COMPRESSED_IMAGE -> onPictureTaken(jpegCallback, (byte[]) message.obj);
        case FOCUS -> onAutoFocus(message.arg1 != 0);
        case FOCUS_MOVE -> onAutoFocusMoving(message.arg1 != 0);
        case ZOOM -> onZoomChange(message.arg1, message.arg2 != 0);
        case ERROR -> onError(message.arg1);
        default -> trace.warn("Unknown message type " + message.what);
      }
    }
  }

  private void onPreviewFrame(byte[] data) {
    PreviewSlot slot = preview;
    if (slot == null) {
      return;
    }
    if (slot.mode == PreviewMode.ONE_SHOT) {
      preview = null;
    } else if (slot.mode == PreviewMode.REPEATING
        && !Camera.nativesOf(camera).rearmPreviewCallback()) {
      // One frame is asked for at a time, so a slow app skips frames and builds no backlog.
      return;
    }
    try (var hop = trace.up("onPreviewFrame")) {
      slot.callback.onPreviewFrame(data, camera);
    }
  }

  private void onFaceDetection(Face[] faces) {
    FaceDetectionListener listener = faceListener;
    if (listener != null) {
      try (var hop = trace.up("onFaceDetection", faces.length)) {
        listener.onFaceDetection(faces, camera);
      }
    }
  }

  private void onObjectTrackingFWCallback(@Nullable ObjectTrackingResult result) {
    ObjectTrackingFWCallback callback = trackingCallback;
    if (callback != null) {
      try (var hop = trace.up("onObjectTrackingFWCallback")) {
        callback.onObjectTrackingFWCallback(result, camera);
      }
    }
  }

  private void onShutter() {
    ShutterCallback callback = shutterCallback;
    if (callback != null) {
      try (var hop = trace.up("onShutter")) {
        callback.onShutter();
      }
    }
  }

  private void onPictureTaken(@Nullable PictureCallback callback, byte[] data) {
    if (callback != null) {
      try (var hop = trace.up("onPictureTaken")) {
        callback.onPictureTaken(data, camera);
      }
    }
  }

  private void onAutoFocus(boolean success) {
    AutoFocusCallback callback = autoFocusCallback;
    if (callback != null) {
      try (var hop = trace.up("onAutoFocus", success)) {
        callback.onAutoFocus(success, camera);
      }
    }
  }

  private void onAutoFocusMoving(boolean moving) {
    AutoFocusMoveCallback callback = autoFocusMoveCallback;
    if (callback != null) {
      try (var hop = trace.up("onAutoFocusMoving", moving)) {
        callback.onAutoFocusMoving(moving, camera);
      }
    }
  }

  private void onZoomChange(int index, boolean stopped) {
    OnZoomChangeListener listener = zoomListener;
    if (listener != null) {
      try (var hop = trace.up("onZoomChange", index)) {
        listener.onZoomChange(index, stopped, camera);
      }
    }
  }

  private void onError(int error) {
    ErrorCallback detailed = detailedErrorCallback;
    ErrorCallback callback = detailed != null ? detailed : errorCallback;
    // The SDK has no constant for DISABLED, so an ordinary listener hears of an eviction.
    int code = detailed == null && error == CameraError.DISABLED ? CameraError.EVICTED : error;
    if (callback != null) {
      try (var hop = trace.up("onError", code)) {
        callback.onError(code, camera);
      }
    }
  }
}
