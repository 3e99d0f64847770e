package dev.pinhole.internal.service;

import dev.pinhole.fault.Call;
import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.core.FaultBoard;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.time.Scope;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import dev.pinhole.internal.hal.hal3.Hal3;
import dev.pinhole.internal.service.client2.VisibleRect;
import dev.pinhole.internal.service.device3.Camera3Device;
import dev.pinhole.internal.service.device3.Camera3Request;
import dev.pinhole.internal.service.device3.CaptureResult;
import dev.pinhole.internal.service.device3.DeviceListener;
import dev.pinhole.internal.service.device3.FrameProcessorBase;
import dev.pinhole.internal.service.device3.ResultExtras;
import dev.pinhole.trace.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** api2/CameraDeviceClient.cpp: one camera2 app's connection. Every method needs the stack lock. */
public final class CameraDeviceClient extends BasicClient {
  /** For a repeating request, the frame is the last of the one that it replaced, or -1. */
  public record SubmitInfo(int requestId, long lastFrameNumber) {}

  /** {@code MIRROR_MODE_*}, in order. */
  public enum Mirror {
    AUTO,
    NONE,
    HORIZONTAL,
    VERTICAL
  }

  /** One request of a burst. */
  public record Submission(Metadata settings, List<Integer> streamIds, boolean reprocess) {}

  private final Platform platform;
  private final FaultBoard faults;
  private final CameraProvider provider;
  private final ICameraDeviceCallbacks remote;
  private final Camera2ClientBase base;
  private final CameraSpec camera;
  private Camera3Device device;
  private int nextRequestId;
  private int audioRestriction;

  @SuppressWarnings("NullAway.Init") // Nothing is called before initialize.
  CameraDeviceClient(
      Platform platform,
      CameraService service,
      CameraProvider provider,
      int cameraId,
      CameraSpec camera,
      ICameraDeviceCallbacks remote) {
    super(platform.tracer(Layer.SERVICE, CameraDeviceClient.class), service, cameraId);
    this.platform = platform;
    this.faults = platform.faults();
    this.provider = provider;
    this.remote = remote;
    this.camera = camera;
    this.base = new Camera2ClientBase(platform, provider, camera);
  }

  @Override
  void initialize() {
    try (var hop = trace.down("initialize")) {
      initializeImpl();
    }
  }

  private void initializeImpl() {
    var callbacks = new Callbacks();
    device = base.initializeImpl(this, callbacks);
    var processor = new FrameProcessorBase(platform, device);
    processor.registerListener(0, Integer.MAX_VALUE, callbacks, true);
    base.run(processor);
  }

  public Metadata createDefaultRequest(int template) {
    try (var hop = enter("createDefaultRequest")) {
      return device.createDefaultRequest(template);
    }
  }

  /** Gives a stream for each, or throws BAD_VALUE. */
  List<Hal3.Stream> isSessionConfigurationSupported(
      List<SessionStreams.Configuration> wanted, boolean highSpeed) {
    try (var hop = enter("isSessionConfigurationSupported")) {
      return SessionStreams.check(provider, cameraId(), wanted, highSpeed);
    }
  }

  int createStream(BufferQueue consumer, Hal3.Stream wanted, Mirror mirror) {
    try (var hop = enter("createStream")) {
      int id = device.createStream(consumer, wanted);
      consumer.setBuffersTransform(transformFor(mirror));
      return id;
    }
  }

  @Nullable BufferQueue setInputStream(Hal3.@Nullable Stream wanted) {
    return device.setInputStream(wanted);
  }

  public void prepare(int streamId) {
    try (var hop = enter("prepare")) {
      device.prepare(streamId);
    }
  }

  /** A display shows the picture upright for a phone that is held the natural way. */
  private Transform transformFor(Mirror mirror) {
    return switch (mirror) {
      case AUTO -> transformFor(camera.facing() == Facing.FRONT ? Mirror.HORIZONTAL : Mirror.NONE);
      case NONE -> new Transform(false, camera.orientation(), true);
      case HORIZONTAL -> new Transform(true, (360 - camera.orientation()) % 360, true);
      case VERTICAL -> new Transform(true, (540 - camera.orientation()) % 360, true);
    };
  }

  /**
   * Whether a request that is queued, repeating or in flight has a buffer of this stream to fill.
   */
  public boolean isStreamInUse(int streamId) {
    return device.isStreamInUse(streamId);
  }

  public void setCameraAudioRestriction(int mode) {
    if (mode != 0 && mode != 1 && mode != 3) {
      throw Status.BAD_VALUE.because("Invalid audio restriction mode " + mode);
    }
    audioRestriction = mode;
  }

  public int getGlobalAudioRestriction() {
    return audioRestriction;
  }

  public void deleteStream(int streamId) {
    try (var hop = enter("deleteStream")) {
      device.deleteStream(streamId);
    }
  }

  /** Starts a session. A fault may refuse it here, before anything has changed. */
  public void beginConfigure() {
    try (var hop = enter("beginConfigure")) {
      faults.admit(Call.CREATE_SESSION);
    }
  }

  public void endConfigure(boolean highSpeed) {
    try (var hop = enter("endConfigure")) {
      device.configureStreams(highSpeed);
    }
  }

  public SubmitInfo submitRequestList(List<Submission> burst, boolean streaming) {
    try (var hop = enter("submitRequestList")) {
      List<Camera3Request> requests = new ArrayList<>();
      for (Submission request : burst) {
        checkTargets(request);
        requests.add(
            new Camera3Request(
                nextRequestId,
                requests.size(),
                request.settings,
                request.streamIds,
                request.reprocess));
      }
      long lastFrame =
          streaming ? device.setStreamingRequestList(requests) : device.captureList(requests);
      return new SubmitInfo(nextRequestId++, lastFrame);
    }
  }

  private void checkTargets(Submission request) {
    List<Hal3.Stream> targets = request.streamIds.stream().map(device::describe).toList();
    for (String id : request.settings.physical().keySet()) {
      if (targets.stream().noneMatch(stream -> id.equals(stream.physicalId()))) {
        throw Status.BAD_VALUE.because(
            "Invalid physical camera id: the request has settings for camera "
                + Text.oneLine(id)
                + ", but none of its streams.");
      }
    }
    if (request.reprocess) {
      StreamFormat input =
          device
              .inputStream()
              .orElseThrow(
                  () ->
                      Status.BAD_VALUE.because(
                          "No input configured for camera "
                              + cameraId()
                              + " but request is for reprocessing"))
              .format();
      List<StreamFormat> outputs =
          new StreamTable(device.characteristics()).reprocessing().getOrDefault(input, List.of());
      if (!targets.stream()
          .allMatch(stream -> stream.physicalId() == null && outputs.contains(stream.format()))) {
        throw Status.BAD_VALUE.because(
            input + " can be reprocessed to " + outputs + ", not to " + targets + ".");
      }
    }
  }

  /** Stops the repeating request. Returns its last frame, or -1 if it had none. */
  public long cancelRequest() {
    try (var hop = enter("cancelRequest")) {
      return device.clearStreamingRequest();
    }
  }

  /** Returns the last frame of the repeating request, or -1 if it had none. */
  public long flush() {
    try (var hop = enter("flush")) {
      return device.flush();
    }
  }

  public void waitUntilIdle() {
    try (var hop = enter("waitUntilIdle")) {
      device.waitUntilDrained();
    }
  }

  /** Lets the frames in flight finish, and frees the camera. */
  public void disconnect() {
    try {
      if (disconnectedBecause == null && !device.hasFailed()) {
        device.clearStreamingRequest();
        device.waitUntilDrained();
      }
    } catch (StatusException e) {
      trace.warn("The camera failed as it was closing: " + e.getMessage());
    }
    disconnect("The camera was closed.");
  }

  @Override
  void evict(int error, String reason) {
    disconnect(reason);
    remote.onDeviceLost(error);
  }

  @Override
  void onServiceDied() {
    evict(CameraError.SERVER_DIED, "The camera service died.");
  }

  @Override
  void closeDevice() {
    base.disconnect();
  }

  @Override
  Optional<String> waitingFor() {
    String camera = "camera " + cameraId();
    if (device.hasFailed()) {
      return Optional.of(camera + " has failed");
    }
    return !device.hasWork()
        ? Optional.of(camera + " has no capture request to work on")
        : device
            .starvedStream()
            .map(
                stream ->
                    camera
                        + " has no free buffer for "
                        + stream
                        + ": acquire and close its images");
  }

  @Override
  Transform displayTransform() {
    return transformFor(Mirror.AUTO);
  }

  @Override
  Optional<CameraParameters> currentParameters() {
    return Optional.empty();
  }

  @Override
  String dump() {
    return "camera2 client, " + device.dump();
  }

  private Scope enter(String method) {
    if (disconnectedBecause != null) {
      throw ServiceError.DISCONNECTED.because(disconnectedBecause);
    }
    return trace.down(method);
  }

  private final class Callbacks implements DeviceListener, FrameProcessorBase.FilteredListener {
    @Override
    public void notifyShutter(ResultExtras frame, long timestamp) {
      try (var hop = trace.up("notifyShutter", frame)) {
        remote.notifyShutter(frame, timestamp);
      }
    }

    @Override
    public void notifyError(FrameError kind, ResultExtras frame, int streamId) {
      try (var hop = trace.up("notifyError", kind)) {
        remote.notifyError(kind, frame, streamId);
      }
    }

    @Override
    public void onResultAvailable(CaptureResult piece) {
      Metadata result = piece.metadata();
      try (var hop = trace.up("onResultAvailable", piece.frame())) {
        if (piece.isFinal()
            && result.has(Tag.STATISTICS_FACE_RECTANGLES)
            && result.has(Tag.SCALER_CROP_REGION)) {
          platform
              .film()
              .onFaces(
                  (long) result.getDouble(Tag.SENSOR_TIMESTAMP, 0),
                  size -> VisibleRect.facesOf(result, size));
        }
        remote.onResultAvailable(piece.frame(), result, piece.isFinal());
      }
    }

    @Override
    public void notifyIdle() {
      remote.notifyIdle();
    }

    @Override
    public void notifyRequestQueueEmpty() {
      remote.notifyRequestQueueEmpty();
    }

    @Override
    public void notifyRepeatingRequestError(long lastFrame) {
      remote.notifyRepeatingRequestError(lastFrame);
    }
  }
}
