package dev.pinhole.tests.time;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraDevice;
import android.os.SystemClock;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.testing.Camera2Recorder;
import dev.pinhole.testing.CameraRecorder;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.trace.Hop;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A second open of a camera takes it from the first client. */
class HandoverTest extends Camera2Test {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final List<String> events = new CopyOnWriteArrayList<>();

  /** Opens camera 0 for a client whose callbacks run on the binder thread. */
  private void open(String name, Runnable afterLosingIt) throws CameraAccessException {
    manager()
        .openCamera(
            "0",
            Runnable::run,
            new CameraDevice.StateCallback() {
              @Override
              public void onOpened(CameraDevice source) {
                events.add(name + " opened");
              }

              @Override
              public void onDisconnected(CameraDevice source) {
                source.close();
                events.add(name + " closed");
                afterLosingIt.run();
              }

              @Override
              public void onError(CameraDevice source, int error) {
                events.add(name + " error " + error);
              }
            });
  }

  private void openFirstInRealTime(Runnable afterLosingIt) throws CameraAccessException {
    restart(CameraEmulator.builder().realTime());
    open("first", afterLosingIt);
    phone.advanceUntil(() -> events.contains("first opened"), PATIENCE);
  }

  @Test
  void inRealTimeTheLoserCanCloseItsDeviceWhileTheWinnerIsStillOpening() throws Exception {
    openFirstInRealTime(() -> {});
    var second = new Camera2Recorder();
    manager().openCamera("0", Runnable::run, second.deviceCallback());
    assertEquals(List.of("first opened", "first closed"), events);
    phone.advanceUntil(() -> second.events().contains("opened"), PATIENCE);
  }

  @Test
  void aLoserThatOpensAgainAtOnceWaitsItsTurn() throws Exception {
    openFirstInRealTime(() -> assertDoesNotThrow(() -> open("third", () -> {})));
    open("second", () -> {});
    phone.advanceUntil(() -> events.contains("third opened"), PATIENCE);
    assertEquals(
        List.of("first opened", "first closed", "second opened", "second closed", "third opened"),
        events);
  }

  @Test
  void anOpenFailsIfTheCamerasAreDisabledWhileItWaits() throws Exception {
    openFirstInRealTime(() -> phone.setCamerasDisabled(true));
    assertEquals(
        CameraAccessException.CAMERA_DISABLED,
        assertThrows(CameraAccessException.class, () -> open("second", () -> {})).getReason());
  }

  @Test
  void anOpenFailsIfTheServiceDiesWhileItWaits() throws Exception {
    openFirstInRealTime(() -> phone.faults().killCameraService(PATIENCE));
    assertEquals(
        CameraAccessException.CAMERA_DISCONNECTED,
        assertThrows(CameraAccessException.class, () -> open("second", () -> {})).getReason());
  }

  @ParameterizedTest
  @ValueSource(strings = {"omap4", "qcamera", "hal3", "stub"})
  void inRealTimeTheOldApisErrorIsPostedWellBeforeTheOpenGoesOn(String profile) {
    restart(CameraEmulator.builder().profile(DeviceProfiles.named(profile)).realTime());
    var first = new CameraRecorder();
    Camera.open().setErrorCallback(first);
    Camera.open();
    phone.advanceUntil(() -> first.events().contains("error 2"), PATIENCE);

    Hop lost = phone.trace().lastCall("disconnect").orElseThrow();
    Hop won = phone.trace().lastCall("initialize").orElseThrow();
    assertLess(99, (double) won.time().minus(lost.time()).toMillis());
  }

  @Test
  void inSteppedTimeTheOrderIsTheSameAndNoTimePasses() throws Exception {
    open("first", () -> {});
    settle();
    long before = SystemClock.elapsedRealtimeNanos();
    open("second", () -> {});
    settle();
    assertEquals(List.of("first opened", "first closed", "second opened"), events);
    assertEquals(before, SystemClock.elapsedRealtimeNanos());
  }
}
