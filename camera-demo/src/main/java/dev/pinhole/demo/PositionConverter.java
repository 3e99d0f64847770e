package dev.pinhole.demo;

import android.graphics.Matrix;
import android.graphics.Rect;
import android.graphics.RectF;
import org.jspecify.annotations.Nullable;

/** Between a view's pixels and the camera's -1000..1000, which ignores mirroring and rotation. */
final class PositionConverter {
  private final Matrix toView = new Matrix();
  private final Matrix toDevice = new Matrix();

  PositionConverter(boolean mirrored, int displayOrientation, int viewWidth, int viewHeight) {
    toView.setScale(mirrored ? -1 : 1, 1);
    toView.postRotate((float) displayOrientation);
    toView.postScale(viewWidth / 2000f, viewHeight / 2000f);
    toView.postTranslate(viewWidth / 2f, viewHeight / 2f);
    toView.invert(toDevice);
  }

  Rect convertFaceToDevice(Rect inView) {
    return map(toDevice, inView);
  }

  Rect convertDeviceToFace(@Nullable Rect inDevice) {
    return map(toView, inDevice);
  }

  private static Rect map(Matrix matrix, @Nullable Rect box) {
    var exact = new RectF(box);
    matrix.mapRect(exact);
    var rounded = new Rect();
    exact.round(rounded);
    return rounded;
  }
}
