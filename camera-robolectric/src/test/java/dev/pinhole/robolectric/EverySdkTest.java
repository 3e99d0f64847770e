package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.hardware.Camera;
import android.hardware.camera2.CameraManager;
import android.os.Build;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.robolectric.annotation.Config;

@Config(sdk = Config.ALL_SDKS)
@SuppressWarnings("deprecation")
public class EverySdkTest extends RuleTest {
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
  @Config(sdk = {24, 33})
  public void camera2SaysAtOnceThatItNeedsALaterSdk() {
    CameraManager manager = app.getSystemService(CameraManager.class);
    assertContains(
        "SDK 34 and 35, but this test runs on " + Build.VERSION.SDK_INT,
        assertThrows(UnsupportedOperationException.class, manager::getCameraIdList).getMessage());
    assertThrows(UnsupportedOperationException.class, () -> manager.getCameraCharacteristics("0"));
  }
}
