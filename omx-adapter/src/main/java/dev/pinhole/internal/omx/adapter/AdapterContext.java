package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.trace.Tracer;

/** What the parts of {@link OMXCameraAdapter} share. In TI's source they are one class. */
record AdapterContext(
    BaseCameraAdapter adapter,
    Scheduler scheduler,
    Tracer trace,
    OMXHandle omx,
    CommandHandler commandHandler,
    OMXCallbackHandler callbackHandler) {

  void raise(CameraHalEvent event) {
    adapter.listener().eventCallback(event);
  }
}
