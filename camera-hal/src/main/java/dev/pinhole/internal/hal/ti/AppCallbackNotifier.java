package dev.pinhole.internal.hal.ti;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.time.Task;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.CallbackRing;
import dev.pinhole.internal.hal.Hal1Callbacks;
import dev.pinhole.internal.hal.MessageMask;
import dev.pinhole.internal.imaging.PixelFormat;
import dev.pinhole.internal.imaging.StillEncoder;
import dev.pinhole.internal.omx.adapter.CameraFrame;
import dev.pinhole.internal.omx.adapter.CameraHalEvent;
import dev.pinhole.internal.omx.adapter.FrameProvider;
import dev.pinhole.internal.omx.adapter.FrameSubscriber;
import dev.pinhole.internal.omx.adapter.FrameType;
import dev.pinhole.trace.Layer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * AppCallbackNotifier.cpp: turns the adapter's frames and events into HAL1 messages, on {@code
 * NotificationThread}. TI keeps frames and events in two queues, whose order relative to each other
 * is left to chance; here they share one. The mask is tested at delivery.
 */
final class AppCallbackNotifier implements FrameSubscriber {
  private static final CameraMemory PLACEHOLDER = CameraMemory.of(new byte[1]);

  private final Tracer trace;
  private final StackQueue thread;
  private final StackQueue encoderThread;
  private final MessageMask mask;
  private final FrameProvider provider;

  private final List<CameraFrame> held = new ArrayList<>();
  private final List<VideoFrame> withRecorder = new ArrayList<>();

  private @Nullable Hal1Callbacks callbacks;
  private @Nullable CallbackRing ring;
  private @Nullable Size videoSize;
  private @Nullable Task focusResult;
  private boolean previewing;
  private boolean measuring;
  private boolean rawNotified;

  AppCallbackNotifier(Platform platform, MessageMask mask, FrameProvider provider) {
    this.trace = platform.tracer(Layer.HAL, AppCallbackNotifier.class);
    this.thread = platform.scheduler().newQueue("NotificationThread");
    this.encoderThread = platform.scheduler().newQueue("Encoder_libjpeg");
    this.mask = mask;
    this.provider = provider;
    provider.enableFrameNotification(FrameType.IMAGE_FRAME, this);
    provider.enableFrameNotification(FrameType.RAW_FRAME, this);
  }

  void setCallbacks(Hal1Callbacks newCallbacks) {
    callbacks = newCallbacks;
  }

  /** While this is on, preview callbacks carry the measurement port's data in place of pixels. */
  void setMeasurements(boolean enable) {
    measuring = enable;
  }

  void startPreviewCallbacks(CameraParameters parameters) {
    try (var hop = trace.down("startPreviewCallbacks")) {
      ring =
          new CallbackRing(
              PixelFormat.ofPreview(parameters), parameters.getSize(Keys.PREVIEW_SIZE));
      setPreviewing(true);
    }
  }

  /** Drops queued events, returns queued frames unseen and frees the ring. */
  void stop() {
    try (var hop = trace.down("stop")) {
      ring = null;
      setPreviewing(false);
      thread.clear();
      encoderThread.clear();
      List.copyOf(held).forEach(this::returnFrame);
    }
  }

  /** Without a preview, preview frames and faces count as unwanted whatever the mask says. */
  void setPreviewing(boolean on) {
    previewing = on;
    onMaskChanged();
  }

  void onMaskChanged() {
    boolean wantsPreview = previewing && mask.msgTypeEnabled(Msg.PREVIEW_FRAME);
    subscribe(FrameType.PREVIEW_FRAME_SYNC, wantsPreview && !measuring);
    subscribe(FrameType.FRAME_DATA_SYNC, wantsPreview && measuring);
    subscribe(FrameType.SNAPSHOT_FRAME, ring != null && mask.msgTypeEnabled(Msg.POSTVIEW_FRAME));
    if (!mask.msgTypeEnabled(Msg.VIDEO_FRAME)) {
      List.copyOf(withRecorder).forEach(this::releaseRecordingFrame);
    }
  }

  void startRecording(Size size) {
    videoSize = size;
    subscribe(FrameType.VIDEO_FRAME_SYNC, true);
  }

  void stopRecording() {
    videoSize = null;
    subscribe(FrameType.VIDEO_FRAME_SYNC, false);
    List.copyOf(withRecorder).forEach(this::releaseRecordingFrame);
  }

  void releaseRecordingFrame(VideoFrame frame) {
    if (withRecorder.remove(frame)) {
      provider.returnFrame(frame.buffer(), FrameType.VIDEO_FRAME_SYNC);
    }
  }

  /** Called as a capture begins. */
  void expectPicture() {
    rawNotified = false;
  }

  /** Forgets the images of a capture that was cancelled. */
  void dropPictures() {
    held.removeIf(
        frame -> frame.type() == FrameType.IMAGE_FRAME || frame.type() == FrameType.RAW_FRAME);
  }

  /** Forgets a focus result that has yet to be delivered, and no other event. */
  void dropFocusResult() {
    if (focusResult != null) {
      focusResult.cancel();
    }
  }

  @Override
  public void frameCallback(CameraFrame frame) {
    held.add(frame);
    if (ring == null) {
      returnFrame(frame);
    } else if (frame.toEncode() != null) {
      encoderThread.post("encode a picture", () -> notifyFrame(frame));
    } else {
      thread.post("notifyFrame", () -> notificationThread(frame));
    }
  }

  void eventCallback(CameraHalEvent event) {
    // The last word of tracking is owed even after the preview has stopped.
    if (ring != null || event instanceof CameraHalEvent.ObjectTracked) {
      Task task = thread.post("notifyEvent", () -> notificationThread(event));
      if (event instanceof CameraHalEvent.FocusResult) {
        focusResult = task;
      }
    }
  }

  /** Bypasses the queues. TI's HAL aborts the media server on a fatal error; the app sees that. */
  void errorNotify(boolean fatal) {
    try (var hop = trace.up("errorNotify", fatal ? "fatal" : "")) {
      notify(Msg.ERROR, fatal ? CameraError.SERVER_DIED : CameraError.UNKNOWN, 0);
    }
  }

  /** One turn of the thread's loop. */
  private void notificationThread(Object message) {
    if (message instanceof CameraHalEvent event) {
      notifyEvent(event);
    } else {
      notifyFrame((CameraFrame) message);
    }
  }

  private void notifyEvent(CameraHalEvent event) {
    try (var hop = trace.up("notifyEvent", event)) {
      if (event instanceof CameraHalEvent.Faces found) {
        if (previewing && callbacks != null && mask.msgTypeEnabled(Msg.PREVIEW_METADATA)) {
          callbacks.dataCallback(Msg.PREVIEW_METADATA, PLACEHOLDER, 0, found.faces());
        }
      } else if (event instanceof CameraHalEvent.ObjectTracked tracked) {
        if (callbacks != null && mask.msgTypeEnabled(Msg.OBJECT_TRACKING)) {
          callbacks.dataCallback(Msg.OBJECT_TRACKING, tracked.result().toMemory(), 0, null);
        }
      } else if (event instanceof CameraHalEvent.FocusResult result) {
        notify(Msg.FOCUS, result.sharp() ? 1 : 0, 0);
        mask.set(Msg.FOCUS, false);
      } else if (event instanceof CameraHalEvent.FocusMove move) {
        notify(Msg.FOCUS_MOVE, move.moving() ? 1 : 0, 0);
      } else if (event instanceof CameraHalEvent.ZoomIndexReached zoom) {
        notify(Msg.ZOOM, zoom.index(), zoom.stopped() ? 1 : 0);
      } else {
        notify(Msg.SHUTTER, 0, 0);
      }
    }
  }

  private void notifyFrame(CameraFrame frame) {
    if (!held.contains(frame)) {
      return;
    }
    try (var hop = trace.up("notifyFrame", frame.type())) {
      switch (frame.type()) {
        case PREVIEW_FRAME_SYNC, FRAME_DATA_SYNC ->
            copyAndSendPreviewFrame(frame, Msg.PREVIEW_FRAME, previewing);
        case SNAPSHOT_FRAME -> {
          notifyRawOnce();
          copyAndSendPreviewFrame(frame, Msg.POSTVIEW_FRAME, true);
        }
        case RAW_FRAME -> copyAndSendPictureFrame(frame, Msg.RAW_IMAGE);
        case IMAGE_FRAME -> {
          notifyRawOnce();
          copyAndSendPictureFrame(
              frame, frame.moreToCome() ? Msg.COMPRESSED_BURST_IMAGE : Msg.COMPRESSED_IMAGE);
        }
        case VIDEO_FRAME_SYNC -> sendVideoFrame(frame);
      }
    }
  }

  private void copyAndSendPreviewFrame(CameraFrame frame, Msg type, boolean allowed) {
    CallbackRing target = ring;
    if (!allowed || target == null || callbacks == null || !mask.msgTypeEnabled(type)) {
      returnFrame(frame);
      return;
    }
    int slot;
    try {
      GraphicBuffer buffer = frame.buffer();
      slot =
          frame.type() == FrameType.FRAME_DATA_SYNC
              ? target.copy(buffer.bytes())
              : target.copy2Dto1D(buffer.pixels());
    } finally {
      returnFrame(frame);
    }
    callbacks.dataCallback(type, target.memory(), slot, null);
  }

  /** The buffer goes back first, which ends the capture, so the app may restart the preview. */
  private void copyAndSendPictureFrame(CameraFrame frame, Msg type) {
    byte[] bytes;
    try {
      bytes = mask.msgTypeEnabled(type) ? bytesOf(frame) : null;
    } finally {
      returnFrame(frame);
    }
    if (bytes != null && callbacks != null) {
      callbacks.dataCallback(type, CameraMemory.of(bytes), 0, null);
    }
  }

  private static byte[] bytesOf(CameraFrame frame) {
    CameraFrame.Encoding encoding = frame.toEncode();
    return encoding == null
        ? frame.buffer().bytes()
        : StillEncoder.encode(frame.buffer().pixels(), encoding.options(), encoding.shot());
  }

  private void sendVideoFrame(CameraFrame frame) {
    if (videoSize == null || callbacks == null || !mask.msgTypeEnabled(Msg.VIDEO_FRAME)) {
      returnFrame(frame);
      return;
    }
    held.remove(frame);
    var lent =
        new VideoFrame(
            frame.buffer(), frame.buffer().pixels().resized(videoSize), frame.timestamp());
    withRecorder.add(lent);
    callbacks.dataCallbackTimestamp(lent);
  }

  /** The raw notification comes ahead of the postview, or of the JPEG if there is none. */
  private void notifyRawOnce() {
    if (!rawNotified) {
      rawNotified = true;
      notify(Msg.RAW_IMAGE_NOTIFY, 0, 0);
    }
  }

  private void notify(Msg type, int ext1, int ext2) {
    if (callbacks != null && mask.msgTypeEnabled(type)) {
      callbacks.notifyCallback(type, ext1, ext2);
    }
  }

  private void returnFrame(CameraFrame frame) {
    held.remove(frame);
    provider.returnFrame(frame.buffer(), frame.type());
  }

  private void subscribe(FrameType type, boolean on) {
    if (on) {
      provider.enableFrameNotification(type, this);
    } else {
      provider.disableFrameNotification(type, this);
    }
  }
}
