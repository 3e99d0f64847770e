package dev.pinhole.internal.robolectric.view;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Rect;
import android.os.Handler;
import android.view.PixelCopy;
import android.view.PixelCopy.OnPixelCopyFinishedListener;
import android.view.Surface;
import android.view.SurfaceView;
import android.view.View;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.Rgba;
import dev.pinhole.internal.raster.ShownFrame;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowPixelCopy;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** Copies a surface's latest frame. A window is copied by drawing its views. */
@Implements(className = "android.view.PixelCopy")
public class PixelCopyShadow extends ShadowPixelCopy {
  @Implementation
  protected static void request(
      SurfaceView source, Bitmap target, OnPixelCopyFinishedListener listener, Handler handler) {
    request(source, null, target, listener, handler);
  }

  @Implementation(minSdk = 26)
  protected static void request(
      SurfaceView source,
      @Nullable Rect region,
      Bitmap target,
      OnPixelCopyFinishedListener listener,
      Handler handler) {
    request(source.getHolder().getSurface(), region, target, listener, handler);
  }

  @Implementation
  protected static void request(
      Surface source, Bitmap target, OnPixelCopyFinishedListener listener, Handler handler) {
    request(source, null, target, listener, handler);
  }

  @Implementation(minSdk = 26)
  protected static void request(
      Surface source,
      @Nullable Rect region,
      Bitmap target,
      OnPixelCopyFinishedListener listener,
      Handler handler) {
    if (!Windows.hasQueue(source)) {
      ShadowPixelCopy.request(source, region, target, listener, handler);
      return;
    } else if (target == null || target.isRecycled() || !target.isMutable()) {
      throw new IllegalArgumentException("Bitmap is null, recycled or immutable");
    }
    int result = copy(source, region, target);
    handler.post(() -> listener.onPixelCopyFinished(result));
  }

  @Implementation(minSdk = 34)
  protected static void request(
      @ClassName("android.view.PixelCopy$Request") Object request,
      Executor executor,
      Consumer<?> listener) {
    Surface source = ReflectionHelpers.getField(request, "mSource");
    if (!Windows.hasQueue(source)) {
      ShadowPixelCopy.request(request, executor, listener);
      return;
    }
    Rect region = ReflectionHelpers.getField(request, "mSrcRect");
    Bitmap given = ReflectionHelpers.getField(request, "mDest");
    BufferQueue.Frame frame = Windows.of(source).latestFrame();
    Size size =
        region != null
            ? new Size(region.width(), region.height())
            : frame == null ? new Size(1, 1) : frame.transform().apply(frame.buffer().size());
    Bitmap target =
        given != null
            ? given
            : Bitmap.createBitmap(size.width(), size.height(), Bitmap.Config.ARGB_8888);
    Object result =
        ReflectionHelpers.callConstructor(
            PixelCopy.Result.class,
            ClassParameter.from(int.class, copy(source, region, target)),
            ClassParameter.from(Bitmap.class, target));
    @SuppressWarnings("unchecked") // It takes a Result, which older SDKs lack.
    Consumer<Object> taker = (Consumer<Object>) listener;
    executor.execute(() -> taker.accept(result));
  }

  private static int copy(Surface source, @Nullable Rect region, Bitmap target) {
    if (!source.isValid()) {
      throw new IllegalArgumentException("Surface isn't valid, source.isValid() == false");
    } else if (region != null && region.isEmpty()) {
      throw new IllegalArgumentException("sourceRect is empty");
    } else if (copyWindow(source, region, target)) {
      return PixelCopy.SUCCESS;
    } else if (Windows.of(source).latestFrame() == null) {
      return PixelCopy.ERROR_SOURCE_NO_DATA;
    }
    ShownFrame frame = ShownFrame.of(Windows.of(source));
    Size size = frame.size();
    Rect part = region != null ? region : new Rect(0, 0, size.width(), size.height());
    int width = target.getWidth();
    int height = target.getHeight();
    int[] pixels = new int[width * height];
    Arrays.setAll(
        pixels,
        i ->
            frame.rgb(
                sample(part.left, part.width(), i % width, width, size.width()),
                sample(part.top, part.height(), i / width, height, size.height()),
                size));
    target.setPixels(Rgba.opaque(pixels), 0, width, 0, 0, width, height);
    return PixelCopy.SUCCESS;
  }

  /** From SDK 37 a window has a queue too, but a preview's frames do not make it draw again. */
  private static boolean copyWindow(Surface source, @Nullable Rect region, Bitmap target) {
    for (View root : Windows.roots()) {
      if (root.getViewRootImpl().mSurface == source) {
        var whole = Bitmap.createBitmap(root.getWidth(), root.getHeight(), Bitmap.Config.ARGB_8888);
        root.draw(new Canvas(whole));
        var bounds = new Rect(0, 0, target.getWidth(), target.getHeight());
        new Canvas(target).drawBitmap(whole, region, bounds, null);
        return true;
      }
    }
    return false;
  }

  private static int sample(int start, int length, int index, int count, int side) {
    return Math.max(0, Math.min(side - 1, start + (int) ((index + 0.5) * length / count)));
  }
}
