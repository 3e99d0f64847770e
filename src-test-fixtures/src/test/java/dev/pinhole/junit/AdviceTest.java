package dev.pinhole.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a test that is set up wrongly is told. */
class AdviceTest {
  @EmulatedCamera
  static class InAField {
    final Camera camera = Camera.open();

    @Test
    void opens() {
      assertNotNull(camera);
    }
  }

  @EmulatedCamera
  static class InBeforeAll {
    @BeforeAll
    static void open() {
      Camera.open();
    }

    @Test
    void counts() {
      assertEquals(2, Camera.getNumberOfCameras());
    }
  }

  static class Bare {
    @Test
    void opens() {
      assertNotNull(Camera.open());
    }
  }

  static class Endless {
    @Test
    @Timeout(value = 50, unit = TimeUnit.MILLISECONDS)
    @EmulatedCamera
    void previews(CameraEmulator phone) throws IOException {
      Camera camera = Camera.open();
      camera.setPreviewTexture(new SurfaceTexture(0));
      camera.startPreview();
      phone.advance(Duration.ofDays(365));
    }
  }

  @TempDir Path reports;

  private void assertTold(String advice, Class<?> tests) {
    String message = FailingTestTest.failuresOf(tests, reports).get(0).getMessage();
    assertTrue(message.contains(advice), message);
    assertEquals(tests == Bare.class, message.contains("@EmulatedCamera"), message);
  }

  @Test
  void aCallThatComesTooEarlyIsToldWhereToGo() {
    assertTold("a field or the constructor of InAField", InAField.class);
    assertTold("the @BeforeAll method of InBeforeAll", InBeforeAll.class);
    assertTold("into a @BeforeEach", InBeforeAll.class);
  }

  @Test
  void onlyATestWithoutTheAnnotationIsToldToAddIt() {
    assertTold("Annotate the test with @EmulatedCamera", Bare.class);
  }

  @Test
  void aTimeoutEndsAnAdvance() {
    assertTold("timed out after 50 milliseconds", Endless.class);
  }
}
