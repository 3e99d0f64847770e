package dev.pinhole.robolectric;

import android.graphics.Bitmap;
import android.graphics.SurfaceTexture;
import android.view.Surface;
import android.view.SurfaceView;
import android.view.TextureView;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.raster.ShownFrame;
import dev.pinhole.internal.robolectric.view.Windows;

/**
 * What a preview target shows: the camera's latest frame at the preview's size, mirrored for a
 * front camera and turned by the display orientation. Each method throws {@code
 * IllegalStateException} if the target has shown no frame yet.
 */
public final class Previews {
  private Previews() {}

  public static Bitmap bitmapOf(SurfaceView view) {
    return bitmapOf(Windows.shownBy(view));
  }

  public static Bitmap bitmapOf(TextureView view) {
    SurfaceTexture texture = view.getSurfaceTexture();
    if (texture == null) {
      throw new IllegalStateException(
          "This TextureView has no surface. Show it in a visible Activity.");
    }
    return bitmapOf(texture);
  }

  public static Bitmap bitmapOf(SurfaceTexture texture) {
    return bitmapOf(Windows.of(texture));
  }

  public static Bitmap bitmapOf(Surface surface) {
    return bitmapOf(Windows.of(surface));
  }

  private static Bitmap bitmapOf(BufferQueue queue) {
    ShownFrame frame = ShownFrame.of(queue);
    return Windows.draw(
        frame,
        Bitmap.createBitmap(frame.size().width(), frame.size().height(), Bitmap.Config.ARGB_8888));
  }
}
