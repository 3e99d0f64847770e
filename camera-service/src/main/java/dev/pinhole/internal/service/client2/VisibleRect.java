package dev.pinhole.internal.service.client2;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.ViewRect;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import java.util.List;

/**
 * The part of the active array that the preview shows, and that the old API numbers -1000..1000.
 */
public record VisibleRect(double left, double top, double width, double height) {
  /**
   * The largest centred rectangle of the preview's shape inside a crop of x, y, width and height.
   */
  static VisibleRect of(int[] crop, Size preview) {
    double scale =
        Math.min((double) crop[2] / preview.width(), (double) crop[3] / preview.height());
    double width = preview.width() * scale;
    double height = preview.height() * scale;
    return new VisibleRect(
        crop[0] + (crop[2] - width) / 2, crop[1] + (crop[3] - height) / 2, width, height);
  }

  /** A result's faces, as they lie in a stream. */
  public static List<ViewRect> facesOf(Metadata result, Size stream) {
    VisibleRect visible = of(result.ints(Tag.SCALER_CROP_REGION), stream);
    return result.rows(Tag.STATISTICS_FACE_RECTANGLES, 4).stream()
        .map(
            box ->
                new ViewRect(
                    visible.toViewX(box[0]),
                    visible.toViewY(box[1]),
                    visible.toViewX(box[2]),
                    visible.toViewY(box[3])))
        .toList();
  }

  int toViewX(int x) {
    return (int) ((x - left) * 2000 / (width - 1) - 1000);
  }

  int toViewY(int y) {
    return (int) ((y - top) * 2000 / (height - 1) - 1000);
  }

  int toArrayX(int x) {
    return (int) (left + (int) ((x + 1000) * (width - 1) / 2000));
  }

  int toArrayY(int y) {
    return (int) (top + (int) ((y + 1000) * (height - 1) / 2000));
  }
}
