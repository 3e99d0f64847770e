package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.trace.Tracer;

/**
 * What the parts of {@link OMXCameraAdapter} share. In TI's source they are one class.
 *
 * @param commandHandler {@code CommandHandler}: captures, focus scans and the switch to Executing
 * @param callbackHandler {@code OMXCallbackHandler}: filled buffers and focus status
 */
record AdapterContext(
    BaseCameraAdapter adapter,
    Scheduler scheduler,
    Tracer trace,
    OMXHandle omx,
    AdapterThread commandHandler,
    AdapterThread callbackHandler) {

  void raise(CameraHalEvent event) {
    adapter.listener().eventCallback(event);
  }
}
