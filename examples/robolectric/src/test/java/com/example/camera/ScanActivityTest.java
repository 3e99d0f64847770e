package com.example.camera;

import static org.junit.Assert.assertEquals;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.content.Intent;
import android.os.Looper;
import dev.pinhole.CameraEmulator;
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
public class ScanActivityTest {
  @Rule
  public final EmulatedCameraRule phone =
      new EmulatedCameraRule(CameraEmulator.builder().scene(Scene.qrCode("Hello, Pinhole")));

  @Before
  public void grantPermission() {
    shadowOf(RuntimeEnvironment.getApplication()).grantPermissions(Manifest.permission.CAMERA);
  }

  @Test
  public void scansAQrCode() {
    try (var screen = Robolectric.buildActivity(ScanActivity.class).setup()) {
      shadowOf(Looper.getMainLooper()).idleFor(Duration.ofSeconds(2));

      assertEquals("Hello, Pinhole", screen.get().getTitle().toString());
    }
    phone.assertNothingOpen();
  }

  @Test
  public void scansThroughASurfaceViewToo() {
    var intent = new Intent().putExtra("useTextureView", false);
    try (var screen = Robolectric.buildActivity(ScanActivity.class, intent).setup()) {
      phone.advanceUntil(() -> "Hello, Pinhole".contentEquals(screen.get().getTitle()));
    }
    phone.assertNothingOpen();
  }
}
