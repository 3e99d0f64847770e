package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.omx.il.OMXConfig;

/** OMXZoom.cpp: immediate zoom, and smooth zoom at one index for each preview frame. */
final class OMXZoom {
  private final AdapterContext context;
  private CameraParameters parameters;
  private int current;
  private int target;

  OMXZoom(AdapterContext context, CameraParameters parameters) {
    this.context = context;
    this.parameters = parameters;
  }

  int currentIndex() {
    return current;
  }

  /** The {@code zoom} key is ignored while a smooth zoom runs. */
  void setParametersZoom(CameraParameters newParameters) {
    int index = newParameters.getInt(Keys.ZOOM, 0);
    if (current == target && index != current) {
      doZoom(index);
      current = index;
      target = index;
    }
    parameters = newParameters;
  }

  boolean startSmoothZoom(int index) {
    try (var hop = context.trace().down("startSmoothZoom", index)) {
      int max = parameters.getInt(Keys.MAX_ZOOM, 0);
      if (index < 0 || index > max) {
        throw Status.BAD_VALUE.because("The zoom index must be from 0 to " + max + ".");
      }
      if (index == current) {
        return false;
      }
      target = index;
      return true;
    }
  }

  /** The lens takes one more step, so that there is a last event to mark as stopped. */
  void stopSmoothZoom() {
    target = current + Integer.signum(target - current);
  }

  /** Drops a last step that no frame will come for. */
  void halt() {
    target = current;
  }

  void advanceZoom() {
    if (current == target) {
      return;
    }
    int next = current + Integer.signum(target - current);
    try (var hop = context.trace().up("advanceZoom", next)) {
      current = next;
      if (current == target) {
        context.adapter().commitState(CameraCommand.STOP_SMOOTH_ZOOM);
      }
      doZoom(current);
      context.raise(new CameraHalEvent.ZoomIndexReached(current, current == target));
    }
  }

  /** Zooms the sensor without changing the index that the app sees. */
  void doZoom(int index) {
    try (var hop = context.trace().down("doZoom", index)) {
      context
          .omx()
          .setConfig(
              new OMXConfig.DigitalZoom((int) Math.round(parameters.zoomRatio(index) * 65536)));
    }
  }
}
