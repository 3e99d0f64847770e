package dev.pinhole.robolectric;

import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.app.Application;
import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CaptureRequest;
import android.os.Handler;
import android.os.HandlerThread;
import android.view.Surface;
import dev.pinhole.testing.Camera2Recorder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadows.ShadowLooper;

/** What every test of the rule starts from. */
@RunWith(RobolectricTestRunner.class)
@SuppressWarnings("deprecation")
public abstract class RuleTest {
  static final Duration SECOND = Duration.ofSeconds(1);

  @Rule public final EmulatedCameraRule phone = new EmulatedCameraRule();

  final Application app = RuntimeEnvironment.getApplication();
  final SurfaceTexture texture = new SurfaceTexture(0);
  final List<byte[]> frames = new CopyOnWriteArrayList<>();

  @Before
  public void grantPermission() {
    shadowOf(app).grantPermissions(Manifest.permission.CAMERA);
  }

  Camera preview() {
    Camera camera = Camera.open();
    try {
      camera.setPreviewTexture(texture);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    camera.setPreviewCallback((data, source) -> frames.add(data));
    camera.startPreview();
    return camera;
  }

  /**
   * Shows {@link Quadrants} to the back camera, through camera2, for a third of a second so far.
   */
  CameraDevice stream(Surface... targets) throws CameraAccessException {
    phone.show(Quadrants.scene());
    var heard = new Camera2Recorder();
    app.getSystemService(CameraManager.class).openCamera("0", heard.deviceCallback(), null);
    phone.advanceUntil(() -> heard.events().contains("opened"));
    heard.device().createCaptureSession(List.of(targets), heard.sessionCallback(), null);
    phone.advanceUntil(() -> heard.events().contains("configured"));
    CaptureRequest.Builder request =
        heard.device().createCaptureRequest(CameraDevice.TEMPLATE_RECORD);
    Stream.of(targets).forEach(request::addTarget);
    heard.session().setRepeatingRequest(request.build(), null, null);
    phone.advanceFrames(10);
    return heard.device();
  }

  static Handler background() {
    var thread = new HandlerThread("background");
    thread.start();
    return new Handler(thread.getLooper());
  }

  static void idleFor(Duration time) {
    ShadowLooper.shadowMainLooper().idleFor(time);
  }

  static void assertContains(String part, String whole) {
    assertTrue(whole, whole.contains(part));
  }
}
