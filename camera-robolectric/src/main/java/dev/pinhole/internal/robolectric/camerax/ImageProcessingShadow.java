package dev.pinhole.internal.robolectric.camerax;

import android.graphics.Bitmap;
import android.graphics.Color;
import android.os.SystemClock;
import android.view.Surface;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.Producer;
import dev.pinhole.internal.jni.PublicFormats;
import dev.pinhole.internal.jni.Rgba;
import dev.pinhole.internal.jni.Samples;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.robolectric.view.Windows;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;

/**
 * CameraX's native library. Each method returns 0 for success. Widths and heights are the source's,
 * and turns are clockwise.
 */
@Implements(
    className = "androidx.camera.core.ImageProcessingUtil",
    isInAndroidSdk = false,
    callNativeMethodsByDefault = true) // So that one which is missing here throws.
public class ImageProcessingShadow {
  private static final int FAILED = -1;

  private interface Sink {
    void put(int x, int y, int value);
  }

  @Implementation
  protected static int nativeConvertAndroid420ToABGR(
      ByteBuffer y,
      int strideY,
      ByteBuffer u,
      int strideU,
      ByteBuffer v,
      int strideV,
      int stepY,
      int stepUv,
      Surface out,
      @Nullable ByteBuffer scratch,
      int width,
      int height,
      int shiftY,
      int shiftU,
      int shiftV,
      int degrees) {
    Size turned = new Size(width, height).turned(degrees);
    int[] pixels = new int[width * height];
    turn(
        width,
        height,
        degrees,
        colors(
            shifted(new Samples(y, strideY, stepY), shiftY, width),
            shifted(new Samples(u, strideU, stepUv), shiftU, width / 2),
            shifted(new Samples(v, strideV, stepUv), shiftV, width / 2)),
        (across, down, argb) -> pixels[down * turned.width() + across] = argb);
    return post(
        out,
        producer ->
            producer.postRgba(Rgba.fromArgb(pixels), turned, SystemClock.elapsedRealtimeNanos()));
  }

  @Implementation
  protected static int nativeConvertAndroid420ToBitmap(
      ByteBuffer y,
      int strideY,
      ByteBuffer u,
      int strideU,
      ByteBuffer v,
      int strideV,
      int stepY,
      int stepUv,
      Bitmap out,
      int bitmapStride,
      int width,
      int height) {
    int[] pixels = new int[width * height];
    turn(
        width,
        height,
        0,
        colors(
            new Samples(y, strideY, stepY)::get,
            new Samples(u, strideU, stepUv)::get,
            new Samples(v, strideV, stepUv)::get),
        (across, down, argb) -> pixels[down * width + across] = argb);
    out.setPixels(pixels, 0, width, 0, 0, width, height);
    return 0;
  }

  @Implementation
  protected static int nativeRotateYUV(
      ByteBuffer y,
      int strideY,
      ByteBuffer u,
      int strideU,
      ByteBuffer v,
      int strideV,
      int stepUv,
      ByteBuffer toY,
      int toStrideY,
      int toStepY,
      ByteBuffer toU,
      int toStrideU,
      int toStepU,
      ByteBuffer toV,
      int toStrideV,
      int toStepV,
      ByteBuffer scratchY,
      ByteBuffer scratchU,
      ByteBuffer scratchV,
      int width,
      int height,
      int degrees) {
    turn(
        width,
        height,
        degrees,
        new Samples(y, strideY, 1)::get,
        new Samples(toY, toStrideY, toStepY)::put);
    turn(
        width / 2,
        height / 2,
        degrees,
        new Samples(u, strideU, stepUv)::get,
        new Samples(toU, toStrideU, toStepU)::put);
    turn(
        width / 2,
        height / 2,
        degrees,
        new Samples(v, strideV, stepUv)::get,
        new Samples(toV, toStrideV, toStepV)::put);
    return 0;
  }

  @Implementation
  protected static int nativeShiftPixel(
      ByteBuffer y,
      int strideY,
      ByteBuffer u,
      int strideU,
      ByteBuffer v,
      int strideV,
      int stepY,
      int stepUv,
      int width,
      int height,
      int shiftY,
      int shiftU,
      int shiftV) {
    shift(new Samples(y, strideY, stepY), shiftY, width, height);
    shift(new Samples(u, strideU, stepUv), shiftU, width / 2, height / 2);
    shift(new Samples(v, strideV, stepUv), shiftV, width / 2, height / 2);
    return 0;
  }

  @Implementation
  protected static int nativeWriteJpegToSurface(byte[] jpeg, Surface out) {
    return post(
        out,
        producer ->
            producer.postJpeg(
                jpeg.clone(),
                producer.queue().wishes().size(),
                SystemClock.elapsedRealtimeNanos()));
  }

  @Implementation
  protected static int nativeCopyBetweenByteBufferAndBitmap(
      Bitmap bitmap,
      ByteBuffer buffer,
      int fromStride,
      int toStride,
      int width,
      int height,
      boolean toBitmap) {
    ByteBuffer bytes = buffer.duplicate().clear();
    int[] pixels = new int[width * height];
    if (toBitmap) {
      Arrays.setAll(
          pixels,
          i ->
              Integer.rotateRight(
                  bytes.getInt(i / width * fromStride + i % width * Integer.BYTES), Byte.SIZE));
      bitmap.setPixels(pixels, 0, width, 0, 0, width, height);
    } else {
      bitmap.getPixels(pixels, 0, width, 0, 0, width, height);
      byte[] rows = Rgba.fromArgb(pixels);
      IntStream.range(0, height)
          .forEach(
              row ->
                  bytes.put(
                      row * toStride, rows, row * width * Integer.BYTES, width * Integer.BYTES));
    }
    return 0;
  }

  /**
   * How far V lies from U. Saying that they are not interleaved makes CameraX copy them, which is
   * always right.
   */
  @Implementation
  protected static int nativeGetYUVImageVUOff(ByteBuffer v, ByteBuffer u) {
    return 0;
  }

  /** CameraX asks for more than there is, which JNI allows, and then stays within the buffer. */
  @Implementation
  protected static ByteBuffer nativeNewDirectByteBuffer(
      ByteBuffer buffer, int offset, int capacity) {
    return buffer.duplicate().clear().slice(offset, Math.min(capacity, buffer.capacity() - offset));
  }

  private static IntBinaryOperator colors(
      IntBinaryOperator luma, IntBinaryOperator u, IntBinaryOperator v) {
    return (x, y) ->
        Color.BLACK
            | Colors.fromYuv(
                luma.applyAsInt(x, y), u.applyAsInt(x / 2, y / 2), v.applyAsInt(x / 2, y / 2));
  }

  /** The shift is in bytes, to the left. */
  private static IntBinaryOperator shifted(Samples plane, int shift, int width) {
    int samples = shift / plane.pixelStride();
    return (x, y) -> plane.get(Math.min(x + samples, width - 1), y);
  }

  private static void shift(Samples plane, int shift, int width, int height) {
    turn(width, height, 0, shifted(plane, shift, width), plane::put);
  }

  private static void turn(int width, int height, int degrees, IntBinaryOperator from, Sink to) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int value = from.applyAsInt(x, y);
        switch (degrees) {
          case 90 -> to.put(height - 1 - y, x, value);
          case 180 -> to.put(width - 1 - x, height - 1 - y, value);
          case 270 -> to.put(y, width - 1 - x, value);
          default -> to.put(x, y, value);
        }
      }
    }
  }

  private static int post(Surface surface, Consumer<Producer> posting) {
    try {
      posting.accept(new Producer(Windows.of(surface)));
      return 0;
    } catch (StatusException abandoned) {
      return FAILED;
    }
  }

  /** The native method of {@code SurfaceUtil}. */
  @Implements(
      className = "androidx.camera.core.impl.utils.SurfaceUtil",
      isInAndroidSdk = false,
      callNativeMethodsByDefault = true)
  public static class Surfaces {
    @Implementation
    protected static int[] nativeGetSurfaceInfo(Surface surface) {
      BufferQueue.Wishes wishes = Windows.of(surface).wishes();
      return new int[] {
        PublicFormats.halFormat(wishes.format()), wishes.size().width(), wishes.size().height()
      };
    }
  }
}
