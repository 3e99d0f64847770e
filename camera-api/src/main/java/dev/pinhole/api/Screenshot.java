package dev.pinhole.api;

import android.graphics.SurfaceTexture;
import android.view.Surface;
import android.view.SurfaceHolder;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.HostWindows;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.imaging.PngEncoder;
import dev.pinhole.internal.raster.ShownFrame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a preview target shows: the camera's latest frame, mirrored for a front camera and turned by
 * the display orientation. It has the preview's size, and is not stretched to a view's. Immutable.
 */
public final class Screenshot {
  private final ShownFrame frame;
  private final Size size;

  private Screenshot(BufferQueue queue) {
    frame = ShownFrame.of(queue);
    size = frame.size();
  }

  /**
   * Takes a screenshot.
   *
   * @throws IllegalStateException if the target has shown no frame yet
   */
  public static Screenshot of(SurfaceTexture texture) {
    BufferQueue hosted = HostWindows.queueOf(texture);
    return new Screenshot(hosted != null ? hosted : SurfaceTexture.queueOf(texture));
  }

  /** As {@link #of(SurfaceTexture)}. */
  public static Screenshot of(Surface surface) {
    BufferQueue hosted = HostWindows.queueOf(surface);
    return new Screenshot(hosted != null ? hosted : Surface.queueOf(surface));
  }

  /** As {@link #of(SurfaceTexture)}. */
  public static Screenshot of(SurfaceHolder holder) {
    return of(holder.getSurface());
  }

  public int width() {
    return size.width();
  }

  public int height() {
    return size.height();
  }

  /** When the frame was exposed, on the clock of {@code SystemClock.elapsedRealtimeNanos()}. */
  public long timestampNanos() {
    return frame.timestamp();
  }

  /** The colour of a pixel, as {@code 0xRRGGBB}. */
  public int rgb(int x, int y) {
    if (x < 0 || x >= width() || y < 0 || y >= height()) {
      throw new IllegalArgumentException(
          "(" + x + ", " + y + ") is outside this " + size + " screenshot.");
    }
    return frame.rgb(x, y, size);
  }

  /** Every pixel as {@code 0xRRGGBB}, row after row. */
  public int[] toRgb() {
    return frame.toRgb(size);
  }

  public void writePng(Path file) throws IOException {
    Files.write(file, PngEncoder.encode(size, toRgb()));
  }
}
