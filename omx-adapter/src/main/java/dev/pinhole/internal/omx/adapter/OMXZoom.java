package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.sensor.SmoothZoom;

/** OMXZoom.cpp: immediate zoom, and smooth zoom at one index for each preview frame. */
final class OMXZoom {
  private final AdapterContext context;
  private final Tracer trace;
  private final CameraParameters capabilities;
  private final SmoothZoom zoom = new SmoothZoom();

  OMXZoom(AdapterContext context, CameraParameters capabilities) {
    this.context = context;
    this.trace = context.trace().in(OMXZoom.class);
    this.capabilities = capabilities;
  }

  int currentIndex() {
    return zoom.index();
  }

  void setParametersZoom(CameraParameters parameters) {
    if (zoom.jumpTo(parameters.getInt(Keys.ZOOM, 0))) {
      doZoom(zoom.index());
    }
  }

  boolean startSmoothZoom(int index) {
    try (var hop = trace.down("startSmoothZoom", index)) {
      return zoom.start(index, capabilities.getInt(Keys.MAX_ZOOM, 0));
    }
  }

  void stopSmoothZoom() {
    zoom.stop();
  }

  void halt() {
    zoom.halt();
  }

  void advanceZoom() {
    if (!zoom.isMoving()) {
      return;
    }
    zoom.step();
    try (var hop = trace.up("advanceZoom", zoom.index())) {
      if (!zoom.isMoving()) {
        context.adapter().commitState(CameraCommand.STOP_SMOOTH_ZOOM);
      }
      doZoom(zoom.index());
      context.raise(new CameraHalEvent.ZoomIndexReached(zoom.index(), !zoom.isMoving()));
    }
  }

  /** Zooms the sensor without changing the index that the app sees. */
  void doZoom(int index) {
    try (var hop = trace.down("doZoom", index)) {
      context
          .omx()
          .setConfig(
              new OMXConfig.DigitalZoom((int) Math.round(capabilities.zoomRatio(index) * 65536)));
    }
  }
}
