package android.hardware.camera2;

import android.graphics.ImageFormat;
import android.media.Image;
import android.util.Size;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.imaging.DngWriter;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Saves a {@code RAW_SENSOR} image as a DNG file. */
public final class DngCreator implements AutoCloseable {
  public static final int MAX_THUMBNAIL_DIMENSION = 256;

  private static final int UNKNOWN_ORIENTATION = 9;

  private final Metadata camera;
  private int orientation = 1;
  private String description = "";
  private boolean closed;

  public DngCreator(CameraCharacteristics characteristics, CaptureResult metadata) {
    Checks.given(metadata, "Null argument to DngCreator constructor");
    camera = Checks.given(characteristics, "Null argument to DngCreator constructor").values();
  }

  /** Takes one of EXIF's orientations. */
  public DngCreator setOrientation(int value) {
    Checks.argument(
        value >= 0 && value <= 8,
        "Orientation " + value + " is not a valid EXIF orientation value");
    orientation = value == 0 ? UNKNOWN_ORIENTATION : value;
    return this;
  }

  public DngCreator setDescription(String text) {
    description = Checks.given(text, "Null description passed to setDescription.");
    return this;
  }

  /** The image is checked, but the file gets no thumbnail. */
  public DngCreator setThumbnail(Image pixels) {
    int format = Checks.given(pixels, "Null argument to setThumbnail").getFormat();
    Checks.argument(format == ImageFormat.YUV_420_888, "Unsupported Image format " + format);
    Checks.argument(
        Math.max(pixels.getWidth(), pixels.getHeight()) <= MAX_THUMBNAIL_DIMENSION,
        "Thumbnail dimensions width,height ("
            + pixels.getWidth()
            + ","
            + pixels.getHeight()
            + ") too large, dimensions must be smaller than "
            + MAX_THUMBNAIL_DIMENSION);
    return this;
  }

  public void writeImage(OutputStream dngOutput, Image pixels) throws IOException {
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
    byte[] samples = new byte[byteCount(size, offset)];
    Checks.argument(
        Checks.given(pixels, "Null pixels passed to writeByteBuffer").capacity() - offset
            >= samples.length,
        "Image size "
            + pixels.capacity()
            + " is too small (must be larger than "
            + (samples.length + offset)
            + ")");
    pixels.duplicate().clear().get((int) offset, samples);
    write(dngOutput, samples);
  }

  public void writeInputStream(OutputStream dngOutput, Size size, InputStream pixels, long offset)
      throws IOException {
    byte[] samples = new byte[byteCount(size, offset)];
    Checks.given(pixels, "Null pixels passed to writeInputStream").skipNBytes(offset);
    new DataInputStream(pixels).readFully(samples);
    write(dngOutput, samples);
  }

  private int byteCount(Size size, long offset) {
    Checks.argument(offset >= 0, "Negative offset passed to DngCreator");
    if (closed) {
      throw new AssertionError("Write called with uninitialized DngCreator");
    }
    var array = new StreamTable(camera).activeArray();
    Checks.argument(
        camera.has(Tag.SENSOR_INFO_WHITE_LEVEL), "Missing metadata fields for tag WhiteLevel");
    Checks.argument(
        size.equals(new Size(array.width(), array.height())),
        "Image dimensions " + size + " don't match the pixel array " + array);
    return 2 * size.getWidth() * size.getHeight();
  }

  private void write(OutputStream out, byte[] samples) throws IOException {
    DngWriter.write(
        Checks.given(out, "Null dngOutput passed to DngCreator"),
        new StreamTable(camera).activeArray(),
        samples,
        camera.getInt(Tag.SENSOR_INFO_WHITE_LEVEL, 0),
        camera.ints(Tag.SENSOR_COLOR_TRANSFORM1),
        orientation,
        description);
  }

  @Override
  public void close() {
    closed = true;
  }
}
