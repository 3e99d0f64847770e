package dev.pinhole.tests.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.internal.imaging.Media;
import dev.pinhole.internal.imaging.Source;
import dev.pinhole.internal.vision.TemplateTracker;
import dev.pinhole.internal.world.PhotoLook;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.CameraRecorder;
import dev.pinhole.tests.support.Portraits;
import dev.pinhole.tests.support.Stories;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes do not depend on other emulators, on the JDK, or on how the machine is set up. */
@Tag("slow")
class SameEverywhereTest {
  private static String expected;

  @TempDir static Path folder;

  /** Prints a line for each scene, and then for each text and file that a phone gives. */
  static final class Run {
    private Run() {}

    public static void main(String[] args) throws Exception {
      Path folder = Path.of(args[0]);
      List<Scene> scenes =
          new ArrayList<>(
              List.of(
                  Scene.demo().noise(2).handShake(0.01),
                  Scene.demo().light(5).colorTemperature(2800).distance(0.1),
                  Scene.qrCode("Gr\u00fc\u00dfe \u0130i"),
                  Scene.colorBars()));
      boolean withFiles = ModuleLayer.boot().findModule("java.desktop").isPresent();
      if (withFiles) {
        scenes.add(Scene.image(folder.resolve("picture.png")));
        scenes.add(Scene.image(folder.resolve("picture.jpg")));
      }
      for (Scene scene : scenes) {
        try (var phone = CameraEmulator.builder().scene(scene).start()) {
          print("preview", Stories.previewDigest(phone));
        }
      }
      if (withFiles) {
        printFacesAndTracks();
      }
      for (String name : withFiles ? DeviceProfiles.names() : List.<String>of()) {
        printTextsAndFiles(DeviceProfiles.named(name), Files.createTempDirectory(folder, name));
      }
    }

    /** The numbers before any rounding. */
    private static void printFacesAndTracks() {
      var photo = new PhotoLook(Media.picture(Source.of(Portraits.photograph(Portraits.TWO))));
      var shaken =
          new PhotoLook(
              Media.picture(Source.of(Portraits.photograph(Portraits.TWO.handShake(0.05)))));
      print("faces", Integer.toString(photo.faces().hashCode()));
      print(
          "track",
          Integer.toString(new TemplateTracker(photo, 0.3, 0.3).follow(shaken).hashCode()));
    }

    private static void printTextsAndFiles(DeviceProfile profile, Path folder) throws IOException {
      profile.save(folder.resolve("saved"));
      print("saved", Files.readString(folder.resolve("saved")));
      try (var phone =
          CameraEmulator.builder().profile(DeviceProfiles.read(folder.resolve("saved"))).start()) {
        Camera camera = Stories.preview();
        Camera.Parameters parameters = camera.getParameters();
        parameters.setGpsLatitude(-12.5);
        parameters.setGpsLongitude(1234.5 / 10);
        parameters.setGpsAltitude(1000.25);
        camera.setParameters(parameters);
        var heard = new CameraRecorder();
        camera.takePicture(null, null, heard);
        phone.advanceUntil(() -> !heard.jpegs().isEmpty());
        print("parameters", camera.getParameters().flatten());
        print("photo", Arrays.toString(heard.jpegs().get(0)));
        print("dump", phone.dump());
        print("trace", phone.trace() + phone.trace().toMermaid() + phone.trace().toChromeJson());
      }
    }

    private static void print(String what, String value) {
      System.out.writeBytes(
          (what + " " + value.hashCode() + "\n").getBytes(StandardCharsets.UTF_8));
      System.out.flush();
    }
  }

  @BeforeAll
  static void runOnAnOrdinaryMachine() throws Exception {
    var picture = new BufferedImage(301, 200, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 301 * 200; i++) {
      picture.setRGB(i % 301, i / 301, i * 271);
    }
    ImageIO.write(picture, "png", folder.resolve("picture.png").toFile());
    ImageIO.write(picture, "jpg", folder.resolve("picture.jpg").toFile());
    expected = run(Stories.thisJdk(), "-Duser.language=en -Duser.country=US -Dfile.encoding=UTF-8");
    assertEquals(6, expected.lines().filter(line -> line.startsWith("preview")).distinct().count());
  }

  private static String run(Path jdk, String options) throws Exception {
    return Stories.inNewJvm(jdk, List.of(options.split(" ", -1)), Run.class, folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9 -Duser.timezone=Asia/Kathmandu",
        "-Duser.language=ar -Duser.country=EG -Dfile.encoding=UTF-16 -Djava.awt.headless=false"
      })
  void localeCharsetTimeZoneAndDisplayChangeNothing(String options) throws Exception {
    assertEquals(expected, run(Stories.thisJdk(), options));
  }

  @Test
  void drawnScenesNeedNoAwtAndSoNoFontsOrDisplay() throws Exception {
    assertEquals(
        expected.lines().limit(4).toList(),
        run(Stories.thisJdk(), "--limit-modules java.base,java.xml,java.logging").lines().toList());
  }

  @Test
  void everyJdkInstalledBesideThisOneGivesTheSameBytes() throws Exception {
    List<Path> others = new ArrayList<>();
    try (DirectoryStream<Path> homes = Files.newDirectoryStream(Stories.thisJdk().getParent())) {
      for (Path home : homes) {
        Path release = home.resolve("release");
        if (Files.isRegularFile(release)
            && !Files.isSameFile(home, Stories.thisJdk())
            && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
                .matcher(Files.readString(release))
                .find()) {
          others.add(home);
        }
      }
    }
    assumeFalse(others.isEmpty(), "no other JDK from 17 on is installed beside this one");
    for (Path home : others) {
      assertEquals(expected, run(home, "-Xshare:auto"), home.toString());
    }
  }

  @Test
  void twoHundredEmulatorsEightAtATimeGiveIdenticalBytes() throws Exception {
    Callable<String> story =
        () -> {
          try (var phone =
              CameraEmulator.builder().scene(Scene.demo().noise(2).handShake(0.01)).start()) {
            return Stories.previewDigest(phone) + " " + phone.trace().toString().hashCode();
          }
        };
    String alone = story.call();
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<String> result : pool.invokeAll(Collections.nCopies(200, story))) {
        assertEquals(alone, result.get());
      }
    } finally {
      pool.shutdown();
    }
  }
}
