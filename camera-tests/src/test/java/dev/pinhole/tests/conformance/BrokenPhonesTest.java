package dev.pinhole.tests.conformance;

import static dev.pinhole.internal.conformance.Topic.*;
import static dev.pinhole.tests.support.PhoneTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.CameraEmulator;
import dev.pinhole.CameraProfile;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.Faults;
import dev.pinhole.fault.Call;
import dev.pinhole.fault.Callback;
import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.FrameError;
import dev.pinhole.fault.Output;
import dev.pinhole.internal.conformance.Bench;
import dev.pinhole.internal.conformance.Blame;
import dev.pinhole.internal.conformance.Conformance;
import dev.pinhole.internal.conformance.Finding;
import dev.pinhole.internal.conformance.Report;
import dev.pinhole.internal.conformance.Topic;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each family of the suite's checks can fail, and lays the blame where it belongs. */
@Tag("slow")
class BrokenPhonesTest {
  /** The flagship with small pictures, which are quick to look at. */
  private static final DeviceProfile PHONE =
      DeviceProfiles.named("flagship")
          .withEachCamera(
              camera ->
                  camera
                      .parameter("picture-size-values", "1280x960,1280x720,640x480")
                      .parameter("preview-size-values", "1280x720,640x480,320x240")
                      .parameter("preferred-preview-size-for-video", "1280x720")
                      .parameter("video-size-values", "640x480,320x240")
                      .parameter("video-size", "640x480"));

  private static Report check(Topic topic, UnaryOperator<CameraProfile> change) {
    return Conformance.check(PHONE.withCamera("0", change), Set.of(topic), step -> {});
  }

  private static void assertFound(Report report, Blame blame, String words) {
    assertContains(words, report.findings().toString());
    assertEquals(report.findings(), report.findings(blame));
  }

  private static Arguments broken(Topic topic, String words, UnaryOperator<CameraProfile> change) {
    return Arguments.of(topic, words, change);
  }

  @ParameterizedTest
  @EnumSource(Topic.class)
  void theUnbrokenPhonePasses(Topic topic) {
    Report report = check(topic, camera -> camera);
    assertEquals(List.of(), report.findings());
    assertTrue(report.checks() > 3, report.checks() + " checks");
  }

  static Stream<Arguments> badListings() {
    return Stream.of(
        broken(
            LISTING,
            "keys of RAW: android.sensor.info.whiteLevel is missing",
            camera -> camera.withoutCharacteristic("android.sensor.info.whiteLevel")),
        broken(
            LISTING,
            "android.control.maxRegionsAe is missing",
            camera -> camera.withoutCharacteristic("android.control.maxRegions")),
        broken(
            LISTING,
            "both mains frequencies",
            camera -> camera.characteristic("android.control.aeAvailableAntibandingModes", 0, 1)),
        broken(
            LISTING,
            "LEVEL_3 has RAW",
            camera ->
                camera.characteristic("android.request.availableCapabilities", 0, 1, 2, 5, 6)),
        broken(
            LISTING,
            "FULL has per-frame control: android.sync.maxLatency is 3",
            camera -> camera.characteristic("android.sync.maxLatency", 3)),
        broken(
            LISTING,
            "YUV lacks [1280x960]",
            camera ->
                camera.characteristic(
                    "android.scaler.availableStreamConfigurations",
                    34,
                    640,
                    480,
                    0,
                    35,
                    640,
                    480,
                    0,
                    33,
                    1280,
                    960,
                    0)),
        broken(
            ABSENCE,
            "high-speed sizes: it is there without capability 9",
            camera ->
                camera
                    .characteristic("android.request.availableCapabilities", 0)
                    .characteristic(
                        "android.control.availableHighSpeedVideoConfigurations",
                        640,
                        480,
                        120,
                        120,
                        4)),
        broken(
            KEYS,
            "android.flash.info.available is missing",
            camera -> camera.characteristic("android.flash.info.available")),
        broken(
            MODES,
            "not in frames a second",
            camera ->
                camera.characteristic("android.control.aeAvailableTargetFpsRanges", 15000, 30000)),
        broken(
            RAW,
            "no RAW size is that of the sensor",
            camera ->
                camera.characteristic(
                    "android.scaler.availableStreamConfigurations",
                    35,
                    640,
                    480,
                    0,
                    32,
                    640,
                    480,
                    0)),
        broken(
            HIGH_SPEED,
            "high speed starts at 120",
            camera ->
                camera.characteristic(
                    "android.control.availableHighSpeedVideoConfigurations", 640, 480, 60, 60, 2)),
        broken(
            OLD_LISTING,
            "zoom ratios rise from 100",
            camera -> camera.parameter("zoom-ratios", "100,300,200").parameter("max-zoom", "2")),
        broken(
            OLD_LISTING,
            "focal-length is missing",
            camera -> camera.withoutParameters("focal-length")));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("badListings")
  void aBadListingIsTheProfilesFault(
      Topic topic, String words, UnaryOperator<CameraProfile> change) {
    assertFound(check(topic, change), Blame.LISTING, words);
  }

  static Stream<Arguments> quirks() {
    return Stream.of(
        broken(
            STREAMS,
            "the picture in texture",
            camera -> camera.badOutput(Output.PREVIEW, Corruption.SCRAMBLED)),
        broken(
            STREAMS,
            "the picture in JPEG",
            camera -> camera.badOutput(Output.JPEG, Corruption.GREEN)),
        broken(
            STREAMS,
            "the picture in YUV 640x480",
            camera -> camera.badOutput(Output.YUV, "640x480", Corruption.BLACK)),
        broken(ROUTINES, "focusing in mode 1", camera -> camera.slowFocus(Duration.ofMinutes(1))),
        broken(ROUTINES, "focusing on a region", CameraProfile::mirroredFocusRegions),
        broken(
            RAW, "the picture in RAW10", camera -> camera.badOutput(Output.RAW, Corruption.ZOOMED)),
        broken(
            RAW,
            "the black and white levels",
            camera -> camera.badOutput(Output.RAW, Corruption.BLACK)),
        broken(
            LENSES,
            "the stream of physical camera 4",
            camera -> camera.badOutput(Output.YUV, Corruption.ZOOMED)),
        broken(
            REPROCESSING,
            "into JPEG",
            camera -> camera.badOutput(Output.PREVIEW, Corruption.OVEREXPOSED)),
        broken(
            SHARING,
            "cameras [0, 1] together",
            camera -> camera.badOutput(Output.YUV, Corruption.GREEN)),
        broken(
            OLD_STREAMS,
            "a preview of 1280x720",
            camera -> camera.substitutingPreviewSize("1280x720", "640x480")),
        broken(
            OLD_STREAMS,
            "a picture of 1280x720",
            camera -> camera.badOutput(Output.JPEG, Corruption.STRETCHED)),
        broken(
            OLD_MODES, "zoom step", camera -> camera.badOutput(Output.PREVIEW, Corruption.ZOOMED)),
        broken(
            RECORDING,
            "is not in the middle",
            camera -> camera.badOutput(Output.PREVIEW, Corruption.BLACK)));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("quirks")
  void aQuirkIsTheProfilesFault(Topic topic, String words, UnaryOperator<CameraProfile> change) {
    assertFound(check(topic, change), Blame.QUIRK, words);
  }

  @ParameterizedTest
  @EnumSource(Corruption.class)
  void everyCorruptionIsSeen(Corruption corruption) {
    assertFound(
        check(STREAMS, camera -> camera.badOutput(Output.YUV, corruption)),
        Blame.QUIRK,
        "the picture in YUV");
  }

  @Test
  void noControlShowsInABlackPicture() {
    Report report = check(PIXELS, camera -> camera.badOutput(Output.YUV, Corruption.BLACK));
    for (String check :
        List.of(
            "zoom ratio 0.5",
            "crop region",
            "edge.mode",
            "noiseReduction.mode",
            "test pattern 2",
            "effect 1",
            "exposureTime",
            "tonemap.curve",
            "awbMode",
            "flash.mode",
            "steadies")) {
      assertFound(report, Blame.QUIRK, check);
    }
  }

  private static Arguments faulty(Topic topic, String words, Consumer<Faults> fault) {
    return Arguments.of(topic, words, fault);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        faulty(
            KEYS,
            "template PREVIEW: no result comes",
            faults -> faults.drop(Callback.CAPTURE_COMPLETED)),
        faulty(STREAMS, "no buffer comes", faults -> faults.failNextFrame(FrameError.BUFFER)),
        faulty(
            COMBINATIONS,
            "the session is refused",
            faults -> faults.fail(Call.CREATE_SESSION).after(20)),
        faulty(MODES, "the capture fails", faults -> faults.failNextFrame(FrameError.RESULT)),
        faulty(ROUTINES, "and never 4", faults -> faults.fail(Call.FOCUS_SCAN).always()),
        faulty(LENSES, "the pixel at", faults -> faults.corrupt(Output.YUV, Corruption.ZOOMED)),
        faulty(
            REPROCESSING,
            "the pixel at",
            faults -> faults.corrupt(Output.YUV, Corruption.BLACK).always()),
        faulty(HIGH_SPEED, "the session is refused", faults -> faults.fail(Call.CREATE_SESSION)),
        faulty(OLD_STREAMS, "no picture comes", faults -> faults.drop(Callback.PICTURE)),
        faulty(OLD_MODES, "setParameters failed", faults -> faults.fail(Call.SET_PARAMETERS)),
        faulty(OLD_MODES, "a face: none is found", faults -> faults.drop(Callback.FACES).always()),
        faulty(RECORDING, "start failed", faults -> faults.fail(Call.START_RECORDING)));
  }

  /** A fault stands for a mistake in the stack, of which the profile knows nothing. */
  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("faults")
  void whatIsAdvertisedAndDoesNotWorkIsPinholesFault(
      Topic topic, String words, Consumer<Faults> fault) {
    try (CameraEmulator phone = CameraEmulator.builder().profile(PHONE).start()) {
      fault.accept(phone.faults());
      assertFound(new Bench(PHONE, phone).check(Set.of(topic), step -> {}), Blame.PINHOLE, words);
      phone.assertNothingOpen();
    }
  }

  @Test
  void aKeyThatTheProfileDoesNotLeaveOutIsPinholesToSupply() {
    DeviceProfile forgetful =
        PHONE.withCamera("0", camera -> camera.withoutCharacteristic("android.sync.maxLatency"));
    try (CameraEmulator phone = CameraEmulator.builder().profile(forgetful).start()) {
      assertFound(
          new Bench(PHONE, phone).check(Set.of(LISTING), step -> {}),
          Blame.PINHOLE,
          "android.sync.maxLatency is missing");
    }
  }

  @Test
  void theReportJoinsLikeFindingsAndKeepsADumpsWordsOnTheirLine() {
    var report =
        new Report(
            9,
            List.of(
                new Finding(Blame.PINHOLE, MODES, "0", "effect = a\nb\u001B[2J", "it fails"),
                new Finding(Blame.LISTING, LISTING, "0", "keys", "x is missing"),
                new Finding(Blame.LISTING, LISTING, "1", "keys", "x is missing")));
    assertEquals(
        List.of(
            "Where the profile breaks Android's rules:",
            "  - Camera 0, 1: keys: x is missing",
            "",
            "Where Pinhole fails:",
            "  - Camera 0: effect = a?b?[2J: it fails",
            "",
            "6 of 9 checks passed."),
        report.lines().subList(0, 7));
    assertContains("Do not trust", report.lines().get(7));
  }
}
