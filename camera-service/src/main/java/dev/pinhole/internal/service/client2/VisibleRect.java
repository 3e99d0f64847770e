package dev.pinhole.internal.service.client2;

import dev.pinhole.internal.core.camera.Size;

/**
 * The part of the active array that the preview shows, and that the old API numbers -1000..1000.
 */
record VisibleRect(double left, double top, double width, double height) {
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
