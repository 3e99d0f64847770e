package dev.pinhole.tests.profiles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.Output;
import dev.pinhole.tests.support.Camera2Test;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Pinhole's own format, in each of its versions. */
class SavedProfileTest {
  @TempDir Path folder;

  static Stream<String> builtIn() {
    return Stream.concat(DeviceProfiles.names().stream(), DeviceProfiles.awkwardNames().stream());
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void aSavedProfileReadsBackEqual(String name) {
    DeviceProfile profile =
        DeviceProfiles.named(name)
            .withShutterSoundForced()
            .withBuildField("VERSION.SDK_INT", "21")
            .withEachCamera(
                camera ->
                    camera
                        .mirroredFocusRegions()
                        .substitutingPreviewSize("640x480", "320x240")
                        .badOutput(Output.JPEG, Corruption.GREEN)
                        .badOutput(Output.YUV, "640x480", Corruption.BLACK)
                        .characteristic("com.vendor.x", 0.1, 1e12)
                        .characteristic("android.flash.info.available")
                        .withoutCharacteristic("android.sensor.info.physicalSize")
                        .parameter("note", "a # b [c]"));
    profile.save(folder.resolve("saved.profile"));
    assertEquals(profile, DeviceProfiles.read(folder.resolve("saved.profile")));
  }

  /** Every release must open files of this version, so this text is never changed. */
  static final String VERSION_1 =
      """
      pinhole-profile = 1
      name = kept
      hal = TI
      old-api-cameras = 1
      shutter-sound-forced = true
      build MODEL = Old
      [camera 7]
      facing = FRONT
      orientation = 180
      cost = 50
      conflicts =
      rotation-turns-pixels = false
      hardware-level = LIMITED
      yuv-layout = PLANAR
      derive-characteristics = true
      focus-delay = PT1S
      flash-delay = PT0S
      mirrored-focus-regions = true
      substitute 640x480 = 320x240
      bad-output JPEG 640x480 = GREEN
      parameter preview-size = 320x240
      parameter preview-size-values = 640x480,320x240
      parameter picture-size = 640x480
      parameter picture-size-values = 640x480
      characteristic android.sync.maxLatency = 3
      characteristic android.sensor.info.physicalSize = absent
      [end]
      """;

  /** Nor is this one. */
  static final String VERSION_2 =
      VERSION_1
          .replace("profile = 1", "profile = 2")
          .replace(
              "[end]\n",
              """
              characteristic android.logicalMultiCamera.physicalIds = 56 0
              characteristic android.request.availableRequestKeys = android.control.aeMode android.jpeg.quality
              characteristic android.request.availablePhysicalCameraRequestKeys =
              [physical-camera 8]
              parameter preview-size = 320x240
              parameter preview-size-values = 320x240
              parameter picture-size = 320x240
              parameter picture-size-values = 320x240
              characteristic android.sensor.info.whiteLevel = 4095
              characteristic android.sensor.blackLevelPattern = 64 64 64 64
              [end]
              """);

  private static List<String> settingsOf(String text) {
    return text.lines().filter(line -> !line.isEmpty() && !line.startsWith("#")).toList();
  }

  /** The lines of one text that the other lacks. */
  private static List<String> onlyIn(String text, String other) {
    List<String> lines = new ArrayList<>(settingsOf(text));
    settingsOf(other).forEach(lines::remove);
    return lines;
  }

  @Test
  void versionOneOfTheFormatOpensWhole() {
    String again = Saved.textOf(DeviceProfiles.parse(VERSION_1));

    assertEquals(List.of("pinhole-profile = 1"), onlyIn(VERSION_1, again));
    assertEquals(List.of("pinhole-profile = 2"), onlyIn(again, VERSION_1));
  }

  @Test
  void versionTwoOfTheFormatOpensWhole() {
    DeviceProfile profile = DeviceProfiles.parse(VERSION_2);

    assertEquals(List.of("7"), profile.cameraIds());
    assertEquals(List.of(), onlyIn(VERSION_2, Saved.textOf(profile)));
  }

  /** The second release saved this file. */
  @Test
  void versionTwoOpensWhole() throws IOException {
    Path file = Path.of("src/test/resources/profiles/version-2.profile");
    DeviceProfile profile = DeviceProfiles.read(file);

    assertEquals(List.of(), profile.dropped());
    assertEquals(settingsOf(Files.readString(file)), settingsOf(Saved.textOf(profile)));
  }

  /** The first release saved this file. Its second camera has values that no sensor can have. */
  @Test
  void whatVersionOneHeldInAnotherWayIsMigrated() throws IOException {
    Path file = Path.of("src/test/resources/profiles/version-1.profile");
    DeviceProfile profile = DeviceProfiles.read(file);
    String again = Saved.textOf(profile);

    assertEquals(
        List.of(
            "pinhole-profile = 2",
            "characteristic android.request.availablePhysicalCameraRequestKeys = android.sensor.exposureTime android.sensor.sensitivity",
            "characteristic android.scaler.availableStreamConfigurations = 34 320 240 0 33 640 480 0"),
        onlyIn(again, Files.readString(file)));
    assertEquals(
        List.of(
            "Camera 0: 1 vendor tag in android.request.availablePhysicalCameraRequestKeys",
            "Camera 5: the stream size 641x481 is odd or implausible",
            "Camera 5: \"android.sensor.info.whiteLevel\" cannot be \"0\"",
            "Camera 5: \"android.sensor.blackLevelPattern\" must stay below the white level of 1023, but has 2000"),
        profile.dropped());
    assertEquals(settingsOf(Files.readString(file)).size() - 2, settingsOf(again).size());
    assertEquals(profile, DeviceProfiles.parse(again));
    try (var phone = CameraEmulator.builder().profile(profile).start()) {
      assertEquals("1280x960", Camera.open().getParameters().get("picture-size"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "profile = 2|profile = 3|line 1: This Pinhole reads versions 1 to 2 of the format, not 3. Use a newer",
        "profile = 2|profile = 0|line 1: This Pinhole reads versions 1 to 2 of the format, not 0.",
        "profile = 2|profile = 1|line 30: Version 1 of the format has no physical cameras",
        "physical-camera 8|physical-camera 7|line 30: Camera 7 is listed twice",
        "physical-camera 8|lens 8|line 30: \"[lens 8]\" is not [camera ID], [physical-camera ID] or [end]",
        "android.jpeg.quality|android.jpeg.qualty|line 28: \"android.jpeg.qualty\" is not the name of a key",
        "whiteLevel = 4095|whiteLevel = 0|line 35: \"android.sensor.info.whiteLevel\" cannot be",
        "whiteLevel = 4095|whiteLevel = 64|line 30: Camera 8: \"android.sensor.blackLevelPattern\" must stay below",
        "orientation = 180|orientation = 45|line 9: \"45\" is not one of",
        "cost = 50|costs = 50|line 10: \"costs\" is no setting of a camera",
        "cost = 50|facing = BACK|line 10: \"facing\" is given twice",
        "picture-size = 640x480|picture-size = 640x4|line 23: \"640x4\" is not a usable value",
        "parameter picture-size = 640x480|#|line 7: Camera 7 needs the parameter picture-size",
        "[end]|#|it has no [end] line"
      })
  void aSlipInAnEditIsNamed(String good, String bad, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("edited"), VERSION_2.replace(good, bad));

    Camera2Test.assertRefused(
        IllegalArgumentException.class, file + ": " + message, () -> DeviceProfiles.read(file));
  }

  @Test
  void aFailedSaveLeavesEverythingAsItWas() throws IOException {
    Path taken = Files.createDirectory(folder.resolve("taken"));
    Camera2Test.assertRefused(
        UncheckedIOException.class,
        "Cannot write " + taken,
        () -> DeviceProfiles.named("stub").save(taken));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(taken), left.toList());
    }
  }
}
