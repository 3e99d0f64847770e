package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import android.media.ImageReader;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.testing.Camera2Recorder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;
import org.robolectric.annotation.Config;
import org.robolectric.util.ReflectionHelpers;

/** What a phone says that it can configure, it configures. */
@Config(sdk = {33, 35, 37})
public class SessionsTest extends RuleTest {
  private final CameraManager manager = app.getSystemService(CameraManager.class);
  private final Camera2Recorder heard = new Camera2Recorder();

  @Test
  public void twoCamerasAreConcurrentWhereBothCanBeOpen() throws CameraAccessException {
    assertEquals(Set.of(), manager.getConcurrentCameraIds());
    assertFalse(app.getPackageManager().hasSystemFeature("android.hardware.camera.concurrent"));

    phone.restart(CameraEmulator.builder().profile(DeviceProfiles.named("hal3")));

    assertEquals(Set.of(Set.of("0", "1")), manager.getConcurrentCameraIds());
    assertTrue(app.getPackageManager().hasSystemFeature("android.hardware.camera.concurrent"));
    assertTrue(
        manager.isConcurrentSessionConfigurationSupported(
            Map.of("0", session(0), "1", session(0))));
    assertFalse(
        manager.isConcurrentSessionConfigurationSupported(
            Map.of("0", session(0), "1", session(1))));
  }

  @Test
  public void theGarbageCollectorClosesNothing() throws CameraAccessException {
    manager.openCamera("0", heard.deviceCallback(), null);
    phone.advance(SECOND);
    heard.device().createCaptureSession(session(0));
    phone.advance(SECOND);
    phone.emulator().setCamerasDisabled(true);
    phone.advance(SECOND);
    List<String> before = heard.events();

    // As the collector does, at a time of its own, once the app has let go of them.
    ReflectionHelpers.callInstanceMethod(heard.session(), "finalize");
    ReflectionHelpers.callInstanceMethod(heard.device(), "finalize");
    phone.advance(SECOND);

    assertEquals(List.of("opened", "configured", "error 3"), before);
    assertEquals(before, heard.events());
  }

  @Test
  public void aStreamUseCaseIsTakenIfItIsListed() throws CameraAccessException {
    phone.restart(
        CameraEmulator.builder()
            .profile(
                DeviceProfiles.named("hal3")
                    .withEachCamera(
                        camera ->
                            camera.characteristic(
                                "android.scaler.availableStreamUseCases", 0, 1))));
    manager.openCamera("0", heard.deviceCallback(), null);
    phone.advance(SECOND);

    for (long useCase : List.of(1L, 2L)) {
      heard.device().createCaptureSession(session(useCase));
      phone.advance(SECOND);
    }

    assertEquals(
        List.of("opened", "configured", "configure failed"),
        heard.events().stream().filter(event -> !event.contains("closed")).toList());
  }

  private SessionConfiguration session(long useCase) {
    var output =
        new OutputConfiguration(
            ImageReader.newInstance(640, 480, ImageFormat.YUV_420_888, 1).getSurface());
    output.setStreamUseCase(useCase);
    return new SessionConfiguration(
        SessionConfiguration.SESSION_REGULAR,
        List.of(output),
        app.getMainExecutor(),
        heard.sessionCallback());
  }
}
