package dev.pinhole.internal.service.device3;

import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.time.Task;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.hal3.Hal3;
import dev.pinhole.trace.Layer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code Camera3Device::RequestThread}: takes requests in turn, gets their buffers and sends them
 * to the HAL. Where the original blocks, for room or for a buffer, this one returns and is woken
 * later, so that the app can go on running and close its images. One wake-up may serve many calls,
 * so each request keeps the hop that asked for it.
 */
final class RequestThread {
  private record Queued(Camera3Request request, long cause) {}

  private record Trigger(Metadata settings, long cause) {}

  private static final Duration HAL_BUFFER_TIMEOUT = Duration.ofSeconds(3);
  private static final Duration CONSUMER_TIMEOUT = Duration.ofSeconds(1);

  private final Tracer trace;
  private final StackQueue thread;
  private final Camera3Device device;
  private final DeviceListener listener;
  private final Deque<Queued> queue = new ArrayDeque<>();
  private final Metadata.Builder triggerIds = Metadata.builder();
  private final Deque<Trigger> triggers = new ArrayDeque<>();
  private final AtomicBoolean woken = new AtomicBoolean();
  private List<Camera3Request> repeating = List.of();
  private long repeatingLastFrame = -1;
  private long repeatingCause;
  private long nextFrame;
  private @Nullable Metadata lastSettings;
  private @Nullable Task bufferTimer;
  private boolean lastHadTrigger;
  private boolean paused;
  private int batchSize = 1;

  RequestThread(Platform platform, Camera3Device device, DeviceListener listener) {
    this.trace = platform.tracer(Layer.SERVICE, RequestThread.class);
    this.thread = platform.scheduler().newQueue("ReqQueue");
    this.device = device;
    this.listener = listener;
  }

  /** Returns the frame number that the last of them will get. */
  long queueRequestList(List<Camera3Request> requests) {
    enqueue(requests, trace.cause());
    wake();
    return nextFrame + queue.size() - 1;
  }

  /** Returns the last frame of the old repeating list, or -1 if it had none. */
  long setRepeatingRequests(List<Camera3Request> requests) {
    long last = repeatingLastFrame;
    repeating = requests;
    repeatingCause = trace.cause();
    repeatingLastFrame = -1;
    wake();
    return last;
  }

  /** Lays settings over one outgoing request. The id then rides on all that follow. */
  void queueTrigger(Tag trigger, int value, Tag idTag, int id) {
    triggers.add(
        new Trigger(Metadata.builder().set(trigger, value).set(idTag, id).build(), trace.cause()));
  }

  /** Fails every queued request. Returns the last frame of the repeating list. */
  long clear() {
    long last = setRepeatingRequests(List.of());
    triggers.clear();
    while (!queue.isEmpty()) {
      failNext();
    }
    return last;
  }

  void setPaused(boolean pause) {
    paused = pause;
    wake();
  }

  /** A high-speed session that records sends up to this many requests in each call. */
  void onConfigured(int requestsPerBatch) {
    batchSize = requestsPerBatch;
    lastSettings = null;
  }

  boolean targets(int streamId) {
    return Stream.concat(queue.stream().map(Queued::request), repeating.stream())
        .anyMatch(request -> request.streamIds().contains(streamId));
  }

  boolean hasWork() {
    return !queue.isEmpty() || !repeating.isEmpty();
  }

  /** Safe on any thread. */
  void wake() {
    if (!woken.getAndSet(true)) {
      thread.post("threadLoop", this::threadLoop);
    }
  }

  void requestExit() {
    paused = true;
    queue.clear();
    repeating = List.of();
    thread.clear();
  }

  private void threadLoop() {
    woken.set(false);
    while (!paused && hasWork() && device.halHasRoom()) {
      if (queue.isEmpty()) {
        // A whole round at a time, so that a one-shot never splits one.
        enqueue(repeating, causeOfRound());
        repeatingLastFrame = nextFrame + queue.size() - 1;
      }
      if (!sendNext()) {
        return;
      }
    }
    device.checkIdle();
  }

  private void enqueue(List<Camera3Request> requests, long cause) {
    for (Camera3Request request : requests) {
      queue.add(new Queued(request, cause));
    }
  }

  /** After its first, a repeating request's rounds are caused by whatever later hop made room. */
  private long causeOfRound() {
    if (repeatingLastFrame < 0) {
      return repeatingCause;
    }
    return triggers.isEmpty() ? Math.max(repeatingCause, trace.cause()) : triggers.element().cause;
  }

  /** Returns false if it must wait for a buffer. */
  private boolean sendNext() {
    List<Camera3Request> batch = nextBatch();
    List<List<Hal3.StreamBuffer>> buffers = new ArrayList<>(batch.size());
    for (Camera3Request request : batch) {
      List<Hal3.StreamBuffer> outputs = new ArrayList<>(request.streamIds().size());
      buffers.add(outputs);
      for (int streamId : request.streamIds()) {
        Camera3OutputStream stream = device.stream(streamId);
        if (stream.isAbandoned() || !stream.canGetBuffer()) {
          undo(buffers);
          return onNoBuffer(stream);
        }
        outputs.add(stream.getBuffer());
      }
    }
    cancelBufferTimer();
    try (var asked = trace.resume(queue.element().cause)) {
      BufferQueue.Frame input;
      try {
        input = batch.get(0).reprocess() ? device.getInputBuffer() : null;
      } catch (StatusException unusable) {
        trace.warn(String.valueOf(unusable.getMessage()));
        undo(buffers);
        listener.notifyError(FrameError.REQUEST, takeNext(), -1);
        return true;
      }
      sendRequestsBatch(batch, buffers, input);
    }
    return true;
  }

  /** A session that has an input sends no batches. */
  private void sendRequestsBatch(
      List<Camera3Request> batch,
      List<List<Hal3.StreamBuffer>> buffers,
      BufferQueue.@Nullable Frame input) {
    try (var hop = trace.down("sendRequestsBatch", nextFrame)) {
      List<Hal3.Request> requests = new ArrayList<>(batch.size());
      for (int i = 0; i < batch.size(); i++) {
        ResultExtras extras = takeNext();
        device.registerInFlight(extras, buffers.get(i).size(), i == batch.size() - 1, input);
        if (input != null) {
          lastSettings = null;
        }
        requests.add(
            new Hal3.Request(
                extras.frameNumber(),
                settingsToSend(batch.get(i).settings()),
                buffers.get(i),
                input == null ? null : input.pixels()));
      }
      device.submitToHal(requests);
    }
  }

  private List<Camera3Request> nextBatch() {
    List<Camera3Request> batch = new ArrayList<>(batchSize);
    for (Queued queued : queue) {
      Camera3Request request = queued.request;
      if (batch.size() == batchSize || request.requestId() != queue.element().request.requestId()) {
        break;
      }
      batch.add(request);
    }
    return batch;
  }

  private void undo(List<List<Hal3.StreamBuffer>> taken) {
    List<Hal3.StreamBuffer> all =
        taken.stream().flatMap(List::stream).collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(all);
    all.forEach(buffer -> device.stream(buffer.streamId()).undoGetBuffer(buffer));
  }

  private boolean onNoBuffer(Camera3OutputStream stream) {
    if (stream.isAbandoned()) {
      if (repeating.stream()
          .anyMatch(request -> request.streamIds().contains(stream.description.id()))) {
        listener.notifyRepeatingRequestError(setRepeatingRequests(List.of()));
      }
      failNext();
      return true;
    }
    if (bufferTimer == null) {
      bufferTimer =
          thread.postAfter(
              stream.isAtHalLimit() ? HAL_BUFFER_TIMEOUT : CONSUMER_TIMEOUT,
              "give up on a buffer for " + stream.description,
              this::onBufferTimeout);
    }
    return false;
  }

  private void onBufferTimeout() {
    failNext();
    threadLoop();
  }

  private void failNext() {
    cancelBufferTimer();
    if (queue.element().request.reprocess()) {
      device.discardInputBuffer();
    }
    listener.notifyError(FrameError.REQUEST, takeNext(), -1);
  }

  private ResultExtras takeNext() {
    Camera3Request request = queue.remove().request;
    if (queue.isEmpty() && nextFrame != repeatingLastFrame && !repeating.contains(request)) {
      listener.notifyRequestQueueEmpty();
    }
    return new ResultExtras(request.requestId(), request.index(), nextFrame++);
  }

  /** Null if the HAL may go on with what it has. */
  @SuppressWarnings("ReferenceEquality") // A new object is what marks a new request.
  private @Nullable Metadata settingsToSend(Metadata settings) {
    Trigger trigger = triggers.poll();
    boolean changed = settings != lastSettings || trigger != null || lastHadTrigger;
    lastSettings = settings;
    lastHadTrigger = trigger != null;
    if (!changed) {
      return null;
    }
    Metadata.Builder sent = settings.toBuilder().addAll(triggerIds.build());
    if (trigger != null) {
      sent.addAll(trigger.settings);
      triggerIds.addAll(trigger.settings).retain(name -> name.endsWith("Id"));
    }
    return sent.build();
  }

  private void cancelBufferTimer() {
    if (bufferTimer != null) {
      bufferTimer.cancel();
      bufferTimer = null;
    }
  }
}
