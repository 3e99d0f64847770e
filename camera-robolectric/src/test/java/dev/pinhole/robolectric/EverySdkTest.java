package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.hardware.Camera;
import android.hardware.camera2.CameraManager;
import android.media.CamcorderProfile;
import android.media.MediaRecorder;
import android.os.Build;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import java.io.File;
import java.io.FileOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowMediaRecorder;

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
  public void recordsToADescriptorThatIsClosedOncePrepared() throws Exception {
    assumeTrue("needs /dev/fd", new File("/dev/fd").isDirectory());
    Camera camera = preview();
    camera.unlock();
    var video = new Mp4(folder.newFile());
    var recorder = new MediaRecorder();
    recorder.setCamera(camera);
    recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
    recorder.setProfile(CamcorderProfile.get(CamcorderProfile.QUALITY_TIME_LAPSE_QVGA));
    try (var out = new FileOutputStream(video.file())) {
      recorder.setOutputFile(out.getFD());
      recorder.prepare();
    }
    assertEquals(ShadowMediaRecorder.STATE_PREPARED, shadowOf(recorder).getState());
    recorder.start();
    phone.advanceFrames(3);
    recorder.stop();
    recorder.release();

    assertEquals(List.of("h264 320x240"), video.tracks());
  }

  @Test
  public void aLimitThatIsTooSmallIsRefused() {
    var recorder = new MediaRecorder();
    recorder.setMaxDuration(101);
    recorder.setMaxFileSize(1025);

    assertEquals(
        "setMaxDuration failed.",
        assertThrows(RuntimeException.class, () -> recorder.setMaxDuration(100)).getMessage());
    assertEquals(
        "setMaxFileSize failed.",
        assertThrows(RuntimeException.class, () -> recorder.setMaxFileSize(1024)).getMessage());
    recorder.release();
  }

  @Test
  @Config(minSdk = 30)
  public void thePrivacyFlagMustComeBeforeTheFormat() {
    var recorder = new MediaRecorder();
    recorder.setAudioSource(MediaRecorder.AudioSource.MIC);
    assertFalse(recorder.isPrivacySensitive());
    recorder.setPrivacySensitive(true);
    recorder.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4);

    assertThrows(IllegalStateException.class, () -> recorder.setPrivacySensitive(false));
    assertTrue(recorder.isPrivacySensitive());
    recorder.release();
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
