package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Modes;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.sensor.Controls;
import dev.pinhole.internal.sensor.FocusMode;

/**
 * OMX3A.cpp: holds back the app's imaging settings until a frame gives the moment to apply them.
 */
final class OMX3A {
  private final AdapterContext context;
  private final Tracer trace;
  private Controls wanted;
  private boolean pending = true;

  OMX3A(AdapterContext context, CameraParameters parameters) {
    this.context = context;
    this.trace = context.trace().in(OMX3A.class);
    this.wanted = Controls.of(Modes.standardized(parameters));
  }

  void setParameters3A(CameraParameters parameters) {
    Controls controls = Controls.of(Modes.standardized(parameters));
    // Asking about pending first spares a first start the linking of a large record's equals.
    if (pending || !controls.equals(wanted)) {
      wanted = controls;
      pending = true;
    }
  }

  FocusMode focusMode() {
    return wanted.focusMode();
  }

  void apply3Asettings() {
    if (pending) {
      try (var hop = trace.down("apply3Asettings")) {
        pending = false;
        context.omx().setConfig(new OMXConfig.Settings3A(wanted));
      }
    }
  }
}
