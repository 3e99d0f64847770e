package dev.pinhole.internal.raster;

import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import java.util.Arrays;

/** A frame as a screen shows it: mirrored and turned by its window's transform. Immutable. */
public record ShownFrame(Nv12Image image, Transform transform, long timestamp) {
  /**
   * What a preview target shows now.
   *
   * @throws IllegalStateException if it has shown no frame yet
   */
  public static ShownFrame of(BufferQueue queue) {
    BufferQueue.Frame frame = queue.latestFrame();
    if (frame == null) {
      throw new IllegalStateException(
          "No frame has reached this preview target. Start a preview on it, then advance a frame.");
    }
    return new ShownFrame(frame.pixels().copy(), frame.transform(), frame.timestamp());
  }

  public Size size() {
    return transform.apply(image.size());
  }

  /** A pixel, as {@code 0xRRGGBB}, of the frame stretched to a size. */
  public int rgb(int x, int y, Size stretched) {
    double across = (x + 0.5) / stretched.width();
    double down = (y + 0.5) / stretched.height();
    return Colors.at(
        image,
        (int) (transform.sourceX(across, down) * image.size().width()),
        (int) (transform.sourceY(across, down) * image.size().height()));
  }

  /** Every pixel, row after row. */
  public int[] toRgb(Size stretched) {
    int[] pixels = new int[stretched.width() * stretched.height()];
    Arrays.setAll(pixels, i -> rgb(i % stretched.width(), i / stretched.width(), stretched));
    return pixels;
  }
}
