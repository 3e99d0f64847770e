package dev.pinhole.tests.hals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import android.media.MediaRecorder;
import dev.pinhole.CameraEmulator;
import dev.pinhole.CameraProfile;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What real phones' parameters have and the built-in ones' lack, on each HAL. */
class OddParametersTest extends FullPhoneTest {
  @TempDir Path folder;

  private DeviceProfile become(UnaryOperator<CameraProfile> change) {
    DeviceProfile changed = profile().withCamera("0", change);
    restart(CameraEmulator.builder().profile(changed));
    return changed;
  }

  private DeviceProfile become(String... pairs) {
    return become(
        camera -> {
          CameraProfile changed = camera;
          for (String pair : pairs) {
            String[] parts = pair.split("=", 2);
            changed = changed.parameter(parts[0], parts[1]);
          }
          return changed;
        });
  }

  @ParameterizedTest
  @CsvSource({"0,533x299,TL TR", "90,299x533,TR BR"})
  void aPictureMayHaveOddSides(int rotation, String size, String corners) {
    become("picture-size-values=1280x960,533x299", "picture-size=533x299");
    preview(CORNERS);
    set(parameters -> parameters.setRotation(rotation));

    Frame photo = Frame.decode(takeJpeg());

    assertEquals(size, photo.size());
    assertEquals(corners, corners(photo));
    assertLess(Frame.distance(GREY, photo.rgb(photo.width - 1, photo.height - 1)), 40);
  }

  @Test
  void withNoVideoSizesARecorderRestartsThePreviewAtItsOwn() throws IOException {
    become(camera -> camera.withoutParameters("video-size-values"));
    preview(CORNERS);
    Path file = folder.resolve("clip.mp4");
    MediaRecorder recorder = recorder(file, settings -> settings.setVideoSize(320, 240));
    recorder.start();
    phone.advanceFrames(10);
    assertContains(
        "cannot change while the preview runs",
        assertFails(
            "setParameters failed", () -> set(parameters -> parameters.setPreviewSize(640, 480))));
    recorder.stop();
    recorder.release();
    camera.reconnect();

    assertEquals("320x240", nextFrame().size());
    assertEquals("TL TR", corners(nextFrame()));
    phone.show(Scene.video(file));
    assertEquals("TL TR", corners(settledFrame()));
  }

  @Test
  void theFirstParametersAreTakenBackThoughTheListsLackThem() {
    become(
        "antibanding=off",
        "antibanding-values=50hz,auto",
        "video-size=",
        "jpeg-thumbnail-width=100",
        "preview-frame-rate=24");
    open(0);
    Camera.Parameters first = camera.getParameters();
    set(
        parameters -> {
          parameters.setAntibanding("50hz");
          parameters.set("video-size", "320x240");
          parameters.setJpegThumbnailSize(320, 240);
          parameters.setPreviewFpsRange(30000, 30000);
        });
    assertFails(
        "setParameters failed", () -> set(parameters -> parameters.setJpegThumbnailSize(100, 240)));

    camera.setParameters(first);

    assertEquals(first.flatten(), camera.getParameters().flatten());
  }

  @Test
  void whatWouldDoNothingIsNotOfferedButStaysInTheProfile() throws IOException {
    DeviceProfile profile =
        become(
            "effect-values=none,neon,mono",
            "preview-format-values=nv12-venus,yuv420p,yuv420sp",
            "preview-format=nv12-venus",
            "picture-format-values=rgb565,jpeg",
            "picture-format=rgb565",
            "video-size-values=7680x4320,640x480",
            "whitebalance-values=manual",
            "whitebalance=manual",
            "focus-mode-values=manual",
            "focus-mode=manual",
            "iso-values=auto,ISO_HJR");
    preview(Scene.solid(RED));
    Camera.Parameters offered = camera.getParameters();

    assertEquals(List.of("none", "mono"), offered.getSupportedColorEffects());
    assertEquals("yuv420p,yuv420sp", offered.get("preview-format-values"));
    assertEquals(List.of(ImageFormat.JPEG), offered.getSupportedPictureFormats());
    assertEquals(ImageFormat.JPEG, offered.getPictureFormat());
    assertEquals("640x480", offered.get("video-size-values"));
    assertNull(offered.getSupportedWhiteBalance());
    assertNull(offered.getWhiteBalance());
    assertEquals(List.of("fixed"), offered.getSupportedFocusModes());
    assertEquals("fixed", offered.getFocusMode());
    assertEquals("auto,ISO_HJR", offered.get("iso-values"));
    Frame.assertColor(RED, settledFrame().centre());
    profile.save(folder.resolve("saved"));
    assertContains("effect-values = none,neon,mono", Files.readString(folder.resolve("saved")));
    assertEquals(profile, DeviceProfiles.read(folder.resolve("saved")));
  }

  @Test
  void aWithheldModeIsStillAcceptedAndAnUnlistedOneIsNot() {
    become("effect-values=none,neon");
    open(0);

    set(parameters -> parameters.setColorEffect("neon"));

    assertEquals("neon", camera.getParameters().getColorEffect());
    assertContains(
        "Allowed: none.",
        assertFails(
            "setParameters failed", () -> set(parameters -> parameters.setColorEffect("emboss"))));
  }

  @Test
  void aVendorsSceneModeInheritsNothingFromTheOneBefore() {
    become("scene-mode-values=auto,landscape,asd");
    open(0);
    set(parameters -> parameters.setSceneMode("landscape"));
    assertEquals("infinity", camera.getParameters().getFocusMode());

    set(parameters -> parameters.setSceneMode("asd"));

    assertEquals("auto", camera.getParameters().getFocusMode());
    assertEquals("auto", camera.getParameters().getWhiteBalance());
  }

  @Test
  void aVendorsNameForAKnownModeActsAsThatMode() {
    become("effect-values=none,mono,black_and_white");
    preview(Scene.solid(RED));
    assertTrue(camera.getParameters().getSupportedColorEffects().contains("black_and_white"));

    set(parameters -> parameters.setColorEffect("black_and_white"));

    Frame.assertColor(0x6C6C6C, settledFrame().centre());
  }
}
