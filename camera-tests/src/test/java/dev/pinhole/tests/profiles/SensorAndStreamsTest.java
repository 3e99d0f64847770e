package dev.pinhole.tests.profiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import android.graphics.ImageFormat;
import android.media.ImageReader;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Corpus;
import dev.pinhole.tests.support.Frame;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a profile takes of a camera's streams and RAW levels. */
class SensorAndStreamsTest extends Camera2Test {
  private static final String WHITE = "android.sensor.info.whiteLevel";
  private static final String BLACK = "android.sensor.blackLevelPattern";
  private static final String STREAMS = "android.scaler.availableStreamConfigurations";
  private static final String USE_CASES = "android.scaler.availableStreamUseCases";
  private static final String DUMP =
      """
      android.scaler.availableStreamConfigurations (d000a): int32[8]
        [34 640 480 OUTPUT ]
        [33 801 601 OUTPUT ]
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        DUMP,
        "Camera ID: 0\nHardware Support Level:FULL\npreviewSize: 640 * 480 (4:3)\npictureSize: 801 * 601 (4:3)"
      })
  void aJpegMayHaveOddSides(String dump) throws Exception {
    DeviceProfile profile = DeviceProfiles.parse(dump);
    assertEquals(List.of(), profile.dropped());
    restart(CameraEmulator.builder().profile(profile));

    assertContains("801x601", ListingTest.sizesOf(traits("0"), ImageFormat.JPEG));
    try (ImageReader reader = ImageReader.newInstance(801, 601, ImageFormat.JPEG, 1)) {
      openDevice("0");
      configure(reader.getSurface());
      submit(request(reader.getSurface()));
      assertEquals("801x601", Frame.decode(bytesOf(nextImage(reader))).size());
    }
  }

  @ParameterizedTest
  @CsvSource({"35 801 601", "37 801 601", "33 801 60"})
  void otherOddStreamsAndCutOffOnesAreDropped(String stream) {
    DeviceProfile profile = DeviceProfiles.parse(DUMP.replace("33 801 601", stream));

    assertEquals("34 640 480 0", Saved.section(profile, "camera 0").get(STREAMS));
    assertContains("the stream size 801x60", profile.dropped().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|0|" + WHITE + "|cannot be \"0\"",
        "65536|0|" + WHITE + "|cannot be \"65536\"",
        "1023|-1|" + BLACK + "|cannot be \"0 0 0 -1\"",
        "255|255|" + BLACK + "|must stay below the white level of 255, but has 255"
      })
  void levelsThatWouldBreakRawAreDroppedOrRefused(int white, int black, String key, String cause) {
    DeviceProfile profile =
        DeviceProfiles.parse(
            DUMP
                + "%s (e000c): int32[4]\n[0 0 0 %d ]\n%s (f0007): int32[1]\n[%d ]"
                    .formatted(BLACK, black, WHITE, white));
    String message = '"' + key + "\" " + cause;

    assertEquals(List.of("Camera 0: " + message), profile.dropped());
    assertNull(Saved.section(profile, "camera 0").get(key));
    assertRefused(
        IllegalArgumentException.class,
        message,
        () ->
            profile.withEachCamera(
                camera ->
                    camera.characteristic(BLACK, 0, 0, 0, black).characteristic(WHITE, white)));
  }

  @Test
  void theBlackLevelMayBeRaisedBeforeTheWhite() {
    DeviceProfile deep =
        DeviceProfiles.parse(DUMP)
            .withEachCamera(
                camera ->
                    camera
                        .characteristic(BLACK, 4096, 4096, 4096, 4096)
                        .characteristic(WHITE, 65535));

    assertEquals("4096 4096 4096 4096", Saved.section(deep, "camera 0").get(BLACK));
  }

  @Test
  void useCasesMayBePrintedByName() {
    DeviceProfile profile =
        DeviceProfiles.parse(
            DUMP + USE_CASES + " (d001a): int64[4]\n[DEFAULT VIDEO_CALL VENDOR_START 6 ]");

    assertEquals("0 5 6", Saved.section(profile, "camera 0").get(USE_CASES));
    assertContains("VENDOR_START", profile.dropped().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "devices/aosp-emulated-back.json,34 2 33 35 35 2 33 35,34 1856 1392 1",
    "devices/galaxy-s9.dumpsys.txt,34 2 35 33,34 4032 3024 1",
    "devices/poco-f2.dumpsys-utf16.txt,34 2 35 33 35 2 35 33,35 4624 3472 1",
    "more-devices/galaxy-tab-s6.status-heading.txt,34 2 35 33 35 2 35 33,35 4128 3096 1",
    "more-devices/xreal-beam-pro.cameras-0-and-3.txt,34 2 35 33 35 2 35 33,35 4080 3072 1"
  })
  void realDumpsKeepTheirInputs(String dump, String routes, String input) {
    var camera = Saved.section(DeviceProfiles.read(Corpus.file(dump)), "camera 0");

    assertEquals(routes, camera.get("android.scaler.availableInputOutputFormatsMap"));
    assertContains(" " + input + " ", " " + camera.get(STREAMS) + " ");
  }

  @Test
  void theEmulatorsJsonKeepsItsUseCases() {
    DeviceProfile profile = DeviceProfiles.read(Corpus.file("devices/aosp-emulated-back.json"));

    assertEquals("0 1 2 3 4 5", Saved.section(profile, "camera 0").get(USE_CASES));
  }
}
