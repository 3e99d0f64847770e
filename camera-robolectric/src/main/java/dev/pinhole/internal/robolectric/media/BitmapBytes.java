package dev.pinhole.internal.robolectric.media;

import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.Matrix;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.GraphicsShadowPicker;
import org.robolectric.shadows.ShadowLegacyBitmap;
import org.robolectric.shadows.ShadowNativeBitmap;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.reflector.Direct;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;

/**
 * A bitmap's bytes are R, G, B and A, as in an {@code Image} and from {@code glReadPixels}.
 * Robolectric's have red and blue the other way round, so these shadows swap them on the way.
 */
public final class BitmapBytes {
  private BitmapBytes() {}

  private static void copyIn(Bitmap bitmap, Buffer from, Consumer<Buffer> robolectrics) {
    if (!needsSwap(bitmap, from)) {
      robolectrics.accept(from);
      return;
    }
    ByteBuffer bytes = bytesFor(bitmap);
    transfer(intsOf(from, bytes), bytes.asIntBuffer());
    robolectrics.accept(bytes);
  }

  private static void copyOut(Bitmap bitmap, Buffer to, Consumer<Buffer> robolectrics) {
    if (!needsSwap(bitmap, to)) {
      robolectrics.accept(to);
      return;
    }
    ByteBuffer bytes = bytesFor(bitmap);
    robolectrics.accept(bytes);
    transfer(bytes.clear().asIntBuffer(), intsOf(to, bytes));
  }

  /** A buffer that is too small is passed on, to be refused. */
  private static boolean needsSwap(Bitmap bitmap, Buffer buffer) {
    long bytes =
        buffer instanceof ByteBuffer
            ? buffer.remaining()
            : buffer instanceof IntBuffer ? 4L * buffer.remaining() : -1;
    return !bitmap.isRecycled()
        && bitmap.getConfig() == Bitmap.Config.ARGB_8888
        && bytes >= bitmap.getByteCount();
  }

  private static ByteBuffer bytesFor(Bitmap bitmap) {
    return ByteBuffer.allocate(bitmap.getByteCount()).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A view of as much of the app's buffer as {@code bytes} holds. The buffer moves past it. */
  private static IntBuffer intsOf(Buffer buffer, ByteBuffer bytes) {
    int length = buffer instanceof ByteBuffer ? bytes.capacity() : bytes.capacity() / Integer.BYTES;
    Buffer part = buffer.slice(buffer.position(), length);
    buffer.position(buffer.position() + length);
    return part instanceof ByteBuffer view
        ? view.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer()
        : (IntBuffer) part;
  }

  private static void transfer(IntBuffer from, IntBuffer to) {
    while (from.hasRemaining()) {
      to.put(Integer.rotateRight(Integer.reverseBytes(from.get()), Byte.SIZE));
    }
  }

  @Implements(className = "android.graphics.Bitmap", shadowPicker = Picker.class)
  @SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
  public static class Legacy extends ShadowLegacyBitmap {
    @RealObject private Bitmap bitmap;

    @Implementation
    @Override
    protected void copyPixelsFromBuffer(Buffer from) {
      copyIn(bitmap, from, super::copyPixelsFromBuffer);
    }

    @Implementation
    @Override
    protected void copyPixelsToBuffer(Buffer to) {
      copyOut(bitmap, to, super::copyPixelsToBuffer);
    }

    /** This is how apps and ML Kit turn a photo upright. Robolectric leaves out the pixels. */
    @Implementation
    protected static Bitmap createBitmap(
        Bitmap from, int x, int y, int width, int height, @Nullable Matrix matrix, boolean filter) {
      Bitmap made = ShadowLegacyBitmap.createBitmap(from, x, y, width, height, matrix, filter);
      Object pixels = ReflectionHelpers.getField(Shadow.extract(from), "bufferedImage");
      if (matrix != null && !matrix.isIdentity() && pixels != null) {
        TransformedBitmaps.fill(
            made, Bitmap.createBitmap(from, x, y, width, height, null, false), matrix);
      }
      return made;
    }
  }

  @Implements(
      className = "android.graphics.Bitmap",
      shadowPicker = Picker.class,
      callNativeMethodsByDefault = true)
  @SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
  public static class Native extends ShadowNativeBitmap {
    @RealObject private Bitmap bitmap;

    @Implementation
    protected void copyPixelsFromBuffer(Buffer from) {
      if (isBlueFirst()) {
        copyIn(bitmap, from, real(bitmap)::copyPixelsFromBuffer);
      } else {
        real(bitmap).copyPixelsFromBuffer(from);
      }
    }

    @Implementation
    protected void copyPixelsToBuffer(Buffer to) {
      if (isBlueFirst()) {
        copyOut(bitmap, to, real(bitmap)::copyPixelsToBuffer);
      } else {
        real(bitmap).copyPixelsToBuffer(to);
      }
    }

    /** It depends on how Skia was built for this machine. */
    private static boolean isBlueFirst() {
      ByteBuffer blue = ByteBuffer.allocate(Integer.BYTES);
      real(Bitmap.createBitmap(new int[] {Color.BLUE}, 1, 1, Bitmap.Config.ARGB_8888))
          .copyPixelsToBuffer(blue);
      return blue.get(0) != 0;
    }

    private static Real real(Bitmap bitmap) {
      return Reflector.reflector(Real.class, bitmap);
    }
  }

  @ForType(className = "android.graphics.Bitmap")
  interface Real {
    @Direct
    void copyPixelsFromBuffer(Buffer from);

    @Direct
    void copyPixelsToBuffer(Buffer to);
  }

  public static final class Picker extends GraphicsShadowPicker<Object> {
    public Picker() {
      super(Legacy.class, Native.class);
    }
  }
}
