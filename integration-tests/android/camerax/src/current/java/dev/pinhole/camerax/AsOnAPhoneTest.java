package dev.pinhole.camerax;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.TotalCaptureResult;
import android.os.Build;
import android.provider.MediaStore;
import androidx.camera.camera2.interop.Camera2Interop;
import androidx.camera.core.Camera;
import androidx.camera.core.CameraState;
import androidx.camera.core.FocusMeteringAction;
import androidx.camera.core.ImageAnalysis;
import androidx.camera.core.ImageCapture;
import androidx.camera.core.Preview;
import androidx.camera.core.SurfaceOrientedMeteringPointFactory;
import androidx.camera.video.FileOutputOptions;
import androidx.camera.video.MediaStoreOutputOptions;
import androidx.camera.video.Recorder;
import androidx.camera.video.Recording;
import androidx.camera.video.VideoCapture;
import androidx.camera.video.VideoRecordEvent;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.fault.FrameError;
import dev.pinhole.robolectric.Mp4;
import dev.pinhole.robolectric.Quadrants;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.shadows.ShadowStatFs;

/** Where CameraX leans on its timers, on storage, on its native library or on {@code Build}. */
@RunWith(RobolectricTestRunner.class)
public class AsOnAPhoneTest extends OnCameraX {
  private void restart(DeviceProfile profile) {
    phone.restart(CameraEmulator.builder().profile(profile).scene(Quadrants.scene()));
  }

  @Test
  public void theFlagshipZoomsOutToItsWidestLens() {
    restart(DeviceProfiles.named("flagship"));
    phone.show(Scene.demo());
    Camera camera = bind(preview());
    double before = width("ball");

    assertEquals(0.5, camera.getCameraInfo().getZoomState().getValue().getMinZoomRatio(), 0.01);
    await(camera.getCameraControl().setZoomRatio(0.5f));
    phone.advance(SECOND);

    assertEquals(0.5, width("ball") / before, 0.05);
    assertEquals("robolectric", Build.FINGERPRINT);
  }

  private double width(String thing) {
    var box = phone.locate(thing).orElseThrow().inFrame();
    return box.right() - box.left();
  }

  @Test
  public void focusCancelsItselfAfterFiveSeconds() {
    var metering = new AtomicBoolean();
    var builder = new Preview.Builder();
    new Camera2Interop.Extender<>(builder)
        .setSessionCaptureCallback(
            new CameraCaptureSession.CaptureCallback() {
              @Override
              public void onCaptureCompleted(
                  CameraCaptureSession session, CaptureRequest request, TotalCaptureResult result) {
                metering.set(
                    request.get(CaptureRequest.CONTROL_AF_MODE)
                        == CaptureRequest.CONTROL_AF_MODE_AUTO);
              }
            });
    Preview preview = builder.build();
    preview.setSurfaceProvider(view.getSurfaceProvider());
    var point = new SurfaceOrientedMeteringPointFactory(1, 1).createPoint(0.5f, 0.5f);
    var unused =
        bind(preview)
            .getCameraControl()
            .startFocusAndMetering(new FocusMeteringAction.Builder(point).build());

    phone.advance(Duration.ofMillis(4500));
    assertTrue(metering.get());
    phone.advance(Duration.ofMillis(1500));
    assertFalse(metering.get());
  }

  @Test
  public void reopensAfterADeviceError() {
    ImageAnalysis analysis = new ImageAnalysis.Builder().build();
    Camera camera = bind(preview(), analysis);

    phone.faults().failNextFrame(FrameError.DEVICE);
    phone.advanceUntil(() -> !isOpen(camera));

    phone.advanceUntil(() -> isOpen(camera));
    analyze(analysis, image -> Picture.of(image.getImage())).assertNotBlank();
  }

  private static boolean isOpen(Camera camera) {
    return camera.getCameraInfo().getCameraState().getValue().getType() == CameraState.Type.OPEN;
  }

  @Test
  public void theLeakCheckWaitsForCameraXAndStillFindsALeak() {
    bind(preview());
    String message = assertThrows(AssertionError.class, phone::assertNothingOpen).getMessage();
    assertTrue(message, message.contains("where it was opened"));

    provider().unbindAll();

    phone.assertNothingOpen();
  }

  @Test
  public void runsInRealTime() {
    phone.restart(CameraEmulator.builder().scene(Quadrants.scene()).realTime());
    ImageAnalysis analysis = new ImageAnalysis.Builder().build();
    bind(preview(), analysis);

    assertEquals(
        Quadrants.SIDEWAYS, analyze(analysis, image -> Quadrants.in(Picture.of(image.getImage()))));
  }

  @Test
  public void analyzesInNv21TurnedOrNot() {
    for (boolean turned : List.of(false, true)) {
      ImageAnalysis analysis =
          new ImageAnalysis.Builder()
              .setOutputImageFormat(ImageAnalysis.OUTPUT_IMAGE_FORMAT_NV21)
              .setOutputImageRotationEnabled(turned)
              .build();
      bind(analysis);

      Picture picture =
          analyze(
              analysis,
              image -> {
                int luma = image.getWidth() * image.getHeight();
                byte[] nv21 = new byte[luma * 3 / 2];
                image.getPlanes()[0].getBuffer().get(0, nv21, 0, luma);
                image.getPlanes()[2].getBuffer().get(0, nv21, luma, luma / 2 - 1);
                return Picture.ofNv21(nv21, image.getWidth(), image.getHeight());
              });

      assertEquals(turned ? Quadrants.UPRIGHT : Quadrants.SIDEWAYS, Quadrants.in(picture));
      provider().unbindAll();
    }
  }

  @Test
  public void aJpegThatCameraXEncodesItselfIsWhole() throws IOException {
    ImageCapture capture = new ImageCapture.Builder().setSoftwareJpegEncoderRequested(true).build();
    bind(capture);

    assertEquals(Quadrants.UPRIGHT, Quadrants.in(save(capture)));
  }

  @Test
  public void recordsToTheMediaStore() throws Exception {
    Recorder recorder = recorder();
    bind(VideoCapture.withOutput(recorder));
    var options =
        new MediaStoreOutputOptions.Builder(
                app.getContentResolver(), MediaStore.Video.Media.EXTERNAL_CONTENT_URI)
            .build();

    Recording recording = recorder.prepareRecording(app, options).start(executor, events::add);
    phone.advance(SECOND);
    recording.stop();

    assertEquals(VideoRecordEvent.Finalize.ERROR_NONE, finalized().getError());
    File copy = folder.newFile();
    try (InputStream saved =
        app.getContentResolver().openInputStream(finalized().getOutputResults().getOutputUri())) {
      Files.write(copy.toPath(), saved.readAllBytes());
    }
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(new Mp4(copy).frame()));
  }

  @Test
  public void aTestMayStillFillTheDisk() throws IOException {
    ShadowStatFs.registerStats(folder.getRoot(), 1000, 0, 0);
    Recorder recorder = recorder();
    bind(VideoCapture.withOutput(recorder));

    try (Recording unused =
        recorder
            .prepareRecording(app, new FileOutputOptions.Builder(folder.newFile()).build())
            .start(executor, events::add)) {
      assertEquals(VideoRecordEvent.Finalize.ERROR_INSUFFICIENT_STORAGE, finalized().getError());
    }
  }
}
