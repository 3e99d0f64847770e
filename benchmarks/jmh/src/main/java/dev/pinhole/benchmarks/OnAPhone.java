package dev.pinhole.benchmarks;

import dev.pinhole.CameraEmulator;
import dev.pinhole.scene.Scene;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * A benchmark's phone, whose app counts what it is given so that no run can pass by doing nothing.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public abstract class OnAPhone {
  CameraEmulator phone;
  long received;

  abstract Scene scene();

  abstract void startApp() throws Exception;

  void stopApp() {}

  @Setup
  public void start() throws Exception {
    phone = CameraEmulator.builder().scene(scene()).start();
    startApp();
    phone.advanceFrames(60);
  }

  @TearDown
  public void stop() {
    stopApp();
    phone.close();
  }

  /** Lets one frame's time pass, in which the app must be given exactly one thing. */
  final long oneFrame() {
    long before = received;
    phone.advanceFrames(1);
    if (received != before + 1) {
      throw new IllegalStateException(
          "The app was given " + (received - before) + " things in one frame.");
    }
    return received;
  }
}
