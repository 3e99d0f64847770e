package dev.pinhole.internal.mlkit;

import com.google.zxing.Binarizer;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.LuminanceSource;
import com.google.zxing.NotFoundException;
import com.google.zxing.ResultPoint;
import com.google.zxing.common.BitArray;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.common.GlobalHistogramBinarizer;

/** Helpers for ZXing's black-and-white pictures. */
final class Bitmaps {
  private Bitmaps() {}

  /** For a reader that takes no {@code BitMatrix}. */
  static BinaryBitmap of(BitMatrix dark) {
    return new BinaryBitmap(
        new Binarizer(null) {
          @Override
          public BitArray getBlackRow(int y, BitArray row) {
            return dark.getRow(y, row);
          }

          @Override
          public BitMatrix getBlackMatrix() {
            return dark;
          }

          @Override
          public Binarizer createBinarizer(LuminanceSource source) {
            throw new UnsupportedOperationException();
          }
        });
  }

  /** Each row sharpened and cut at its own threshold, which suits bars that are blurred. */
  static BitMatrix sharpenedRows(LuminanceSource picture) {
    var rows = new GlobalHistogramBinarizer(picture);
    var dark = new BitMatrix(picture.getWidth(), picture.getHeight());
    for (int y = 0; y < dark.getHeight(); y++) {
      try {
        dark.setRow(y, rows.getBlackRow(y, null));
      } catch (NotFoundException noContrast) {
        // The row stays light.
      }
    }
    return dark;
  }

  /** Where a point lay in a picture, before {@code BitMatrix.rotate} turned that anticlockwise. */
  static ResultPoint beforeTurn(ResultPoint point, int degrees, BitMatrix original) {
    float x = point.getX();
    float y = point.getY();
    return switch (degrees) {
      case 90 -> new ResultPoint(original.getWidth() - y, x);
      case 180 -> new ResultPoint(original.getWidth() - x, original.getHeight() - y);
      case 270 -> new ResultPoint(y, original.getHeight() - x);
      default -> point;
    };
  }
}
