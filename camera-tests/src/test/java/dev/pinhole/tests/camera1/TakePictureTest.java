package dev.pinhole.tests.camera1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import dev.pinhole.Sound;
import dev.pinhole.tests.support.EveryPhoneTest;
import dev.pinhole.tests.support.Frame;
import java.util.List;
import org.junit.jupiter.api.Test;

class TakePictureTest extends EveryPhoneTest {
  @Test
  void shutterRawAndJpegComeInOrderThroughTheLooper() {
    preview();
    camera.takePicture(() -> heard.add("shutter"), hear("raw"), hear("jpeg"));
    assertEquals(List.of(), heard);
    phone.advance(SECOND);
    assertEquals(List.of("shutter", "raw null", "jpeg"), heard);
    assertFalse(camera.previewEnabled());
  }

  @Test
  void theJpegHasThePictureSize() {
    preview();
    Camera.Size size = camera.getParameters().getPictureSize();
    assertEquals(size.width + "x" + size.height, Frame.decode(takeJpeg()).size());
  }

  @Test
  void allCallbacksMayBeNull() {
    preview();
    camera.takePicture(null, null, null);
    phone.advance(SECOND);
    camera.startPreview();
    assertNotNull(nextFrame());
  }

  @Test
  void thePreviewRestartsFromInsideTheJpegCallback() {
    preview();
    camera.takePicture(
        null,
        null,
        (first, source) -> {
          source.startPreview();
          source.takePicture(null, null, hear("second"));
        });
    phone.advance(SECOND);
    assertEquals(List.of("second"), heard);
  }

  @Test
  void aSecondPictureNeedsANewPreview() {
    preview();
    takeJpeg();
    assertContains(
        "startPreview()",
        assertFails("takePicture failed", () -> camera.takePicture(null, null, null)));
  }

  @Test
  void stopPreviewAbandonsTheShot() {
    preview();
    camera.takePicture(() -> heard.add("shutter"), null, hear("jpeg"));
    camera.stopPreview();
    phone.advance(SECOND);
    assertEquals(List.of(), heard);

    camera.startPreview();
    takeJpeg();
    assertEquals(List.of(), phone.sounds(), "the abandoned shutter is not owed");
  }

  @Test
  void theShutterSoundsOnlyWithACallbackAndWhileEnabled() {
    preview();
    takeJpeg();
    assertEquals(List.of(), phone.sounds());
    for (boolean enabled : List.of(true, false)) {
      camera.startPreview();
      assertTrue(camera.enableShutterSound(enabled));
      camera.takePicture(() -> {}, null, null);
      phone.advance(SECOND);
      assertEquals(List.of(Sound.SHUTTER), phone.sounds());
    }
  }

  @Test
  void aForcedShutterSoundCannotBeDisabled() {
    restart(CameraEmulator.builder().profile(profile().withShutterSoundForced()));
    var info = new Camera.CameraInfo();
    Camera.getCameraInfo(0, info);
    assertFalse(info.canDisableShutterSound);
    preview();
    assertFalse(camera.enableShutterSound(false));
    camera.takePicture(() -> {}, null, null);
    phone.advance(SECOND);
    assertEquals(List.of(Sound.SHUTTER), phone.sounds());
  }

  @Test
  void anUndersizedRawBufferGivesNull() {
    preview();
    camera.addRawImageCallbackBuffer(new byte[10]);
    camera.takePicture(null, hear("raw"), hear("jpeg"));
    phone.advance(SECOND);
    assertEquals(List.of("raw null", "jpeg"), heard);
  }
}
