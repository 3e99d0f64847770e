package dev.pinhole.tests.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.os.Handler;
import android.os.Looper;
import android.util.Range;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.testing.Camera2Recorder;
import dev.pinhole.tests.support.Camera2Test;
import java.time.Duration;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In real time no task runs at the nanosecond when it is due, and yet the sensor keeps its beat.
 */
class FrameBeatTest extends Camera2Test {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final long FRAME = 33_333_333;

  @ParameterizedTest
  @ValueSource(strings = {"omap4", "qcamera", "hal3"})
  void previewFramesAreWholeFrameDurationsApart(String profile) {
    restart(CameraEmulator.builder().profile(DeviceProfiles.named(profile)).realTime());
    preview();
    NavigableSet<Long> times = new TreeSet<>();
    phone.advanceUntil(
        () -> {
          texture.updateTexImage();
          times.add(texture.getTimestamp());
          times.remove(0L);
          return times.size() >= 8;
        },
        PATIENCE);
    for (long time : times) {
      assertEquals(0, (time - times.first()) % FRAME, times::toString);
    }
  }

  @Test
  void aStreamThatRunsDryGoesOnToTheSameBeat() throws CameraAccessException {
    restart(CameraEmulator.builder().realTime());
    var app = new Camera2Recorder();
    manager().openCamera("0", Runnable::run, app.deviceCallback());
    phone.advanceUntil(() -> app.events().contains("opened"), PATIENCE);
    var main = new Handler(Looper.getMainLooper());
    app.device().createCaptureSession(List.of(display), app.sessionCallback(), main);
    phone.advanceUntil(() -> app.events().contains("configured"), PATIENCE);
    CaptureRequest.Builder request =
        app.device().createCaptureRequest(CameraDevice.TEMPLATE_RECORD);
    request.set(CaptureRequest.CONTROL_AE_TARGET_FPS_RANGE, Range.create(30, 30));
    request.addTarget(display);

    for (int burst = 1; burst <= 3; burst++) {
      int count = 2 * burst;
      app.session()
          .captureBurst(List.of(request.build(), request.build()), app.captureCallback(), main);
      phone.advanceUntil(() -> app.results().size() == count, PATIENCE);
      phone.advance(Duration.ofNanos(2 * FRAME));
    }

    phone
        .trace()
        .assertOrder("Sensor.startStreaming", "Sensor.stopStreaming", "Sensor.startStreaming");
    long first = app.results().get(0).get(CaptureResult.SENSOR_TIMESTAMP);
    for (TotalCaptureResult result : app.results()) {
      long duration = result.get(CaptureResult.SENSOR_FRAME_DURATION);
      assertEquals(0, (result.get(CaptureResult.SENSOR_TIMESTAMP) - first) % duration);
    }
  }
}
