package dev.pinhole.internal.robolectric.view;

import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.SurfaceTexture;
import android.view.Surface;
import dalvik.system.CloseGuard;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.ShownFrame;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowSurface;
import org.robolectric.util.ReflectionHelpers;

/** {@code ANativeWindow_fromSurface}: from Google's surfaces to the queues behind them. */
public final class Windows {
  /** A mock, or a surface that is not a texture's, gets a queue that nobody looks at. */
  private static final Map<Object, BufferQueue> UNSEEN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Windows() {}

  public static BufferQueue of(SurfaceTexture texture) {
    return Shadow.extract(texture) instanceof SurfaceTextureShadow shadow
        ? shadow.queue()
        : unseen(texture);
  }

  public static BufferQueue of(Surface surface) {
    Object shadow = Shadow.extract(surface);
    SurfaceTexture texture =
        shadow instanceof ShadowSurface legacy
            ? legacy.getSurfaceTexture()
            : shadow instanceof NativeSurfaceShadow own ? own.texture() : null;
    return texture == null ? unseen(surface) : of(texture);
  }

  /** A surface for a consumer's queue. */
  public static Surface surfaceFor(BufferQueue queue) {
    var carrier = new SurfaceTexture(0);
    Shadow.<SurfaceTextureShadow>extract(carrier).standFor(queue);
    return surfaceOf(carrier);
  }

  /** A surface that the system owns, and so is not the app's to release. */
  static Surface surfaceOf(SurfaceTexture texture) {
    var surface = new Surface(texture);
    ReflectionHelpers.<CloseGuard>getField(surface, "mCloseGuard").close();
    return surface;
  }

  /** Stretches a frame over a bitmap. */
  public static Bitmap draw(ShownFrame frame, Bitmap bitmap) {
    var size = new Size(bitmap.getWidth(), bitmap.getHeight());
    int[] pixels = frame.toRgb(size);
    Arrays.setAll(pixels, i -> pixels[i] | Color.BLACK);
    bitmap.setPixels(pixels, 0, size.width(), 0, 0, size.width(), size.height());
    return bitmap;
  }

  private static BufferQueue unseen(Object target) {
    return UNSEEN.computeIfAbsent(target, unused -> new BufferQueue());
  }
}
