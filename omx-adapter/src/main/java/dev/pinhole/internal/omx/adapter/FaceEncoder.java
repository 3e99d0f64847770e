package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.omx.il.ExtraData;
import java.util.ArrayList;
import java.util.List;

/** The arithmetic of TI's {@code encodeFaceCoordinates}: from preview pixels to steady boxes. */
final class FaceEncoder {
  private static final int MIN_SCORE_EXCLUSIVE = 80;
  private static final int POSITION_TOLERANCE = 40;
  private static final int SIZE_TOLERANCE = 30;

  private List<CameraFace> history = List.of();

  void clearHistory() {
    history = List.of();
  }

  List<CameraFace> encode(List<ExtraData.FaceResult> results, Size preview, int orientation) {
    List<CameraFace> faces = new ArrayList<>();
    for (ExtraData.FaceResult result : results) {
      if (result.score() > MIN_SCORE_EXCLUSIVE) {
        int[] across = span(result.left(), result.width(), preview.width(), orientation);
        int[] down = span(result.top(), result.height(), preview.height(), orientation);
        if (across[0] < across[1] && down[0] < down[1]) {
          faces.add(
              smoothed(CameraFace.box(across[0], down[0], across[1], down[1], result.score())));
        }
      }
    }
    history = List.copyOf(faces);
    return history;
  }

  /** Upside down, TI starts from the far edge, which differs only in how it rounds. */
  private static int[] span(int start, int length, double whole, int orientation) {
    double extent = length / whole * 2000;
    int low;
    int high;
    if (orientation == 180) {
      high = (int) ((start + length) / whole * 2000 - 1000);
      low = (int) (high - extent);
    } else {
      low = (int) (start / whole * 2000 - 1000);
      high = (int) (low + extent);
    }
    return new int[] {Math.max(-1000, low), Math.min(1000, high)};
  }

  /**
   * A face that has barely moved is reported exactly as before, so that its box does not jitter.
   */
  private CameraFace smoothed(CameraFace face) {
    CameraFace result = face;
    for (CameraFace old : history) {
      if (isNear(face.left(), face.right(), old.left(), old.right())
          && isNear(face.top(), face.bottom(), old.top(), old.bottom())) {
        result = old;
      }
    }
    return result;
  }

  private static boolean isNear(int low, int high, int oldLow, int oldHigh) {
    return Math.abs((low + high) / 2 - (oldLow + oldHigh) / 2) < POSITION_TOLERANCE
        && Math.abs((high - low) - (oldHigh - oldLow)) < SIZE_TOLERANCE;
  }
}
