package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.imaging.Bayer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a camera2 characteristic from outside, and puts it into a camera. */
public final class Characteristics {
  private static final Pattern NAME = Pattern.compile("\\w[\\w.]{0,200}");
  private static final int LARGEST_SAMPLE = 65_535;

  private Characteristics() {}

  /**
   * Facing, angle and level are kept once, in the camera itself, so that both APIs agree on them.
   */
  public static void put(CameraSpec.Draft camera, String name, double[] row) {
    Tag tag = row.length == 1 ? Tag.named(name) : null;
    camera.hidden.remove(name);
    if (tag == Tag.LENS_FACING) {
      camera.facing = row[0] == 1 ? Facing.BACK : Facing.FRONT;
    } else if (tag == Tag.SENSOR_ORIENTATION) {
      camera.orientation = (int) row[0];
    } else if (tag == Tag.INFO_SUPPORTED_HARDWARE_LEVEL) {
      camera.hardwareLevel = (int) row[0];
    } else if (KeyLists.isList(name)) {
      putKeys(camera, name, KeyLists.namesOf(row));
    } else {
      // The fractions are floats on a phone, and an app that sends one back must find it listed.
      camera.characteristics.set(
          name,
          Arrays.stream(row)
              .map(number -> number == Math.rint(number) ? number + 0.0 : (float) number + 0.0)
              .toArray());
    }
  }

  /** An empty list is stored as any other empty value is. */
  static void putKeys(CameraSpec.Draft camera, String list, List<String> keys) {
    if (keys.isEmpty()) {
      camera.characteristics.set(list);
    } else {
      camera.characteristics.setText(list, String.join(",", keys));
    }
  }

  /** What is wrong with a camera's black and white levels together. Null if nothing is. */
  static @Nullable String rawProblem(Metadata camera) {
    Bayer raw = Bayer.of(camera);
    int black = Collections.max(raw.blackLevels());
    return black < raw.whiteLevel()
        ? null
        : Notes.quote(Tag.SENSOR_BLACK_LEVEL_PATTERN.keyName())
            + " must stay below the white level of "
            + raw.whiteLevel()
            + ", but has "
            + black;
  }

  /**
   * What is wrong with a value. Null if nothing is. An empty one is taken, since phones have them.
   */
  static @Nullable String problem(String name, double[] row) {
    if (!NAME.matcher(name).matches()) {
      return "is no characteristic's name";
    } else if (!Arrays.stream(row).allMatch(number -> Float.isFinite((float) number))) {
      return "must be finite";
    }
    Tag tag = Tag.named(name);
    if (tag == null || row.length == 0 || KeyLists.isList(name)) {
      return null;
    }
    if (tag.type() == Tag.Type.STRING || tag.type() == Tag.Type.COMPOSITE) {
      return "cannot be given as numbers";
    }
    int length = lengthOf(tag);
    if (length > 0 ? row.length != length : row.length % -length != 0) {
      return "needs "
          + (length > 0 ? length : "a multiple of " + -length)
          + " values, not "
          + row.length;
    }
    return isSensible(tag, row) ? null : "cannot be " + Notes.quote(Metadata.format(row));
  }

  /** Negative for a list, of items of that length. */
  private static int lengthOf(Tag tag) {
    return switch (tag) {
      case CONTROL_MAX_REGIONS, REQUEST_MAX_NUM_OUTPUT_STREAMS -> 3;
      case SCALER_AVAILABLE_STREAM_CONFIGURATIONS,
          SCALER_AVAILABLE_MIN_FRAME_DURATIONS,
          SCALER_AVAILABLE_STALL_DURATIONS ->
          -4;
      case CONTROL_AVAILABLE_HIGH_SPEED_VIDEO_CONFIGURATIONS -> -5;
      default ->
          switch (tag.type()) {
            case INT, BYTE, BOOLEAN, LONG, FLOAT -> 1;
            case INT_RANGE, LONG_RANGE, FLOAT_RANGE, RATIONAL, SIZE, SIZE_F, FLOAT_PAIR -> 2;
            case RECT, RGGB, BLACK_LEVELS -> 4;
            case COLOR_TRANSFORM -> 18;
            case INT_RANGES, RATIONALS, SIZES, POINTS, DOUBLE_PAIRS -> -2;
            case RECTS -> -4;
            case REGIONS -> -5;
            case BYTES, INTS, LONGS, FLOATS, BOOLEANS, STRING, COMPOSITE -> -1;
          };
    };
  }

  /** Holds to account only the values that the emulated hardware is built from. */
  private static boolean isSensible(Tag tag, double[] row) {
    return switch (tag) {
      case SENSOR_ORIENTATION -> row[0] >= 0 && row[0] <= 270 && row[0] % 90 == 0;
      case INFO_SUPPORTED_HARDWARE_LEVEL -> row[0] >= 0 && row[0] < MetadataWords.LEVELS.size();
      case SENSOR_INFO_ACTIVE_ARRAY_SIZE -> Sizes.isPlausible(new Size((int) row[2], (int) row[3]));
      case SCALER_AVAILABLE_MAX_DIGITAL_ZOOM -> row[0] >= 1 && row[0] <= 200;
      case CONTROL_ZOOM_RATIO_RANGE -> row[0] >= 0.1 && row[0] <= row[1] && row[1] <= 200;
      case CONTROL_AE_COMPENSATION_STEP -> row[1] != 0;
      case SENSOR_INFO_WHITE_LEVEL -> row[0] >= 1 && row[0] <= LARGEST_SAMPLE;
      case SENSOR_BLACK_LEVEL_PATTERN -> Arrays.stream(row).allMatch(level -> level >= 0);
      case REQUEST_PARTIAL_RESULT_COUNT -> row[0] >= 1;
      case STATISTICS_INFO_MAX_FACE_COUNT -> row[0] >= 0;
      case SCALER_AVAILABLE_STREAM_CONFIGURATIONS ->
          IntStream.range(0, row.length / 4).allMatch(i -> isUsableStream(row, 4 * i));
      default -> true;
    };
  }

  /** A format that Pinhole does not make may have any size, and a JPEG may have odd sides. */
  static boolean isUsableStream(double[] rows, int at) {
    var size = new Size((int) rows[at + 1], (int) rows[at + 2]);
    return rows[at] == StreamFormat.JPEG.halFormat()
        ? Sizes.isPlausible(size)
        : !StreamFormat.isMade(rows[at]) || Sizes.isUsable(size);
  }
}
