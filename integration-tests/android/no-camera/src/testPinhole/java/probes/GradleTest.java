package probes;

import static org.junit.Assert.assertEquals;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import com.sonyericsson.cameraextension.CameraExtension;
import dev.pinhole.api.Screenshot;
import dev.pinhole.junit.EmulatedCamera;
import dev.pinhole.junit4.EmulatedCameraRule;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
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
  public void nothingButJarsIsOnTheClassPath() {
    assertEquals(
        List.of(),
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> new File(entry).isFile() && !entry.endsWith(".jar"))
            .toList());
  }

  @Test
  public void trackingCompilesAgainstTheSdkThroughItsExtension() throws IOException {
    var lost = new ArrayList<Boolean>();
    Camera camera = Camera.open();
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.startPreview();
    phone.advanceFrames(1);
    var ball = phone.locate("ball").orElseThrow().inCameraCoordinates();

    CameraExtension extension = CameraExtension.open(camera);
    extension.setObjectTrackingCallback(result -> lost.add(result.mIsLost), 0, 0);
    extension.startObjectTracking();
    extension.selectObject((int) ball.centerX(), (int) ball.centerY());
    phone.advanceFrames(1);

    assertEquals(List.of(false), lost);
    camera.release();
  }

  @Test
  public void ffmpegIsFound() throws IOException {
    // A black TIFF of two pixels by two, which only FFmpeg reads.
    String tiff =
        "SUkqABwAAAAAAAAASAAAAAEAAABIAAAAAQAAAA0A/gAEAAEAAAAAAAAAAAEEAAEAAAACAAAAAQEEAAEA"
            + "AAACAAAAAgEDAAEAAAAIAAAAAwEDAAEAAAABAAAABgEDAAEAAAABAAAAEQEEAAEAAAAIAAAAFQEDAAEA"
            + "AAABAAAAFgEEAAEAAACqCgAAFwEEAAEAAAAEAAAAGgEFAAEAAAAMAAAAGwEFAAEAAAAUAAAAKAEDAAEA"
            + "AAACAAAAAAAAAA==";
    phone.show(Scene.image(Base64.getDecoder().decode(tiff)).fill());
    var texture = new SurfaceTexture(0);
    Camera camera = Camera.open();
    camera.setPreviewTexture(texture);
    camera.startPreview();

    phone.advanceFrames(1);

    Picture.of(Screenshot.of(texture)).assertBrightness(0, 0);
    camera.release();
  }
}
