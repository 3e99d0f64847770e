package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.graphics.Bitmap;
import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraManager;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.internal.conformance.Bench;
import dev.pinhole.internal.conformance.Report;
import dev.pinhole.internal.conformance.Topic;
import dev.pinhole.testing.Picture;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.robolectric.annotation.Config;

/** Nothing that the flagship advertises is hollow under Google's classes either. */
@Config(sdk = 35)
@Category(Slow.class)
public class ConformanceTest extends RuleTest {
  @Test
  public void theFlagshipDoesAllThatItAdvertises() {
    DeviceProfile profile = DeviceProfiles.named("flagship");
    phone.restart(CameraEmulator.builder().profile(profile));
    CameraManager manager = app.getSystemService(CameraManager.class);

    Report report =
        new Bench(profile, phone.emulator(), manager, ConformanceTest::screen)
            .check(Topic.camera2(), step -> {});

    assertEquals(String.join("\n", report.lines()), 0, report.findings().size());
    assertTrue(report.checks() > 1000);
  }

  private static Picture screen(SurfaceTexture texture) {
    Bitmap bitmap = Previews.bitmapOf(texture);
    int[] pixels = new int[bitmap.getWidth() * bitmap.getHeight()];
    bitmap.getPixels(pixels, 0, bitmap.getWidth(), 0, 0, bitmap.getWidth(), bitmap.getHeight());
    return Picture.ofRgb(pixels, bitmap.getWidth(), bitmap.getHeight());
  }
}
