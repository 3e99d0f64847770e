package dev.pinhole.tests.profiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.hardware.camera2.CaptureRequest;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.api.SystemServices;
import dev.pinhole.tests.support.Corpus;
import dev.pinhole.tests.support.PhoneTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A dump lists its request and result keys by number, and a profile by name. */
class KeyListsTest {
  private static final String REQUEST_KEYS = "android.request.availableRequestKeys";
  private static final String RESULT_KEYS = "android.request.availableResultKeys";
  private static final String PHYSICAL_KEYS = "android.request.availablePhysicalCameraRequestKeys";
  private static final String XREAL = "more-devices/xreal-beam-pro.cameras-0-and-3.txt";

  private static DeviceProfile listing(String list, int count, String rows) {
    return DeviceProfiles.parse(
        """
        android.scaler.availableStreamConfigurations (d000a): int32[4]
          [34 640 480 OUTPUT ]
        %s (c000d): int32[%d]
          %s
        """
            .formatted(list, count, rows));
  }

  private static String nameOf(int number) {
    return Saved.section(listing(PHYSICAL_KEYS, 1, "[" + number + " ]"), "camera 0")
        .get(PHYSICAL_KEYS);
  }

  @ParameterizedTest
  @ValueSource(strings = {REQUEST_KEYS, RESULT_KEYS, PHYSICAL_KEYS})
  void numbersBecomeSortedNamesAndTheRestAreCounted(String list) {
    DeviceProfile profile =
        listing(
            list,
            7,
            "[917504 65541 (aeTargetFpsRange) -2147483648 (3aMode) ]\n[0 65541 2147483649 99999 ]");

    assertEquals(
        "android.colorCorrection.mode android.control.aeTargetFpsRange android.sensor.exposureTime",
        Saved.section(profile, "camera 0").get(list));
    assertEquals(
        List.of("Camera 0: 2 vendor tags in " + list, "Camera 0: 1 unknown tag in " + list),
        profile.dropped());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5|[0 1 2 3 ]|is cut off",
        "2|[65541 6553|is cut off",
        "0||names none of Android's keys",
        "1|[-2147483648 ]|names none of Android's keys"
      })
  void aListThatIsCutOffOrEmptyIsNotUsed(int count, String rows, String note) {
    DeviceProfile profile = listing(REQUEST_KEYS, count, rows == null ? "" : rows);

    assertNull(Saved.section(profile, "camera 0").get(REQUEST_KEYS));
    PhoneTest.assertContains(REQUEST_KEYS + "\" " + note, profile.dropped().toString());
  }

  @Test
  void anAppIsOfferedTheListedKeysThatAreEmulated() throws Exception {
    DeviceProfile profile = listing(REQUEST_KEYS, 3, "[65539 458756 65581 ]");

    try (var phone = CameraEmulator.builder().profile(profile).start()) {
      List<CaptureRequest.Key<?>> offered =
          SystemServices.cameraManager()
              .getCameraCharacteristics("0")
              .getAvailableCaptureRequestKeys();
      assertEquals(
          List.of(CaptureRequest.CONTROL_AE_MODE, CaptureRequest.JPEG_QUALITY),
          Stream.of(
                  CaptureRequest.CONTROL_AE_MODE,
                  CaptureRequest.JPEG_QUALITY,
                  CaptureRequest.JPEG_ORIENTATION,
                  CaptureRequest.CONTROL_EXTENDED_SCENE_MODE)
              .filter(offered::contains)
              .toList());
    }
    PhoneTest.assertContains("extendedSceneMode", profile.describe());
  }

  @Test
  void codeGivesAListByNumberToo() {
    assertEquals(
        listing(RESULT_KEYS, 2, "[65567 65539 ]"),
        listing(RESULT_KEYS, 1, "[0 ]")
            .withCamera("0", camera -> camera.characteristic(RESULT_KEYS, 65539, 65567)));
  }

  @Test
  void theNamesAreThoseThatAPhonePrintsBesideTheNumbers() throws IOException {
    Map<Integer, String> glosses =
        Pattern.compile("(?<![\\d-])(\\d+) \\(([a-z]\\w+)\\)")
            .matcher(Files.readString(Corpus.file(XREAL)))
            .results()
            .filter(found -> !found.group(2).equals("availableRequestKeys"))
            .collect(
                Collectors.toMap(
                    found -> Integer.valueOf(found.group(1)),
                    found -> found.group(2),
                    (a, b) -> a));

    assertTrue(glosses.size() > 60);
    glosses.forEach(
        (number, gloss) -> assertEquals(gloss, nameOf(number).replaceFirst(".*\\.", "")));
  }

  /** A tag that dumps print with its number has that name, or is no request's or result's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        XREAL,
        "devices/galaxy-s9.dumpsys.txt",
        "devices/huawei-mate9.dumpsys-old.txt",
        "devices/poco-f2.dumpsys-utf16.txt"
      })
  void noNameTakesAnotherTagsNumber(String dump) throws IOException {
    String text =
        new String(
            Files.readAllBytes(Corpus.file(dump)),
            dump.contains("utf16") ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    Map<Integer, String> printed =
        Pattern.compile(" (android\\.[\\w.]+) \\((\\p{XDigit}{1,6})\\):")
            .matcher(text)
            .results()
            .collect(
                Collectors.toMap(
                    found -> Integer.valueOf(found.group(2), 16),
                    found -> found.group(1),
                    (a, b) -> a));

    assertTrue(printed.size() > 60);
    printed.forEach((number, name) -> assertTrue(List.of("", name).contains(nameOf(number)), name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        XREAL,
        "devices/aosp-emulated-back.json",
        "devices/galaxy-s9.dumpsys.txt",
        "devices/huawei-mate9.dumpsys-old.txt",
        "devices/poco-f2.dumpsys-utf16.txt"
      })
  void everyCameraOfARealDumpHasItsRequestKeys(String dump) {
    DeviceProfile profile = DeviceProfiles.read(Corpus.file(dump));

    for (String id : profile.cameraIds()) {
      PhoneTest.assertContains(
          "android.control.aeMode ", Saved.section(profile, "camera " + id).get(REQUEST_KEYS));
    }
  }
}
