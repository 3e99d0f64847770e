package dev.pinhole.demo;

import android.graphics.Rect;

/** Turns touches and tracking results into the controller's events, as in Sony's camera app. */
final class EventDispatcher implements ObjectTracking.Listener {
  private static final int FINGER_RADIUS = 12;

  private final ControllerMessageHandler handler;

  EventDispatcher(ControllerMessageHandler handler) {
    this.handler = handler;
  }

  void onFingerUp(int x, int y) {
    var touched =
        new Rect(x - FINGER_RADIUS, y - FINGER_RADIUS, x + FINGER_RADIUS, y + FINGER_RADIUS);
    handler.dispatch(ControllerMessageHandler.Event.EV_OBJECT_TRACKING_START, touched);
  }

  @Override
  public void onTrackingStarted(Rect position) {
    onObjectTracking(position);
  }

  @Override
  public void onObjectTracking(Rect position) {
    handler.dispatch(ControllerMessageHandler.Event.EV_OBJECT_TRACKING, position);
  }

  @Override
  public void onObjectTrackingLost() {
    handler.dispatch(ControllerMessageHandler.Event.EV_OBJECT_TRACKING_LOST, new Rect());
  }
}
