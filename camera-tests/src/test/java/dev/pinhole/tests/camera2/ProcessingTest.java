package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.DngCreator;
import android.hardware.camera2.TotalCaptureResult;
import android.media.Image;
import android.media.ImageReader;
import com.drew.imaging.ImageMetadataReader;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Frame;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What lies between the sensor's samples and a finished picture. */
class ProcessingTest extends Camera2Test {
  private static final Rect MIDDLE = new Rect(-400, -400, 400, 400);

  @Override
  public DeviceProfile profile() {
    return DeviceProfiles.named("flagship");
  }

  private <T> Frame with(CaptureRequest.Builder request, CaptureRequest.Key<T> key, T value)
      throws Exception {
    request.set(key, value);
    capture(request);
    return screen();
  }

  private void assertRising(
      CaptureRequest.Builder request, CaptureRequest.Key<Integer> key, int... modes)
      throws Exception {
    double last = 0;
    for (int mode : modes) {
      double detail = with(request, key, mode).sharpness(MIDDLE);
      assertTrue(detail > 1.02 * last, "mode " + mode + ": " + last + " to " + detail);
      last = detail;
    }
  }

  @Test
  void edgeModesShow() throws Exception {
    assertRising(
        look(Scene.qrCode("edges").light(60).with(Thing.face())),
        CaptureRequest.EDGE_MODE,
        CameraMetadata.EDGE_MODE_OFF,
        CameraMetadata.EDGE_MODE_FAST,
        CameraMetadata.EDGE_MODE_HIGH_QUALITY);
  }

  @Test
  void noiseReductionModesShow() throws Exception {
    assertRising(
        look(Scene.solid(GREY).noise(4)),
        CaptureRequest.NOISE_REDUCTION_MODE,
        CameraMetadata.NOISE_REDUCTION_MODE_HIGH_QUALITY,
        CameraMetadata.NOISE_REDUCTION_MODE_FAST,
        CameraMetadata.NOISE_REDUCTION_MODE_MINIMAL,
        CameraMetadata.NOISE_REDUCTION_MODE_OFF);
  }

  @Test
  void testPatternsTakeThePlaceOfTheScene() throws Exception {
    CaptureRequest.Builder request = look(Scene.demo());
    Frame bars =
        with(
            request,
            CaptureRequest.SENSOR_TEST_PATTERN_MODE,
            CameraMetadata.SENSOR_TEST_PATTERN_MODE_COLOR_BARS);
    assertEquals(
        8,
        IntStream.range(0, 8)
            .map(bar -> bars.at(0.8, (bar + 0.5) / 8) & 0x808080)
            .distinct()
            .count());

    request.set(CaptureRequest.SENSOR_TEST_PATTERN_DATA, new int[] {0, -1, -1, 0});
    Frame.assertColor(
        0x00FF00,
        with(
                request,
                CaptureRequest.SENSOR_TEST_PATTERN_MODE,
                CameraMetadata.SENSOR_TEST_PATTERN_MODE_SOLID_COLOR)
            .centre());
  }

  @Test
  void theBoostAndTheGammaBrightenThePicture() throws Exception {
    CaptureRequest.Builder request = look(Scene.solid(0x505050));
    double plain =
        with(request, CaptureRequest.CONTROL_AE_MODE, CameraMetadata.CONTROL_AE_MODE_OFF)
            .meanLuma();
    double boosted =
        with(request, CaptureRequest.CONTROL_POST_RAW_SENSITIVITY_BOOST, 200).meanLuma();
    assertEquals(plain * Math.pow(2, 1 / 2.2), boosted, 2);

    request.set(CaptureRequest.TONEMAP_MODE, CameraMetadata.TONEMAP_MODE_GAMMA_VALUE);
    assertEquals(
        255 * Math.pow(boosted / 255, 0.5),
        with(request, CaptureRequest.TONEMAP_GAMMA, 4.4f).meanLuma(),
        3);
  }

  @Test
  @Tag("slow")
  void theLensSteadiesAShakingHand() throws Exception {
    CaptureRequest.Builder request =
        look(Scene.solid(GREY).with(Thing.ball(RED).width(0.1)).handShake(0.05));
    int[] wander = new int[2];
    for (int mode = 0; mode < 2; mode++) {
      for (int i = 0; i < 20; i++) {
        Rect ball = with(request, CaptureRequest.LENS_OPTICAL_STABILIZATION_MODE, mode).find(RED);
        wander[mode] += Math.abs(ball.centerX() - 240) + Math.abs(ball.centerY() - 320);
      }
    }
    assertTrue(wander[1] < wander[0] / 2, Arrays.toString(wander));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 1023, 0 1 1 2",
    "1, 64, 1023, 1 0 2 1",
    "2, 16, 255, 1 2 0 1",
    "3, 0, 4000, 2 1 1 0"
  })
  void rawHasTheReportedFilterAndLevels(int arrangement, int black, int white, String colors)
      throws Exception {
    restart(
        CameraEmulator.builder()
            .profile(
                profile()
                    .withEachCamera(
                        camera ->
                            camera
                                .parameter("picture-size", "640x480")
                                .parameter("picture-size-values", "640x480")
                                .characteristic(
                                    "android.sensor.info.colorFilterArrangement", arrangement)
                                .characteristic(
                                    "android.sensor.blackLevelPattern", black, black, black, black)
                                .characteristic("android.sensor.info.whiteLevel", white))));
    ImageReader raw = ImageReader.newInstance(640, 480, ImageFormat.RAW_SENSOR, 1);
    configure(raw.getSurface());
    CaptureRequest.Builder request = request(raw.getSurface());
    request.set(
        CaptureRequest.SENSOR_TEST_PATTERN_MODE,
        CameraMetadata.SENSOR_TEST_PATTERN_MODE_SOLID_COLOR);
    request.set(CaptureRequest.SENSOR_TEST_PATTERN_DATA, new int[] {-1, 1 << 30, 1 << 30, 0});
    TotalCaptureResult result = capture(request);
    Image image = nextImage(raw);

    double[] shares = {1, 0.25, 0};
    ByteBuffer samples = image.getPlanes()[0].getBuffer();
    for (int place = 0; place < 4; place++) {
      assertEquals(
          black + (white - black) * shares[colors.charAt(2 * place) - '0'],
          samples.getShort(place / 2 * 1280 + place % 2 * 2),
          0.02 * white);
    }
    var file = new ByteArrayOutputStream();
    try (var dng = new DngCreator(traits("0"), result)) {
      dng.writeImage(file, image);
    }
    Map<Integer, String> tags = new HashMap<>();
    for (var directory :
        ImageMetadataReader.readMetadata(new ByteArrayInputStream(file.toByteArray()))
            .getDirectories()) {
      directory
          .getTags()
          .forEach(tag -> tags.put(tag.getTagType(), directory.getString(tag.getTagType())));
    }
    assertEquals(
        List.of(colors, (black + " ").repeat(4).strip(), "" + white),
        List.of(tags.get(33422), tags.get(50714), tags.get(50717)));
  }
}
