package dev.pinhole.internal.service.client2;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.CallbackRing;
import dev.pinhole.internal.hal.hal3.Hal3;
import dev.pinhole.internal.imaging.PixelFormat;
import dev.pinhole.internal.service.device3.Camera3Device;
import dev.pinhole.internal.service.device3.Camera3Request;
import dev.pinhole.trace.Layer;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The old API's four streams and its repeating request. Android spreads this over {@code
 * StreamingProcessor}, {@code CallbackProcessor} and {@code JpegProcessor}.
 */
public final class StreamingProcessor {
  private static final int PREVIEW_REQUEST_IDS = 10_000_000;
  private static final int RECORDING_REQUEST_IDS = 20_000_000;
  private static final int IDS_PER_KIND = 10_000_000;

  private enum Role {
    PREVIEW,
    CALLBACK,
    JPEG,
    RECORDING
  }

  private record Output(BufferQueue consumer, StreamFormat format, Size size) {}

  private final Tracer trace;
  private final StackQueue thread;
  private final Camera3Device device;
  private final Parameters parameters;
  private final ClientEvents client;
  private final BufferQueue callbackQueue;
  private final BufferQueue jpegQueue;
  private final BufferQueue recordingQueue;
  private final Map<Role, Output> outputs = new EnumMap<>(Role.class);
  private final Map<Role, Integer> streamIds = new EnumMap<>(Role.class);
  private @Nullable CallbackRing ring;
  private boolean withCallback;
  private int requestsMade;

  public StreamingProcessor(
      Platform platform, Camera3Device device, Parameters parameters, ClientEvents client) {
    this.trace = platform.tracer(Layer.SERVICE, StreamingProcessor.class);
    this.thread = platform.scheduler().newQueue("CallbackProcessor");
    this.device = device;
    this.parameters = parameters;
    this.client = client;
    this.callbackQueue = reader(StreamFormat.YUV_420_888, 2, this::processNewCallback);
    this.jpegQueue = reader(StreamFormat.JPEG, 1, this::processNewCapture);
    this.recordingQueue = reader(StreamFormat.PRIVATE, 4, this::processRecordingFrame);
  }

  /** Configures the device, unless it already has the streams that the parameters call for. */
  public void updateStreams(BufferQueue window, boolean recording) {
    try (var hop = trace.down("updateStreams")) {
      CameraParameters now = parameters.get();
      Size preview = now.getSize(Keys.PREVIEW_SIZE);
      Size picture = now.getSize(Keys.PICTURE_SIZE);
      Map<Role, Output> wanted = new EnumMap<>(Role.class);
      wanted.put(Role.PREVIEW, new Output(window, StreamFormat.PRIVATE, preview));
      wanted.put(Role.CALLBACK, new Output(callbackQueue, StreamFormat.YUV_420_888, preview));
      wanted.put(
          Role.JPEG,
          new Output(jpegQueue, StreamFormat.JPEG, recording ? snapshotSize(picture) : picture));
      if (recording) {
        wanted.put(
            Role.RECORDING, new Output(recordingQueue, StreamFormat.PRIVATE, now.videoSize()));
      }
      if (!wanted.equals(outputs)) {
        reconfigure(wanted);
      }
      ring = new CallbackRing(PixelFormat.ofPreview(now), preview);
    }
  }

  private void reconfigure(Map<Role, Output> wanted) {
    drain();
    for (Role role : Role.values()) {
      Output output = wanted.get(role);
      if (!Objects.equals(output, outputs.get(role))) {
        delete(role);
        if (output != null) {
          streamIds.put(
              role,
              device.createStream(
                  output.consumer,
                  new Hal3.Stream(-1, output.format, output.size, false, false, true)));
          outputs.put(role, output);
        }
      }
    }
    device.configureStreams(false);
  }

  /** A picture taken during a recording may be no larger than the largest video. */
  private Size snapshotSize(Size picture) {
    Size limit =
        parameters.get().sizeChoices(Keys.VIDEO_SIZE).stream()
            .max(Comparator.comparingLong(Size::area))
            .orElse(picture);
    return picture.area() <= limit.area()
        ? picture
        : new StreamTable(device.characteristics()).nearest(StreamFormat.JPEG, limit);
  }

  public void deletePreviewStream() {
    drain();
    delete(Role.PREVIEW);
  }

  /**
   * Makes the requests fill the callback stream until the preview stops. An app that reuses buffers
   * switches its callback off and on with every frame. Returns whether the requests have to change.
   */
  public boolean addCallbackTarget() {
    boolean isNew = !withCallback;
    withCallback = true;
    return isNew;
  }

  /** Replaces the repeating request with one that is made from the present parameters. */
  public void startStream(boolean recording) {
    try (var hop = trace.down("startStream")) {
      boolean video = recording || parameters.get().isTrue(Keys.RECORDING_HINT);
      Metadata settings =
          parameters.updateRequest(
              device.createDefaultRequest(
                  video ? Values.TEMPLATE_RECORD : Values.TEMPLATE_PREVIEW));
      int id =
          (recording ? RECORDING_REQUEST_IDS : PREVIEW_REQUEST_IDS) + requestsMade++ % IDS_PER_KIND;
      device.setStreamingRequestList(
          List.of(new Camera3Request(id, 0, settings, targets(recording, false))));
    }
  }

  public void stopStream() {
    try (var hop = trace.down("stopStream")) {
      withCallback = false;
      if (!device.hasFailed()) {
        device.flush();
        device.waitUntilDrained();
      }
    }
  }

  public void releaseRecordingFrame(VideoFrame frame) {
    recordingQueue.releaseBuffer(frame.buffer());
  }

  public void requestExit() {
    thread.clear();
  }

  List<Integer> targets(boolean recording, boolean jpeg) {
    return streamIds.entrySet().stream()
        .filter(
            stream ->
                switch (stream.getKey()) {
                  case PREVIEW -> true;
                  case CALLBACK -> withCallback;
                  case JPEG -> jpeg;
                  case RECORDING -> recording;
                })
        .map(Map.Entry::getValue)
        .toList();
  }

  boolean isJpegStream(int streamId) {
    return Objects.equals(streamIds.get(Role.JPEG), streamId);
  }

  private void drain() {
    device.clearStreamingRequest();
    device.waitUntilDrained();
  }

  private void delete(Role role) {
    outputs.remove(role);
    Integer id = streamIds.remove(role);
    if (id != null) {
      device.deleteStream(id);
    }
  }

  private BufferQueue reader(
      StreamFormat format, int maxHeld, Consumer<BufferQueue.Frame> process) {
    var queue =
        new BufferQueue(
            new BufferQueue.Wishes(
                BufferQueue.Usage.READER, new Size(1, 1), format.imageFormat(), maxHeld));
    queue.setFrameAvailableListener(
        unused ->
            thread.post(
                "process a buffer",
                () -> process.accept(Objects.requireNonNull(queue.acquireBuffer()))));
    return queue;
  }

  private void processNewCallback(BufferQueue.Frame frame) {
    try (var hop = trace.up("processNewCallback")) {
      if (ring != null && client.claimPreviewFrame()) {
        client.onData(Msg.PREVIEW_FRAME, ring.memory(), ring.copy2Dto1D(frame.pixels()), null);
      }
    } finally {
      callbackQueue.releaseBuffer(frame.buffer());
    }
  }

  private void processNewCapture(BufferQueue.Frame frame) {
    try (var hop = trace.up("processNewCapture")) {
      client.onJpeg(Objects.requireNonNull(frame.bytes()).get());
    } finally {
      jpegQueue.releaseBuffer(frame.buffer());
    }
  }

  private void processRecordingFrame(BufferQueue.Frame frame) {
    try (var hop = trace.up("processRecordingFrame")) {
      client.onVideoFrame(new VideoFrame(frame.buffer(), frame.pixels(), frame.timestamp()));
    }
  }
}
