package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.SENSOR_BLACK_LEVEL_PATTERN;
import static android.hardware.camera2.CameraCharacteristics.SENSOR_INFO_COLOR_FILTER_ARRANGEMENT;
import static android.hardware.camera2.CameraCharacteristics.SENSOR_INFO_PIXEL_ARRAY_SIZE;
import static android.hardware.camera2.CameraCharacteristics.SENSOR_INFO_PRE_CORRECTION_ACTIVE_ARRAY_SIZE;
import static android.hardware.camera2.CameraCharacteristics.SENSOR_INFO_WHITE_LEVEL;
import static android.hardware.camera2.CameraMetadata.REQUEST_AVAILABLE_CAPABILITIES_RAW;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.DngCreator;
import android.hardware.camera2.TotalCaptureResult;
import android.media.Image;
import android.util.Size;
import dev.pinhole.scene.Scene;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** RAW images hold the scene, under the filter and between the levels that the camera reports. */
final class RawChecks {
  private static final Map<Integer, Integer> BITS =
      Map.of(ImageFormat.RAW_SENSOR, 16, ImageFormat.RAW10, 10, ImageFormat.RAW12, 12);

  /** For each Bayer arrangement, the colours of a 2x2 tile in reading order. */
  private static final List<String> TILES = List.of("RGGB", "GRBG", "GBRG", "BGGR");

  private RawChecks() {}

  static boolean isRaw(int format) {
    return BITS.containsKey(format);
  }

  static void run(Subject camera) {
    for (int format : camera.streams().getOutputFormats()) {
      if (isRaw(format)) {
        Output output = camera.small(format);
        camera.open(
            "the picture in " + output,
            shoot -> {
              shoot.configure(output).capture();
              Image image = shoot.sinks.get(0).image();
              camera.chart().expectIn(image.getWidth(), image.getHeight(), develop(camera, image));
            });
      }
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_RAW)) {
      camera.open("the black and white levels", shoot -> levels(camera, shoot));
      camera.open("a DNG", shoot -> dng(camera, shoot));
    }
  }

  /** Pure red fills the red samples, and leaves the others black. */
  private static void levels(Subject camera, Shoot shoot) throws CameraAccessException {
    camera.phone.show(Scene.solid(0xFF0000));
    shoot.configure(camera.small(ImageFormat.RAW_SENSOR)).capture();
    Image image = shoot.sinks.get(0).image();
    int white = camera.need(SENSOR_INFO_WHITE_LEVEL);
    for (int place = 0; place < 4; place++) {
      boolean red = tile(camera).charAt(place) == 'R';
      int expected = red ? white : black(camera, place);
      Expect.near(
          "sample " + place, expected, sample(image, place % 2, place / 2), red ? white / 50.0 : 1);
    }
  }

  /** A DNG is made of the whole sensor, with or without its inactive border. */
  private static void dng(Subject camera, Shoot shoot) throws CameraAccessException, IOException {
    Rect active = camera.need(SENSOR_INFO_PRE_CORRECTION_ACTIVE_ARRAY_SIZE);
    List<Size> whole =
        Stream.of(
                camera.need(SENSOR_INFO_PIXEL_ARRAY_SIZE),
                new Size(active.width(), active.height()))
            .filter(camera.sizes(ImageFormat.RAW_SENSOR)::contains)
            .toList();
    Expect.listing(!whole.isEmpty(), "no RAW size is that of the sensor");
    TotalCaptureResult result =
        shoot.configure(new Output(ImageFormat.RAW_SENSOR, whole.get(0))).capture();
    Image image = shoot.sinks.get(0).image();
    var file = new ByteArrayOutputStream();
    try (var creator = new DngCreator(camera.characteristics, result)) {
      creator.writeImage(file, image);
    }
    Map<Integer, List<Long>> tags = Headers.tiffTags(ByteBuffer.wrap(file.toByteArray()));
    Expect.equal("its width", List.of((long) image.getWidth()), tags.get(256));
    Expect.equal("its height", List.of((long) image.getHeight()), tags.get(257));
    Expect.equal(
        "its filter",
        tile(camera).chars().mapToObj(color -> (long) "RGB".indexOf(color)).toList(),
        tags.get(33422));
    Expect.equal(
        "its black levels",
        IntStream.range(0, 4).mapToObj(place -> (long) black(camera, place)).toList(),
        tags.get(50714));
    Expect.equal(
        "its white level", List.of((long) camera.need(SENSOR_INFO_WHITE_LEVEL)), tags.get(50717));
    Expect.that(
        file.size() > 2L * image.getWidth() * image.getHeight(),
        "it is too short to hold the samples");
  }

  /** Gives each pixel the colour of its tile. A format too narrow for the white level is scaled. */
  private static IntBinaryOperator develop(Subject camera, Image image) {
    String tile = tile(camera);
    int white = camera.need(SENSOR_INFO_WHITE_LEVEL);
    int lostBits = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(white) - bits(image));
    return (x, y) -> {
      int rgb = 0;
      for (char color : "RGB".toCharArray()) {
        int place = tile.indexOf(color);
        int black = black(camera, place);
        int sample = sample(image, (x & ~1) + place % 2, (y & ~1) + place / 2) << lostBits;
        double light = Math.min(1, Math.max(0, sample - black) / (double) (white - black));
        rgb = (rgb << 8) | (int) (255 * Math.pow(light, 1 / 2.2));
      }
      return rgb;
    };
  }

  /** A packed group has each sample's high byte, and then one byte of all their low bits. */
  private static int sample(Image image, int x, int y) {
    Image.Plane plane = image.getPlanes()[0];
    ByteBuffer bytes = plane.getBuffer();
    int row = y * plane.getRowStride();
    if (image.getFormat() == ImageFormat.RAW_SENSOR) {
      return (bytes.get(row + 2 * x) & 255) | ((bytes.get(row + 2 * x + 1) & 255) << 8);
    }
    int low = bits(image) - 8;
    int group = 8 / low;
    int start = row + x / group * (group + 1);
    return ((bytes.get(start + x % group) & 255) << low)
        | ((bytes.get(start + group) >> (x % group * low)) & ((1 << low) - 1));
  }

  private static int bits(Image image) {
    return Objects.requireNonNull(BITS.get(image.getFormat()));
  }

  private static String tile(Subject camera) {
    Expect.that(camera.isInColor(), "RAW is advertised with a filter that is not Bayer's");
    return TILES.get(camera.need(SENSOR_INFO_COLOR_FILTER_ARRANGEMENT));
  }

  private static int black(Subject camera, int place) {
    return camera.need(SENSOR_BLACK_LEVEL_PATTERN).getOffsetForIndex(place % 2, place / 2);
  }
}
