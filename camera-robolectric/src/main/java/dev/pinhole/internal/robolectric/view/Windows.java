package dev.pinhole.internal.robolectric.view;

import android.graphics.Bitmap;
import android.graphics.SurfaceTexture;
import android.view.Surface;
import android.view.SurfaceHolder;
import android.view.SurfaceView;
import android.view.View;
import android.view.WindowManagerGlobal;
import dalvik.system.CloseGuard;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.Rgba;
import dev.pinhole.internal.raster.ShownFrame;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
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
    SurfaceTexture texture = textureOf(surface);
    return texture == null ? unseen(surface) : of(texture);
  }

  /** What a view shows, which may be on a {@code SurfaceControl} of the app's. */
  public static BufferQueue shownBy(SurfaceView view) {
    return view.getHolder() instanceof ViewHolder holder
        ? holder.layer().uppermostQueue()
        : of(view.getHolder().getSurface());
  }

  /** False for a window's own surface, which Robolectric makes. */
  static boolean hasQueue(Surface surface) {
    return textureOf(surface) != null;
  }

  private static @Nullable SurfaceTexture textureOf(Surface surface) {
    Object shadow = Shadow.extract(surface);
    return shadow instanceof ShadowSurface legacy
        ? legacy.getSurfaceTexture()
        : shadow instanceof NativeSurfaceShadow own ? own.texture() : null;
  }

  /** Takes whatever EGL takes as a window. */
  public static BufferQueue ofAny(Object window) {
    if (window instanceof SurfaceView view) {
      return ofAny(view.getHolder());
    } else if (window instanceof SurfaceHolder holder) {
      return of(holder.getSurface());
    }
    return window instanceof SurfaceTexture texture ? of(texture) : of((Surface) window);
  }

  /** Gives a queue to a surface that was made empty. */
  public static void connect(Surface surface, BufferQueue queue) {
    if (Shadow.extract(surface) instanceof NativeSurfaceShadow own) {
      own.__constructor__(carrierOf(queue));
    } else {
      ReflectionHelpers.setField(
          ShadowSurface.class, Shadow.extract(surface), "surfaceTexture", carrierOf(queue));
    }
  }

  /** A surface for a consumer's queue. */
  public static Surface surfaceFor(BufferQueue queue) {
    return surfaceOf(carrierOf(queue));
  }

  private static SurfaceTexture carrierOf(BufferQueue queue) {
    var carrier = new SurfaceTexture(0);
    Shadow.<SurfaceTextureShadow>extract(carrier).standFor(queue);
    return carrier;
  }

  /** A surface that the system owns, and so is not the app's to release. */
  static Surface surfaceOf(SurfaceTexture texture) {
    var surface = new Surface(texture);
    ReflectionHelpers.<CloseGuard>getField(surface, "mCloseGuard").close();
    return surface;
  }

  /** The root view of each of the app's windows. */
  static List<View> roots() {
    return ReflectionHelpers.getField(WindowManagerGlobal.getInstance(), "mViews");
  }

  /** Stretches a frame over a bitmap. */
  public static Bitmap draw(ShownFrame frame, Bitmap bitmap) {
    var size = new Size(bitmap.getWidth(), bitmap.getHeight());
    int[] pixels = Rgba.opaque(frame.toRgb(size));
    bitmap.setPixels(pixels, 0, size.width(), 0, 0, size.width(), size.height());
    return bitmap;
  }

  private static BufferQueue unseen(Object target) {
    return UNSEEN.computeIfAbsent(target, unused -> new BufferQueue());
  }
}
