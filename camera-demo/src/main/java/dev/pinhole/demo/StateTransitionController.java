package dev.pinhole.demo;

import android.graphics.Rect;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The screen's states, and what each does about object tracking, as in Sony's camera app. */
final class StateTransitionController {
  private static final Duration LOST_TIMEOUT = Duration.ofSeconds(3);

  /** As it stands, a state with no preview, which ignores every event. */
  static class State {
    void handleObjectTrackingStart(Rect touched) {}

    void handleObjectTracking(Rect position) {}

    void handleObjectTrackingLost() {}
  }

  final EventDispatcher events =
      new EventDispatcher(new ControllerMessageHandler(() -> this.state));

  private final ObjectTracking tracking;
  private final Runnable onMoved;
  private State state = new State();
  private @Nullable Rect trackedObject;

  StateTransitionController(CameraDevice device, PositionConverter converter, Runnable onMoved) {
    this.tracking = new ObjectTracking(device, converter, events, LOST_TIMEOUT);
    this.onMoved = onMoved;
  }

  void onPreviewStarted() {
    state = new StatePhotoIdle();
  }

  /** A picture ends tracking, so the box must go. */
  void beforeCapture() {
    if (trackedObject != null) {
      state.handleObjectTrackingLost();
    }
  }

  void onPreviewStopped() {
    tracking.forget();
    state = new State();
  }

  /** In the view's pixels. */
  Optional<Rect> trackedObject() {
    return Optional.ofNullable(trackedObject);
  }

  private final class StatePhotoIdle extends State {
    @Override
    void handleObjectTrackingStart(Rect touched) {
      tracking.start(touched);
    }

    @Override
    void handleObjectTracking(Rect position) {
      trackedObject = position;
      onMoved.run();
    }

    @Override
    void handleObjectTrackingLost() {
      tracking.stop(true);
      trackedObject = null;
    }
  }
}
