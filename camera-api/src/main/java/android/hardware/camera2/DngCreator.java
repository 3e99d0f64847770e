package android.hardware.camera2;

import android.graphics.Bitmap;
import android.graphics.ImageFormat;
import android.location.Location;
import android.media.Image;
import android.util.Size;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.LinkOnly;
import dev.pinhole.internal.jni.DngContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Saves a {@code RAW_SENSOR} image as a DNG file. */
public class DngCreator implements AutoCloseable {
  public static final int MAX_THUMBNAIL_DIMENSION = 256;

  private static final int UNKNOWN_ORIENTATION = 9;

  private final DngContext context;

  public DngCreator(CameraCharacteristics characteristics, CaptureResult metadata) {
    Checks.given(metadata, "Null argument to DngCreator constructor");
    context =
        new DngContext(
            Checks.given(characteristics, "Null argument to DngCreator constructor").values());
  }

  /** Takes one of EXIF's orientations. */
  public DngCreator setOrientation(int value) {
    Checks.argument(
        value >= 0 && value <= 8,
        "Orientation " + value + " is not a valid EXIF orientation value");
    context.setOrientation(value == 0 ? UNKNOWN_ORIENTATION : value);
    return this;
  }

  public DngCreator setDescription(String text) {
    context.setDescription(Checks.given(text, "Null description passed to setDescription."));
    return this;
  }

  /** The image is checked, but the file gets no thumbnail. */
  public DngCreator setThumbnail(Image pixels) {
    int format = Checks.given(pixels, "Null argument to setThumbnail").getFormat();
    Checks.argument(format == ImageFormat.YUV_420_888, "Unsupported Image format " + format);
    return checkThumbnail(pixels.getWidth(), pixels.getHeight());
  }

  @LinkOnly
  public DngCreator setThumbnail(Bitmap pixels) {
    return setThumbnail((Object) pixels);
  }

  /** Takes a {@code Bitmap}, and nothing else. It is checked, but the file gets no thumbnail. */
  public DngCreator setThumbnail(Object pixels) {
    var bitmap = (Bitmap) Checks.given(pixels, "Null argument to setThumbnail");
    return checkThumbnail(bitmap.getWidth(), bitmap.getHeight());
  }

  private DngCreator checkThumbnail(int width, int height) {
    Checks.argument(
        Math.max(width, height) <= MAX_THUMBNAIL_DIMENSION,
        "Thumbnail dimensions width,height ("
            + width
            + ","
            + height
            + ") too large, dimensions must be smaller than "
            + MAX_THUMBNAIL_DIMENSION);
    return this;
  }

  public DngCreator setLocation(Location location) {
    Checks.given(location, "Null location passed to setLocation");
    context.setLocation(location.getLatitude(), location.getLongitude(), location.getTime());
    return this;
  }

  public void writeImage(OutputStream dngOutput, Image pixels) throws IOException {
    Checks.given(dngOutput, "Null dngOutput to writeImage");
    int format = Checks.given(pixels, "Null pixels to writeImage").getFormat();
    Checks.argument(format == ImageFormat.RAW_SENSOR, "Unsupported image format " + format);
    writeByteBuffer(
        dngOutput,
        new Size(pixels.getWidth(), pixels.getHeight()),
        pixels.getPlanes()[0].getBuffer(),
        0);
  }

  public void writeByteBuffer(OutputStream dngOutput, Size size, ByteBuffer pixels, long offset)
      throws IOException {
    checkArguments("writeByteBuffer", dngOutput, size, pixels, offset);
    checkSize(size, "Image", "write");
    long needed = 2L * size.getWidth() * size.getHeight() + offset;
    Checks.argument(
        pixels.capacity() >= needed,
        "Image size " + pixels.capacity() + " is too small (must be larger than " + needed + ")");
    context.writeImage(dngOutput, size.getWidth(), size.getHeight(), pixels, offset);
  }

  public void writeInputStream(OutputStream dngOutput, Size size, InputStream pixels, long offset)
      throws IOException {
    checkArguments("writeInputStream", dngOutput, size, pixels, offset);
    checkSize(size, "Size", "writeInputStream");
    context.writeInputStream(dngOutput, size.getWidth(), size.getHeight(), pixels, offset);
  }

  private static void checkArguments(
      String method, OutputStream out, Size size, Object pixels, long offset) {
    Checks.given(out, "Null dngOutput passed to " + method);
    Checks.given(size, "Null size passed to " + method);
    Checks.given(pixels, "Null pixels passed to " + method);
    Checks.argument(offset >= 0, "Negative offset passed to " + method);
  }

  private static void checkSize(Size size, String noun, String method) {
    Checks.argument(
        size.getWidth() > 0 && size.getHeight() > 0,
        noun
            + " with invalid width, height: ("
            + size.getWidth()
            + ","
            + size.getHeight()
            + ") passed to "
            + method);
  }

  @Override
  public void close() {
    context.destroy();
  }
}
