package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.OMXCommand;
import dev.pinhole.internal.omx.il.OMXCommand.StateSet;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.omx.il.OMXEvent;
import dev.pinhole.internal.omx.il.OMXState;
import dev.pinhole.internal.omx.il.Port;
import dev.pinhole.internal.omx.il.PortDefinition;
import java.time.Duration;
import java.util.List;

/** The preview and measurement ports, and the component's way from Loaded to Executing and back. */
final class OMXPreview {
  private static final Duration FIRST_FRAME_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration HANDLER_TIMEOUT = Duration.ofSeconds(10);

  private final AdapterContext context;
  private final Tracer trace;
  private final OMXHandle omx;
  private List<GraphicBuffer> queueable = List.of();
  private List<GraphicBuffer> measurementBuffers = List.of();
  private boolean switching;
  private boolean running;
  private boolean sawFrame;

  OMXPreview(AdapterContext context) {
    this.context = context;
    this.trace = context.trace().in(OMXPreview.class);
    this.omx = context.omx();
  }

  boolean isRunning() {
    return running && omx.isAlive();
  }

  /** Warms the component up while the app has yet to supply a window. It does not wait. */
  void switchToExecuting() {
    omx.checkAlive();
    if (!switching) {
      switching = true;
      context.commandHandler().put("CAMERA_SWITCH_TO_EXECUTING", this::doSwitchToExecuting);
    }
  }

  private void doSwitchToExecuting() {
    try (var hop = trace.down("doSwitchToExecuting")) {
      if (omx.state() == OMXState.LOADED) {
        omx.run(new OMXCommand.PortDisable(Port.PREVIEW));
        omx.run(new StateSet(OMXState.IDLE));
        omx.run(new StateSet(OMXState.EXECUTING));
      }
    } finally {
      switching = false;
    }
  }

  void UseBuffersPreviewData(List<GraphicBuffer> buffers) {
    try (var hop = trace.down("UseBuffersPreviewData")) {
      awaitSwitch();
      if (omx.state() != OMXState.LOADED) {
        throw Status.BAD_VALUE.because(
            "measurement=true is too late once a preview has been started with no target.");
      }
      omx.setParameter(Port.MEASUREMENT, new PortDefinition(buffers.get(0).size(), buffers.size()));
      omx.run(new OMXCommand.PortEnable(Port.MEASUREMENT));
      measurementBuffers = buffers;
    }
  }

  void UseBuffersPreview(Size size, BuffersDescriptor descriptor) {
    try (var hop = trace.down("UseBuffersPreview", size)) {
      awaitSwitch();
      List<GraphicBuffer> buffers = descriptor.buffers();
      if (omx.state() == OMXState.LOADED) {
        omx.setParameter(Port.PREVIEW, new PortDefinition(size, buffers.size()));
        var idle = new StateSet(OMXState.IDLE);
        omx.send(idle);
        omx.useBuffers(Port.PREVIEW, buffers);
        omx.useBuffers(Port.MEASUREMENT, measurementBuffers);
        omx.awaitCompletion(idle);
      } else {
        omx.enablePort(Port.PREVIEW, size, buffers);
      }
      queueable = descriptor.queueable();
    }
  }

  void startPreview() {
    try (var hop = trace.down("startPreview")) {
      if (omx.state() == OMXState.IDLE) {
        omx.run(new StateSet(OMXState.EXECUTING));
      }
      queueable.forEach(omx::queueBuffer);
      measurementBuffers.forEach(omx::queueBuffer);
      omx.setConfig(new OMXConfig.CallbackRequest(OMXEvent.Index.FOCUS_STATUS, true));
      running = true;
      sawFrame = false;
    }
  }

  void onFrame() {
    sawFrame = true;
  }

  /** The firmware cannot focus, shoot or stop before it has made a frame. */
  void awaitFirstFrame() {
    boolean came = context.scheduler().await(() -> sawFrame || !omx.isAlive(), FIRST_FRAME_TIMEOUT);
    if (!came) {
      omx.performCleanupAfterError();
      throw Status.TIMED_OUT.because("No preview frame came in 10 s.");
    }
    omx.checkAlive();
  }

  void stopPreview() {
    try (var hop = trace.down("stopPreview")) {
      if (isRunning()) {
        awaitFirstFrame();
      }
      running = false;
      if (omx.isAlive()) {
        omx.disablePort(Port.IMAGE);
        omx.flush(Port.PREVIEW);
        context.scheduler().await(context.callbackHandler()::isIdle, HANDLER_TIMEOUT);
        switchToLoaded();
      }
    } finally {
      running = false;
      context.callbackHandler().clear();
      context.adapter().forgetLoans(measurementBuffers);
      measurementBuffers = List.of();
      queueable = List.of();
    }
  }

  void switchToLoaded() {
    if (omx.state() == OMXState.EXECUTING) {
      omx.run(new StateSet(OMXState.IDLE));
    }
    if (omx.state() == OMXState.IDLE) {
      context.adapter().forgetLoans(omx.buffersOn(Port.PREVIEW));
      var loaded = new StateSet(OMXState.LOADED);
      omx.send(loaded);
      omx.freeBuffers(Port.PREVIEW);
      omx.freeBuffers(Port.MEASUREMENT);
      omx.awaitCompletion(loaded);
    }
    if (!measurementBuffers.isEmpty()) {
      omx.run(new OMXCommand.PortDisable(Port.MEASUREMENT));
    }
  }

  private void awaitSwitch() {
    context.scheduler().await(() -> !switching, HANDLER_TIMEOUT);
    omx.checkAlive();
  }
}
