package dev.pinhole.demo;

import android.graphics.Rect;
import java.util.function.Supplier;

/** Gives each event to the controller's current state, as in Sony's camera app. */
final class ControllerMessageHandler {
  enum Event {
    EV_OBJECT_TRACKING_START,
    EV_OBJECT_TRACKING,
    EV_OBJECT_TRACKING_LOST
  }

  private final Supplier<StateTransitionController.State> current;

  ControllerMessageHandler(Supplier<StateTransitionController.State> current) {
    this.current = current;
  }

  /** The position is in the view's pixels. */
  void dispatch(Event event, Rect position) {
    StateTransitionController.State state = current.get();
    switch (event) {
      case EV_OBJECT_TRACKING_START -> state.handleObjectTrackingStart(position);
      case EV_OBJECT_TRACKING -> state.handleObjectTracking(position);
      case EV_OBJECT_TRACKING_LOST -> state.handleObjectTrackingLost();
    }
  }
}
