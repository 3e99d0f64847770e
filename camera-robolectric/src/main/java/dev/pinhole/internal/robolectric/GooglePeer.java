package dev.pinhole.internal.robolectric;

import android.graphics.Point;
import android.graphics.Rect;
import android.hardware.Camera;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.jni.CameraPeer;
import dev.pinhole.trace.Layer;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;
import org.robolectric.util.reflector.Static;

/** Google's {@code Camera} as the JNI bridge sees it. */
final class GooglePeer implements CameraPeer {
  private final Platform platform;
  private final Tracer trace;
  private final Camera camera;

  GooglePeer(Platform platform, Camera camera) {
    this.platform = platform;
    this.trace = platform.tracer(Layer.API, "Camera", GooglePeer.class);
    this.camera = camera;
  }

  @Override
  public Object newFaces(List<CameraFace> faces) {
    return faces.stream().map(GooglePeer::toFace).toArray(Camera.Face[]::new);
  }

  /** Google's {@code Camera} has no such class. */
  @Override
  public @Nullable Object newTrackingResult(TrackingResult result) {
    return null;
  }

  @Override
  public void postEventFromNative(Msg what, int arg1, int arg2, @Nullable Object obj) {
    platform
        .scheduler()
        .postToBinderThread(what, () -> postEventFromNative(camera, what, arg1, arg2, obj));
  }

  private void postEventFromNative(
      Camera target, Msg what, int arg1, int arg2, @Nullable Object obj) {
    try (var hop = trace.up("postEventFromNative", what)) {
      Reflector.reflector(Events.class)
          .postEventFromNative(new WeakReference<>(target), what.bit(), arg1, arg2, obj);
    }
  }

  private static Camera.Face toFace(CameraFace found) {
    var face = new Camera.Face();
    face.rect = new Rect(found.left(), found.top(), found.right(), found.bottom());
    face.score = found.score();
    if (found.hasOptionalFields()) {
      face.id = found.id();
      face.leftEye = new Point(found.leftEye().x(), found.leftEye().y());
      face.rightEye = new Point(found.rightEye().x(), found.rightEye().y());
      face.mouth = new Point(found.mouth().x(), found.mouth().y());
    }
    return face;
  }

  @ForType(Camera.class)
  interface Events {
    @Static
    void postEventFromNative(Object camera, int what, int arg1, int arg2, @Nullable Object payload);
  }
}
