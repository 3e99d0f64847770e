package dev.pinhole.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import android.graphics.Rect;
import com.sonyericsson.cameraextension.CameraExtension.ObjectTrackingCallback;
import com.sonyericsson.cameraextension.CameraExtension.ObjectTrackingResult;
import dev.pinhole.CameraEmulator;
import dev.pinhole.Sighting;
import dev.pinhole.api.Viewfinder;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

class ObjectTrackingTest {
  private static final Duration TIMEOUT = Duration.ofSeconds(2);
  private static final Rect TOP_LEFT = new Rect(0, 0, 20, 40);
  private static final Rect TOP_LEFT_IN_DEVICE = new Rect(-1000, 800, -800, 1000);
  private static final Rect ELSEWHERE = new Rect(100, 200, 120, 240);

  private final CameraEmulator phone = CameraEmulator.start();
  private final CameraDevice device = mock(CameraDevice.class);
  private final ObjectTracking.Listener screen = mock(ObjectTracking.Listener.class);
  private final ObjectTracking tracking =
      new ObjectTracking(device, new PositionConverter(false, 90, 200, 400), screen, TIMEOUT);
  private ObjectTrackingCallback callback;

  @BeforeEach
  void touchTopLeft() {
    doAnswer(call -> callback = call.getArgument(1)).when(device).startObjectTracking(any(), any());
    tracking.start(TOP_LEFT);
    when(device.isObjectTrackingRunning()).thenReturn(true);
  }

  @AfterEach
  void close() {
    phone.close();
  }

  private void report(boolean lost) {
    var result = new ObjectTrackingResult();
    result.mRectOfTrackedObject = TOP_LEFT_IN_DEVICE;
    result.mIsLost = lost;
    callback.onObjectTracked(result);
  }

  @Test
  void positionsGoDownAndComeBackInTheirOwnSpaces() {
    verify(device).startObjectTracking(eq(TOP_LEFT_IN_DEVICE), any());
    report(false);
    verify(screen).onObjectTracking(TOP_LEFT);
    assertEquals(
        new Rect(-1000, 800, -800, 1000),
        new PositionConverter(true, 90, 200, 400).convertFaceToDevice(new Rect(0, 360, 20, 400)));
  }

  @Test
  void aNullTouchIsIgnored() {
    clearInvocations(device);
    tracking.start(null);
    verifyNoInteractions(device);
  }

  @Test
  void touchingTheTrackedObjectCancelsUnlessTouchCaptureIsOn() {
    report(false);
    tracking.start(TOP_LEFT);
    verify(screen).onObjectTrackingLost();
    verify(device, never()).stopObjectTracking();

    tracking.setTouchCapture(true);
    tracking.start(TOP_LEFT);
    verify(device).stopObjectTracking();
  }

  @Test
  void aRestartWaitsForTheOldObjectToBeLost() {
    report(false);
    clearInvocations(device, screen);
    tracking.start(ELSEWHERE);
    report(false);
    verifyNoInteractions(screen);

    report(true);
    InOrder order = inOrder(device);
    order.verify(device).stopObjectTracking();
    order.verify(device).stopObjectTrackingCallback();
    order.verify(device).startObjectTracking(eq(new Rect(0, -200, 200, 0)), any());
    phone.advance(TIMEOUT);
    verify(screen).onObjectTrackingLost();
  }

  @Test
  void repeatedLossesDoNotRestartTheTimeoutAndAFindCancelsIt() {
    report(false);
    report(true);
    phone.advance(TIMEOUT.dividedBy(2));
    report(false);
    phone.advance(TIMEOUT);
    verify(screen, never()).onObjectTrackingLost();

    report(true);
    phone.advance(TIMEOUT.dividedBy(2));
    report(true);
    phone.advance(TIMEOUT.dividedBy(2));
    verify(screen).onObjectTrackingLost();
    phone.advance(TIMEOUT);
    verify(screen, times(1)).onObjectTrackingLost();
  }

  @Test
  void theWholeAppMovesFromTheBallToAFace() {
    var app = new CameraApp(new Viewfinder(480, 640).show(), 0, new CameraApp.Listener() {});
    app.startPreview();
    for (String name : List.of("ball", "right face")) {
      phone.advanceFrames(1);
      Sighting.Bounds touched = phone.locate(name).orElseThrow().onScreen(480, 640);
      app.onFingerUp((int) touched.centerX(), (int) touched.centerY());
      phone.advanceFrames(15);
      Sighting.Bounds now = phone.locate(name).orElseThrow().onScreen(480, 640);
      assertEquals(now.centerX(), app.trackedObject().orElseThrow().centerX(), 8);
      assertEquals(now.bottom(), app.trackedObject().orElseThrow().bottom, 8);
    }
  }
}
