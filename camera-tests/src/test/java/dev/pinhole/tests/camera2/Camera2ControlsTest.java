package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Rect;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.Face;
import android.hardware.camera2.params.MeteringRectangle;
import android.hardware.camera2.params.RggbChannelVector;
import android.hardware.camera2.params.TonemapCurve;
import android.media.ImageReader;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Frame;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class Camera2ControlsTest extends Camera2Test {
  private static final Scene NEAR_CODE = Scene.qrCode("near").distance(0.12);
  private static final Scene BALL = Scene.solid(GREY).with(Thing.ball(RED).at(0.5, 0.5).width(0.2));

  private <T> TotalCaptureResult once(
      CaptureRequest.Builder builder, CaptureRequest.Key<T> key, T value)
      throws CameraAccessException {
    T before = builder.get(key);
    builder.set(key, value);
    TotalCaptureResult result = capture(builder);
    builder.set(key, before);
    return result;
  }

  /** A frame as the sensor made it, not turned for a display. */
  private Frame shoot(Consumer<CaptureRequest.Builder> change) throws CameraAccessException {
    try (ImageReader reader = yuvReader(1)) {
      configure(reader.getSurface());
      CaptureRequest.Builder builder = request(reader.getSurface());
      change.accept(builder);
      capture(builder);
      return frameOf(nextImage(reader));
    }
  }

  private TotalCaptureResult last() {
    return results.get(results.size() - 1);
  }

  @Test
  void aSettingShowsOnTheFrameThatCarriesItAndNoOther() throws Exception {
    phone.show(Scene.solid(RED));
    ImageReader reader = yuvReader(3);
    configure(reader.getSurface());
    CaptureRequest.Builder builder = request(reader.getSurface());
    CaptureRequest plain = builder.build();
    builder.set(CaptureRequest.CONTROL_EFFECT_MODE, CameraMetadata.CONTROL_EFFECT_MODE_MONO);
    session.captureBurst(List.of(plain, builder.build(), plain), frameEvents, null);
    for (int color : new int[] {RED, 0x6C6C6C, RED}) {
      Frame.assertColor(color, frameOf(nextImage(reader)).centre());
    }
    phone.advance(SECOND);
    assertEquals(List.of(0, 1, 0), changesOf(CaptureResult.CONTROL_EFFECT_MODE));
  }

  @Test
  void aTriggerScansAndLocksAndACancelLetsGo() throws Exception {
    CaptureRequest.Builder builder = look(NEAR_CODE);
    builder.set(CaptureRequest.CONTROL_AF_MODE, CameraMetadata.CONTROL_AF_MODE_AUTO);
    repeat(builder);
    phone.advance(SECOND);
    assertEquals(Optional.empty(), screen().scan());
    assertEquals(
        3, once(builder, CaptureRequest.CONTROL_AF_TRIGGER, 1).get(CaptureResult.CONTROL_AF_STATE));
    phone.advance(SECOND);
    assertEquals(Optional.of("near"), screen().scan());
    assertEquals(1 / 0.12, last().get(CaptureResult.LENS_FOCUS_DISTANCE), 0.01);
    once(builder, CaptureRequest.CONTROL_AF_TRIGGER, 2);
    assertEquals(List.of(0, 3, 4, 0), changesOf(CaptureResult.CONTROL_AF_STATE));
  }

  @Test
  void continuousFocusScansByItselfAndHoldsItsLock() throws Exception {
    CaptureRequest.Builder builder = look(NEAR_CODE);
    repeat(builder);
    phone.advance(SECOND);
    once(builder, CaptureRequest.CONTROL_AF_TRIGGER, 1);
    phone.show(NEAR_CODE.distance(3));
    phone.advance(SECOND);
    List<Integer> states = changesOf(CaptureResult.CONTROL_AF_STATE);
    assertEquals(List.of(1, 2, 4), states.stream().dropWhile(state -> state == 0).toList());
  }

  @Test
  void aFocusRegionChoosesWhatIsSharp() throws Exception {
    CaptureRequest.Builder builder =
        look(Scene.solid(GREY).with(Thing.qrCode("near").at(0.2, 0.5).width(0.25).distance(0.2)));
    builder.set(
        CaptureRequest.CONTROL_AF_REGIONS,
        new MeteringRectangle[] {new MeteringRectangle(1340, 1400, 200, 200, 1000)});
    repeat(builder);
    phone.advance(SECOND);
    assertEquals(5, last().get(CaptureResult.LENS_FOCUS_DISTANCE), 0.01);
    assertArrayEquals(
        builder.get(CaptureRequest.CONTROL_AF_REGIONS),
        last().get(CaptureResult.CONTROL_AF_REGIONS));
  }

  @Test
  void exposureSearchesSettlesAndLocks() throws Exception {
    CaptureRequest.Builder builder = look(BALL);
    repeat(builder);
    phone.advance(SECOND);
    results.clear();
    phone.advanceFrames(2);
    phone.show(BALL.light(50).colorTemperature(3000));
    phone.advance(Duration.ofSeconds(2));
    builder.set(CaptureRequest.CONTROL_AE_LOCK, true);
    builder.set(CaptureRequest.CONTROL_AWB_LOCK, true);
    repeat(builder);
    once(builder, CaptureRequest.CONTROL_AE_PRECAPTURE_TRIGGER, 1);
    phone.advance(SECOND);
    assertEquals(List.of(2, 1, 2, 3), changesOf(CaptureResult.CONTROL_AE_STATE));
    assertEquals(List.of(2, 1, 2, 3), changesOf(CaptureResult.CONTROL_AWB_STATE));
  }

  @Test
  void inTheDarkPrecaptureComesAndGoesAndTheStillFlashes() throws Exception {
    CaptureRequest.Builder builder = look(BALL.light(1));
    builder.set(CaptureRequest.CONTROL_AE_MODE, CameraMetadata.CONTROL_AE_MODE_ON_AUTO_FLASH);
    repeat(builder);
    phone.advance(SECOND);
    double dark = screen().meanLuma();
    results.clear();
    once(builder, CaptureRequest.CONTROL_AE_PRECAPTURE_TRIGGER, 1);
    phone.advance(SECOND);
    assertEquals(List.of(4, 5, 4), changesOf(CaptureResult.CONTROL_AE_STATE));
    session.stopRepeating();
    TotalCaptureResult still =
        once(
            builder,
            CaptureRequest.CONTROL_CAPTURE_INTENT,
            CameraMetadata.CONTROL_CAPTURE_INTENT_STILL_CAPTURE);
    assertEquals(CameraMetadata.FLASH_STATE_FIRED, still.get(CaptureResult.FLASH_STATE));
    assertLess(dark + 30, screen().meanLuma());
  }

  @Test
  void manualExposureAndSensitivityEachDoubleTheLight() throws Exception {
    CaptureRequest.Builder builder = look(Scene.solid(0x505050));
    builder.set(CaptureRequest.CONTROL_AE_MODE, CameraMetadata.CONTROL_AE_MODE_OFF);
    builder.set(CaptureRequest.SENSOR_EXPOSURE_TIME, 10_000_000L);
    capture(builder);
    double base = screen().meanLuma();
    assertEquals(
        20_000_000L,
        once(builder, CaptureRequest.SENSOR_EXPOSURE_TIME, 20_000_000L)
            .get(CaptureResult.SENSOR_EXPOSURE_TIME));
    double longer = screen().meanLuma();
    assertEquals(Math.pow(2, 1 / 2.2), longer / base, 0.04);
    once(builder, CaptureRequest.SENSOR_SENSITIVITY, 200);
    assertEquals(longer, screen().meanLuma(), 1);
    assertEquals(
        3200,
        once(builder, CaptureRequest.SENSOR_SENSITIVITY, 1_000_000)
            .get(CaptureResult.SENSOR_SENSITIVITY));
    assertEquals(List.of(0), changesOf(CaptureResult.CONTROL_AE_STATE));
  }

  @Test
  void manualFocusMovesTheLens() throws Exception {
    CaptureRequest.Builder builder = look(NEAR_CODE);
    builder.set(CaptureRequest.CONTROL_AF_MODE, CameraMetadata.CONTROL_AF_MODE_OFF);
    capture(builder);
    assertEquals(Optional.empty(), screen().scan());
    once(builder, CaptureRequest.LENS_FOCUS_DISTANCE, 8.3f);
    assertEquals(Optional.of("near"), screen().scan());
  }

  @Test
  void gainsAndATonemapCurveChangeTheColours() throws Exception {
    CaptureRequest.Builder builder = look(Scene.solid(GREY));
    builder.set(CaptureRequest.CONTROL_AWB_MODE, CameraMetadata.CONTROL_AWB_MODE_OFF);
    builder.set(
        CaptureRequest.COLOR_CORRECTION_MODE,
        CameraMetadata.COLOR_CORRECTION_MODE_TRANSFORM_MATRIX);
    var gains = new RggbChannelVector(2, 1, 1, 1);
    assertEquals(
        gains,
        once(builder, CaptureRequest.COLOR_CORRECTION_GAINS, gains)
            .get(CaptureResult.COLOR_CORRECTION_GAINS));
    Frame.assertColor(0x997070, screen().centre());
    float[] inverse = {0, 1, 1, 0};
    var curve = new TonemapCurve(inverse, inverse, inverse);
    builder.set(CaptureRequest.TONEMAP_MODE, CameraMetadata.TONEMAP_MODE_CONTRAST_CURVE);
    assertEquals(
        curve, once(builder, CaptureRequest.TONEMAP_CURVE, curve).get(CaptureResult.TONEMAP_CURVE));
    assertLess(200, screen().meanLuma());
  }

  @Test
  void aCropAndAZoomRatioBothMagnify() throws Exception {
    phone.rotate(UPRIGHT);
    phone.show(BALL);
    int plain = shoot(unchanged -> {}).find(RED).width();
    assertEquals(
        2 * plain,
        shoot(builder -> builder.set(CaptureRequest.CONTROL_ZOOM_RATIO, 2f)).find(RED).width(),
        4);
    assertEquals(new Rect(0, 0, 4000, 3000), last().get(CaptureResult.SCALER_CROP_REGION));
    Frame corner =
        shoot(
            builder -> builder.set(CaptureRequest.SCALER_CROP_REGION, new Rect(0, 0, 2000, 1500)));
    Frame.assertColor(RED, corner.at(0.98, 0.98));
    Frame.assertColor(GREY, corner.centre());
    shoot(
        builder ->
            builder.set(CaptureRequest.SCALER_CROP_REGION, new Rect(1999, 1499, 2001, 1501)));
    assertEquals(500, last().get(CaptureResult.SCALER_CROP_REGION).width());
  }

  @Test
  void facesComeInTheActiveArraysCoordinates() throws Exception {
    CaptureRequest.Builder builder =
        look(Scene.solid(GREY).with(Thing.face().at(0.25, 0.5).width(0.2)));
    CaptureRequest.Key<Integer> mode = CaptureRequest.STATISTICS_FACE_DETECT_MODE;
    assertEquals(0, capture(builder).get(CaptureResult.STATISTICS_FACES).length);
    Face simple = once(builder, mode, 1).get(CaptureResult.STATISTICS_FACES)[0];
    assertEquals(1531, simple.getBounds().centerX(), 10);
    assertEquals(Face.ID_UNSUPPORTED, simple.getId());
    assertNull(simple.getMouthPosition());
    Face full = once(builder, mode, 2).get(CaptureResult.STATISTICS_FACES)[0];
    assertTrue(
        full.getId() >= 0
            && full.getBounds().contains(full.getMouthPosition().x, full.getMouthPosition().y));
    builder.set(CaptureRequest.CONTROL_ZOOM_RATIO, 1.25f);
    assertEquals(
        2000 - 1.25 * (2000 - 1531),
        once(builder, mode, 1).get(CaptureResult.STATISTICS_FACES)[0].getBounds().centerX(),
        10);
  }
}
