package dev.pinhole;

import dev.pinhole.scene.Scene;
import dev.pinhole.trace.Trace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The controls of {@link CameraEmulator}, for a JUnit 4 rule that holds one during each test. */
public abstract class EmulatorControls {
  protected EmulatorControls() {}

  /**
   * This test's phone, for code that takes a {@code CameraEmulator}.
   *
   * @throws IllegalStateException if no test is running
   */
  public abstract CameraEmulator emulator();

  /** As {@link CameraEmulator#advance}. */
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

  /** As {@link CameraEmulator#runOnMainThread}. */
  public void runOnMainThread(Runnable code) {
    emulator().runOnMainThread(code);
  }

  /** As {@link CameraEmulator#show}. */
  public void show(Scene scene) {
    emulator().show(scene);
  }

  /** As {@link CameraEmulator#rotate}. */
  public void rotate(int degrees) {
    emulator().rotate(degrees);
  }

  /** As {@link CameraEmulator#locate}. */
  public Optional<Sighting> locate(String thingName) {
    return emulator().locate(thingName);
  }

  /** As {@link CameraEmulator#app}. */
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
