package dev.pinhole.internal.hal.hal3;

import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.core.FaultBoard;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.time.Task;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.sensor.Algorithm;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.Lamp;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.Shutter;
import dev.pinhole.trace.Layer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Exposes the accepted requests, one on each frame of the sensor, and sends back their pieces. */
final class RequestPipeline {
  /** An accepted request. Its buffers all have their handles. */
  record Job(
      long frameNumber,
      FrameSettings settings,
      List<Hal3.StreamBuffer> outputs,
      @Nullable Input input) {}

  /** A picture to reprocess, and its result as the app has changed it. */
  record Input(Pixels pixels, Metadata result) {
    /** The picture's own exposure, as far as a JPEG records it. */
    Exposure describe(Exposure now) {
      var shutter =
          new Shutter(
              result.getDouble(Tag.SENSOR_EXPOSURE_TIME, now.shutter().seconds() * 1e9) / 1e9,
              result.getDouble(Tag.SENSOR_SENSITIVITY, now.shutter().iso()),
              now.shutter().frameNanos());
      return now.with(
          shutter,
          result.is(Tag.FLASH_STATE, ResultBuilder.FLASH_FIRED) ? Lamp.FLASH : Lamp.OFF,
          now.processing());
    }
  }

  private static final Duration SLACK = Duration.ofMillis(1);

  private final FaultBoard faults;
  private final Tracer trace;
  private final StackQueue resultThread;
  private final Sensor sensor;
  private final StreamFiller filler;
  private final FrameResults results;
  private final Hal3.Callback callback;
  private final int partialCount;
  private final Deque<Job> waiting = new ArrayDeque<>();

  /** Pieces of exposed frames that are still being processed, by ticket, oldest first. */
  private final Map<Long, Task> processing = new LinkedHashMap<>();

  private Map<Integer, Hal3.Stream> streams = Map.of();
  private long lastTicket;
  private long lastFinal;
  private @Nullable FrameSettings previous;
  private boolean streaming;
  private boolean broken;

  RequestPipeline(Platform platform, StreamFiller filler, Hal3.Callback callback) {
    this.faults = platform.faults();
    this.trace = platform.tracer(Layer.HAL, RequestPipeline.class);
    this.resultThread = platform.scheduler().newQueue("HalResultThread");
    this.sensor = filler.sensor();
    this.filler = filler;
    this.results = new FrameResults(filler);
    this.callback = callback;
    this.partialCount = filler.camera().getInt(Tag.REQUEST_PARTIAL_RESULT_COUNT, 1);
  }

  void configure(Map<Integer, Hal3.Stream> newStreams) {
    stopSensor();
    streams = newStreams;
  }

  int waitingCount() {
    return waiting.size();
  }

  boolean isIdle() {
    return waiting.isEmpty() && processing.isEmpty();
  }

  boolean isBroken() {
    return broken;
  }

  @SuppressWarnings("ReferenceEquality")
  void submit(Job job) {
    waiting.add(job);
    if (job == nextToExpose()) {
      applySettings(job.settings);
    }
    if (!streaming) {
      streaming = true;
      Size preview =
          streams.values().stream()
              .filter(stream -> !stream.input())
              .min(Comparator.comparing(Hal3.Stream::format))
              .orElseThrow()
              .size();
      sensor.startStreaming(preview, this::onFrame);
      sensor.setMeteringView(job.settings.view);
    }
  }

  /**
   * Settings go to the sensor as their request reaches the head of the line, and so hit its frame.
   */
  private void applySettings(FrameSettings settings) {
    if (previous != null
        && (previous.scene() != settings.scene()
            || previous.mode(Tag.CONTROL_MODE) != settings.mode(Tag.CONTROL_MODE))) {
      sensor.autoFocus().reset();
    }
    previous = settings;
    sensor.setControls(settings.controls);
    sensor.setManual(settings.manual);
    sensor.setCrop(settings.sensorCrop);
    sensor.setMeteringView(settings.view);
    sensor.setFacePriority(
        settings.scene() == Values.SCENE_MODE_FACE_PRIORITY
            ? EnumSet.allOf(Algorithm.class)
            : Set.of());
    switch (settings.used.getInt(Tag.CONTROL_AF_TRIGGER, 0)) {
      case Values.TRIGGER_START -> sensor.autoFocus().triggerStrictly();
      case Values.TRIGGER_CANCEL -> sensor.autoFocus().cancel();
      default -> {}
    }
  }

  private @Nullable Job nextToExpose() {
    for (Job job : waiting) {
      if (job.input == null) {
        return job;
      }
    }
    return null;
  }

  /** Reprocessing keeps its place in the line, but needs no frame of its own. */
  private void onFrame(Exposure exposure) {
    if (waiting.isEmpty()) {
      stopSensor();
    }
    boolean exposed = false;
    while (!exposed && !broken && !waiting.isEmpty()) {
      Job job = waiting.element();
      exposed = job.input == null;
      if (exposed && job.settings.isStill() && sensor.isFlashCharging(exposure)) {
        return;
      }
      processFrame(waiting.remove(), exposure);
    }
  }

  private void processFrame(Job job, Exposure exposure) {
    try (var hop = trace.up("processFrame", job.frameNumber)) {
      Exposure frame =
          job.input != null
              ? job.input.describe(exposure)
              : job.settings.isStill() ? sensor.exposeStill(exposure, 0) : exposure;
      List<Metadata> pieces =
          results.build(job, frame, job.outputs.stream().map(this::streamOf).toList());
      Job next = nextToExpose();
      if (job.input == null && next != null) {
        applySettings(next.settings);
      }
      FrameError fault = faults.strikeFrame();
      if (fault == FrameError.DEVICE) {
        broken = true;
        callback.notify(List.of(new Hal3.Failure(job.frameNumber, fault, -1)));
        stopSensor();
      } else if (fault == FrameError.REQUEST) {
        fail(job);
      } else {
        deliver(job, frame, pieces, fault);
      }
    }
  }

  private void deliver(Job job, Exposure frame, List<Metadata> pieces, @Nullable FrameError fault) {
    long number = job.frameNumber;
    long timestamp =
        job.input == null
            ? frame.timestamp()
            : (long) job.input.result.getDouble(Tag.SENSOR_TIMESTAMP, 0);
    callback.notify(List.of(new Hal3.Shutter(number, timestamp)));
    for (int i = 0; i < pieces.size() - 1; i++) {
      send(new Hal3.Result(number, pieces.get(i), i + 1, List.of()));
    }
    for (Hal3.StreamBuffer output : job.outputs) {
      Hal3.Stream stream = streamOf(output);
      if (fault == FrameError.BUFFER && output.equals(job.outputs.get(0))) {
        callback.notify(List.of(new Hal3.Failure(number, fault, stream.id())));
        send(new Hal3.Result(number, null, 0, List.of(returned(output, true))));
        continue;
      }
      GraphicBuffer buffer = Objects.requireNonNull(output.handle());
      if (job.input == null) {
        filler.fill(buffer, stream, frame, job.settings);
      } else {
        filler.refill(buffer, stream, job.input.pixels, frame, job.settings);
      }
      var piece = new Hal3.Result(number, null, 0, List.of(returned(output, false)));
      if (stream.format() == StreamFormat.JPEG) {
        sendAfter(StreamFiller.JPEG_TIME, piece);
      } else {
        send(piece);
      }
    }
    finish(lastFinal);
    if (fault == FrameError.RESULT) {
      callback.notify(List.of(new Hal3.Failure(number, fault, -1)));
    } else {
      var last = new Hal3.Result(number, pieces.get(pieces.size() - 1), partialCount, List.of());
      lastFinal = sendAfter(SLACK.plusNanos(frame.shutter().frameNanos()), last);
    }
  }

  private Hal3.Stream streamOf(Hal3.StreamBuffer output) {
    return Objects.requireNonNull(streams.get(output.streamId()));
  }

  /** Lets exposed frames finish at once, and fails those that have not begun. */
  void flush() {
    List.copyOf(processing.keySet()).forEach(this::finish);
    for (Job job = waiting.poll(); job != null; job = waiting.poll()) {
      fail(job);
    }
    stopSensor();
  }

  /** Drops everything, and sends nothing. */
  void close() {
    waiting.clear();
    processing.clear();
    resultThread.clear();
    stopSensor();
  }

  private void fail(Job job) {
    callback.notify(List.of(new Hal3.Failure(job.frameNumber, FrameError.REQUEST, -1)));
    send(
        new Hal3.Result(
            job.frameNumber,
            null,
            0,
            job.outputs.stream().map(output -> returned(output, true)).toList()));
  }

  private static Hal3.StreamBuffer returned(Hal3.StreamBuffer output, boolean failed) {
    return new Hal3.StreamBuffer(output.streamId(), output.bufferId(), null, failed);
  }

  /** Returns a ticket with which to finish it early. */
  private long sendAfter(Duration delay, Hal3.Result piece) {
    long ticket = ++lastTicket;
    processing.put(
        ticket,
        resultThread.postAfter(
            delay,
            "finish a frame",
            () -> {
              processing.remove(ticket);
              send(piece);
            }));
    return ticket;
  }

  private void finish(long ticket) {
    Task timer = processing.get(ticket);
    if (timer != null) {
      timer.runNow();
    }
  }

  private void send(Hal3.Result piece) {
    callback.processCaptureResult(List.of(piece));
  }

  private void stopSensor() {
    if (streaming) {
      streaming = false;
      sensor.stopStreaming();
    }
  }
}
