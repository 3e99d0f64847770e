package dev.pinhole.robolectric;

import dev.pinhole.App;
import dev.pinhole.CameraEmulator;
import dev.pinhole.Faults;
import dev.pinhole.Importance;
import dev.pinhole.OtherApp;
import dev.pinhole.Sighting;
import dev.pinhole.Sound;
import dev.pinhole.internal.core.Handles;
import dev.pinhole.internal.report.FailureReport;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.scene.Scene;
import dev.pinhole.trace.Trace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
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
 * <p>The phone runs on Robolectric's clock. The controls are those of {@link CameraEmulator}.
 */
public final class EmulatedCameraRule implements TestRule {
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
        restart(builder);
        try (AutoCloseable stop = EmulatedCameraRule.this::stop) {
          try {
            test.evaluate();
          } catch (Throwable failure) {
            if (host != null && !(failure instanceof AssumptionViolatedException)) {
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

  /** This test's phone, for code that takes a {@code CameraEmulator}. */
  public CameraEmulator emulator() {
    if (host == null) {
      throw new IllegalStateException(
          "The phone runs only during a test. Put @Rule on the field, and use it from a test or a @Before method.");
    }
    return host.emulator();
  }

  /** As {@link CameraEmulator#advance}. This idles the loopers as it goes. */
  public void advance(Duration duration) {
    emulator().advance(duration);
  }

  /** As {@link CameraEmulator#advanceFrames}. */
  public void advanceFrames(int count) {
    emulator().advanceFrames(count);
  }

  /** As {@link CameraEmulator#advanceUntil(BooleanSupplier)}. */
  public void advanceUntil(BooleanSupplier condition) {
    emulator().advanceUntil(condition);
  }

  /** As {@link CameraEmulator#advanceUntil(BooleanSupplier, Duration)}. */
  public void advanceUntil(BooleanSupplier condition, Duration limit) {
    emulator().advanceUntil(condition, limit);
  }

  /** As {@link CameraEmulator#show}. */
  public void show(Scene scene) {
    emulator().show(scene);
  }

  /** As {@link CameraEmulator#rotate}. Robolectric's display does not turn with it. */
  public void rotate(int degrees) {
    emulator().rotate(degrees);
  }

  /** As {@link CameraEmulator#locate}. */
  public Optional<Sighting> locate(String thingName) {
    return emulator().locate(thingName);
  }

  /** As {@link CameraEmulator#app}. Its permission is the one that Robolectric keeps. */
  public App app() {
    return emulator().app();
  }

  /** As {@link CameraEmulator#startOtherApp}. */
  public OtherApp startOtherApp(Importance importance) {
    return emulator().startOtherApp(importance);
  }

  /** As {@link CameraEmulator#setCamerasDisabled}. */
  public void setCamerasDisabled(boolean disabled) {
    emulator().setCamerasDisabled(disabled);
  }

  /** As {@link CameraEmulator#sounds}. */
  public List<Sound> sounds() {
    return emulator().sounds();
  }

  /** As {@link CameraEmulator#assertNothingOpen}. */
  public void assertNothingOpen() {
    emulator().assertNothingOpen();
  }

  /** As {@link CameraEmulator#faults}. */
  public Faults faults() {
    return emulator().faults();
  }

  /** As {@link CameraEmulator#trace}. */
  public Trace trace() {
    return emulator().trace();
  }

  /** As {@link CameraEmulator#writeReport}. */
  public void writeReport(Path file) {
    emulator().writeReport(file);
  }

  /** As {@link CameraEmulator#dump}. */
  public String dump() {
    return emulator().dump();
  }
}
