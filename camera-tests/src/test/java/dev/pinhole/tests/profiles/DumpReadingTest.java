package dev.pinhole.tests.profiles;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraCharacteristics;
import android.os.Build;
import android.util.Rational;
import com.google.zxing.client.android.camera.CameraConfigurationUtils;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.api.SystemServices;
import dev.pinhole.testing.CameraRecorder;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Exif;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.PhoneTest;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One made-up phone, pasted in every way that people paste. */
class DumpReadingTest {
  private static final List<String> PAIRS =
      List.of(
          "antibanding=auto",
          "effect-values=none,mono,",
          "exif-model=Some Phone",
          "flash-mode-values=off,on,torch",
          "flash-mode=off",
          "focus-mode-values=auto,macro",
          "focus-mode=auto",
          "iso=auto",
          "jpeg-quality=85",
          "max-zoom=2",
          "mode=",
          "picture-size-values=1600x1200,640x480",
          "picture-size=640x480",
          "preview-format-values=yuv420sp,nv12-venus",
          "preview-format=yuv420sp",
          "preview-fps-range-values=(1,200000)",
          "preview-fps-range=1,200000",
          "preview-size-values=1280x720,640x480,352x288",
          "preview-size=640x480",
          "vertical-view-angle=0",
          "zoom-ratios=100,150,200",
          "zoom=0");
  private static final String LINES = each("%s\n");
  private static final String FLAT = String.join(";", PAIRS);
  private static final String DUMPSYS =
      """
      Number of camera devices: 2
          Device 0 maps to "0"
      == Camera device 0 dynamic info: ==
              CameraParameters::dump: mMap.size = 5
      \tmax-zoom: 4
      \tpicture-size-values: 1600x1200,640x480,352x2\tpreview-size: 640x480
      \tzoom-ratios: 100,110,120,1\tpreview-size-values: 640x480
        Device 0 is closed, no client instance
      == Camera HAL device device@3.5/legacy/0 (v3.5) static information: ==
          Facing: Back
          Orientation: 270
            android.info.supportedHardwareLevel (150000): byte[1]
              [LIMITED ]
            android.control.aeCompensationStep (10016): rational[1]
              [(10 / 100) ]
            com.vendor.levels (80000000): int32[2]
              [7 9 ]
            android.scaler.availableStreamConfigurations (d000a): int32[12]
              [34 640 480 OUTPUT ]
              [33 1600 1200 OUTPUT ]
              [37 1600 1200 OUTPUT ]
      == Camera HAL device device@3.5/legacy/21 (v3.5) static information: ==
          Facing: Front
            android.scaler.availableStreamConfigurations (d000a): int32[4]
              [34 320 240 OUTPUT ]
            android.sensor.info.activeArraySize (f0000): int32[4]
              [0 0 32""";

  @TempDir Path folder;

  private static String each(String format) {
    return PAIRS.stream().map(format::formatted).collect(Collectors.joining());
  }

  private static Camera.Parameters parametersOf(DeviceProfile profile) {
    try (var phone = CameraEmulator.builder().profile(profile).start()) {
      return Camera.open(0).getParameters();
    }
  }

  static Stream<String> pastes() {
    return Stream.of(
        FLAT,
        "\uFEFF" + each("%s\r\n\r\n"),
        each("%s\r"),
        each("D/Tag(  123): %s\nW/Other( 9): wifi-state=up pid=4\n"),
        each("01-02 03:04:05.678  12-34/com.x D/a.B\uFE55 %s\n"),
        each("09.33.08:(D) Handler:%s\n"),
        each("\u001B[32m> `%s`\u001B[0m\n"),
        LINES.replace("=", " = ").replace("1280x720,640x480", "1280x7 20, 640x480"),
        "Hi! My phone crashes, with x=3.\nretries=2\nHere it is:\n```\n"
            + LINES
            + "```\nThanks, and note that foo-bar=1 is mine.\n",
        "I/Config: Final camera parameters: " + FLAT + "\nI/Other: state=3\n",
        "getParameters =" + FLAT,
        "Camera framework getParameters =\n" + FLAT.replace("auto;", "auto;\n"),
        LINES + LINES,
        PAIRS.stream()
            .map(pair -> " 3 = {HashMap$Node@48} \"" + pair.replace("=", "\" -> \"") + "\"\n")
            .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @MethodSource("pastes")
  void everyFormGivesTheSamePhone(String paste) {
    DeviceProfile profile = DeviceProfiles.parse(paste);
    assertEquals(
        Set.of(FLAT.replace(",nv12-venus", "").split(";", -1)),
        Set.of(parametersOf(profile).flatten().split(";", -1)));
    assertEquals(DeviceProfiles.parse(LINES), profile);
    assertEquals(List.of(), profile.dropped());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "UTF-32",
        "x-UTF-16LE-BOM",
        "x-UTF-32LE-BOM",
        "windows-1252"
      })
  void theEncodingChangesNothing(String charset) throws IOException {
    Path file =
        Files.writeString(folder.resolve("dump.txt"), "Voilà:\n" + LINES, Charset.forName(charset));
    assertEquals(DeviceProfiles.parse(LINES), DeviceProfiles.read(file));
  }

  @Test
  void noCutOfAFlattenedStringIsMisread() {
    for (int end = FLAT.indexOf("picture-size="); end < FLAT.length(); end++) {
      DeviceProfile profile = DeviceProfiles.parse(FLAT.substring(0, end) + "\nE/Other: died");
      for (String pair : parametersOf(profile).flatten().split(";", -1)) {
        String key = pair.substring(0, pair.indexOf('='));
        boolean assumed =
            profile.assumed().stream()
                .anyMatch(
                    note ->
                        note.contains(key + " is")
                            || note.contains(key.replace('-', ' ') + " go on"));
        assertTrue(
            assumed
                || pair.endsWith("=")
                || PAIRS.stream()
                    .anyMatch(
                        whole ->
                            whole.equals(pair)
                                || (key.matches(".*-(values|ratios)")
                                    && whole.startsWith(pair + ","))),
            pair + " after a cut at " + end);
      }
    }
  }

  @Test
  void thePhoneEnforcesItsListsAndWhatItLacksIsNull() {
    DeviceProfile profile =
        DeviceProfiles.parse("BOARD=b\nMODEL=Nexus 9\nTIME=1\nVERSION.SDK_INT=19\n" + LINES);
    PhoneTest.assertContains("Camera 0: it is mounted at 90 degrees", profile.describe());
    PhoneTest.assertContains("Camera 0, old API: preview format nv12-venus", profile.describe());
    try (var phone = CameraEmulator.builder().profile(profile).start()) {
      assertEquals("Nexus 9 19", Build.MODEL + " " + Build.VERSION.SDK_INT);
      Camera camera = Camera.open();
      Camera.Parameters parameters = camera.getParameters();
      assertNull(parameters.getSupportedSceneModes());
      assertNull(parameters.get("TIME"));
      parameters.setPreviewSize(320, 240);
      PhoneTest.assertFails("setParameters failed", () -> camera.setParameters(parameters));
    }
    assertEquals("Pinhole 34", Build.MODEL + " " + Build.VERSION.SDK_INT);
  }

  @Test
  void anOddThumbnailSizeIsListedAndKept() throws IOException {
    String dump =
        LINES
            + "jpeg-thumbnail-size-values=205x154\njpeg-thumbnail-width=205\njpeg-thumbnail-height=154";
    try (var phone = CameraEmulator.builder().profile(DeviceProfiles.parse(dump)).start()) {
      var heard = new CameraRecorder();
      Camera camera = Camera.open();
      camera.setPreviewTexture(new SurfaceTexture(0));
      camera.startPreview();
      camera.takePicture(null, null, heard);
      phone.advanceUntil(() -> !heard.jpegs().isEmpty());
      assertEquals("205x154", Frame.decode(new Exif(heard.jpegs().get(0)).thumbnail()).size());
    }
  }

  @Test
  void dumpsysGivesSeveralCamerasAndTheirCharacteristics() throws Exception {
    DeviceProfile profile = DeviceProfiles.parse(DUMPSYS);
    PhoneTest.assertContains(
        "\"352x2\" in picture-size-values is cut off", profile.dropped().toString());
    PhoneTest.assertContains("activeArraySize\" is cut off", profile.dropped().toString());
    assertEquals("1600x1200,640x480", parametersOf(profile).get("picture-size-values"));
    assertEquals(List.of(100, 110, 120, 130, 140), parametersOf(profile).getZoomRatios());
    try (var phone = CameraEmulator.builder().profile(profile).start()) {
      assertEquals(1, Camera.getNumberOfCameras());
      assertThrows(RuntimeException.class, () -> Camera.open(1));
      assertArrayEquals(new String[] {"0", "21"}, SystemServices.cameraManager().getCameraIdList());
      CameraCharacteristics back = SystemServices.cameraManager().getCameraCharacteristics("0");
      assertEquals(270, back.get(CameraCharacteristics.SENSOR_ORIENTATION));
      assertEquals(
          new Rational(1, 10), back.get(CameraCharacteristics.CONTROL_AE_COMPENSATION_STEP));
      assertNull(back.get(CameraCharacteristics.SENSOR_INFO_PHYSICAL_SIZE));
      assertArrayEquals(
          new int[] {7, 9},
          back.get(new CameraCharacteristics.Key<>("com.vendor.levels", int[].class)));
    }
  }

  @Test
  void dumpsysSurvivesAWebPageAndALog() {
    DeviceProfile expected =
        DeviceProfiles.parse(DUMPSYS.replace("\tmax-zoom", "\tzoom: 0\n\tmax-zoom"));
    List<String> lines = DUMPSYS.replace("\tmax-zoom", "\tzoom: 0\n\tmax-zoom").lines().toList();
    assertEquals(
        expected,
        DeviceProfiles.parse(
            lines.stream()
                .map(line -> line.strip().replace('\t', ' '))
                .collect(Collectors.joining("\n\n"))));
    assertEquals(
        expected,
        DeviceProfiles.parse(
            lines.stream()
                .map(line -> "01-02 03:04:05.678  1  2 I dumpsys: " + line)
                .collect(Collectors.joining("\r\n"))));
  }

  @Test
  void zxingsOwnStatisticsReadBack() {
    String statistics;
    Camera.Parameters original;
    try (var phone = CameraEmulator.builder().profile(DeviceProfiles.named("slow")).start()) {
      original = Camera.open().getParameters();
      statistics = CameraConfigurationUtils.collectStats(original);
    }
    DeviceProfile copy = DeviceProfiles.parse(statistics);
    assertEquals(original.flatten(), parametersOf(copy).flatten());
    PhoneTest.assertContains("Build.MODEL: slow", copy.describe());
  }

  @ParameterizedTest
  @MethodSource("dev.pinhole.DeviceProfiles#names")
  void pinholesOwnDumpReadsBack(String name) {
    String dump;
    try (var phone = CameraEmulator.builder().profile(DeviceProfiles.named(name)).start()) {
      dump = phone.dump();
    }
    DeviceProfile copy = DeviceProfiles.parse(dump);
    assertEquals(List.of(), copy.dropped());
    try (var phone = CameraEmulator.builder().profile(copy).start()) {
      assertEquals(dump, phone.dump());
    }
  }

  @Test
  void uselessFilesAreRefusedByName() throws IOException {
    Path chatter = Files.writeString(folder.resolve("chatter.txt"), "a-b=c\nhello");
    Camera2Test.assertRefused(
        IllegalArgumentException.class,
        chatter + ": it has no camera data",
        () -> DeviceProfiles.read(chatter));
    Path huge = folder.resolve("huge.txt");
    try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength((32 << 20) + 1);
    }
    Camera2Test.assertRefused(
        IllegalArgumentException.class,
        huge + ": it is over the limit of 32 MB",
        () -> DeviceProfiles.read(huge));
    Camera2Test.assertRefused(
        UncheckedIOException.class,
        "there is no such file",
        () -> DeviceProfiles.read(folder.resolve("none")));
    Camera2Test.assertRefused(
        IllegalArgumentException.class,
        "not 45",
        () -> DeviceProfiles.named("stub").withCamera("0", camera -> camera.mountedAt(45)));
    Camera2Test.assertRefused(
        IllegalArgumentException.class,
        "There is no camera \"1\"",
        () -> DeviceProfiles.named("stub").withCamera("1", camera -> camera));
  }

  @Property(seed = "20261220", tries = 1500)
  @net.jqwik.api.Tag("slow")
  void aMutatedTextIsRefusedClearlyOrMakesAPhoneThatBootsAndSaves(@ForAll long seed)
      throws Exception {
    var random = new Random(seed);
    String json =
        "{\"android.lens.facing\": [\"BACK\"], \"android.control.aeAvailableTargetFpsRanges\": [\"15\", \"30\"], \"android.scaler.availableStreamConfigurations\": [\"34\", \"640\", \"480\", \"OUTPUT\"]}";
    List<String> texts =
        List.of(
            LINES,
            FLAT,
            DUMPSYS,
            PhysicalCamerasTest.LOGICAL,
            SavedProfileTest.VERSION_1,
            SavedProfileTest.VERSION_2,
            json);
    assertSurvivesMutation(texts.get(random.nextInt(texts.size())), random);
  }

  static void assertSurvivesMutation(String original, Random random) throws Exception {
    var text = new StringBuilder(original);
    String marks = "=;,:x()[]\"\t\n -0199.\\\uD800é";
    for (int edits = 1 + random.nextInt(6 + original.length() / 2000);
        edits > 0 && !text.isEmpty();
        edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 2 : 60));
      switch (random.nextInt(3)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(at, marks.charAt(random.nextInt(marks.length())));
        default -> text.insert(random.nextInt(text.length()), text.substring(at, end));
      }
    }
    DeviceProfile profile;
    try {
      profile = DeviceProfiles.parse(text.toString());
    } catch (IllegalArgumentException refused) {
      assertEquals(
          IllegalArgumentException.class, refused.getCause().getClass(), refused::toString);
      return;
    }
    PhoneTest.assertContains("Profile ", profile.describe());
    try (var phone = CameraEmulator.builder().profile(profile).start()) {
      PhoneTest.assertContains(
          "Number of camera devices: " + profile.cameraIds().size(), phone.dump());
    }
    assertEquals(profile, DeviceProfiles.parse(Saved.textOf(profile)));
  }

  @Test
  void camerasPastTheEighthListingAreDroppedAloud() {
    String text =
        IntStream.range(0, 9)
            .mapToObj(
                i ->
                    "preview-size-values=640x480;picture-size-values=" + (640 + 16 * i) + "x480;\n")
            .collect(Collectors.joining());

    assertTrue(DeviceProfiles.parse(text).dropped().toString().contains("after the first 8"));
  }

  private static final String TWO_LISTS =
      "preview-size-values=640x480\npicture-size-values=640x480\n";

  private Camera.Parameters parametersOf(DeviceProfile profile, int cameraId) {
    try (var other = CameraEmulator.builder().profile(profile).start()) {
      return Camera.open(cameraId).getParameters();
    }
  }

  @Test
  void pairsThatShareALineAreEachRead() {
    Camera.Parameters read =
        parametersOf(
            DeviceProfiles.parse(
                TWO_LISTS + "flash-mode-values=off,on flash-mode=on jpeg-quality=70\n"),
            0);

    assertEquals(List.of("off", "on"), read.getSupportedFlashModes());
    assertEquals(List.of("on", 70), List.of(read.getFlashMode(), read.getJpegQuality()));
  }

  @Test
  void whatTheReportersAppLeftStartsNeutral() {
    DeviceProfile profile =
        DeviceProfiles.parse(
            TWO_LISTS
                + "exposure-compensation=-5\nrotation=90\ngps-latitude=1.5\neffect=mono\neffect-values=mono\n");
    Camera.Parameters read = parametersOf(profile, 0);

    assertEquals(
        Arrays.asList("0", "0", null, "mono"),
        Stream.of("exposure-compensation", "rotation", "gps-latitude", "effect")
            .map(read::get)
            .toList());
    assertTrue(
        profile
            .assumed()
            .toString()
            .contains("exposure-compensation starts at 0, not at the \"-5\""));
  }

  @Test
  void aBareFirstLineIsTheModelIfItLooksLikeOne() {
    assertEquals(
        List.of("HTC One M9", "Galaxy Nexus", "D6603"),
        Stream.of(
                "HTC One M9",
                "Galaxy Nexus",
                "D6603",
                "Thanks",
                "Here is mine",
                "Camera 0",
                "My Parameters")
            .filter(
                line ->
                    DeviceProfiles.parse(line + "\n" + TWO_LISTS)
                        .assumed()
                        .toString()
                        .contains(line + "\", is the phone's model"))
            .toList());
  }

  @Test
  void aBlockGoesToItsOwnCameraOrToNone() {
    String block =
        "== Camera device %s dynamic info: ==\nCameraParameters::dump: mMap.size = 2\npreview-size-values: %s\n%s: 3\n";
    DeviceProfile profile =
        DeviceProfiles.parse(
            block.formatted("0 status 1", "640x480", "own-key")
                + block.formatted("1 status 1", "320x240", "own-key")
                + block.formatted("? ?", "176x144", "stray-key"));

    assertEquals("320x240", parametersOf(profile, 1).get("preview-size-values"));
    assertNull(parametersOf(profile, 1).get("stray-key"));
    assertTrue(profile.dropped().toString().contains("names no camera"));
  }
}
