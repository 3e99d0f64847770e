package dev.pinhole.robolectric;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.robolectric.Shadows.shadowOf;

import android.hardware.Camera;
import android.hardware.camera2.CameraManager;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.fault.Call;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.FixMethodOrder;
import org.junit.Rule;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.junit.rules.RuleChain;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.RunWith;
import org.junit.runners.MethodSorters;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.LooperMode;
import org.robolectric.shadows.ShadowCamera;

/** Runs whole test classes, to see what one leaves for the next. */
@SuppressWarnings("deprecation")
@Category(Slow.class)
public class IsolationTest {
  @Test
  public void nothingPassesFromOneTestToTheNext() {
    assertPasses(6, Ordinary.class, Careless.class, Ordinary.class, Careless.class);
  }

  @Test
  public void aFailingTestIsToldWhatTheCameraWasDoing() {
    assertFails("onPreviewFrame is late", Failing.class);
    RuleTest.assertContains(
        "Sensor: make the next frame",
        JUnitCore.runClasses(Failing.class).getFailures().get(0).getTrace());
  }

  public static class Failing extends RuleTest {
    @Test
    public void fails() {
      preview();
      assertEquals("onPreviewFrame is late", 1, frames.size());
    }
  }

  @Test
  public void aWrongSetUpIsExplained() {
    assertFails("Keep the rule in a field", Hidden.class);
    assertFails("@LooperMode(PAUSED)", Legacy.class);
    assertFails("@RunWith(RobolectricTestRunner.class)", NoRunner.class);
    assertFails("Put @Rule on", NoAnnotation.class);
    assertFails("Under Robolectric the phone comes from", NoRule.class);
  }

  private static void assertPasses(int count, Class<?>... tests) {
    Result result = JUnitCore.runClasses(tests);
    result
        .getFailures()
        .forEach(
            failure -> {
              throw new AssertionError(failure.getTestHeader(), failure.getException());
            });
    assertEquals(count, result.getRunCount());
  }

  private static void assertFails(String advice, Class<?> test) {
    RuleTest.assertContains(advice, JUnitCore.runClasses(test).getFailures().toString());
  }

  @RunWith(RobolectricTestRunner.class)
  public static class Ordinary {
    @Test
    public void keepsRobolectricsShadows() throws Exception {
      ShadowCamera shadow = shadowOf(Camera.open());
      assertFalse(shadow.isPreviewing());
      assertEquals(
          0,
          RuntimeEnvironment.getApplication()
              .getSystemService(CameraManager.class)
              .getCameraIdList()
              .length);
    }
  }

  @FixMethodOrder(MethodSorters.NAME_ASCENDING)
  public static class Careless extends RuleTest {
    private static final List<String> HEARD = new CopyOnWriteArrayList<>();
    private static Camera leaked;

    @Test
    public void aLeavesEverythingRunning() throws Exception {
      CameraManager manager = app.getSystemService(CameraManager.class);
      manager.registerAvailabilityCallback(
          Runnable::run,
          new CameraManager.AvailabilityCallback() {
            @Override
            public void onCameraUnavailable(String id) {
              HEARD.add(id);
            }
          });
      leaked = preview();
      phone.faults().fail(Call.OPEN).always();
      phone.advanceFrames(3);
      assertEquals(List.of("0"), HEARD);
      HEARD.clear();
    }

    @Test
    public void bFindsANewPhone() throws Exception {
      assertEquals(List.of(), phone.trace().hops());
      phone.restart(CameraEmulator.builder().profile(DeviceProfiles.named("stub")));
      leaked.release();
      assertArrayEquals(
          new String[] {"0"}, app.getSystemService(CameraManager.class).getCameraIdList());
      preview();
      phone.advanceUntil(() -> !frames.isEmpty());
      assertEquals(List.of(), HEARD);
    }
  }

  @RunWith(RobolectricTestRunner.class)
  public static class Hidden {
    @Rule public final RuleChain chain = RuleChain.outerRule(new EmulatedCameraRule());

    @Test
    public void opens() {
      assertNotNull(Camera.open());
    }
  }

  @LooperMode(LooperMode.Mode.LEGACY)
  public static class Legacy extends RuleTest {
    @Test
    public void opens() {
      assertNotNull(Camera.open());
    }
  }

  public static class NoRunner {
    @Rule public final EmulatedCameraRule phone = new EmulatedCameraRule();

    @Test
    public void opens() {
      assertNotNull(Camera.open());
    }
  }

  @RunWith(RobolectricTestRunner.class)
  public static class NoAnnotation {
    public final EmulatedCameraRule phone = new EmulatedCameraRule();

    @Test
    public void opens() {
      assertNotNull(Camera.open());
    }
  }

  @RunWith(RobolectricTestRunner.class)
  public static class NoRule {
    @Test
    public void starts() {
      assertNotNull(CameraEmulator.start());
    }
  }
}
