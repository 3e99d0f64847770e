package dev.pinhole.junit4;

import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.EmulatorControls;
import dev.pinhole.internal.api.StandIns;
import dev.pinhole.internal.core.Handles;
import dev.pinhole.internal.core.NoEmulator;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.internal.fixtures.TestsPhone;
import dev.pinhole.junit.AcrossProfiles;
import dev.pinhole.junit.EmulatedCamera;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.internal.AssumptionViolatedException;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.MultipleFailureException;
import org.junit.runners.model.Statement;

/**
 * Gives each JUnit 4 test a fresh emulated phone, from before its {@code @Before} methods until
 * after its {@code @After} methods.
 *
 * <p>Its settings are those of the nearest {@link EmulatedCamera}, if there is one. A test that
 * leaves a camera open fails, and one that fails shows the camera's last hops and saves a report.
 */
public final class EmulatedCameraRule extends EmulatorControls implements TestRule {
  private static final String JUNITS_TIMEOUT_THREAD = "Time-limited test";

  private volatile @Nullable TestsPhone phone;

  public EmulatedCameraRule() {
    StandIns.define(); // The fields after this one may be mocks.
  }

  @Override
  public Statement apply(Statement test, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        TestsPhone started = start(description);
        if (Handles.unwrap(started.emulator()).scheduler() instanceof SteppedScheduler stepped) {
          stepped.lendMainThreadTo(JUNITS_TIMEOUT_THREAD);
        }
        phone = started;
        try {
          run(test, started, description.getClassName() + "." + description.getMethodName());
        } finally {
          phone = null;
        }
      }
    };
  }

  @Override
  public CameraEmulator emulator() {
    return running().emulator();
  }

  /** The profile of this test's phone, which is how a test across profiles tells them apart. */
  public DeviceProfile profile() {
    return running().profile();
  }

  private TestsPhone running() {
    TestsPhone running = phone;
    if (running == null) {
      throw new IllegalStateException(NoEmulator.ruleHasNotRun());
    }
    return running;
  }

  private static TestsPhone start(Description test) {
    NoEmulator.checkIsForOneTest(test.getMethodName());
    DeviceProfile profile = AcrossProfilesRunner.profileOf(test);
    if (NoEmulator.isUnderRobolectric()) {
      throw new IllegalStateException(
          "This is the rule for the plain JVM. " + NoEmulator.USE_ROBOLECTRICS_RULE);
    } else if (profile == null && test.getAnnotation(AcrossProfiles.class) != null) {
      throw new IllegalStateException(
          "In JUnit 4, @AcrossProfiles needs @RunWith(AcrossProfilesRunner.class) on the class,"
              + " since a rule cannot give each run a new instance of it.");
    }
    EmulatedCamera wish = test.getAnnotation(EmulatedCamera.class);
    for (Class<?> type = test.getTestClass();
        wish == null && type != null;
        type = type.getEnclosingClass()) {
      wish = type.getAnnotation(EmulatedCamera.class);
    }
    return TestsPhone.start(
        Objects.requireNonNullElse(test.getTestClass(), EmulatedCameraRule.class), wish, profile);
  }

  @SuppressWarnings("deprecation") // It is the superclass of the public exception.
  private static void run(Statement test, TestsPhone phone, String name) throws Throwable {
    try (var closing = phone.emulator()) {
      try {
        test.evaluate();
      } catch (AssumptionViolatedException skipped) {
        throw skipped;
      } catch (Throwable failure) {
        // JUnit reports the parts of such a failure, and not the whole.
        phone.explain(
            failure instanceof MultipleFailureException many ? many.getFailures().get(0) : failure,
            name);
        throw failure;
      }
      phone.finish(name);
    }
  }
}
