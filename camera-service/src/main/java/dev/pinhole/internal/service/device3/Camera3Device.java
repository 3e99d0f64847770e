package dev.pinhole.internal.service.device3;

import dev.pinhole.fault.FrameError;
import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import dev.pinhole.internal.hal.hal3.Hal3;
import dev.pinhole.trace.Layer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Camera3Device.cpp: one open HAL3 camera. Every method needs the stack lock. */
public final class Camera3Device {
  private static final int LARGEST_BATCH = 8;
  private static final Duration IDLE_AFTER = Duration.ofMillis(50);
  private static final Duration DRAIN_TIMEOUT = Duration.ofSeconds(60);
  private static final Hal3.Stream DUMMY_STREAM =
      new Hal3.Stream(-1, StreamFormat.PRIVATE, new Size(320, 240), false, false, true);

  /** {@code Camera3Device::Status}. ERROR is final. */
  enum State {
    UNCONFIGURED,
    CONFIGURED,
    ACTIVE,
    ERROR,
    UNINITIALIZED
  }

  final ResultQueue results;

  private final Platform platform;
  private final Tracer trace;
  private final StackQueue statusThread;
  private final Metadata characteristics;
  private final YuvLayout yuvLayout;
  private final DeviceListener listener;
  private final Map<Integer, Camera3OutputStream> streams = new LinkedHashMap<>();
  private final InFlightMap inFlight;
  private final RequestThread requestThread;
  private final Hal3.Session hal;
  private final List<Hal3.StreamBuffer> freedBuffers = new ArrayList<>();
  private @Nullable Camera3InputStream input;
  private State state = State.UNCONFIGURED;
  private String errorCause = "The camera is closed.";
  private int nextStreamId;

  public Camera3Device(
      Platform platform,
      CameraProvider provider,
      int cameraId,
      YuvLayout yuvLayout,
      DeviceListener listener) {
    this.platform = platform;
    this.trace = platform.tracer(Layer.SERVICE, Camera3Device.class);
    this.statusThread = platform.scheduler().newQueue("StatusTracker");
    this.characteristics = provider.getWorkingCharacteristics(cameraId);
    this.yuvLayout = yuvLayout;
    this.listener = listener;
    this.results = new ResultQueue(trace);
    this.inFlight =
        new InFlightMap(
            streams,
            results,
            listener,
            characteristics.getInt(Tag.REQUEST_PARTIAL_RESULT_COUNT, 1));
    this.requestThread = new RequestThread(platform, this, listener);
    this.hal = initialize(trace, provider, cameraId, new HalCallback());
  }

  private static Hal3.Session initialize(
      Tracer trace, CameraProvider provider, int cameraId, Hal3.Callback callback) {
    try (var hop = trace.down("initialize", cameraId)) {
      return provider.open(cameraId, callback);
    }
  }

  public Metadata characteristics() {
    return characteristics;
  }

  public boolean hasFailed() {
    return state == State.ERROR;
  }

  public Metadata createDefaultRequest(int template) {
    try (var hop = trace.down("createDefaultRequest", template)) {
      checkUsable();
      return hal.constructDefaultRequestSettings(template);
    }
  }

  /** Returns the stream's id. It can be used after the next {@link #configureStreams}. */
  public int createStream(BufferQueue consumer, Hal3.Stream wanted) {
    var stream = new Camera3OutputStream(wanted.withId(nextStreamId), consumer, platform);
    try (var hop = trace.down("createStream", stream.description)) {
      checkUsable();
      stream.connect(yuvLayout, requestThread::wake);
      streams.put(nextStreamId, stream);
      return nextStreamId++;
    }
  }

  /**
   * Makes, replaces or with null deletes the input stream. Returns its queue. An unchanged one is
   * kept.
   */
  public @Nullable BufferQueue setInputStream(Hal3.@Nullable Stream wanted) {
    if (input != null
        && (wanted == null || !wanted.withId(input.description.id()).equals(input.description))) {
      input.queue.abandon();
      input = null;
    }
    if (input == null && wanted != null) {
      createInputStream(wanted);
    }
    return input == null ? null : input.queue;
  }

  private void createInputStream(Hal3.Stream wanted) {
    try (var hop = trace.down("createInputStream", wanted)) {
      input = new Camera3InputStream(wanted.withId(nextStreamId++));
    }
  }

  public Optional<Hal3.Stream> inputStream() {
    return Optional.ofNullable(input).map(stream -> stream.description);
  }

  public Hal3.Stream describe(int streamId) {
    return stream(streamId).description;
  }

  /**
   * A stream's buffers are all allocated as it is configured, so this only checks that the call is
   * allowed.
   */
  public void prepare(int streamId) {
    if (stream(streamId).used) {
      throw Status.BAD_VALUE.because(
          "Stream " + streamId + " has already been used, and cannot be prepared");
    }
  }

  /** No request that uses the stream may be queued or in flight. */
  public void deleteStream(int streamId) {
    try (var hop = trace.down("deleteStream", streamId)) {
      Camera3OutputStream stream = streams.remove(streamId);
      if (stream != null) {
        freedBuffers.addAll(stream.disconnect());
      }
    }
  }

  /** Waits for the frames in flight. Queued and repeating requests carry on afterwards. */
  public void configureStreams(boolean highSpeed) {
    try (var hop = trace.down("configureStreams")) {
      checkUsable();
      requestThread.setPaused(true);
      awaitOrFail(inFlight::isEmpty);
      List<Hal3.Stream> outputs =
          Stream.concat(
                  streams.values().stream().map(stream -> stream.description),
                  inputStream().stream())
              .toList();
      int maxBuffers =
          hal.configureStreams(outputs.isEmpty() ? List.of(DUMMY_STREAM) : outputs, highSpeed);
      streams.values().forEach(stream -> stream.finishConfiguration(maxBuffers));
      boolean batched = highSpeed && outputs.stream().anyMatch(Hal3.Stream::video);
      requestThread.onConfigured(batched ? LARGEST_BATCH : 1);
      if (state != State.ACTIVE) {
        state = outputs.isEmpty() ? State.UNCONFIGURED : State.CONFIGURED;
      }
    } finally {
      requestThread.setPaused(isDown());
    }
  }

  /** Returns the number of the last frame. */
  public long captureList(List<Camera3Request> requests) {
    try (var hop = trace.down("captureList", requests.size())) {
      becomeActive(requests);
      return requestThread.queueRequestList(requests);
    }
  }

  /** Returns the last frame of the request that it replaces, or -1 if that had none. */
  public long setStreamingRequestList(List<Camera3Request> requests) {
    try (var hop = trace.down("setStreamingRequestList", requests.size())) {
      becomeActive(requests);
      return requestThread.setRepeatingRequests(requests);
    }
  }

  /** Returns the repeating request's last frame, or -1 if it had none. */
  public long clearStreamingRequest() {
    try (var hop = trace.down("clearStreamingRequest")) {
      return requestThread.setRepeatingRequests(List.of());
    }
  }

  public void triggerAutofocus(int id, boolean start) {
    requestThread.queueTrigger(
        Tag.CONTROL_AF_TRIGGER,
        start ? Values.TRIGGER_START : Values.TRIGGER_CANCEL,
        Tag.CONTROL_AF_TRIGGER_ID,
        id);
  }

  public void triggerPrecaptureMetering(int id) {
    requestThread.queueTrigger(
        Tag.CONTROL_AE_PRECAPTURE_TRIGGER, Values.TRIGGER_START, Tag.CONTROL_AE_PRECAPTURE_ID, id);
  }

  /** Ends all work early. Returns the repeating request's last frame, or -1. */
  public long flush() {
    try (var hop = trace.down("flush")) {
      checkUsable();
      long lastFrame = requestThread.clear();
      hal.flush();
      return lastFrame;
    }
  }

  /** Nothing may be repeating. */
  public void waitUntilDrained() {
    try (var hop = trace.down("waitUntilDrained")) {
      checkUsable();
      awaitOrFail(this::isDrained);
      becomeIdle();
    }
  }

  public void disconnect() {
    try (var hop = trace.down("disconnect")) {
      state = State.UNINITIALIZED;
      requestThread.requestExit();
      hal.close();
      results.clear();
      statusThread.clear();
      List.copyOf(streams.keySet()).forEach(this::deleteStream);
      setInputStream(null);
    }
  }

  /** The stream that is holding requests up, if one is. */
  public Optional<String> starvedStream() {
    return streams.values().stream()
        .filter(stream -> !stream.isAtHalLimit() && !stream.canGetBuffer())
        .map(stream -> stream.description.toString())
        .findFirst();
  }

  public boolean isStreamInUse(int streamId) {
    return requestThread.targets(streamId) || stream(streamId).hasBuffersOut();
  }

  public boolean hasWork() {
    return !isDrained();
  }

  public String dump() {
    return "device "
        + state
        + ", streams "
        + streams.values().stream().map(stream -> stream.description).toList();
  }

  Camera3OutputStream stream(int streamId) {
    return Objects.requireNonNull(streams.get(streamId), "no such stream");
  }

  boolean halHasRoom() {
    return hal.hasRoom();
  }

  BufferQueue.Frame getInputBuffer() {
    return Objects.requireNonNull(input).getInputBuffer();
  }

  /** For a request that fails before it is sent, so that the next one does not get its image. */
  void discardInputBuffer() {
    Objects.requireNonNull(input).discardInputBuffer();
  }

  void registerInFlight(
      ResultExtras extras, int buffers, boolean hasCallback, BufferQueue.@Nullable Frame image) {
    Camera3InputStream from = input;
    inFlight.register(
        extras,
        buffers,
        hasCallback,
        () -> {
          if (from != null && image != null) {
            from.returnInputBuffer(image);
          }
        });
  }

  void submitToHal(List<Hal3.Request> requests) {
    try {
      hal.processCaptureRequest(requests, freedBuffers);
      freedBuffers.clear();
    } catch (StatusException e) {
      setErrorState(e);
    }
  }

  void checkIdle() {
    if (state == State.ACTIVE
        && !requestThread.hasWork()
        && inFlight.isEmpty()
        && statusThread.isEmpty()) {
      statusThread.postAfter(IDLE_AFTER, "report idle", this::becomeIdle);
    }
  }

  private boolean isDrained() {
    return !requestThread.hasWork() && inFlight.isEmpty() && results.isEmpty();
  }

  private void becomeActive(List<Camera3Request> requests) {
    checkUsable();
    requests.forEach(request -> request.streamIds().forEach(id -> stream(id).used = true));
    statusThread.clear();
    state = State.ACTIVE;
  }

  private void becomeIdle() {
    statusThread.clear();
    if (state == State.ACTIVE) {
      state = State.CONFIGURED;
      notifyStatus();
    }
  }

  private void notifyStatus() {
    try (var hop = trace.up("notifyStatus", "idle")) {
      listener.notifyIdle();
    }
  }

  private void awaitOrFail(BooleanSupplier condition) {
    if (!platform.scheduler().await(() -> isDown() || condition.getAsBoolean(), DRAIN_TIMEOUT)) {
      setErrorState(Status.TIMED_OUT.because("The requests in flight did not finish."));
    }
    if (state == State.UNINITIALIZED) {
      throw Status.NO_INIT.because("The camera was taken away during the call.");
    }
    checkUsable();
  }

  private void setErrorState(StatusException cause) {
    if (!isDown()) {
      state = State.ERROR;
      errorCause = String.valueOf(cause.getMessage());
      trace.warn(errorCause);
      requestThread.requestExit();
      listener.notifyError(FrameError.DEVICE, new ResultExtras(-1, 0, -1), -1);
    }
  }

  private boolean isDown() {
    return state == State.ERROR || state == State.UNINITIALIZED;
  }

  private void checkUsable() {
    if (isDown()) {
      throw Status.INVALID_OPERATION.because("The camera device has failed. " + errorCause);
    }
  }

  /** A HAL that breaks its contract is not listened to again. */
  private final class HalCallback implements Hal3.Callback {
    @Override
    public void notify(List<Hal3.Message> messages) {
      for (int i = 0; i < messages.size() && !hasFailed(); i++) {
        Hal3.Message message = messages.get(i);
        try (var hop = trace.up("notify", message.frameNumber())) {
          if (message instanceof Hal3.Shutter shutter) {
            inFlight.onShutter(shutter);
          } else if (message instanceof Hal3.Failure failure
              && failure.kind() != FrameError.DEVICE) {
            inFlight.onFailure(failure);
          } else {
            throw Status.UNKNOWN_ERROR.because("The HAL reported a serious device error.");
          }
        } catch (StatusException mistake) {
          setErrorState(mistake);
        }
        requestThread.wake();
      }
    }

    @Override
    public void processCaptureResult(List<Hal3.Result> pieces) {
      for (int i = 0; i < pieces.size() && !hasFailed(); i++) {
        try (var hop = trace.up("processCaptureResult", pieces.get(i).frameNumber())) {
          inFlight.processOneCaptureResultLocked(pieces.get(i));
        } catch (StatusException mistake) {
          setErrorState(mistake);
        }
        requestThread.wake();
      }
    }
  }
}
