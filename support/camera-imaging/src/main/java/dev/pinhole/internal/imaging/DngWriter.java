package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a mosaic as an uncompressed DNG: a little-endian TIFF with one image. */
@SuppressWarnings({
  "ArrayRecordComponent",
  "ByteBufferBackingArray"
}) // The buffers are all its own.
public final class DngWriter {
  private static final int BYTE = 1;
  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int RATIONAL = 5;
  private static final int SIGNED_RATIONAL = 10;
  private static final int HEADER = 8;
  private static final int COLOR_FILTER_ARRAY = 32803;
  private static final int D65 = 21;

  /** Where and when a picture was taken. */
  public record Place(double latitude, double longitude, Instant time) {}

  private record Field(int type, int count, byte[] data) {}

  private final SortedMap<Integer, Field> fields = new TreeMap<>();

  private DngWriter() {}

  /** The samples are 16-bit words. */
  public static void write(
      OutputStream out,
      Size size,
      byte[] samples,
      Bayer bayer,
      int orientation,
      String description,
      @Nullable Place place)
      throws IOException {
    var dng = new DngWriter();
    dng.put(254, LONG, 0); // NewSubfileType: the main image
    dng.put(256, LONG, size.width());
    dng.put(257, LONG, size.height());
    dng.put(258, SHORT, 16); // BitsPerSample
    dng.put(259, SHORT, 1); // Compression: none
    dng.put(262, SHORT, COLOR_FILTER_ARRAY);
    dng.put(270, description);
    dng.put(271, "Pinhole"); // Make
    dng.put(273, LONG, HEADER); // StripOffsets
    dng.put(274, SHORT, orientation);
    dng.put(277, SHORT, 1); // SamplesPerPixel
    dng.put(278, LONG, size.height()); // RowsPerStrip
    dng.put(279, LONG, samples.length); // StripByteCounts
    dng.put(33421, SHORT, 2, 2); // CFARepeatPatternDim
    dng.put(33422, BYTE, IntStream.range(0, 4).map(bayer::colorAt).toArray()); // CFAPattern
    dng.put(50706, BYTE, 1, 4, 0, 0); // DNGVersion
    dng.put(50708, "Pinhole"); // UniqueCameraModel
    dng.put(50713, SHORT, 2, 2); // BlackLevelRepeatDim
    dng.put(50714, LONG, ints(bayer.blackLevels()));
    dng.put(50717, LONG, bayer.whiteLevel());
    dng.put(50721, SIGNED_RATIONAL, ints(Bayer.FROM_XYZ));
    dng.put(50728, RATIONAL, 1, 1, 1, 1, 1, 1); // AsShotNeutral
    dng.put(50778, SHORT, D65); // CalibrationIlluminant1

    int directory = HEADER + samples.length;
    var gps = new ByteArrayOutputStream();
    if (place != null) {
      gpsOf(place).writeDirectory(gps, directory);
      dng.put(34853, LONG, directory); // GPSInfo
      directory += gps.size();
    }
    out.write(
        buffer(HEADER)
            .put((byte) 'I')
            .put((byte) 'I')
            .putShort((short) 42)
            .putInt(directory)
            .array());
    out.write(samples);
    gps.writeTo(out);
    dng.writeDirectory(out, directory);
    // dcraw reads this much of a description whatever its length, and gives up if the file ends
    // first.
    out.write(new byte[512]);
  }

  private static int[] ints(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  private static DngWriter gpsOf(Place place) {
    var time = LocalDateTime.ofInstant(place.time, ZoneOffset.UTC);
    var gps = new DngWriter();
    gps.put(0, BYTE, 2, 3, 0, 0); // GPSVersionID
    gps.put(1, place.latitude < 0 ? "S" : "N");
    gps.put(2, RATIONAL, degreesMinutesSeconds(place.latitude));
    gps.put(3, place.longitude < 0 ? "W" : "E");
    gps.put(4, RATIONAL, degreesMinutesSeconds(place.longitude));
    gps.put(7, RATIONAL, time.getHour(), 1, time.getMinute(), 1, time.getSecond(), 1);
    gps.put(29, time.toLocalDate().toString().replace('-', ':'));
    return gps;
  }

  private static int[] degreesMinutesSeconds(double angle) {
    int millis = (int) Math.round(Math.abs(angle) * 3_600_000);
    return new int[] {millis / 3_600_000, 1, millis / 60_000 % 60, 1, millis % 60_000, 1000};
  }

  private void put(int tag, String text) {
    byte[] bytes = (text + "\0").getBytes(StandardCharsets.UTF_8);
    fields.put(tag, new Field(ASCII, bytes.length, bytes));
  }

  private void put(int tag, int type, int... numbers) {
    int width = type == BYTE ? 1 : type == SHORT ? 2 : 4;
    ByteBuffer data = buffer(width * numbers.length);
    for (int number : numbers) {
      data.put(buffer(4).putInt(number).array(), 0, width);
    }
    fields.put(
        tag, new Field(type, type >= RATIONAL ? numbers.length / 2 : numbers.length, data.array()));
  }

  /** A value of over four bytes goes after the directory, at an even offset. */
  private void writeDirectory(OutputStream out, int offset) throws IOException {
    ByteBuffer table = buffer(2 + 12 * fields.size() + 4).putShort((short) fields.size());
    var overflow = new ByteArrayOutputStream();
    fields.forEach(
        (tag, field) -> {
          table.putShort(tag.shortValue()).putShort((short) field.type).putInt(field.count);
          if (field.data.length <= 4) {
            table.put(Arrays.copyOf(field.data, 4));
          } else {
            table.putInt(offset + table.capacity() + overflow.size());
            overflow.writeBytes(Arrays.copyOf(field.data, (field.data.length + 1) & ~1));
          }
        });
    out.write(table.array());
    overflow.writeTo(out);
  }

  private static ByteBuffer buffer(int length) {
    return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
