package dev.pinhole;

import dev.pinhole.scene.Scene;
import dev.pinhole.trace.Trace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The controls of {@link CameraEmulator}, for a JUnit 4 rule that holds one during each test. */
public interface EmulatorControls {
  /**
   * This test's phone, for code that takes a {@code CameraEmulator}.
   *
   * @throws IllegalStateException if no test is running
   */
  CameraEmulator emulator();

  /** As {@link CameraEmulator#advance}. */
  default void advance(Duration duration) {
    emulator().advance(duration);
  }

  /** As {@link CameraEmulator#advanceFrames}. */
  default void advanceFrames(int count) {
    emulator().advanceFrames(count);
  }

  /** As {@link CameraEmulator#advanceUntil(BooleanSupplier)}. */
  default void advanceUntil(BooleanSupplier condition) {
    emulator().advanceUntil(condition);
  }

  /** As {@link CameraEmulator#advanceUntil(BooleanSupplier, Duration)}. */
  default void advanceUntil(BooleanSupplier condition, Duration limit) {
    emulator().advanceUntil(condition, limit);
  }

  /** As {@link CameraEmulator#runOnMainThread}. */
  default void runOnMainThread(Runnable code) {
    emulator().runOnMainThread(code);
  }

  /** As {@link CameraEmulator#show}. */
  default void show(Scene scene) {
    emulator().show(scene);
  }

  /** As {@link CameraEmulator#rotate}. */
  default void rotate(int degrees) {
    emulator().rotate(degrees);
  }

  /** As {@link CameraEmulator#locate}. */
  default Optional<Sighting> locate(String thingName) {
    return emulator().locate(thingName);
  }

  /** As {@link CameraEmulator#app}. */
  default App app() {
    return emulator().app();
  }

  /** As {@link CameraEmulator#startOtherApp}. */
  default OtherApp startOtherApp(Importance importance) {
    return emulator().startOtherApp(importance);
  }

  /** As {@link CameraEmulator#setCamerasDisabled}. */
  default void setCamerasDisabled(boolean disabled) {
    emulator().setCamerasDisabled(disabled);
  }

  /** As {@link CameraEmulator#sounds}. */
  default List<Sound> sounds() {
    return emulator().sounds();
  }

  /** As {@link CameraEmulator#assertNothingOpen}. */
  default void assertNothingOpen() {
    emulator().assertNothingOpen();
  }

  /** As {@link CameraEmulator#faults}. */
  default Faults faults() {
    return emulator().faults();
  }

  /** As {@link CameraEmulator#trace}. */
  default Trace trace() {
    return emulator().trace();
  }

  /** As {@link CameraEmulator#writeReport}. */
  default void writeReport(Path file) {
    emulator().writeReport(file);
  }

  /** As {@link CameraEmulator#dump}. */
  default String dump() {
    return emulator().dump();
  }
}
