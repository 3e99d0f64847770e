package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.trace.Layer;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * BaseCameraAdapter.cpp: the state machine that guards every command, and the subscribers and
 * counts that decide when a buffer goes back to be filled.
 *
 * <pre>
 *   fillBufferDone -&gt; sendFrameToSubscribers -&gt; display, notifier
 *        ^                                            |
 *   fillThisBuffer &lt;------ count is 0 ------- returnFrame
 * </pre>
 */
public abstract class BaseCameraAdapter implements FrameProvider {
  /** {@code CameraAdapter::CameraMode}: what a set of buffers is for. */
  enum CameraMode {
    PREVIEW,
    IMAGE_CAPTURE,
    VIDEO,
    MEASUREMENT,
    REPROCESS
  }

  private final Tracer trace;
  private final AdapterListener listener;
  private final Map<FrameType, List<FrameSubscriber>> subscribers = new EnumMap<>(FrameType.class);
  private final FrameRefCounts counts = new FrameRefCounts();
  private AdapterState state = AdapterState.INITIALIZED;

  BaseCameraAdapter(Platform platform, AdapterListener listener) {
    this.trace = platform.tracer(Layer.ADAPTER, BaseCameraAdapter.class);
    this.listener = listener;
  }

  /** Does the work of a command that carries nothing. */
  abstract void perform(CameraCommand command);

  abstract void useBuffers(CameraMode mode, BuffersDescriptor descriptor);

  /** Returns whether there is any way to go. */
  abstract boolean startSmoothZoom(int targetIndex);

  abstract Size bufferSize(CameraCommand query);

  /** Hands a buffer that nobody holds any longer back to the camera. */
  abstract void fillThisBuffer(GraphicBuffer buffer, FrameType type);

  public final AdapterState getState() {
    return state;
  }

  public final void sendCommand(CameraCommand command) {
    sendCommand(command, null, 0, true);
  }

  /** Sends one of the USE_BUFFERS commands. */
  public final void sendCommand(CameraCommand command, BuffersDescriptor descriptor) {
    sendCommand(command, descriptor, 0, true);
  }

  public final void sendZoomCommand(int targetIndex) {
    sendCommand(CameraCommand.START_SMOOTH_ZOOM, null, targetIndex, true);
  }

  /** Sends one of the QUERY commands. The answer is the size to allocate. */
  public final Size query(CameraCommand command) {
    return Objects.requireNonNull(sendCommand(command, null, 0, true));
  }

  /** Checks a command against the table, does its work, and only then changes state. */
  private @Nullable Size sendCommand(
      CameraCommand command, @Nullable BuffersDescriptor descriptor, int zoom, boolean checked) {
    try (var hop = trace.down("sendCommand", command)) {
      if (checked) {
        setState(command);
      }
      if (descriptor != null) {
        useBuffers(modeOf(command), descriptor);
        countKept(descriptor);
      } else if (command.name().startsWith("QUERY")) {
        return bufferSize(command);
      } else if (command != CameraCommand.START_SMOOTH_ZOOM) {
        perform(command);
      } else if (!startSmoothZoom(zoom)) {
        return null;
      }
      commitState(command);
      return null;
    }
  }

  /** The window starts out holding some of the buffers. */
  private void countKept(BuffersDescriptor descriptor) {
    List<GraphicBuffer> buffers = descriptor.buffers();
    counts.forget(buffers);
    for (GraphicBuffer kept : buffers.subList(descriptor.maxQueueable(), buffers.size())) {
      counts.lend(kept, FrameType.PREVIEW_FRAME_SYNC);
    }
  }

  /** Stops every activity, newest first. It gets there even if some of the stopping fails. */
  public final void rollbackToInitializedState() {
    try (var hop = trace.down("rollbackToInitializedState")) {
      while (state != AdapterState.INITIALIZED) {
        rollbackToPreviousState();
      }
    }
  }

  public final void rollbackToPreviousState() {
    CameraCommand exit = state.exitCommand();
    AdapterState next = state.afterExit();
    try {
      sendCommand(exit, null, 0, false);
    } catch (StatusException e) {
      trace.warn(exit + " failed during a rollback: " + e.getMessage());
    }
    state = next;
  }

  private void setState(CameraCommand command) {
    if (state.after(command) == null) {
      throw Status.INVALID_OPERATION.because(
          "The camera cannot " + command + " while it is in the state " + state + ".");
    }
  }

  /**
   * Moves on from the state as it is now, since a zoom or a focus scan can end while a command
   * waits. Those endings come here directly, as they do in TI's code.
   */
  public final void commitState(CameraCommand command) {
    state = Objects.requireNonNullElse(state.after(command), state);
  }

  private static CameraMode modeOf(CameraCommand command) {
    return switch (command) {
      case USE_BUFFERS_PREVIEW -> CameraMode.PREVIEW;
      case USE_BUFFERS_IMAGE_CAPTURE -> CameraMode.IMAGE_CAPTURE;
      case USE_BUFFERS_VIDEO_CAPTURE -> CameraMode.VIDEO;
      case USE_BUFFERS_PREVIEW_DATA -> CameraMode.MEASUREMENT;
      case USE_BUFFERS_REPROCESS -> CameraMode.REPROCESS;
      default -> throw new IllegalArgumentException(command + " takes no buffers");
    };
  }

  @Override
  public final void enableFrameNotification(FrameType type, FrameSubscriber subscriber) {
    if (!subscribersTo(type).contains(subscriber)) {
      subscribersTo(type).add(subscriber);
    }
  }

  @Override
  public final void disableFrameNotification(FrameType type, FrameSubscriber subscriber) {
    subscribersTo(type).remove(subscriber);
  }

  @Override
  public final void returnFrame(GraphicBuffer buffer, FrameType type) {
    try (var hop = trace.down("returnFrame", buffer)) {
      if (counts.giveBack(buffer, type)) {
        fillThisBuffer(buffer, type);
      }
    }
  }

  /** Lends one buffer under each of its types. If nobody wants it, it is refilled at once. */
  final void sendCallBacks(List<CameraFrame> frames) {
    // Every count is set before the first call, or an early return would look like the last.
    boolean wanted = false;
    for (CameraFrame frame : frames) {
      for (int i = 0; i < subscribersTo(frame.type()).size(); i++) {
        counts.lend(frame.buffer(), frame.type());
        wanted = true;
      }
    }
    if (!wanted) {
      fillThisBuffer(frames.get(0).buffer(), frames.get(0).type());
      return;
    }
    for (CameraFrame frame : frames) {
      sendFrameToSubscribers(frame);
    }
  }

  private void sendFrameToSubscribers(CameraFrame frame) {
    try (var hop = trace.up("sendFrameToSubscribers", frame.type())) {
      for (FrameSubscriber subscriber : subscribersTo(frame.type())) {
        subscriber.frameCallback(frame);
      }
    }
  }

  /** Writes off the loans of buffers that are about to be freed or registered anew. */
  final void forgetLoans(Collection<GraphicBuffer> buffers) {
    counts.forget(buffers);
  }

  final AdapterListener listener() {
    return listener;
  }

  private List<FrameSubscriber> subscribersTo(FrameType type) {
    return subscribers.computeIfAbsent(type, unused -> new CopyOnWriteArrayList<>());
  }
}
