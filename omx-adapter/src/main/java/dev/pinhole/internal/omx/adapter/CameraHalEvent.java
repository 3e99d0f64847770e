package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.TrackingResult;
import java.util.List;

/** What the adapter tells the HAL besides frames. */
public sealed interface CameraHalEvent {
  record Shutter() implements CameraHalEvent {}

  /** {@code FOCUS_STATUS_SUCCESS} or {@code FAIL}. */
  record FocusResult(boolean sharp) implements CameraHalEvent {}

  /** {@code FOCUS_STATUS_PENDING} or {@code DONE}. */
  record FocusMove(boolean moving) implements CameraHalEvent {}

  record ZoomIndexReached(int index, boolean stopped) implements CameraHalEvent {}

  record Faces(List<CameraFace> faces) implements CameraHalEvent {
    @Override
    public String toString() {
      return "Faces[" + faces.size() + "]";
    }
  }

  record ObjectTracked(TrackingResult result) implements CameraHalEvent {}
}
