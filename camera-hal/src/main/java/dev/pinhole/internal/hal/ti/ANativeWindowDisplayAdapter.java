package dev.pinhole.internal.hal.ti;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Gralloc;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.adapter.BuffersDescriptor;
import dev.pinhole.internal.omx.adapter.CameraFrame;
import dev.pinhole.internal.omx.adapter.FrameProvider;
import dev.pinhole.internal.omx.adapter.FrameSubscriber;
import dev.pinhole.internal.omx.adapter.FrameType;
import dev.pinhole.trace.Layer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * ANativeWindowDisplayAdapter.cpp: borrows the preview buffers from the app's window, and puts
 * frames on it. For each buffer that it gives the window, {@code DisplayThread} takes an older one
 * back and returns that to the adapter.
 */
final class ANativeWindowDisplayAdapter implements FrameSubscriber {
  private static final List<FrameType> TYPES =
      List.of(FrameType.PREVIEW_FRAME_SYNC, FrameType.SNAPSHOT_FRAME);

  private final Tracer trace;
  private final StackQueue displayThread;
  private final Gralloc gralloc;
  private final FrameProvider frames;
  private final BufferQueue window;
  private final Map<GraphicBuffer, FrameType> postedAs = new HashMap<>();
  private List<GraphicBuffer> buffers = List.of();
  private @Nullable Pixels lastShown;
  private boolean paused;

  ANativeWindowDisplayAdapter(Platform platform, FrameProvider frames, BufferQueue window) {
    this.trace = platform.tracer(Layer.HAL, ANativeWindowDisplayAdapter.class);
    this.displayThread = platform.scheduler().newQueue("DisplayThread");
    this.gralloc = platform.gralloc();
    this.frames = frames;
    this.window = window;
  }

  boolean drawsOn(@Nullable BufferQueue other) {
    return window == other;
  }

  BuffersDescriptor allocateBufferList(Size size, int count) {
    try (var hop = trace.down("allocateBufferList", count + " of " + size)) {
      window.allocateBuffers(gralloc, count, size);
      buffers = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        buffers.add(window.dequeueBuffer());
      }
      int queueable = count - BufferQueue.MIN_UNDEQUEUED_BUFFERS;
      for (GraphicBuffer kept : buffers.subList(queueable, count)) {
        postedAs.put(kept, FrameType.PREVIEW_FRAME_SYNC);
        window.cancelBuffer(kept);
      }
      return new BuffersDescriptor(List.copyOf(buffers), queueable);
    }
  }

  /** The component must have let go of the buffers. */
  void freeBufferList() {
    for (GraphicBuffer buffer : buffers) {
      if (buffer.owner() != GraphicBuffer.Owner.WINDOW) {
        window.cancelBuffer(buffer);
      }
    }
    window.freeBuffers(gralloc);
    buffers = List.of();
    postedAs.clear();
  }

  void enableDisplay() {
    try (var hop = trace.down("enableDisplay")) {
      TYPES.forEach(type -> frames.enableFrameNotification(type, this));
    }
  }

  void disableDisplay() {
    try (var hop = trace.down("disableDisplay")) {
      TYPES.forEach(type -> frames.disableFrameNotification(type, this));
      displayThread.clear();
      paused = false;
      lastShown = null;
    }
  }

  /** While paused only a snapshot is shown, which is why the screen freezes on the picture. */
  void pauseDisplay(boolean pause) {
    paused = pause;
  }

  @Nullable Pixels lastShown() {
    return lastShown;
  }

  @Override
  public void frameCallback(CameraFrame frame) {
    PostFrame(frame);
  }

  private void PostFrame(CameraFrame frame) {
    try (var hop = trace.up("PostFrame", frame.buffer())) {
      if (paused && frame.type() != FrameType.SNAPSHOT_FRAME) {
        window.cancelBuffer(frame.buffer());
      } else {
        window.queueBuffer(frame.buffer(), frame.timestamp());
        lastShown = frame.buffer().pixels();
      }
      postedAs.put(frame.buffer(), frame.type());
      displayThread.post("handleFrameReturn", this::handleFrameReturn);
    } catch (StatusException e) {
      onAbandoned(e);
    }
  }

  private void handleFrameReturn() {
    try (var hop = trace.down("handleFrameReturn")) {
      GraphicBuffer buffer = window.dequeueBuffer();
      frames.returnFrame(buffer, Objects.requireNonNull(postedAs.remove(buffer)));
    } catch (StatusException e) {
      onAbandoned(e);
    }
  }

  /** No buffer comes back from a dead window, so the frames dry up. The app is not told. */
  private void onAbandoned(StatusException cause) {
    trace.warn("Preview surface abandoned: " + cause.getMessage());
  }
}
