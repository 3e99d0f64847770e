package dev.pinhole.tests.conformance;

import static dev.pinhole.tests.support.PhoneTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.internal.conformance.Blame;
import dev.pinhole.internal.conformance.Conformance;
import dev.pinhole.internal.conformance.Report;
import dev.pinhole.internal.conformance.Topic;
import dev.pinhole.tests.support.Corpus;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that a phone advertises is hollow. */
@Tag("slow")
class ConformanceTest {
  private static Report check(DeviceProfile profile) {
    Report report = Conformance.check(profile, EnumSet.allOf(Topic.class), step -> {});
    assertTrue(report.checks() > 150 * profile.cameraIds().size(), report.checks() + " checks");
    return report;
  }

  @ParameterizedTest
  @MethodSource({"dev.pinhole.DeviceProfiles#names", "dev.pinhole.DeviceProfiles#awkwardNames"})
  void aBuiltInPhoneKeepsEveryRule(String name) {
    assertEquals(List.of(), check(DeviceProfiles.named(name)).findings());
  }

  @ParameterizedTest
  @MethodSource("dev.pinhole.tests.profiles.DeviceCorpusTest#dumps")
  void pinholeDoesAllThatARealPhoneAdvertises(String dump) {
    Report report = check(DeviceProfiles.read(Corpus.file("devices/" + dump)));
    assertEquals(List.of(), report.findings(Blame.PINHOLE));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void aFewPastedLinesWorkAtAnyLevel(int level) {
    DeviceProfile pasted =
        DeviceProfiles.parse(
            "preview-size-values=1280x720,640x480;picture-size-values=1600x1200,641x481;focus-mode-values=auto,macro;flash-mode-values=off,on");
    Report report = check(pasted.withEachCamera(camera -> camera.hardwareLevel(level)));
    assertEquals(List.of(), report.findings(Blame.PINHOLE));
    assertContains("preview-format-values is missing", report.findings().toString());
  }
}
