package dev.pinhole.internal.hal.qcom;

import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.ViewRect;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.FaceIds;
import dev.pinhole.internal.sensor.SeenFace;
import dev.pinhole.internal.sensor.ViewCoordinates;
import dev.pinhole.internal.world.Expression;
import java.util.List;
import java.util.Objects;

/** {@code processFaceDetectionResult}: faces with ids, landmarks and Qualcomm's twelve fields. */
final class ExtendedFaces {
  private final FaceIds ids = new FaceIds();

  List<CameraFace> find(Exposure exposure, Size preview, int max) {
    return ids.identify(exposure.faces(preview)).stream()
        .limit(max)
        .map(known -> convert(known, preview))
        .toList();
  }

  private static CameraFace convert(FaceIds.Known known, Size preview) {
    SeenFace face = known.face();
    ViewRect box = ViewCoordinates.fromPixels(face.box(), preview);
    return new CameraFace(
        box.left(),
        box.top(),
        box.right(),
        box.bottom(),
        face.score(),
        known.id(),
        landmark(face.leftEye(), preview),
        landmark(face.rightEye(), preview),
        landmark(face.mouth(), preview),
        extend(known));
  }

  private static CameraFace.Landmark landmark(Box point, Size preview) {
    ViewRect inView = ViewCoordinates.fromPixels(point, preview);
    return new CameraFace.Landmark(inView.left(), inView.top());
  }

  /**
   * The eyes look where the head points. A smile score of 0 says that the expression is not known.
   */
  private static CameraFace.Extended extend(FaceIds.Known known) {
    Expression expression =
        Objects.requireNonNullElse(known.face().expression(), Expression.NEUTRAL);
    int yaw = (int) Math.round(expression.yaw());
    int pitch = (int) Math.round(expression.pitch());
    int closed = expression.eyesClosed() ? 100 : 0;

    return new CameraFace.Extended(
        /* smileDegree= */ (int) Math.round(100 * expression.smile()),
        /* smileScore= */ known.face().expression() == null ? 0 : known.face().score(),
        /* blinkDetected= */ expression.eyesClosed() ? 1 : 0,
        /* faceRecognised= */ known.returned() ? 1 : 0,
        /* gazeAngle= */ Math.floorMod(
            Math.round(Math.toDegrees(StrictMath.atan2(pitch, yaw))), 360),
        /* updownDir= */ pitch,
        /* leftrightDir= */ yaw,
        /* rollDir= */ known.face().roll(),
        /* leyeBlink= */ closed,
        /* reyeBlink= */ closed,
        /* leftRightGaze= */ yaw,
        /* topBottomGaze= */ pitch);
  }
}
