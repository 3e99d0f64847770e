package dev.pinhole.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BarcodeCorpusTest extends PhoneTest {
  @Test
  void zxingReadsTheQrPhotographsFromPreviewFrames() throws IOException {
    open(0);
    set(parameters -> parameters.setPreviewSize(1920, 1080));
    camera.startPreview();
    List<Path> readable = new ArrayList<>();
    List<Path> missed = new ArrayList<>();
    for (Path photograph : Corpus.files("images/qr", ".png")) {
      if (Frame.decode(Files.readAllBytes(photograph)).scan().isPresent()) {
        readable.add(photograph);
        phone.show(Scene.image(photograph));
        if (!Scanner.read(nextBytes(), 1920, 1080)
            .equals(Optional.of(Corpus.expectedText(photograph)))) {
          missed.add(photograph);
        }
      }
    }
    assertEquals(13, readable.size());
    assertTrue(missed.size() <= 1, "missed " + missed);
  }

  @Test
  void aPhotographComesOutInItsOwnColours() throws IOException {
    Path file = Corpus.file("images/faces/astronaut.png");
    preview(Scene.image(file));
    Frame photo = Frame.decode(takeJpeg());
    Frame stage = new Frame(600, 600, (x, y) -> photo.rgb(340 + x, 180 + y));
    assertLess(stage.differenceFrom(Frame.decode(Files.readAllBytes(file))), 7);
  }
}
