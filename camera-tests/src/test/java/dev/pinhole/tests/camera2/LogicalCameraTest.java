package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.OutputConfiguration;
import android.media.Image;
import android.media.ImageReader;
import android.view.Surface;
import com.drew.metadata.exif.ExifDirectoryBase;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Exif;
import dev.pinhole.tests.support.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogicalCameraTest extends Camera2Test {
  @Override
  public DeviceProfile profile() {
    return DeviceProfiles.named("flagship");
  }

  @BeforeEach
  void showABall() {
    phone.rotate(UPRIGHT);
    phone.show(Scene.solid(GREY).with(Thing.ball(RED).width(0.2)));
  }

  private void configureFrom(Map<String, ImageReader> readers) throws Exception {
    List<OutputConfiguration> outputs = new ArrayList<>();
    readers.forEach(
        (id, reader) -> {
          var output = new OutputConfiguration(reader.getSurface());
          output.setPhysicalCameraId(id.equals("0") ? null : id);
          outputs.add(output);
        });
    openDevice("0");
    device.createCaptureSessionByOutputConfigurations(outputs, sessionEvents, null);
    settle();
  }

  private Frame frameFrom(ImageReader reader) {
    try (Image image = nextImage(reader)) {
      return frameOf(image);
    }
  }

  @Test
  void theLensesHaveCharacteristicsButCannotBeOpened() throws Exception {
    assertArrayEquals(new String[] {"0", "1"}, manager().getCameraIdList());
    assertEquals(Set.of("2", "3", "4"), traits("0").getPhysicalCameraIds());
    assertArrayEquals(
        new float[] {10}, traits("4").get(CameraCharacteristics.LENS_INFO_AVAILABLE_FOCAL_LENGTHS));
    assertEquals(Set.of(), traits("4").getPhysicalCameraIds());
    assertRefused(IllegalArgumentException.class, "unknown device 4", () -> openDevice("4"));
  }

  @Test
  void theLensesAreInThePhonesOwnDump() throws Exception {
    restart(CameraEmulator.builder().profile(DeviceProfiles.parse(phone.dump())));
    assertArrayEquals(
        new float[] {2}, traits("3").get(CameraCharacteristics.LENS_INFO_AVAILABLE_FOCAL_LENGTHS));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 3, 2.0", "0.9, 3, 2.0", "1, 2, 6.4", "2.9, 2, 6.4", "3, 4, 10", "4, 4, 10"})
  void theZoomChoosesTheLens(float ratio, String lens, double focalLength) throws Exception {
    ImageReader photos = ImageReader.newInstance(640, 480, ImageFormat.JPEG, 2);
    configure(photos.getSurface());
    CaptureRequest.Builder request = request(photos.getSurface());
    capture(request);
    int plain = Frame.decode(bytesOf(nextImage(photos))).find(RED).width();

    request.set(CaptureRequest.CONTROL_ZOOM_RATIO, ratio);
    assertEquals(lens, capture(request).get(CaptureResult.LOGICAL_MULTI_CAMERA_ACTIVE_PHYSICAL_ID));
    byte[] jpeg = bytesOf(nextImage(photos));
    assertEquals(plain * ratio, Frame.decode(jpeg).find(RED).width(), 2 + 2 * ratio);
    assertEquals(focalLength, new Exif(jpeg).shot(ExifDirectoryBase.TAG_FOCAL_LENGTH), 0.01);
  }

  @Test
  void eachPhysicalStreamShowsItsOwnViewAndHasItsOwnResult() throws Exception {
    Map<String, ImageReader> readers =
        Map.of("0", yuvReader(1), "3", yuvReader(1), "4", yuvReader(1));
    configureFrom(readers);
    TotalCaptureResult result =
        capture(
            request(
                readers.values().stream().map(ImageReader::getSurface).toArray(Surface[]::new)));

    int plain = frameFrom(readers.get("0")).find(RED).width();
    assertEquals(plain * 0.5, frameFrom(readers.get("3")).find(RED).width(), 3);
    assertEquals(plain * 3.0, frameFrom(readers.get("4")).find(RED).width(), 8);
    assertEquals(Set.of("3", "4"), result.getPhysicalCameraTotalResults().keySet());
    CaptureResult tele = result.getPhysicalCameraTotalResults().get("4");
    assertEquals(10f, tele.get(CaptureResult.LENS_FOCAL_LENGTH));
    assertEquals(
        result.get(CaptureResult.SENSOR_TIMESTAMP), tele.get(CaptureResult.SENSOR_TIMESTAMP));
  }

  @Test
  void aLensCanBeExposedByItself() throws Exception {
    Map<String, ImageReader> readers = Map.of("2", yuvReader(1), "3", yuvReader(1));
    phone.show(Scene.solid(GREY));
    configureFrom(readers);
    CaptureRequest.Builder request =
        device.createCaptureRequest(CameraDevice.TEMPLATE_MANUAL, Set.of("3"));
    request.setPhysicalCameraKey(CaptureRequest.SENSOR_SENSITIVITY, 400, "3");
    request.addTarget(readers.get("2").getSurface());
    assertRefused(IllegalArgumentException.class, "none of its streams", () -> submit(request));

    request.addTarget(readers.get("3").getSurface());
    Map<String, TotalCaptureResult> own = capture(request).getPhysicalCameraTotalResults();
    assertEquals(100, own.get("2").get(CaptureResult.SENSOR_SENSITIVITY));
    assertEquals(400, own.get("3").get(CaptureResult.SENSOR_SENSITIVITY));
    assertEquals(
        Math.pow(4, 1 / 2.2),
        frameFrom(readers.get("3")).meanLuma() / frameFrom(readers.get("2")).meanLuma(),
        0.1);
  }

  @Test
  void aStreamOfSomeOtherCameraIsRefused() throws Exception {
    configureFrom(Map.of("1", yuvReader(1)));
    assertTrue(heard.contains("configure failed"), heard::toString);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBackTorchLightsTheSceneForTheFrontCamera(boolean byRequest) throws Exception {
    phone.show(Scene.solid(GREY).light(1).distance(1));
    openDevice("1");
    configure(display);
    repeat(request(display));
    phone.advance(SECOND);
    double dark = screen().meanLuma();

    if (byRequest) {
      Surface other = display(640, 480);
      openDevice("0");
      configure(other);
      CaptureRequest.Builder torch = request(other);
      torch.set(CaptureRequest.FLASH_MODE, CameraMetadata.FLASH_MODE_TORCH);
      repeat(torch);
    } else {
      manager().setTorchMode("0", true);
    }
    phone.advance(SECOND);
    assertTrue(screen().meanLuma() > 1.5 * dark, dark + " to " + screen().meanLuma());

    if (byRequest) {
      device.close();
    } else {
      manager().setTorchMode("0", false);
    }
    phone.advance(SECOND.multipliedBy(2));
    assertEquals(dark, screen().meanLuma(), 2);
  }
}
