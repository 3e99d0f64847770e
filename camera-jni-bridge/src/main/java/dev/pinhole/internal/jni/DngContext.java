package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.imaging.Bayer;
import dev.pinhole.internal.imaging.DngWriter;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The native half of {@code DngCreator}: android_hardware_camera2_DngCreator.cpp. */
public final class DngContext {
  private final Metadata camera;
  private int orientation = 1;
  private String description = "";
  private DngWriter.@Nullable Place place;
  private boolean closed;

  public DngContext(Metadata characteristics) {
    camera = characteristics;
  }

  public void setOrientation(int value) {
    orientation = value;
  }

  public void setDescription(String text) {
    description = text;
  }

  public void setLocation(double latitude, double longitude, long epochMillis) {
    place = new DngWriter.Place(latitude, longitude, Instant.ofEpochMilli(epochMillis));
  }

  public void writeImage(OutputStream out, int width, int height, ByteBuffer pixels, long offset)
      throws IOException {
    byte[] samples = newSamples(width, height);
    pixels.duplicate().clear().get((int) offset, samples);
    write(out, new Size(width, height), samples);
  }

  public void writeInputStream(
      OutputStream out, int width, int height, InputStream pixels, long offset) throws IOException {
    byte[] samples = newSamples(width, height);
    pixels.skipNBytes(offset);
    new DataInputStream(pixels).readFully(samples);
    write(out, new Size(width, height), samples);
  }

  public void destroy() {
    closed = true;
  }

  private byte[] newSamples(int width, int height) {
    Size array = new StreamTable(camera).activeArray();
    if (closed) {
      throw new AssertionError("Write called with uninitialized DngCreator");
    } else if (!camera.has(Tag.SENSOR_INFO_WHITE_LEVEL)) {
      throw new IllegalArgumentException("Missing metadata fields for tag WhiteLevel");
    } else if (!array.equals(new Size(width, height))
        && !Arrays.equals(
            camera.ints(Tag.SENSOR_INFO_PIXEL_ARRAY_SIZE), new int[] {width, height})) {
      throw new IllegalArgumentException(
          "Image dimensions " + width + "x" + height + " don't match the pixel array " + array);
    }
    return new byte[2 * width * height];
  }

  private void write(OutputStream out, Size size, byte[] samples) throws IOException {
    DngWriter.write(out, size, samples, Bayer.of(camera), orientation, description, place);
  }
}
