package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;

import android.hardware.Camera;
import dev.pinhole.scene.Scene;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.robolectric.annotation.Config;

@SuppressWarnings("deprecation")
public class FfmpegTest extends RuleTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** Each level has a class loader of its own, which native libraries would not survive. */
  @Test
  @Config(sdk = {24, 35})
  public void havingItOnTheClassPathIsAllTheSetUp() throws IOException {
    var grey = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
    grey.setRGB(0, 0, 8, 8, IntStream.generate(() -> 0x505050).limit(64).toArray(), 0, 8);
    File tiff = folder.newFile();
    ImageIO.write(grey, "tiff", tiff);
    phone.show(Scene.image(tiff.toPath()).fill());

    Camera camera = preview();
    phone.advanceFrames(1);
    camera.release();

    assertEquals(0x50, frames.get(0)[0]);
  }
}
