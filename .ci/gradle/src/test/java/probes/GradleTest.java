package probes;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import dev.pinhole.junit.EmulatedCamera;
import dev.pinhole.junit4.EmulatedCameraRule;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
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
}
