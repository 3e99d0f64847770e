package android.hardware;

import android.graphics.Point;
import android.graphics.Rect;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.ViewRect;
import org.codeaurora.camera.ExtendedFace;

/** Makes the Java objects for native results, which on a phone the bridge does through JNI. */
final class ResultObjects {
  private ResultObjects() {}

  static Camera.Face toFace(CameraFace found) {
    CameraFace.Extended more = found.extended();
    Camera.Face face = more == null ? new Camera.Face() : new ExtendedFace();
    face.rect = new Rect(found.left(), found.top(), found.right(), found.bottom());
    face.score = found.score();
    if (found.hasOptionalFields()) {
      face.id = found.id();
      face.leftEye = new Point(found.leftEye().x(), found.leftEye().y());
      face.rightEye = new Point(found.rightEye().x(), found.rightEye().y());
      face.mouth = new Point(found.mouth().x(), found.mouth().y());
      if (more != null) {
        fill((ExtendedFace) face, more);
      }
    }
    return face;
  }

  private static void fill(ExtendedFace face, CameraFace.Extended more) {
    face.smileDegree = more.smileDegree();
    face.smileScore = more.smileScore();
    face.blinkDetected = more.blinkDetected();
    face.faceRecognized = more.faceRecognised();
    face.gazeAngle = more.gazeAngle();
    face.updownDir = more.updownDir();
    face.leftrightDir = more.leftrightDir();
    face.rollDir = more.rollDir();
    face.leyeBlink = more.leyeBlink();
    face.reyeBlink = more.reyeBlink();
    face.leftrightGaze = more.leftRightGaze();
    face.topbottomGaze = more.topBottomGaze();
  }

  static Camera.ObjectTrackingResult toResult(TrackingResult tracked) {
    ViewRect box = tracked.rect();
    var result = new Camera.ObjectTrackingResult();
    result.mRectOfTrackedObject.set(box.left(), box.top(), box.right(), box.bottom());
    result.mIsLost = tracked.lost();
    return result;
  }
}
