package com.example.camera;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.hardware.Camera;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
@SuppressWarnings("deprecation")
public class OrdinaryTest {
  @Test
  public void aTestWithoutTheRuleKeepsRobolectricsShadows() {
    Camera camera = Camera.open();
    camera.startPreview();
    assertTrue(shadowOf(camera).isPreviewing());
  }

  @Test
  public void pinholesOwnAndroidClassesAreNotOnTheClassPath() {
    assertThrows(
        ClassNotFoundException.class, () -> Class.forName("dev.pinhole.api.SystemServices"));
  }
}
