package dev.pinhole.internal.robolectric.view;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Matrix;
import android.graphics.Paint;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.view.Surface;
import android.view.SurfaceView;
import android.view.TextureView;
import android.view.View;
import android.view.ViewGroup;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.ShownFrame;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowView;
import org.robolectric.util.ReflectionHelpers;

/**
 * Draws previews into their window, which on a phone the GPU and SurfaceFlinger do. A {@code
 * SurfaceView} lies beneath the window and shows through a hole, which looks the same as drawing it
 * just before its view. Only the main thread may use this.
 */
final class Compositor {
  /** A view that must be drawn later than its turn, and where its parent had put it. */
  private record Deferred(SurfaceView view, Matrix matrix) {}

  private static final int MEDIA_SUBLAYER = -2;

  /** The views that lie above the usual surfaces, among those drawn so far on each canvas. */
  private static final Map<Canvas, List<Deferred>> RAISED = new WeakHashMap<>();

  private Compositor() {}

  @SuppressWarnings("deprecation") // A software canvas knows its whole matrix.
  static void beforeView(Canvas canvas, View view) {
    if (!(view instanceof SurfaceView || view instanceof TextureView)
        || canvas.isHardwareAccelerated()
        || !ShadowView.useRealGraphics()) {
      return;
    }
    int saved = canvas.save();
    canvas.translate(view.getLeft(), view.getTop());
    canvas.concat(view.getMatrix());
    canvas.clipRect(0, 0, view.getWidth(), view.getHeight());
    if (view instanceof TextureView texture) {
      draw(canvas, texture);
    } else if (view instanceof SurfaceView surface) {
      int sublayer = sublayerOf(surface);
      if (sublayer < 0) {
        draw(canvas, surface);
      }
      if (sublayer == MEDIA_SUBLAYER) {
        drawRaised(canvas, false);
      } else {
        RAISED
            .computeIfAbsent(canvas, unused -> new ArrayList<>())
            .add(new Deferred(surface, canvas.getMatrix()));
      }
    }
    canvas.restoreToCount(saved);
  }

  static void afterGroup(Canvas canvas) {
    if (RAISED.containsKey(canvas) && isOutermostGroup()) {
      drawRaised(canvas, true);
      RAISED.remove(canvas);
    }
  }

  private static boolean isOutermostGroup() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.noneMatch(
                    frame ->
                        frame.getClassName().equals(ViewGroup.class.getName())
                            && frame.getMethodName().endsWith("drawChild")));
  }

  /** Draws those that are above the window, or else the media overlays, which are beneath it. */
  private static void drawRaised(Canvas canvas, boolean onTop) {
    for (Deferred raised : RAISED.getOrDefault(canvas, List.of())) {
      if ((sublayerOf(raised.view) > 0) == onTop) {
        int saved = canvas.save();
        canvas.setMatrix(raised.matrix);
        canvas.clipRect(0, 0, raised.view.getWidth(), raised.view.getHeight());
        draw(canvas, raised.view);
        canvas.restoreToCount(saved);
      }
    }
  }

  private static int sublayerOf(SurfaceView view) {
    boolean requestedApart =
        Arrays.stream(SurfaceView.class.getDeclaredFields())
            .anyMatch(field -> field.getName().equals("mRequestedSubLayer"));
    return ReflectionHelpers.<Integer>getField(
        view, requestedApart ? "mRequestedSubLayer" : "mSubLayer");
  }

  /** A {@code TextureView} does not turn with the display: the app's transform must do that. */
  private static void draw(Canvas canvas, TextureView view) {
    SurfaceTexture texture = view.getSurfaceTexture();
    if (Shadow.extract(view) instanceof TextureViewShadow shadow) {
      shadow.composited = true;
    }
    if (texture != null) {
      canvas.concat(view.getTransform(null));
      var bounds = new Rect(0, 0, view.getWidth(), view.getHeight());
      drawFrame(canvas, texture, bounds, Surface.ROTATION_0, view.isOpaque(), view.getAlpha());
    }
  }

  private static void draw(Canvas canvas, SurfaceView view) {
    if (view.getHolder() instanceof ViewHolder holder && holder.getSurface().isValid()) {
      if (holder.layer().opaque) {
        canvas.drawColor(Color.BLACK);
      }
      Rect frame = holder.getSurfaceFrame();
      int saved = canvas.save();
      canvas.scale(
          (float) view.getWidth() / frame.width(), (float) view.getHeight() / frame.height());
      holder.layer().draw(canvas, view.getDisplay().getRotation(), 1);
      canvas.restoreToCount(saved);
    }
  }

  /** Stretches a texture's latest frame over the bounds, mirrored and turned. */
  static void drawFrame(
      Canvas canvas, SurfaceTexture from, Rect bounds, int rotation, boolean opaque, float alpha) {
    BufferQueue.Frame frame = Windows.of(from).latestFrame();
    if (frame == null) {
      return;
    }
    Transform transform = frame.transform().onDisplay(rotation);
    Size size = transform.apply(frame.buffer().size());
    var bitmap = Bitmap.createBitmap(size.width(), size.height(), Bitmap.Config.ARGB_8888);
    if (!opaque && frame.format() == StreamFormat.RGBA_8888 && frame.bytes() != null) {
      IntBuffer rgba = ByteBuffer.wrap(frame.bytes().get()).asIntBuffer();
      int[] pixels = new int[size.width() * size.height()];
      Arrays.setAll(pixels, i -> Integer.rotateRight(rgba.get(i), Byte.SIZE));
      bitmap.setPixels(pixels, 0, size.width(), 0, 0, size.width(), size.height());
    } else {
      Windows.draw(new ShownFrame(frame.pixels().copy(), transform, frame.timestamp()), bitmap);
    }
    var paint = new Paint(Paint.FILTER_BITMAP_FLAG);
    paint.setAlpha(Math.round(255 * alpha));
    canvas.drawBitmap(bitmap, null, bounds, paint);
  }
}
