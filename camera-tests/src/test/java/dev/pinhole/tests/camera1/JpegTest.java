package dev.pinhole.tests.camera1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.hardware.Camera;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.GpsDirectory;
import dev.pinhole.CameraEmulator;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.Exif;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import dev.pinhole.tests.support.PhoneTest;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JpegTest extends FullPhoneTest {
  private Exif shoot(Consumer<Camera.Parameters> change) {
    set(change);
    camera.startPreview();
    return new Exif(takeJpeg());
  }

  @Test
  void thePostviewComesBetweenRawAndJpegAndShowsTheShot() {
    assumeHal1();
    preview(Scene.solid(BLUE));
    camera.takePicture(
        () -> heard.add("shutter"),
        hear("raw"),
        (data, source) ->
            heard.add(
                "postview " + (Frame.distance(BLUE, Frame.nv21(data, 640, 480).centre()) < 5)),
        hear("jpeg"));
    phone.advance(SECOND);
    assertEquals(List.of("shutter", "raw null", "postview true", "jpeg"), heard);
  }

  @Test
  void aRawBufferGetsABayerMosaic() {
    assumeHal1();
    preview(Scene.solid(0xFF8000));
    byte[] raw = new byte[2 * 1280 * 960];
    camera.addRawImageCallbackBuffer(raw);
    camera.takePicture(
        null, (data, source) -> heard.add("same " + (data == raw)), hear("postview"), hear("jpeg"));
    phone.advance(SECOND);
    assertEquals(List.of("same true", "postview", "jpeg"), heard);
    var samples = ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    assertEquals(1023, samples.get(0), 20);
    assertEquals(225, samples.get(1), 20);
    assertEquals(0, samples.get(1281), 20);
  }

  @Test
  void qualityDecidesTheSize() {
    preview();
    set(parameters -> parameters.setJpegQuality(20));
    int coarse = takeJpeg().length;
    set(parameters -> parameters.setJpegQuality(100));
    camera.startPreview();
    assertLess(3 * coarse, takeJpeg().length);
  }

  @Test
  void exifDescribesTheDeviceAndTheShot() {
    open(0);
    phone.advance(Duration.ofSeconds(65));
    Exif exif =
        shoot(
            parameters -> {
              parameters.setZoom(20);
              parameters.setWhiteBalance("daylight");
            });
    assertEquals("Pinhole", exif.get("Exif IFD0", "Make"));
    assertEquals(profileName, exif.get("Exif IFD0", "Model"));
    assertEquals("1280 pixels", exif.get("Exif IFD0", "Image Width"));
    assertEquals("960 pixels", exif.get("Exif IFD0", "Image Height"));
    assertEquals("2024:06:01 12:01:05", exif.get("Exif IFD0", "Date/Time"));
    assertEquals("2024:06:01 12:01:05", exif.get("Exif SubIFD", "Date/Time Original"));
    assertEquals("2024:06:01 12:01:05", exif.get("Exif SubIFD", "Date/Time Digitized"));
    for (String tag : List.of("Sub-Sec Time", "Sub-Sec Time Original", "Sub-Sec Time Digitized")) {
      assertTrue(exif.get("Exif SubIFD", tag).matches("\\d{3}"), tag);
    }
    assertEquals("2.20", exif.get("Exif SubIFD", "Exif Version"));
    assertEquals(1280, exif.shot(ExifDirectoryBase.TAG_EXIF_IMAGE_WIDTH));
    assertEquals(960, exif.shot(ExifDirectoryBase.TAG_EXIF_IMAGE_HEIGHT));
    assertEquals(
        camera.getParameters().getFocalLength(),
        exif.shot(ExifDirectoryBase.TAG_FOCAL_LENGTH),
        0.001);
    assertEquals(0.01, exif.shot(ExifDirectoryBase.TAG_EXPOSURE_TIME));
    assertEquals(125, exif.shot(ExifDirectoryBase.TAG_ISO_EQUIVALENT));
    assertEquals(2.4, exif.shot(ExifDirectoryBase.TAG_FNUMBER));
    assertEquals(
        camera.getParameters().getZoomRatios().get(20) / 100.0,
        exif.shot(ExifDirectoryBase.TAG_DIGITAL_ZOOM_RATIO),
        0.011);
    assertEquals(1, exif.shot(ExifDirectoryBase.TAG_WHITE_BALANCE_MODE));
  }

  @ParameterizedTest
  @CsvSource({"off, 5, 16", "on, 400, 9", "auto, 400, 24", "auto, 5, 25", "red-eye, 5, 89"})
  void exifSaysWhetherTheFlashFired(String mode, double lux, int tag) {
    phone.show(Scene.demo().light(lux));
    open(0);
    assertEquals(
        tag, shoot(parameters -> parameters.setFlashMode(mode)).shot(ExifDirectoryBase.TAG_FLASH));
  }

  @ParameterizedTest
  @CsvSource({"off, 0.0125", "50hz, 0.01", "60hz, 0.008333"})
  void antibandingKeepsTheExposureInStepWithTheMains(String mode, double seconds) {
    open(0);
    assertEquals(
        seconds,
        shoot(parameters -> parameters.setAntibanding(mode))
            .shot(ExifDirectoryBase.TAG_EXPOSURE_TIME));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1280, 160x120, BL TL, 'Top, left side (Horizontal / normal)'",
    "90, 960, 120x160, TL TR,",
    "180, 1280, 160x120, TR BR,",
    "270, 960, 120x160, BR BL,"
  })
  void rotationTurnsThePictureAndItsThumbnailAndLeavesNoTag(
      int rotation, int width, String thumbnailSize, String corners, String tag) {
    phone.show(CORNERS);
    open(0);
    Exif exif = shoot(parameters -> parameters.setRotation(rotation));
    assertEquals(width + " pixels", exif.get("JPEG", "Image Width"));
    assertEquals(tag, exif.get("Exif IFD0", "Orientation"));
    Frame thumbnail = Frame.decode(exif.thumbnail());
    assertEquals(thumbnailSize, thumbnail.size());
    assertEquals(corners, PhoneTest.corners(thumbnail));
  }

  @ParameterizedTest
  @CsvSource({"0, normal", "90, Rotate 90 CW", "180, Rotate 180", "270, Rotate 270 CW"})
  void somePhonesOnlySetTheTag(int rotation, String tag) {
    restart(CameraEmulator.builder().profile(profile().withRotationInExifOnly()));
    open(0);
    Exif exif = shoot(parameters -> parameters.setRotation(rotation));
    assertEquals("1280 pixels", exif.get("JPEG", "Image Width"));
    assertContains(tag, exif.get("Exif IFD0", "Orientation"));
    assertEquals("160x120", Frame.decode(exif.thumbnail()).size());
  }

  @Test
  void aThumbnailCanBeLeftOutAndAlwaysFits() {
    phone.show(Scene.demo().noise(40));
    open(0);
    assertNull(shoot(parameters -> parameters.setJpegThumbnailSize(0, 0)).thumbnail());
    byte[] large =
        shoot(
                parameters -> {
                  parameters.setJpegThumbnailSize(512, 384);
                  parameters.setJpegThumbnailQuality(100);
                })
            .thumbnail();
    assertEquals("512x384", Frame.decode(large).size());
  }

  @Test
  void gpsIsWrittenOnlyWhileItIsSet() {
    open(0);
    String method = "a processing method of well over thirty-one bytes";
    Exif exif =
        shoot(
            parameters -> {
              parameters.setGpsLatitude(-33.856784);
              parameters.setGpsLongitude(-70.999999999);
              parameters.setGpsAltitude(-12.5);
              parameters.setGpsTimestamp(1_199_145_661);
              parameters.setGpsProcessingMethod(method);
            });
    GpsDirectory gps = exif.metadata.getFirstDirectoryOfType(GpsDirectory.class);
    assertEquals(-33.856784, gps.getGeoLocation().getLatitude(), 1e-6);
    assertEquals(-71, gps.getGeoLocation().getLongitude(), 1e-6);
    assertEquals(12.5, gps.getDoubleObject(GpsDirectory.TAG_ALTITUDE));
    assertEquals("Below sea level", exif.get("GPS", "GPS Altitude Ref"));
    assertEquals(Instant.ofEpochSecond(1_199_145_661), gps.getGpsDate().toInstant());
    assertEquals(method, exif.get("GPS", "GPS Processing Method"));

    assertNull(
        shoot(Camera.Parameters::removeGpsData)
            .metadata
            .getFirstDirectoryOfType(GpsDirectory.class));
  }
}
