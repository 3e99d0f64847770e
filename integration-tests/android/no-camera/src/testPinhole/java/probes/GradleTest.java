package probes;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import dev.pinhole.api.Screenshot;
import dev.pinhole.junit.EmulatedCamera;
import dev.pinhole.junit4.EmulatedCameraRule;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import org.junit.Rule;
import org.junit.Test;

public class GradleTest {
  @Rule public final EmulatedCameraRule phone = new EmulatedCameraRule();

  @Test
  @EmulatedCamera(profile = "stub")
  public void aFrameComesThroughAPool() throws IOException {
    var frame = new CompletableFuture<byte[]>();
    Camera camera = Camera.open();
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.setOneShotPreviewCallback((data, source) -> frame.completeAsync(() -> data));
    camera.startPreview();

    phone.advanceUntil(frame::isDone);

    Camera.Size size = camera.getParameters().getPreviewSize();
    Picture.ofNv21(frame.join(), size.width, size.height).assertNotBlank();
    camera.release();
  }

  @Test
  public void ffmpegIsFound() throws IOException {
    var tiff = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "tiff", tiff);
    phone.show(Scene.image(tiff.toByteArray()).fill());
    var texture = new SurfaceTexture(0);
    Camera camera = Camera.open();
    camera.setPreviewTexture(texture);
    camera.startPreview();

    phone.advanceFrames(1);

    Picture.of(Screenshot.of(texture)).assertBrightness(0, 0);
    camera.release();
  }
}
