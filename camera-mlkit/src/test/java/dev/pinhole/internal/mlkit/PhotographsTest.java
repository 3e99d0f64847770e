package dev.pinhole.internal.mlkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.LuminanceSource;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The corpus's photographs of real codes, each beside a file with its text. */
class PhotographsTest {
  private static final Path IMAGES =
      Path.of(System.getProperty("pinhole.corpus", "../../shared/corpus"), "images");

  @ParameterizedTest
  @ValueSource(strings = {"qr", "ean13"})
  void allThatZxingAloneReadsAreReadAndNoneWrongly(String kind) throws IOException {
    assumeTrue(Files.isDirectory(IMAGES), "needs the corpus");
    List<Path> photos;
    try (Stream<Path> files = Files.list(IMAGES.resolve(kind))) {
      photos = files.filter(file -> !file.toString().endsWith(".txt")).sorted().toList();
    }
    List<String> misread = new ArrayList<>();

    for (Path photo : photos) {
      String text = Files.readString(Path.of(photo.toString().replaceAll("\\.\\w+$", ".txt")));
      List<String> read =
          SymbolFinder.find(greyOf(photo), Barcodes.formatsIn(0)).stream()
              .filter(symbol -> symbol.result() != null)
              .map(symbol -> symbol.result().getText())
              .toList();
      if (read.isEmpty() ? zxingReads(photo) : !read.equals(List.of(text))) {
        misread.add(photo.getFileName() + " " + read);
      }
    }

    assertFalse(photos.isEmpty());
    assertEquals(List.of(), misread);
  }

  private static boolean zxingReads(Path photo) throws IOException {
    try {
      return new MultiFormatReader().decode(new BinaryBitmap(new HybridBinarizer(greyOf(photo))))
          != null;
    } catch (NotFoundException none) {
      return false;
    }
  }

  private static LuminanceSource greyOf(Path photo) throws IOException {
    BufferedImage image = ImageIO.read(photo.toFile());
    int width = image.getWidth();
    int height = image.getHeight();
    return new RGBLuminanceSource(width, height, image.getRGB(0, 0, width, height, null, 0, width));
  }
}
