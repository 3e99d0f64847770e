package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.FocusStatus;
import dev.pinhole.internal.omx.il.OMXBufferHeader;
import dev.pinhole.internal.omx.il.OMXCallbacks;
import dev.pinhole.internal.omx.il.OMXCommand;
import dev.pinhole.internal.omx.il.OMXComponent;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.omx.il.OMXCore;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.omx.il.OMXEvent;
import dev.pinhole.internal.omx.il.OMXException;
import dev.pinhole.internal.omx.il.OMXState;
import dev.pinhole.internal.omx.il.Port;
import dev.pinhole.internal.omx.il.PortDefinition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The adapter's hold on the component. It waits for commands by register, send, wait, and turns OMX
 * errors into statuses. After a failed command or buffer call the handle is freed, and the camera
 * is dead until it is opened again.
 */
final class OMXHandle {
  private static final Duration OMX_CMD_TIMEOUT = Duration.ofSeconds(3);
  private static final Duration GET_HANDLE_PAUSE = Duration.ofMillis(100);
  private static final int GET_HANDLE_TRIES = 5;

  private final Scheduler scheduler;
  private final Tracer trace;
  private final List<OMXEvent> awaited = new ArrayList<>();
  private final Map<GraphicBuffer, OMXBufferHeader> headers = new LinkedHashMap<>();
  private @Nullable OMXComponent component;

  OMXHandle(Scheduler scheduler, Tracer trace) {
    this.scheduler = scheduler;
    this.trace = trace.in(OMXHandle.class);
  }

  void OMXCameraGetHandle(OMXCore core, OMXCallbacks callbacks) {
    for (int attempt = 1; component == null; attempt++) {
      try (var hop = trace.down("OMXCameraGetHandle", OMXCore.CAMERA)) {
        component = core.getHandle(OMXCore.CAMERA, callbacks);
      } catch (OMXException e) {
        if (attempt == GET_HANDLE_TRIES) {
          throw ErrorUtils.translate(e);
        }
        scheduler.await(() -> false, GET_HANDLE_PAUSE);
      }
    }
  }

  OMXState state() {
    return component == null ? OMXState.INVALID : component.getState();
  }

  boolean isAlive() {
    return component != null && component.getState() != OMXState.INVALID;
  }

  /** Sends a command and waits for it to complete. */
  void run(OMXCommand command) {
    send(command);
    awaitCompletion(command);
  }

  /** Registers for a command's completion and then sends it, so that the event cannot be missed. */
  void send(OMXCommand command) {
    OMXComponent target = component();
    RegisterForEvent(new OMXEvent.CmdComplete(command));
    try {
      target.SendCommand(command);
    } catch (OMXException e) {
      throw failed(e);
    }
  }

  void awaitCompletion(OMXCommand command) {
    OMXEvent event = new OMXEvent.CmdComplete(command);
    if (!scheduler.await(() -> !awaited.contains(event), OMX_CMD_TIMEOUT)) {
      throw failed(OMXError.TIMEOUT.because(command + " did not complete in 3 s."));
    }
    checkAlive();
  }

  private void RegisterForEvent(OMXEvent event) {
    try (var hop = trace.down("RegisterForEvent", event)) {
      awaited.add(event);
    }
  }

  /** Wakes the first waiter for exactly this event. */
  void SignalEvent(OMXEvent event) {
    try (var hop = trace.up("SignalEvent")) {
      awaited.remove(event);
    }
  }

  /** A refused config leaves the component usable. */
  void setConfig(OMXConfig config) {
    try {
      component().SetConfig(config);
    } catch (OMXException e) {
      throw ErrorUtils.translate(e);
    }
  }

  FocusStatus focusStatus() {
    try {
      return component().getFocusStatus();
    } catch (OMXException e) {
      throw ErrorUtils.translate(e);
    }
  }

  void setParameter(Port port, PortDefinition definition) {
    try {
      component().SetParameter(port, definition);
    } catch (OMXException e) {
      throw failed(e);
    }
  }

  void useBuffers(Port port, List<GraphicBuffer> buffers) {
    try {
      for (GraphicBuffer buffer : buffers) {
        headers.put(buffer, component().UseBuffer(port, buffer));
      }
    } catch (OMXException e) {
      throw failed(e);
    }
  }

  /** The buffers that are registered with a port. */
  List<GraphicBuffer> buffersOn(Port port) {
    return headers.values().stream()
        .filter(header -> header.port() == port)
        .map(OMXBufferHeader::buffer)
        .toList();
  }

  boolean isRegistered(GraphicBuffer buffer) {
    return headers.containsKey(buffer);
  }

  void freeBuffers(Port port) {
    try {
      for (GraphicBuffer buffer : buffersOn(port)) {
        component().FreeBuffer(Objects.requireNonNull(headers.remove(buffer)));
      }
    } catch (OMXException e) {
      throw failed(e);
    }
  }

  /** {@code FillThisBuffer}, or {@code EmptyThisBuffer} for an input. */
  void queueBuffer(GraphicBuffer buffer) {
    OMXComponent target = component();
    OMXBufferHeader header =
        Objects.requireNonNull(headers.get(buffer), "the buffer is not registered");
    try {
      if (header.port() == Port.VIDEO_IN) {
        target.EmptyThisBuffer(header);
      } else {
        target.FillThisBuffer(header);
      }
    } catch (OMXException e) {
      throw failed(e);
    }
  }

  /** Defines a port, enables it and gives it its buffers, while the component runs. */
  void enablePort(Port port, Size size, List<GraphicBuffer> buffers) {
    setParameter(port, new PortDefinition(size, buffers.size()));
    var enable = new OMXCommand.PortEnable(port);
    send(enable);
    useBuffers(port, buffers);
    awaitCompletion(enable);
  }

  /** Takes back whatever buffers a port holds. */
  void flush(Port port) {
    if (buffersOn(port).stream()
        .anyMatch(buffer -> buffer.owner() == GraphicBuffer.Owner.COMPONENT)) {
      run(new OMXCommand.Flush(port));
    }
  }

  /** Takes a port's buffers away and disables it. Does nothing to a port that has none. */
  void disablePort(Port port) {
    if (!buffersOn(port).isEmpty()) {
      flush(port);
      var disable = new OMXCommand.PortDisable(port);
      send(disable);
      freeBuffers(port);
      awaitCompletion(disable);
    }
  }

  /** Frees the handle, which returns every buffer, and wakes all waiters. */
  void performCleanupAfterError() {
    try (var hop = trace.down("performCleanupAfterError")) {
      free();
    }
  }

  void free() {
    OMXComponent freed = component;
    component = null;
    awaited.clear();
    headers.clear();
    if (freed != null) {
      freed.FreeHandle();
    }
  }

  void checkAlive() {
    component();
  }

  private OMXComponent component() {
    if (component == null || component.getState() == OMXState.INVALID) {
      throw Status.NO_INIT.because(
          "The OMX component has failed. Release the camera and open it again.");
    }
    return component;
  }

  private StatusException failed(OMXException failure) {
    performCleanupAfterError();
    return ErrorUtils.translate(failure);
  }
}
