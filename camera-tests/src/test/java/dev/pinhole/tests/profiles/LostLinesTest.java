package dev.pinhole.tests.profiles;

import static dev.pinhole.tests.support.PhoneTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pinhole.DeviceProfiles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What looks like camera data is read, or else noted. */
class LostLinesTest {
  private static final String LINES =
      "preview-size-values=640x480\npicture-size-values=640x480\nzoom=0\n";
  private static final String DUMPSYS =
      """
      CameraParameters::dump: mMap.size = 2
      preview-size-values: 640x480
      picture-size-values: 640x480
      Device 0 is closed
      == Camera HAL device device@3.5/legacy/0 (v3.5) static information: ==
      android.control.maxRegions (1001c): int32[3]
      [1 0 1 ]
      """;

  @Test
  void chatterIsNotNoted() {
    assertEquals(
        List.of(),
        DeviceProfiles.parse(LINES + "It fails at 640x480: why?\nW/Net( 9): wifi-state=up")
            .dropped());
    assertEquals(List.of(), DeviceProfiles.parse(DUMPSYS).dropped());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "E/Other: flash-mode=on|flash-mode=on",
        "iso-values: auto,100|iso-values: auto,100",
        "iso=auto sharpness=10|sharpness=10",
        "x240,176x144|x240,176x144",
        "zoom=3|A later value of \"zoom\""
      })
  void aLineBesideParametersIsNoted(String line, String note) {
    assertContains(note, DeviceProfiles.parse(LINES + line).dropped().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[34 640 480 OUTPUT ]|which have no key",
        "preview-size-values=320x240|beside those of dumpsys",
        "Physical camera 2 characteristics:|Physical camera 2, whose block is empty",
        "Physical camera ? settings:|which is not the camera's own"
      })
  void aLineBesideDumpsysIsNoted(String line, String note) {
    assertContains(note, DeviceProfiles.parse(DUMPSYS + line).dropped().toString());
  }
}
