package dev.pinhole.internal.emulator;

import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A LEVEL_3 phone of today, whose back camera is a logical one over three lenses. */
final class Flagship {
  private static final String NAME = "flagship";

  /** Two of them fit into the service's budget. */
  private static final int COST = 50;

  /** In millimetres. The focal lengths are about 12, 24 and 72 on a full frame. */
  private record Lens(String id, float focalLength, float sensorWidth, float aperture) {}

  private static final Lens WIDE = new Lens("2", 6.4f, 9.6f, 1.7f);
  private static final Lens ULTRA_WIDE = new Lens("3", 2.0f, 6.0f, 2.2f);
  private static final Lens TELEPHOTO = new Lens("4", 10.0f, 5.0f, 2.8f);
  private static final Lens FRONT = new Lens("1", 2.8f, 4.8f, 2.2f);
  private static final List<Lens> BACK = List.of(WIDE, ULTRA_WIDE, TELEPHOTO);

  private Flagship() {}

  /** Takes a plainer phone with a back and a front camera. */
  static PhoneSpec from(PhoneSpec plain) {
    CameraSpec back = plain.cameras().get(0);
    String ids = BACK.stream().map(lens -> lens.id + "\0").collect(Collectors.joining());
    CameraSpec logical =
        with(WIDE, back)
            .edit(
                camera -> {
                  camera.id = back.id();
                  camera
                      .characteristics
                      .setInts(Tag.LOGICAL_MULTI_CAMERA_PHYSICAL_IDS, ids.chars())
                      .set(Tag.CONTROL_ZOOM_RATIO_RANGE, 0.5, 8);
                });
    List<CameraSpec> cameras = List.of(logical, with(FRONT, plain.cameras().get(1)));
    return new PhoneSpec(
        NAME,
        Map.of("MANUFACTURER", plain.make(), "MODEL", NAME),
        plain.hal(),
        cameras,
        cameras.size(),
        false,
        BACK.stream().map(lens -> with(lens, back)).toList());
  }

  private static CameraSpec with(Lens lens, CameraSpec plain) {
    float sensorHeight = lens.sensorWidth * 3 / 4;
    return plain.edit(
        camera -> {
          camera.id = lens.id;
          camera.cost = COST;
          camera.hardwareLevel = Values.LEVEL_3;
          camera.defaults =
              camera
                  .defaults
                  .with(Keys.values(Keys.PICTURE_SIZE), with1440p(plain))
                  .with(Keys.FOCAL_LENGTH, Float.toString(lens.focalLength))
                  .with(Keys.HORIZONTAL_VIEW_ANGLE, angle(lens.sensorWidth, lens))
                  .with(Keys.VERTICAL_VIEW_ANGLE, angle(sensorHeight, lens));
          camera
              .characteristics
              .set(Tag.SENSOR_INFO_PHYSICAL_SIZE, lens.sensorWidth, sensorHeight)
              .set(Tag.LENS_INFO_AVAILABLE_APERTURES, lens.aperture)
              .set(Tag.SENSOR_INFO_COLOR_FILTER_ARRANGEMENT, 1)
              .set(Tag.SENSOR_BLACK_LEVEL_PATTERN, 64, 64, 64, 64)
              .setInts(
                  Tag.LENS_INFO_AVAILABLE_OPTICAL_STABILIZATION,
                  IntStream.rangeClosed(0, lens.equals(WIDE) || lens.equals(TELEPHOTO) ? 1 : 0))
              .setInts(
                  Tag.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES,
                  IntStream.rangeClosed(0, Values.STABILIZATION_PREVIEW))
              .setInts(
                  Tag.SCALER_AVAILABLE_STREAM_USE_CASES,
                  IntStream.rangeClosed(0, Values.USE_CASE_VIDEO_CALL));
        });
  }

  /** Android promises 1920x1440 to apps of any concurrent camera, whether or not it is listed. */
  private static String with1440p(CameraSpec plain) {
    return plain
        .defaults()
        .get(Keys.values(Keys.PICTURE_SIZE), "")
        .replace("1920x1080", "1920x1440,1920x1080");
  }

  private static String angle(float side, Lens lens) {
    return Float.toString((float) Math.toDegrees(2 * StrictMath.atan(side / 2 / lens.focalLength)));
  }
}
