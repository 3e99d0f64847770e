package com.example.camerax;

import static org.junit.Assert.assertEquals;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import dev.pinhole.robolectric.EmulatedCameraRule;
import dev.pinhole.scene.Scene;
import java.time.Duration;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

@RunWith(RobolectricTestRunner.class)
public class ScannerActivityTest {
  @Rule public final EmulatedCameraRule phone = new EmulatedCameraRule();

  @Before
  public void grantPermission() {
    shadowOf(RuntimeEnvironment.getApplication()).grantPermissions(Manifest.permission.CAMERA);
  }

  @Test
  public void readsACodeAsItComesIntoView() {
    try (var screen = Robolectric.buildActivity(ScannerActivity.class).setup()) {
      phone.advance(Duration.ofSeconds(1));
      assertEquals("Scanning", screen.get().getTitle().toString());

      phone.show(Scene.qrCode("Hello, CameraX"));
      phone.advanceUntil(() -> "Hello, CameraX".contentEquals(screen.get().getTitle()));
    }
    phone.advance(Duration.ofSeconds(1));
    phone.assertNothingOpen();
  }
}
