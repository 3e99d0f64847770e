package dev.pinhole.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.internal.conformance.Blame;
import dev.pinhole.internal.conformance.Finding;
import dev.pinhole.internal.conformance.Report;
import dev.pinhole.internal.conformance.Topic;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class DemoTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  private int run(Object... args) {
    CommandLine command =
        Main.commandLine().setOut(new PrintWriter(out)).setErr(new PrintWriter(err));
    return command.execute(
        Main.withDefaultCommand(Arrays.stream(args).map(Object::toString).toArray(String[]::new)));
  }

  @Test
  void theDemoPrintsTheChainsAndWritesBothPictures() throws IOException {
    assertEquals(0, run("--out", folder));
    assertTrue(
        out.toString().contains("  ADAPTER         v OMXCameraAdapter.setFaceDetection(true)"),
        out.toString());
    assertTrue(
        out.toString().contains("  JNI       ^ JNICameraContext.postMetadata(2)"), out.toString());
    assertEquals(1280, ImageIO.read(folder.resolve("photo.jpg").toFile()).getHeight());
    BufferedImage preview = ImageIO.read(folder.resolve("preview.png").toFile());
    long boxPixels =
        Arrays.stream(preview.getRGB(0, 0, 480, 640, null, 0, 480))
            .filter(rgb -> rgb == 0xFF00FF66)
            .count();
    assertTrue(boxPixels > 1500, "two boxes are drawn");
  }

  @ParameterizedTest
  @MethodSource("dev.pinhole.DeviceProfiles#names")
  @Tag("slow")
  void everyProfileGivesAPhoto(String profile) throws IOException {
    assertEquals(0, run("--profile", profile, "--out", folder));
    assertNotNull(ImageIO.read(folder.resolve("photo.jpg").toFile()));
    assertEquals(
        Set.of("omap4", "qcamera").contains(profile),
        out.toString().contains("^ CameraExtension.onObjectTracked()"));
  }

  @ParameterizedTest
  @MethodSource("dev.pinhole.DeviceProfiles#names")
  @Tag("slow")
  void everyProfileGivesAPhotoThroughCamera2(String profile) throws IOException {
    assertEquals(0, run("--api", "camera2", "--profile", profile, "--out", folder));
    assertNotNull(ImageIO.read(folder.resolve("photo.jpg").toFile()));
    assertTrue(out.toString().contains("^ Camera3Device.processCaptureResult("), out::toString);
    assertTrue(out.toString().contains("v CameraDeviceSession.configureStreams("), out::toString);
  }

  @Test
  void aDumpIsDescribedSavedAndRun() throws IOException {
    Path dump =
        Files.writeString(
            folder.resolve("dump.txt"),
            "preview-size-values=640x480,352x2;picture-size-values=320x240;zoom=0");
    Path saved = folder.resolve("phone.profile");
    assertEquals(0, run("profile", dump, "--save", saved));
    assertTrue(out.toString().contains("\"352x2\" in preview-size-values"), out::toString);
    assertEquals(0, run("--profile", saved, "--out", folder));
    assertEquals(240, ImageIO.read(folder.resolve("photo.jpg").toFile()).getWidth());
    assertEquals(1, run("--profile", "no-camera", "--out", folder));
  }

  @Test
  void aCheckSaysHowFarToTrustAProfile() throws IOException {
    assertEquals(0, run("profile", "stub", "--check"));
    assertTrue(
        out.toString().endsWith("all that it advertises works." + System.lineSeparator()),
        out::toString);

    Path dump =
        Files.writeString(
            folder.resolve("dump.txt"),
            "preview-size-values=320x240;picture-size-values=320x240;focal-length=0");
    assertEquals(0, run("profile", dump, "--check"), out::toString);
    assertTrue(
        out.toString().contains("  - Camera 0: the lens has a focal length: focal-length is 0"),
        out::toString);
    assertTrue(out.toString().contains("Nothing that failed is Pinhole's fault."), out::toString);
  }

  @Test
  void aCheckThatPinholeFailsHasItsOwnExitCode() {
    var finding = new Finding(Blame.PINHOLE, Topic.RAW, "0", "a DNG", "it is too short");
    assertEquals(4, ProfileCommand.print(new Report(2, List.of(finding)), new PrintWriter(out)));
    assertTrue(out.toString().contains("1 of 2 checks passed."), out::toString);
  }

  @Test
  void aBadSceneIsNamedAndNothingIsWritten() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.png"), "not a picture");
    assertEquals(1, run("demo", "--scene", notes, "--out", folder.resolve("out")));
    assertTrue(err.toString().startsWith("pinhole: " + notes + " is "), err.toString());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  @Tag("slow")
  void aUsersPictureIsAsLargeAsItGoes() throws IOException {
    var white = new BufferedImage(3, 4, BufferedImage.TYPE_BYTE_BINARY);
    white.setRGB(0, 0, 3, 4, IntStream.generate(() -> -1).limit(12).toArray(), 0, 3);
    Path tiff = folder.resolve("white.tif");
    ImageIO.write(white, "tiff", tiff.toFile());
    assertEquals(0, run("demo", "--scene", tiff, "--out", folder));
    BufferedImage preview = ImageIO.read(folder.resolve("preview.png").toFile());
    assertEquals(-1, preview.getRGB(0, 0));
    assertEquals(-1, preview.getRGB(preview.getWidth() - 1, preview.getHeight() - 1));
  }

  @Test
  void aPointOfAUsersPictureIsTracked() throws IOException {
    var red = new BufferedImage(3, 4, BufferedImage.TYPE_INT_RGB);
    red.setRGB(0, 0, 3, 4, IntStream.generate(() -> 0xC00000).limit(12).toArray(), 0, 3);
    Path png = folder.resolve("red.png");
    ImageIO.write(red, "png", png.toFile());

    assertEquals(0, run("demo", "--scene", png, "--track", "100,500", "--out", folder));
    BufferedImage preview = ImageIO.read(folder.resolve("preview.png").toFile());
    IntSummaryStatistics box =
        IntStream.range(0, 480).filter(x -> preview.getRGB(x, 500) == -1).summaryStatistics();
    assertEquals(100, box.getAverage(), 3);

    assertEquals(1, run("demo", "--track", "480,0", "--out", folder));
    assertEquals(1, run("demo", "--track", "1,1", "--api", "camera2", "--out", folder));
    assertEquals(1, run("demo", "--track", "1,1", "--profile", "hal3", "--out", folder));
    assertEquals(3, err.toString().lines().filter(line -> line.contains("--track")).count());
  }

  @Test
  void aFileInPlaceOfTheFolderIsLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "mine");
    assertEquals(1, run("--out", file));
    assertTrue(err.toString().contains("a file is in the way"), err.toString());
    assertEquals("mine", Files.readString(file));
  }

  @Test
  void theDemoWritesItsTraceAndReport() throws IOException {
    assertEquals(0, run("--out", folder));
    assertTrue(
        Files.readString(folder.resolve("trace.json"))
            .contains("\"name\":\"CameraService.connect\""));
    assertTrue(Files.readString(folder.resolve("report.html")).contains("data:image/jpeg;base64,"));
  }

  @Test
  void withNoDisplayLivePointsToTheDemo() {
    assertEquals(3, run("live"));
    assertTrue(err.toString().contains("pinhole.jar demo"), err.toString());
  }

  @Test
  void aLongStepReportsItsProgress() {
    var told = new CompletableFuture<String>();
    var console =
        new PrintWriter(err) {
          @Override
          public void println(String line) {
            told.complete(line);
          }
        };
    assertTrue(
        new Progress(console, Duration.ofMillis(1))
            .of("Reading", told::join)
            .matches("Reading... \\d+ s"));
  }

  @Test
  void aMistypedCommandOrOptionIsAUsageError() {
    assertEquals(2, run("dmeo"));
    assertEquals(2, run("--sceen", "x"));
    assertEquals(0, run("--help"));
  }

  @Test
  void theAppUsesOnlyThePublicApi() throws IOException {
    try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
      for (Path source : sources.filter(Files::isRegularFile).toList()) {
        // The conformance suite is itself an app on the public API.
        String text = Files.readString(source).replace("dev.pinhole.internal.conformance", "");
        assertFalse(text.contains("dev.pinhole.internal"), source.toString());
      }
    }
  }
}
