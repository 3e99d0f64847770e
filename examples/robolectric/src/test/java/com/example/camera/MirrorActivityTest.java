package com.example.camera;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import dev.pinhole.Importance;
import dev.pinhole.OtherApp;
import dev.pinhole.robolectric.EmulatedCameraRule;
import dev.pinhole.robolectric.Previews;
import java.time.Duration;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;

@RunWith(RobolectricTestRunner.class)
public class MirrorActivityTest {
  @Rule public final EmulatedCameraRule phone = new EmulatedCameraRule();

  private ActivityController<MirrorActivity> screen;

  @Before
  public void launch() {
    shadowOf(RuntimeEnvironment.getApplication()).grantPermissions(Manifest.permission.CAMERA);
    screen = Robolectric.buildActivity(MirrorActivity.class).setup();
    assertSoon("Live");
  }

  @Test
  public void survivesPauseAndStop() {
    screen.pause();
    phone.assertNothingOpen();
    screen.resume();
    assertSoon("Live");

    screen.pause().stop();
    assertSoon("Hidden");
    screen.restart().resume();
    assertSoon("Live");
    PhotoActivityTest.assertSkyAboveGrass(Previews.bitmapOf(screen.get().mirror));
  }

  @Test
  public void survivesEviction() {
    try (OtherApp faceUnlock = phone.startOtherApp(Importance.SYSTEM)) {
      assertTrue(faceUnlock.openCamera(1));
      assertSoon("Waiting for the camera");
    }
    assertSoon("Live");
  }

  private void assertSoon(String title) {
    phone.advance(Duration.ofSeconds(2));
    assertEquals(title, screen.get().getTitle().toString());
  }
}
