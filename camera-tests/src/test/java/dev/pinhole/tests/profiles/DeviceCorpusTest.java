package dev.pinhole.tests.profiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureRequest;
import android.media.ImageReader;
import android.media.MediaRecorder;
import android.os.Build;
import android.util.Size;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Corpus;
import dev.pinhole.tests.support.Frame;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real phones' dumps. */
@Tag("slow")
class DeviceCorpusTest extends Camera2Test {
  @TempDir Path folder;

  static List<String> dumps() {
    return List.of(
        "aosp-emulated-back.json",
        "galaxy-nexus.lines.txt",
        "galaxy-s4.lines.txt",
        "galaxy-s9.dumpsys.txt",
        "htc-desire-hd.flatten.txt",
        "htc-one-sv.logcat-brief.txt",
        "htc-sensation.flatten.txt",
        "huawei-mate9.dumpsys-old.txt",
        "lenovo-k910.logcat-threadtime.txt",
        "lg-g3.logcat-studio.txt",
        "meizu-mx4.flatten-truncated.txt",
        "nexus-6p.lines.txt",
        "poco-f2.dumpsys-utf16.txt",
        "wiko-stairway.applog.txt",
        "xiaomi-mi6.forum-paste.txt",
        "xperia-z3.lines.txt",
        "../more-devices/camera2-probe.txt",
        "../more-devices/galaxy-tab-s6.status-heading.txt",
        "../more-devices/htc-m9.joined-lines.txt",
        "../more-devices/huawei-rio.txt",
        "../more-devices/infocus-m808.txt",
        "../more-devices/lenovo-z90.txt",
        "../more-devices/scrcpy-sizes.txt",
        "../more-devices/xreal-beam-pro.cameras-0-and-3.txt");
  }

  private DeviceProfile become(String dump) {
    DeviceProfile profile = DeviceProfiles.read(Corpus.file("devices/" + dump));
    restart(
        CameraEmulator.builder()
            .profile(profile)
            .scene(Scene.solid(GREY).with(Thing.ball(RED).at(0.5, 0.5).width(0.5))));
    return profile;
  }

  private static void assertRedBall(Frame frame) {
    int centre = frame.centre();
    assertLess((centre & 255) + 100, centre >> 16);
    assertLess(Frame.distance(frame.at(0.02, 0.02), GREY), 40);
  }

  @ParameterizedTest
  @MethodSource("dumps")
  void everyCameraPreviewsAndTakesAPictureThroughTheOldApi(String dump) {
    become(dump);
    assertLess(0, Camera.getNumberOfCameras());
    for (int id = 0; id < Camera.getNumberOfCameras(); id++) {
      open(id);
      set(
          parameters -> {
            // The first camera takes the picture that its dump was set to. The others are spared
            // the time.
            if (heard.contains("one done")) {
              Camera.Size least =
                  Collections.min(
                      parameters.getSupportedPictureSizes(),
                      Comparator.comparingInt(size -> size.width));
              parameters.setPictureSize(least.width, least.height);
            }
          });
      camera.startPreview();
      Camera.Size size = camera.getParameters().getPictureSize();
      assertRedBall(nextFrame());
      focus();
      Frame photo = Frame.decode(takeJpeg());
      assertEquals(size.width * size.height, photo.width * photo.height);
      assertRedBall(photo);
      camera.release();
      heard.add("one done");
    }
  }

  @ParameterizedTest
  @MethodSource("dumps")
  void everyCameraPreviewsAndTakesAPictureThroughCamera2(String dump) throws Exception {
    for (String id : become(dump).cameraIds()) {
      CameraCharacteristics traits = traits(id);
      traits.getKeys().forEach(key -> assertNotNull(traits.get(key), key.getName()));
      Size[] sizes =
          traits
              .get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP)
              .getOutputSizes(ImageFormat.JPEG);
      if (sizes == null) {
        assertEquals("galaxy-s9.dumpsys.txt 90", dump + " " + id, "only this camera lists no JPEG");
        continue;
      }
      Size least = Collections.min(List.of(sizes), Comparator.comparingInt(Size::getWidth));
      try (ImageReader reader =
          ImageReader.newInstance(least.getWidth(), least.getHeight(), ImageFormat.JPEG, 1)) {
        openDevice(id);
        configure(display, reader.getSurface());
        results.clear();
        repeat(request(display));
        phone.advance(SECOND);
        // Two of the phones list nothing but 5 to 60 frames a second.
        // A third stops short of 30.
        assertEquals(
            dump.matches("meizu.*|wiko.*") ? 60 : dump.contains("htc-m9") ? 26 : 30,
            results.size(),
            2);
        assertRedBall(screen());
        CaptureRequest.Builder still =
            device.createCaptureRequest(CameraDevice.TEMPLATE_STILL_CAPTURE);
        still.addTarget(reader.getSurface());
        submit(still);
        assertRedBall(Frame.decode(bytesOf(nextImage(reader))));
        device.close();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dumps")
  void theFirstParametersComeBackAfterChangesAndARecording(String dump) throws Exception {
    become(dump);
    preview();
    Camera.Parameters first = camera.getParameters();
    set(
        parameters -> {
          for (String key : List.of("antibanding", "effect", "whitebalance", "scene-mode")) {
            String[] choices = Objects.toString(parameters.get(key + "-values"), "").split(",", 0);
            if (!choices[0].isEmpty()) {
              parameters.set(key, choices[choices.length - 1]);
            }
          }
        });
    MediaRecorder recorder = recorder(folder.resolve("clip.mp4"), unchanged -> {});
    recorder.start();
    phone.advanceFrames(8);
    recorder.stop();
    recorder.release();
    camera.lock();

    camera.setParameters(first);

    assertEquals(settingsOf(first), settingsOf(camera.getParameters()));
  }

  private static String settingsOf(Camera.Parameters parameters) {
    parameters.remove("focus-distances");
    return parameters.flatten();
  }

  @ParameterizedTest
  @CsvSource({
    "galaxy-nexus.lines.txt,Galaxy Nexus",
    "../more-devices/htc-m9.joined-lines.txt,HTC One M9",
    "../more-devices/lenovo-z90.txt,Lenovo Z90a40",
    "../more-devices/infocus-m808.txt,InFocus M808"
  })
  void theFirstLineIsTheModel(String dump, String model) {
    assertContains(model + "\", is the phone's model", become(dump).assumed().toString());
    assertEquals(model, Build.MODEL);
  }

  @ParameterizedTest
  @CsvSource({
    "htc-m9.joined-lines",
    "lenovo-z90",
    "huawei-rio",
    "infocus-m808",
    "camera2-probe",
    "scrcpy-sizes"
  })
  void aWholeDumpLosesNothing(String dump) {
    assertEquals(List.of(), become("../more-devices/" + dump + ".txt").dropped());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "camera2-probe|0|3|1920x1080,1600x900|Redmi Note 7 29",
        "scrcpy-sizes|0|0|4000x3000,1920x1080,1280x720,640x480|SM-A515F 33",
        "scrcpy-sizes|1|0|3264x2448,1920x1440,640x480|SM-A515F 33"
      })
  void aListingGivesItsCamerasLevelsAndSizes(
      String dump, String id, int level, String sizes, String build) throws Exception {
    become("../more-devices/" + dump + ".txt");

    assertEquals(level, traits(id).get(CameraCharacteristics.INFO_SUPPORTED_HARDWARE_LEVEL));
    assertEquals(sizes, ListingTest.sizesOf(traits(id), ImageFormat.YUV_420_888));
    assertEquals(build, Build.MODEL + " " + Build.VERSION.SDK_INT);
  }

  /** The dump holds both the characteristics and the parameters that Android made of them. */
  @ParameterizedTest
  @CsvSource({"0", "1"})
  void parametersAreMadeAsAndroidMakesThem(int cameraId) throws Exception {
    String dump = "../more-devices/galaxy-tab-s6.status-heading.txt";
    become(dump);
    Map<String, String> androids = pairsOf(Camera.open(cameraId).getParameters());
    String text = Files.readString(Corpus.file("devices/" + dump));
    restart(
        CameraEmulator.builder()
            .profile(DeviceProfiles.parse(text.substring(text.indexOf("== Camera HAL device")))));

    assertEquals(androids, pairsOf(Camera.open(cameraId).getParameters()));
  }

  private static Map<String, String> pairsOf(Camera.Parameters parameters) {
    Map<String, String> pairs = new TreeMap<>();
    for (String pair : parameters.flatten().split(";", -1)) {
      String[] parts = pair.split("=", 2);
      pairs.put(parts[0], parts[1].replaceFirst(",$", ""));
    }
    // dumpsys cuts the ratios off after the sixtieth.
    pairs.put("zoom-ratios", parameters.getZoomRatios().subList(0, 60).toString());
    return pairs;
  }

  @ParameterizedTest
  @MethodSource("dumps")
  void aDumpSavesEqualAndSurvivesMutation(String dump) throws Exception {
    DeviceProfile profile = become(dump);
    profile.save(folder.resolve("saved"));
    assertEquals(profile, DeviceProfiles.read(folder.resolve("saved")));
    String text =
        new String(
            Files.readAllBytes(Corpus.file("devices/" + dump)),
            dump.contains("utf16") ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    var random = new Random(20261220);
    for (int i = 0; i < (text.length() > 50_000 ? 3 : 30); i++) {
      DumpReadingTest.assertSurvivesMutation(text, random);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "galaxy-nexus.lines.txt|exif-model|Galaxy Nexus",
        "galaxy-nexus.lines.txt|focus-mode-values|continuous-video,auto,macro,infinity,infinity,continuous-picture",
        "htc-one-sv.logcat-brief.txt|preview-fps-range-values|(1,200000)",
        "htc-sensation.flatten.txt|antibanding-values|off,50hz,60hz,auto",
        "xiaomi-mi6.forum-paste.txt|preview-fps-range-values|(15000,15000),(20000,20000),(24000,24000),(7000,30000),(30000,30000),(10000,30000)",
        "xperia-z3.lines.txt|horizontal-view-angle|0",
        "huawei-mate9.dumpsys-old.txt|high-video-callback-threshold-supported|60",
        "galaxy-s9.dumpsys.txt|preferred-preview-size-for-video|1920x1080"
      })
  void odditiesAreReportedAsTheyAre(String dump, String key, String value) {
    become(dump);
    assertEquals(value, Camera.open(0).getParameters().get(key));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "galaxy-tab-s6.status-heading|0|picture-size|4128x3096",
        "galaxy-tab-s6.status-heading|1|focus-mode|fixed",
        "htc-m9.joined-lines|0|flash-mode-values|off,auto,on,torch,off",
        "lenovo-z90|0|picture-size|5328x2997",
        "lenovo-z90|0|picture-format|jpeg",
        "lenovo-z90|0|focus-areas|(0,0,0,0,0)",
        "huawei-rio|0|exposure-compensation|0",
        "xreal-beam-pro.cameras-0-and-3|0|preferred-preview-size-for-video|1920x1080"
      })
  void awkwardDumpsAreReadRightly(String dump, int cameraId, String key, String value) {
    DeviceProfile profile = become("../more-devices/" + dump + ".txt");

    assertEquals(value, Camera.open(cameraId).getParameters().get(key));
    assertEquals(
        List.of(),
        profile.dropped().stream().filter(note -> note.contains("Keys\" is cut off")).toList());
  }
}
