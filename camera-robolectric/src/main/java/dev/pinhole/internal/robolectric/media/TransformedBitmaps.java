package dev.pinhole.internal.robolectric.media;

import android.graphics.Bitmap;
import android.graphics.Matrix;
import android.graphics.RectF;

/** Draws a bitmap through an affine matrix without a canvas, which legacy graphics lacks. */
final class TransformedBitmaps {
  private TransformedBitmaps() {}

  /** The target has the size of the source's bounds once they are mapped. Nothing is filtered. */
  static void fill(Bitmap target, Bitmap source, Matrix matrix) {
    int width = source.getWidth();
    int height = source.getHeight();
    var bounds = new RectF();
    matrix.mapRect(bounds, new RectF(0, 0, width, height));
    var inverse = new Matrix();
    if (!matrix.invert(inverse)) {
      return;
    }
    float[] m = new float[9];
    inverse.getValues(m);
    int[] from = new int[width * height];
    source.getPixels(from, 0, width, 0, 0, width, height);
    int across = target.getWidth();
    int down = target.getHeight();
    int[] to = new int[across * down];
    for (int row = 0; row < down; row++) {
      for (int column = 0; column < across; column++) {
        double x = bounds.left + column + 0.5;
        double y = bounds.top + row + 0.5;
        double u = m[Matrix.MSCALE_X] * x + m[Matrix.MSKEW_X] * y + m[Matrix.MTRANS_X];
        double v = m[Matrix.MSKEW_Y] * x + m[Matrix.MSCALE_Y] * y + m[Matrix.MTRANS_Y];
        if (u >= 0 && u < width && v >= 0 && v < height) {
          to[row * across + column] = from[((int) v) * width + (int) u];
        }
      }
    }
    target.setPixels(to, 0, across, 0, 0, across, down);
  }
}
