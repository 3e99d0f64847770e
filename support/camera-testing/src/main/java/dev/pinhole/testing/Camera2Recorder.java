package dev.pinhole.testing;

import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureFailure;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.TotalCaptureResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** camera2's three kinds of callback, which keep what they are told. Safe on any thread. */
public final class Camera2Recorder {
  private final List<String> events = Collections.synchronizedList(new ArrayList<>());
  private final List<TotalCaptureResult> results = Collections.synchronizedList(new ArrayList<>());
  private final List<CaptureFailure> failures = Collections.synchronizedList(new ArrayList<>());
  private final CameraDevice.StateCallback deviceCallback = new DeviceEvents();
  private final CameraCaptureSession.StateCallback sessionCallback = new SessionEvents();
  private final CameraCaptureSession.CaptureCallback captureCallback = new CaptureEvents();
  private volatile @Nullable CameraDevice device;
  private volatile @Nullable CameraCaptureSession session;

  public Camera2Recorder() {}

  public CameraDevice.StateCallback deviceCallback() {
    return deviceCallback;
  }

  public CameraCaptureSession.StateCallback sessionCallback() {
    return sessionCallback;
  }

  public CameraCaptureSession.CaptureCallback captureCallback() {
    return captureCallback;
  }

  /**
   * The device's and the sessions' events, such as {@code "opened"}, {@code "configured"} and
   * {@code "error 4"}.
   */
  public List<String> events() {
    return List.copyOf(events);
  }

  public List<TotalCaptureResult> results() {
    return List.copyOf(results);
  }

  public List<CaptureFailure> failures() {
    return List.copyOf(failures);
  }

  /** The latest device that was opened. Throws an AssertionError if there is none yet. */
  public CameraDevice device() {
    return expect(device, "No camera has been opened");
  }

  /** The latest session that was configured. Throws an AssertionError if there is none yet. */
  public CameraCaptureSession session() {
    return expect(session, "No session has been configured");
  }

  private <T> T expect(@Nullable T value, String problem) {
    if (value == null) {
      throw new AssertionError(
          problem
              + ". The events so far are "
              + events()
              + ". Advance the emulator to let callbacks run.");
    }
    return value;
  }

  private final class DeviceEvents extends CameraDevice.StateCallback {
    @Override
    public void onOpened(CameraDevice camera) {
      device = camera;
      events.add("opened");
    }

    @Override
    public void onClosed(CameraDevice camera) {
      events.add("closed");
    }

    @Override
    public void onDisconnected(CameraDevice camera) {
      events.add("disconnected");
    }

    @Override
    public void onError(CameraDevice camera, int error) {
      events.add("error " + error);
    }
  }

  private final class SessionEvents extends CameraCaptureSession.StateCallback {
    @Override
    public void onConfigured(CameraCaptureSession configured) {
      session = configured;
      events.add("configured");
    }

    @Override
    public void onConfigureFailed(CameraCaptureSession failed) {
      events.add("configure failed");
    }

    @Override
    public void onClosed(CameraCaptureSession closed) {
      events.add("session closed");
    }
  }

  private final class CaptureEvents extends CameraCaptureSession.CaptureCallback {
    @Override
    public void onCaptureCompleted(
        CameraCaptureSession source, CaptureRequest request, TotalCaptureResult result) {
      results.add(result);
    }

    @Override
    public void onCaptureFailed(
        CameraCaptureSession source, CaptureRequest request, CaptureFailure failure) {
      failures.add(failure);
    }
  }
}
