package dev.pinhole.robolectric;

import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Real camera libraries, unmodified, each in an app and a JVM of its own. */
public class LibrariesTest {
  private static final Path KOTLIN = Path.of("target/libraries/kotlin");

  @Rule public final TemporaryFolder build = new TemporaryFolder();

  @Test
  public void cameraView() throws Exception {
    assertSomeRan(
        app().with(Path.of("target/libraries/cameraview")).test(Path.of("src/cameraview/java")));
  }

  @Test
  public void cameraX() throws Exception {
    String folder = System.getProperty("pinhole.camerax", "");
    assumeTrue(
        "needs -Dpinhole.camerax=FOLDER, with CameraX's AARs and what they depend on",
        !folder.isEmpty());

    assertSomeRan(
        app()
            .with(Path.of(folder))
            .test(Path.of("src/camerax/java"), Path.of("../examples/camerax/src")));
  }

  private AndroidApp app() throws Exception {
    return new AndroidApp(build.getRoot().toPath()).with(KOTLIN);
  }

  private static void assertSomeRan(String verdict) {
    assertTrue(verdict, verdict.matches("OK \\([1-9]\\d* tests\\)"));
  }
}
