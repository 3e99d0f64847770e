package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.StillCamera;
import dev.pinhole.trace.Layer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** CameraDeviceSession.cpp: checks each call, remembers buffer handles, and feeds the pipeline. */
final class CameraDeviceSession implements Hal3.Session {
  private static final int MAX_WAITING = StaticMetadata.PIPELINE_DEPTH - 1;
  private static final int MAX_BUFFERS = 4;
  private static final int MAX_HIGH_SPEED_BUFFERS = 12;

  private record BufferKey(int streamId, long bufferId) {
    BufferKey(Hal3.StreamBuffer buffer) {
      this(buffer.streamId(), buffer.bufferId());
    }
  }

  private final Tracer trace;
  private final Metadata camera;
  private final Map<String, Metadata> physicalCharacteristics;
  private final PhysicalCameras physical;
  private final RequestChecker checker;
  private final ResultBatcher batcher;
  private final RequestPipeline pipeline;
  private final Map<BufferKey, GraphicBuffer> circulatingBuffers = new HashMap<>();
  private Map<Integer, Hal3.Stream> streams = Map.of();
  private @Nullable FrameSettings lastSettings;
  private boolean highSpeed;
  private boolean closed;

  CameraDeviceSession(
      Platform platform,
      Metadata camera,
      Map<String, Metadata> physicalCharacteristics,
      Sensor sensor,
      StillCamera stills,
      Hal3.Callback callback) {
    this.trace = platform.tracer(Layer.HAL, CameraDeviceSession.class);
    this.camera = camera;
    this.physicalCharacteristics = physicalCharacteristics;
    this.physical = new PhysicalCameras(camera, physicalCharacteristics);
    this.checker = new RequestChecker(camera);
    this.batcher =
        new ResultBatcher(trace, callback, camera.getInt(Tag.REQUEST_PARTIAL_RESULT_COUNT, 1));
    this.pipeline =
        new RequestPipeline(platform, new StreamFiller(camera, physical, sensor, stills), batcher);
  }

  @Override
  public Metadata constructDefaultRequestSettings(int template) {
    try (var hop = trace.down("constructDefaultRequestSettings", template)) {
      checkUsable();
      return Templates.create(camera, template);
    }
  }

  @Override
  public int configureStreams(List<Hal3.Stream> newStreams, boolean newHighSpeed) {
    try (var hop = trace.down("configureStreams", newStreams)) {
      checkUsable();
      if (!pipeline.isIdle()) {
        throw Status.UNKNOWN_ERROR.because("Streams cannot change with requests in flight.");
      }
      StreamRules.check(camera, physicalCharacteristics, newStreams, newHighSpeed);
      streams = new LinkedHashMap<>();
      newStreams.forEach(stream -> streams.put(stream.id(), stream));
      highSpeed = newHighSpeed;
      lastSettings = null;
      batcher.setVideoStreams(
          newStreams.stream()
              .filter(stream -> highSpeed && stream.video())
              .map(Hal3.Stream::id)
              .collect(Collectors.toSet()));
      pipeline.configure(streams);
      return highSpeed ? MAX_HIGH_SPEED_BUFFERS : MAX_BUFFERS;
    }
  }

  @Override
  public boolean hasRoom() {
    return pipeline.waitingCount() < MAX_WAITING;
  }

  /** Takes all of the requests, or none. */
  @Override
  public void processCaptureRequest(
      List<Hal3.Request> requests, List<Hal3.StreamBuffer> cachesToRemove) {
    try (var hop = trace.down("processCaptureRequest", requests.get(0).frameNumber())) {
      updateBufferCaches(cachesToRemove);
      checkUsable();
      List<RequestPipeline.Job> jobs = new ArrayList<>(requests.size());
      for (Hal3.Request request : requests) {
        jobs.add(processOneCaptureRequest(request));
      }
      if (jobs.size() > 1) {
        batcher.registerBatch(jobs.get(0).frameNumber(), jobs.get(jobs.size() - 1).frameNumber());
      }
      jobs.forEach(pipeline::submit);
    }
  }

  /** Forgets the buffers that the framework has dropped. */
  private void updateBufferCaches(List<Hal3.StreamBuffer> cachesToRemove) {
    for (Hal3.StreamBuffer stale : cachesToRemove) {
      circulatingBuffers.remove(new BufferKey(stale));
    }
  }

  private RequestPipeline.Job processOneCaptureRequest(Hal3.Request request) {
    Metadata settings = request.settings();
    if (settings != null) {
      lastSettings =
          new FrameSettings(
              camera,
              checker.check(settings, highSpeed),
              physical.settle(settings, streams.values()));
    }
    if (lastSettings == null || request.outputs().isEmpty()) {
      throw Status.BAD_VALUE.because(
          "A request needs an output, and the first after configuring needs settings.");
    }
    List<Hal3.StreamBuffer> outputs = new ArrayList<>(request.outputs());
    outputs.replaceAll(this::importBuffer);
    if (request.input() == null) {
      return new RequestPipeline.Job(request.frameNumber(), lastSettings, outputs, null);
    }
    if (settings == null) {
      throw Status.BAD_VALUE.because("A request with an input needs settings of its own.");
    }
    return new RequestPipeline.Job(
        request.frameNumber(),
        lastSettings,
        outputs,
        new RequestPipeline.Input(request.input(), settings));
  }

  private Hal3.StreamBuffer importBuffer(Hal3.StreamBuffer buffer) {
    GraphicBuffer handle =
        buffer.handle() != null ? buffer.handle() : circulatingBuffers.get(new BufferKey(buffer));
    if (handle == null || !streams.containsKey(buffer.streamId())) {
      throw Status.BAD_VALUE.because(
          "Buffer " + buffer.bufferId() + " of stream " + buffer.streamId() + " is unknown.");
    }
    circulatingBuffers.put(new BufferKey(buffer), handle);
    return new Hal3.StreamBuffer(buffer.streamId(), buffer.bufferId(), handle, false);
  }

  @Override
  public void flush() {
    try (var hop = trace.down("flush")) {
      checkUsable();
      pipeline.flush();
    }
  }

  @Override
  public void close() {
    try (var hop = trace.down("close")) {
      closed = true;
      pipeline.close();
    }
  }

  private void checkUsable() {
    if (closed || pipeline.isBroken()) {
      throw Status.UNKNOWN_ERROR.because("The HAL's session is closed, or has failed.");
    }
  }
}
