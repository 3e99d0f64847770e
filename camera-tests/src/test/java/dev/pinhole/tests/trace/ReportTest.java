package dev.pinhole.tests.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import android.graphics.ImageFormat;
import android.hardware.camera2.CaptureRequest;
import android.media.ImageReader;
import android.view.Surface;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pinhole.Sighting;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Tools;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest extends Camera2Test {
  @TempDir Path reports;

  private Path write() {
    Path file = reports.resolve("report.html");
    phone.writeReport(file);
    return file;
  }

  private JsonNode run() throws IOException {
    Matcher data =
        Pattern.compile("type=\"application/json\">(.*?)</script>")
            .matcher(Files.readString(write()));
    assertTrue(data.find());
    return new ObjectMapper().readTree(data.group(1));
  }

  private static Picture imageOf(JsonNode holder) {
    return Picture.ofJpeg(
        Base64.getDecoder().decode(holder.get("image").asText().replaceFirst(".*,", "")));
  }

  private static int colourInside(JsonNode frame, JsonNode box) {
    Picture picture = imageOf(frame);
    return picture.rgb(
        picture.width() * (box.get(0).asInt() + box.get(2).asInt()) / 2000,
        picture.height() * (box.get(1).asInt() + box.get(3).asInt()) / 2000);
  }

  private static void assertWarm(int rgb) {
    assertTrue((rgb >> 16) > (rgb >> 8 & 255) + 15, Integer.toHexString(rgb));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theBoxesSitOnTheFacesAndTheBall(int cameraId) throws IOException {
    open(cameraId);
    camera.setDisplayOrientation(90);
    camera.setPreviewTexture(texture);
    camera.startPreview();
    camera.startFaceDetection();
    phone.advanceFrames(1);
    Sighting.Bounds ball = phone.locate("ball").orElseThrow().inCameraCoordinates();
    camera.startObjectTracking();
    camera.selectObject((int) ball.centerX(), (int) ball.centerY());
    phone.advanceFrames(9);

    JsonNode film = run().get("film");

    assertEquals(10, film.size());
    JsonNode last = film.get(9);
    imageOf(last).assertSize(300, 400);
    assertEquals(2, last.get("faces").size());
    last.get("faces").forEach(face -> assertWarm(colourInside(last, face)));
    assertWarm(colourInside(last, last.at("/tracked/0")));
  }

  @Test
  void camera2GivesAFilmWithFacesAndAPhotoWithItsExif() throws Exception {
    ImageReader photos = ImageReader.newInstance(1280, 960, ImageFormat.JPEG, 1);
    Surface wide = display(1280, 720);
    configure(wide, photos.getSurface());
    CaptureRequest.Builder request = request(wide, photos.getSurface());
    request.set(CaptureRequest.STATISTICS_FACE_DETECT_MODE, 1);
    request.set(CaptureRequest.JPEG_ORIENTATION, 90);
    capture(request);
    phone.advance(SECOND);
    phone.close();

    JsonNode run = run();

    JsonNode frame = run.at("/film/0");
    assertEquals(2, frame.get("faces").size());
    frame.get("faces").forEach(face -> assertWarm(colourInside(frame, face)));
    imageOf(run.get("photo")).assertSize(750, 1000);
    assertContains("[\"Model\",\"omap4\"]", run.at("/photo/exif").toString());
  }

  @Test
  @Tag("slow")
  void aLongRunKeepsAnEvenSampleAndItsLastFrames() throws IOException {
    preview();
    camera.startFaceDetection();
    phone.advanceFrames(10_000);

    JsonNode run = run();

    JsonNode film = run.get("film");
    assertEquals(10_000, run.get("frameCount").asInt());
    assertEquals(39 + 30, film.size());
    assertEquals(
        256 / 30.0, (film.at("/1/micros").asLong() - film.at("/0/micros").asLong()) / 1e6, 0.01);
    assertFalse(run.at("/trace/whole").asBoolean());
    assertLess((double) Files.size(write()), 2_500_000);
  }

  @Test
  void aVideoThatIsGoneIsSaidInPlaceOfItsFrames() throws IOException {
    Path slides = Files.createDirectory(reports.resolve("slides"));
    for (int i = 0; i < 3; i++) {
      ImageIO.write(
          new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB),
          "png",
          slides.resolve(i + ".png").toFile());
    }
    phone.show(Scene.video(slides));
    preview();
    phone.advanceFrames(3);
    Files.delete(slides.resolve("1.png"));

    assertContains("1.png", run().get("film").findValuesAsText("problem").toString());
  }

  @Test
  void aFolderThatIsMissingIsNamed() {
    Path file = reports.resolve("missing/report.html");
    assertContains(
        file + ": there is no such file or folder",
        assertThrows(UncheckedIOException.class, () -> phone.writeReport(file)).getMessage());
  }

  @Test
  void inABrowserTheDiagramIsDrawnAndUsersTextStaysText() throws Exception {
    assumeTrue(File.separatorChar == '/', "needs a file system that takes any name");
    Path picture = reports.resolve("<i>\"THE RUN\"$1&amp;.png");
    ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
    phone.show(Scene.image(picture));
    preview();
    set(parameters -> parameters.set("note", "</script><!--<b>bold"));
    camera.setOneShotPreviewCallback((data, source) -> {});
    phone.advanceFrames(2);

    String page =
        Tools.runNoisy(
            "chromium",
            "--headless",
            "--disable-gpu",
            "--disable-background-networking",
            "--disable-component-update",
            "--no-first-run",
            System.getProperty("user.name").equals("root") ? "--no-sandbox" : "--disable-sync",
            "--user-data-dir=" + reports.resolve("browser"),
            "--dump-dom",
            write().toUri());

    assertContains("&lt;i&gt;\"THE RUN\"$1&amp;amp;.png</p>", page);
    assertContains("note: &lt;/script&gt;&lt;!--&lt;b&gt;bold", page);
    assertContains(">copyAndPost()</text>", page);
  }
}
