package dev.pinhole.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Real photographs and dumps that may lie beside the checkout. Tests on them are skipped if not.
 */
public final class Corpus {
  private static final Path ROOT =
      Path.of(System.getProperty("pinhole.corpus", "../../shared/corpus"));

  private Corpus() {}

  public static Path file(String name) {
    assumeTrue(Files.isDirectory(ROOT), "there is no corpus at " + ROOT);
    return ROOT.resolve(name);
  }

  public static List<Path> files(String folder, String suffix) throws IOException {
    try (Stream<Path> all = Files.list(file(folder))) {
      return all.filter(path -> path.toString().endsWith(suffix)).sorted().toList();
    }
  }

  /** The text that a photograph's barcode holds. */
  public static String expectedText(Path photograph) throws IOException {
    return Files.readString(
        photograph.resolveSibling(photograph.getFileName().toString().replace(".png", ".txt")));
  }
}
