package dev.pinhole.robolectric;

import dev.pinhole.CameraEmulator;
import dev.pinhole.EmulatorControls;
import dev.pinhole.internal.core.Handles;
import dev.pinhole.internal.core.NoEmulator;
import dev.pinhole.internal.report.FailureReport;
import dev.pinhole.internal.robolectric.Libraries;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.ShadowsForTheRule;
import dev.pinhole.scene.Scene;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.AssumptionViolatedException;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/**
 * Gives each Robolectric test a fresh emulated phone, from before its {@code @Before} methods until
 * after its {@code @After} methods. Keep the rule in a field of the test class, which is how
 * Robolectric learns to use Pinhole's shadows there.
 *
 * <p>The phone runs on Robolectric's clock, and advancing idles the loopers and moves Compose's
 * test clock as it goes. The app's permission is the one that Robolectric keeps. The display turns
 * with the phone, unless an Activity has locked it.
 */
public final class EmulatedCameraRule extends EmulatorControls implements TestRule {
  private final CameraEmulator.Builder builder;
  private @Nullable RobolectricHost host;

  /** The default phone, looking at {@link Scene#demo()}. */
  public EmulatedCameraRule() {
    this(CameraEmulator.builder());
  }

  public EmulatedCameraRule(CameraEmulator.Builder builder) {
    this.builder = Objects.requireNonNull(builder, "builder");
  }

  @Override
  public Statement apply(Statement test, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        NoEmulator.checkIsForOneTest(description.getMethodName());
        ShadowsForTheRule.checkInPlace(description.getTestClass());
        Libraries.warnOnce();
        restart(builder);
        try (AutoCloseable reset = Libraries::afterTest;
            AutoCloseable stop = EmulatedCameraRule.this::stop) {
          try {
            test.evaluate();
          } catch (Throwable failure) {
            if (host != null && !(failure instanceof AssumptionViolatedException)) {
              Libraries.explain(failure);
              FailureReport.attach(
                  failure,
                  Handles.unwrap(emulator()),
                  description.getClassName() + "." + description.getMethodName());
            }
            throw failure;
          }
        }
      }
    };
  }

  /** Switches the phone off, and starts another for the rest of this test. */
  public void restart(CameraEmulator.Builder another) {
    Objects.requireNonNull(another, "builder");
    stop();
    host = RobolectricHost.start(another);
  }

  private void stop() {
    RobolectricHost running = host;
    host = null;
    if (running != null) {
      running.stop();
    }
  }

  @Override
  public CameraEmulator emulator() {
    if (host == null) {
      throw new IllegalStateException(NoEmulator.ruleHasNotRun());
    }
    return host.emulator();
  }
}
