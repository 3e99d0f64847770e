package android.hardware.camera2;

import android.graphics.Point;
import android.graphics.Rect;
import android.hardware.camera2.params.Face;
import android.hardware.camera2.params.LensShadingMap;
import android.hardware.camera2.params.MandatoryStreamCombination;
import android.hardware.camera2.params.StreamConfigurationMap;
import android.hardware.camera2.params.TonemapCurve;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamCombinations;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys that the HAL does not have, and that {@code CameraMetadataNative} makes from its tags.
 */
final class CompositeKeys {

  private CompositeKeys() {}

  /** Whether a key, composite or not, has a value. */
  static boolean isIn(Metadata metadata, Tag key) {
    return metadata.has(sourceOf(key))
        && !(StreamCombinations.KEYS.contains(key)
            && StreamCombinations.listed(metadata, key).isEmpty());
  }

  /** The HAL's tag that a key is made from. */
  private static Tag sourceOf(Tag key) {
    return switch (key) {
      case CONTROL_MAX_REGIONS_AE, CONTROL_MAX_REGIONS_AWB, CONTROL_MAX_REGIONS_AF ->
          Tag.CONTROL_MAX_REGIONS;
      case REQUEST_MAX_NUM_OUTPUT_RAW,
          REQUEST_MAX_NUM_OUTPUT_PROC,
          REQUEST_MAX_NUM_OUTPUT_PROC_STALLING ->
          Tag.REQUEST_MAX_NUM_OUTPUT_STREAMS;
      case SCALER_STREAM_CONFIGURATION_MAP,
          SCALER_MANDATORY_STREAM_COMBINATIONS,
          SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS,
          SCALER_MANDATORY_USE_CASE_STREAM_COMBINATIONS,
          SCALER_MANDATORY_PREVIEW_STABILIZATION_OUTPUT_STREAM_COMBINATIONS ->
          Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS;
      case STATISTICS_FACES -> Tag.STATISTICS_FACE_DETECT_MODE;
      case STATISTICS_LENS_SHADING_CORRECTION_MAP -> Tag.STATISTICS_LENS_SHADING_MAP;
      case TONEMAP_CURVE -> Tag.TONEMAP_CURVE_RED;
      case JPEG_GPS_LOCATION -> Tag.JPEG_GPS_COORDINATES;
      default -> key;
    };
  }

  /** Null for a location, which only the request that was given it can hand back. */
  static @Nullable Object read(Metadata metadata, Tag key) {
    Tag source = sourceOf(key);
    var table = new StreamTable(metadata);
    return switch (key) {
      case CONTROL_MAX_REGIONS_AE, REQUEST_MAX_NUM_OUTPUT_RAW -> metadata.ints(source)[0];
      case CONTROL_MAX_REGIONS_AWB, REQUEST_MAX_NUM_OUTPUT_PROC -> metadata.ints(source)[1];
      case CONTROL_MAX_REGIONS_AF, REQUEST_MAX_NUM_OUTPUT_PROC_STALLING -> metadata.ints(source)[2];
      case SCALER_STREAM_CONFIGURATION_MAP -> new StreamConfigurationMap(table);
      case SCALER_MANDATORY_STREAM_COMBINATIONS,
          SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS,
          SCALER_MANDATORY_USE_CASE_STREAM_COMBINATIONS,
          SCALER_MANDATORY_PREVIEW_STABILIZATION_OUTPUT_STREAM_COMBINATIONS ->
          StreamCombinations.listed(metadata, key).stream()
              .filter(row -> row.stream().noneMatch(slot -> slot.sizesIn(table).isEmpty()))
              .map(row -> new MandatoryStreamCombination(table, row))
              .toArray(MandatoryStreamCombination[]::new);
      case STATISTICS_FACES -> faces(metadata);
      case STATISTICS_LENS_SHADING_CORRECTION_MAP ->
          new LensShadingMap(
              Marshaler.floats(metadata.doubles(source)),
              metadata.getInt(Tag.LENS_INFO_SHADING_MAP_SIZE, 1));
      case TONEMAP_CURVE -> {
        List<float[]> curves =
            Tag.CURVES.stream().map(tag -> Marshaler.floats(metadata.doubles(tag))).toList();
        yield new TonemapCurve(curves.get(0), curves.get(1), curves.get(2));
      }
      default -> null;
    };
  }

  static void write(Metadata.Builder out, Tag key, @Nullable Object value) {
    if (value == null) {
      (key == Tag.TONEMAP_CURVE ? Tag.CURVES : Tag.GPS).forEach(tag -> out.remove(tag.keyName()));
    } else if (value instanceof TonemapCurve curve) {
      for (int channel = 0; channel < Tag.CURVES.size(); channel++) {
        float[] points = new float[TonemapCurve.POINT_SIZE * curve.getPointCount(channel)];
        curve.copyColorCurve(channel, points, 0);
        Marshaler.write(out, Tag.CURVES.get(channel), points);
      }
    } else {
      writeLocation(out, value);
    }
  }

  /** Pinhole ships no {@code Location}, so it reads the app's, or its mock, by reflection. */
  private static void writeLocation(Metadata.Builder out, Object location) {
    double[] place =
        Stream.of("getLatitude", "getLongitude", "getAltitude")
            .mapToDouble(getter -> (Double) call(location, getter))
            .toArray();
    long seconds = TimeUnit.MILLISECONDS.toSeconds((Long) call(location, "getTime"));
    String provider = String.valueOf(call(location, "getProvider"));
    out.set(Tag.JPEG_GPS_COORDINATES, place)
        .set(Tag.JPEG_GPS_TIMESTAMP, (double) seconds)
        .setText(
            Tag.JPEG_GPS_PROCESSING_METHOD.keyName(),
            Map.of("gps", "GPS", "network", "CELLID").getOrDefault(provider, ""));
  }

  private static Object call(Object location, String getter) {
    try {
      return location.getClass().getMethod(getter).invoke(location);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "JPEG_GPS_LOCATION needs a Location whose "
              + getter
              + "() works, not a "
              + location.getClass().getName()
              + ".",
          e);
    }
  }

  private static Face[] faces(Metadata result) {
    List<int[]> boxes = result.rows(Tag.STATISTICS_FACE_RECTANGLES, 4);
    List<int[]> landmarks = result.rows(Tag.STATISTICS_FACE_LANDMARKS, 6);
    int[] scores = result.ints(Tag.STATISTICS_FACE_SCORES);
    int[] ids = result.ints(Tag.STATISTICS_FACE_IDS);
    List<Face> faces = new ArrayList<>();
    for (int i = 0; i < Math.min(boxes.size(), scores.length); i++) {
      if (scores[i] < Face.SCORE_MIN || scores[i] > Face.SCORE_MAX) {
        continue;
      }
      int[] box = boxes.get(i);
      var face =
          new Face.Builder()
              .setBounds(new Rect(box[0], box[1], box[2], box[3]))
              .setScore(scores[i]);
      if (i < Math.min(ids.length, landmarks.size())) {
        int[] n = landmarks.get(i);
        face.setId(ids[i])
            .setLeftEyePosition(new Point(n[0], n[1]))
            .setRightEyePosition(new Point(n[2], n[3]))
            .setMouthPosition(new Point(n[4], n[5]));
      }
      faces.add(face.build());
    }
    return faces.toArray(new Face[0]);
  }
}
