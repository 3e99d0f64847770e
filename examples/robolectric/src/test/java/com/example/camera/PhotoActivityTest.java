package com.example.camera;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Color;
import dev.pinhole.robolectric.EmulatedCameraRule;
import java.io.File;
import java.time.Duration;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

@RunWith(RobolectricTestRunner.class)
public class PhotoActivityTest {
  @Rule public final EmulatedCameraRule phone = new EmulatedCameraRule();

  @Test
  public void aTapSavesAnUprightPhoto() {
    shadowOf(RuntimeEnvironment.getApplication()).grantPermissions(Manifest.permission.CAMERA);
    try (var screen = Robolectric.buildActivity(PhotoActivity.class).setup()) {
      PhotoActivity activity = screen.get();
      phone.advance(Duration.ofSeconds(1));
      assertEquals("Ready", activity.getTitle().toString());

      activity.viewfinder.performClick();
      phone.advanceUntil(() -> "Saved".contentEquals(activity.getTitle()));

      Bitmap photo =
          BitmapFactory.decodeFile(new File(activity.getFilesDir(), "photo.jpg").getPath());
      assertEquals(1280, photo.getHeight());
      assertSkyAboveGrass(photo);
      assertSkyAboveGrass(activity.viewfinder.getBitmap());
    }
    phone.assertNothingOpen();
  }

  @Test
  public void saysSoWithoutPermission() {
    try (var screen = Robolectric.buildActivity(PhotoActivity.class).setup()) {
      assertEquals("No permission", screen.get().getTitle().toString());
    }
  }

  static void assertSkyAboveGrass(Bitmap picture) {
    int top = picture.getPixel(5, 5);
    int bottom = picture.getPixel(5, picture.getHeight() - 5);
    assertTrue(Color.blue(top) > Color.green(top));
    assertTrue(Color.green(bottom) > Color.blue(bottom));
  }
}
