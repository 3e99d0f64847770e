package com.example.camerax;

import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import dev.pinhole.CameraEmulator;
import dev.pinhole.robolectric.EmulatedCameraRule;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

@RunWith(RobolectricTestRunner.class)
public class PhotoActivityTest {
  private static final int RED = 0xD02020;

  @Rule
  public final EmulatedCameraRule phone =
      new EmulatedCameraRule(CameraEmulator.builder().scene(Scene.solid(RED)));

  @Before
  public void grantPermission() {
    shadowOf(RuntimeEnvironment.getApplication()).grantPermissions(Manifest.permission.CAMERA);
  }

  @Test
  public void savesALandscapePhotoWhenHeldSideways() throws IOException {
    try (var screen = Robolectric.buildActivity(PhotoActivity.class).setup()) {
      PhotoActivity activity = screen.get();
      phone.rotate(270);
      phone.advance(Duration.ofSeconds(1));

      activity.viewfinder.performLongClick();
      phone.advanceUntil(() -> "Saved".equals(String.valueOf(activity.getTitle())));

      Picture photo = Picture.ofJpeg(Files.readAllBytes(activity.photo().toPath())).upright();
      photo.assertColorAt(0.5, 0.5, RED);
      assertTrue(photo.width() > photo.height());
    }
  }
}
