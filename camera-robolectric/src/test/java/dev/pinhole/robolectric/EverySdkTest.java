package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.hardware.Camera;
import android.hardware.camera2.CameraManager;
import android.media.CamcorderProfile;
import android.media.MediaRecorder;
import android.os.Build;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.robolectric.annotation.Config;

@Config(sdk = Config.ALL_SDKS)
@SuppressWarnings("deprecation")
public class EverySdkTest extends RuleTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void previewsFindsFacesFocusesAndTakesAPicture() {
    List<String> heard = new ArrayList<>();
    var info = new Camera.CameraInfo();
    Camera.getCameraInfo(1, info);
    Camera camera = preview();
    camera.setFaceDetectionListener(
        (faces, source) -> {
          source.setFaceDetectionListener(null);
          heard.add(faces.length + " faces");
          source.autoFocus(
              (sharp, focused) -> {
                heard.add("focus " + sharp);
                source.takePicture(
                    () -> heard.add("shutter"),
                    null,
                    (jpeg, unused) ->
                        heard.add(
                            android.graphics.BitmapFactory.decodeByteArray(jpeg, 0, jpeg.length)
                                    .getWidth()
                                + " wide"));
              });
        });
    camera.startFaceDetection();

    phone.advanceUntil(() -> heard.size() == 4);

    assertEquals(List.of("2 faces", "focus true", "shutter", "1280 wide"), heard);
    assertEquals(2, Camera.getNumberOfCameras());
    assertEquals(Camera.CameraInfo.CAMERA_FACING_FRONT, info.facing);
    assertEquals(640 * 480 * 3 / 2, frames.get(0).length);
    camera.release();
    phone.assertNothingOpen();
  }

  @Test
  public void recordsWithAProfile() throws Exception {
    phone.show(Quadrants.scene());
    Camera camera = preview();
    camera.unlock();
    var video = new Mp4(folder.newFile());
    List<Integer> heard = new ArrayList<>();
    var recorder = new MediaRecorder();
    recorder.setCamera(camera);
    recorder.setAudioSource(MediaRecorder.AudioSource.CAMCORDER);
    recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
    recorder.setProfile(CamcorderProfile.get(CamcorderProfile.QUALITY_QVGA));
    recorder.setOrientationHint(90);
    recorder.setMaxDuration(500);
    recorder.setOnInfoListener((source, what, extra) -> heard.add(what));
    recorder.setOutputFile(video.file().getPath());
    assertThrows(IllegalStateException.class, recorder::start);
    recorder.prepare();
    recorder.start();
    phone.advance(SECOND);
    recorder.stop();
    recorder.release();

    assertEquals(List.of(MediaRecorder.MEDIA_RECORDER_INFO_MAX_DURATION_REACHED), heard);
    assertEquals(320, shadowOf(recorder).getVideoWidth());
    assertEquals(List.of("h264 320x240", "aac"), video.tracks());
    assertEquals(0.5, video.seconds(), 0.05);
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(video.frame()));
  }

  @Test
  public void theSystemsFeaturesFollowThePhone() {
    assertTrue(app.getPackageManager().hasSystemFeature("android.hardware.camera.flash"));

    phone.restart(CameraEmulator.builder().profile(DeviceProfiles.named("fixed-focus")));

    assertFalse(app.getPackageManager().hasSystemFeature("android.hardware.camera.flash"));
    assertTrue(app.getPackageManager().hasSystemFeature("android.hardware.camera.any"));
  }

  @Test
  public void robolectricsPermissionDecides() {
    shadowOf(app).denyPermissions(Manifest.permission.CAMERA);
    RuntimeException refusal = assertThrows(RuntimeException.class, Camera::open);
    assertEquals("Fail to connect to camera service", refusal.getMessage());
    assertContains("android.permission.CAMERA", refusal.getCause().getMessage());

    phone.app().setCameraPermission(true);
    assertEquals(
        android.content.pm.PackageManager.PERMISSION_GRANTED,
        app.checkSelfPermission(Manifest.permission.CAMERA));
    Camera.open().release();
  }

  @Test
  @Config(sdk = {24, 32})
  public void camera2SaysAtOnceThatItNeedsALaterSdk() {
    CameraManager manager = app.getSystemService(CameraManager.class);
    assertContains(
        "from SDK 33 on, but this test runs on " + Build.VERSION.SDK_INT,
        assertThrows(UnsupportedOperationException.class, manager::getCameraIdList).getMessage());
    assertThrows(UnsupportedOperationException.class, () -> manager.getCameraCharacteristics("0"));
  }
}
