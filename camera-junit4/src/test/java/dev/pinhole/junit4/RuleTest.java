package dev.pinhole.junit4;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.os.Handler;
import android.os.Looper;
import dev.pinhole.junit.AcrossProfiles;
import dev.pinhole.junit.EmulatedCamera;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.Result;
import org.junit.runner.RunWith;

/** Runs whole JUnit 4 classes, and looks at what became of them. */
class RuleTest {
  private static final List<String> SEEN = new CopyOnWriteArrayList<>();

  @TempDir Path reports;

  public abstract static class WithRule {
    @Rule public final EmulatedCameraRule phone = new EmulatedCameraRule();

    void see() {
      SEEN.add(phone.profile().name() + " " + Camera.getNumberOfCameras());
    }
  }

  private Result run(Request request) {
    SEEN.clear();
    System.setProperty("pinhole.reports", reports.toString());
    try {
      return new JUnitCore().run(request);
    } finally {
      System.clearProperty("pinhole.reports");
    }
  }

  private List<String> passes(Request request) {
    assertEquals(List.of(), run(request).getFailures());
    return SEEN.stream().sorted().toList();
  }

  private Throwable assertFails(String part, Class<?> tests) {
    Throwable failure = run(Request.aClass(tests)).getFailures().get(0).getException();
    assertTrue(failure.getMessage().contains(part), failure.getMessage());
    return failure;
  }

  @EmulatedCamera(profile = "stub")
  public static class Settings extends WithRule {
    @org.junit.Before
    public void beforeEach() {
      see();
    }

    @org.junit.Test
    @EmulatedCamera(profile = "hal3", checkLeaks = false, realTime = true)
    public void ofTheMethod() {
      assertNotNull(Camera.open());
      assertNull(Looper.myLooper());
    }

    @org.junit.Test
    public void ofTheClass() {
      assertSame(Looper.getMainLooper(), Looper.myLooper());
    }
  }

  @Test
  void theNearestAnnotationHoldsTheSettings() {
    assertEquals(List.of("hal3 2", "stub 1"), passes(Request.aClass(Settings.class)));
  }

  public static class Leaks extends WithRule {
    @org.junit.Test
    public void opens() {
      assertNotNull(Camera.open());
    }
  }

  @Test
  void aLeakFailsTheTestAndSavesAReport() throws IOException {
    String state = assertFails("open", Leaks.class).getSuppressed()[0].getMessage();

    assertTrue(state.contains("CameraService.connect"), state);
    try (Stream<Path> saved = Files.list(reports)) {
      assertEquals(1, saved.count());
    }
  }

  public static class Fails extends WithRule {
    @org.junit.Test
    public void waitsInVain() {
      Camera.open().startPreview();
      phone.advanceUntil(() -> false);
    }
  }

  @Test
  void aFailureIsNotHiddenByItsLeak() {
    Throwable failure = assertFails("has no preview target", Fails.class);

    assertTrue(failure.getSuppressed()[0].getMessage().contains("file:"));
  }

  @RunWith(AcrossProfilesRunner.class)
  public static class Across extends WithRule {
    private int runs;

    @AcrossProfiles({"omap4", "stub", "no-camera"})
    public void each() {
      assertEquals(1, ++runs);
      see();
    }

    @org.junit.Test
    public void once() {
      see();
    }
  }

  @Test
  void eachProfileHasARunOfItsOwn() {
    assertEquals(
        List.of("no-camera 0", "omap4 2", "omap4 2", "stub 1"),
        passes(Request.aClass(Across.class)));
    assertEquals(
        List.of("no-camera 0", "omap4 2", "stub 1"), passes(Request.method(Across.class, "each")));
    assertEquals(List.of("stub 1"), passes(Request.method(Across.class, "each[stub]")));
  }

  public static class NoRunner extends WithRule {
    @org.junit.Test
    @AcrossProfiles
    public void each() {
      see();
    }
  }

  public static class NoRule {
    @org.junit.Test
    @EmulatedCamera
    public void opens() {
      assertNotNull(Camera.open());
    }
  }

  public static class NoRuleAnnotation {
    public final EmulatedCameraRule phone = new EmulatedCameraRule();

    @org.junit.Test
    public void opens() {
      assertNotNull(Camera.open());
    }
  }

  public static class InAField extends Leaks {
    final Camera camera = Camera.open();
  }

  public static class ForTheClass extends NoRule {
    @ClassRule public static final EmulatedCameraRule PHONE = new EmulatedCameraRule();
  }

  @Test
  void aWrongSetUpIsExplained() {
    assertFails("@RunWith(AcrossProfilesRunner.class)", NoRunner.class);
    assertFails("JUnit 4 test, for which the annotation only holds settings", NoRule.class);
    assertFails("@get:Rule", NoRuleAnnotation.class);
    assertFails("a field or the constructor of InAField", InAField.class);
    assertFails("not a @ClassRule", ForTheClass.class);
  }

  public static class Endless extends WithRule {
    @org.junit.Test(timeout = 200)
    public void previews() throws IOException {
      Camera camera = Camera.open();
      camera.setPreviewTexture(new SurfaceTexture(0));
      camera.startPreview();
      phone.advance(Duration.ofDays(365));
    }
  }

  @Test
  void aTimeoutEndsAnAdvance() {
    assertFails("timed out", Endless.class);
  }

  public static class Timed extends WithRule {
    @org.junit.Test(timeout = 60_000)
    public void isOnTheMainThread() {
      new Handler().post(this::see);
      phone.advanceFrames(1);
    }
  }

  @Test
  void aTestWithATimeoutIsStillOnTheMainThread() {
    assertEquals(List.of("omap4 2"), passes(Request.aClass(Timed.class)));
  }
}
