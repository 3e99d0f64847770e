package dev.pinhole.internal.hal.stub;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.CameraModule;
import dev.pinhole.internal.hal.Hal1Callbacks;
import dev.pinhole.internal.hal.Hal1Device;
import dev.pinhole.internal.hal.ParameterChecker;
import dev.pinhole.internal.hal.PreviewState;
import dev.pinhole.internal.hal.SimpleCameraModule;
import dev.pinhole.internal.imaging.JpegEncoder;
import dev.pinhole.internal.imaging.JpegOptions;
import dev.pinhole.internal.imaging.PixelFormat;
import dev.pinhole.internal.imaging.ShotInfo;
import dev.pinhole.internal.imaging.StillEncoder;
import dev.pinhole.internal.raster.StoredPixels;
import dev.pinhole.internal.sensor.FramePacer;
import dev.pinhole.internal.sensor.StillCamera;
import dev.pinhole.internal.sensor.Surroundings;
import dev.pinhole.trace.Layer;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** CameraHardwareStub.cpp. It needs a window as any camera does, but never draws on it. */
public final class CameraHardwareStub implements Hal1Device {
  private final Platform platform;
  private final PhoneSpec phone;
  private final Tracer trace;
  private final FramePacer previewThread;
  private final StackQueue focusThread;
  private final StackQueue pictureThread;
  private final ParameterChecker checker;
  private final Set<Msg> enabled = EnumSet.noneOf(Msg.class);
  private CameraParameters parameters;
  private PreviewState state = PreviewState.STOPPED;
  private @Nullable Hal1Callbacks callbacks;
  private @Nullable BufferQueue window;

  private CameraHardwareStub(
      Platform platform,
      Tracer trace,
      PhoneSpec phone,
      CameraSpec camera,
      Surroundings surroundings) {
    this.platform = platform;
    this.phone = phone;
    this.trace = trace;
    this.previewThread = new FramePacer(platform.scheduler(), "CameraPreviewThread", surroundings);
    this.focusThread = platform.scheduler().newQueue("autoFocusThread");
    this.pictureThread = platform.scheduler().newQueue("pictureThread");
    this.parameters = camera.defaults();
    this.checker = new ParameterChecker(camera);
  }

  public static CameraModule module(Platform platform, PhoneSpec phone, Surroundings surroundings) {
    return new SimpleCameraModule(
        phone, camera -> openCameraHardware(platform, phone, camera, surroundings));
  }

  /** The one function that a vendor's library had to export, before there was a HAL. */
  private static Hal1Device openCameraHardware(
      Platform platform, PhoneSpec phone, CameraSpec camera, Surroundings surroundings) {
    return createInstance(
        platform,
        platform.tracer(Layer.HAL, CameraHardwareStub.class),
        phone,
        camera,
        surroundings);
  }

  private static Hal1Device createInstance(
      Platform platform,
      Tracer trace,
      PhoneSpec phone,
      CameraSpec camera,
      Surroundings surroundings) {
    try (var hop = trace.down("createInstance")) {
      return new CameraHardwareStub(platform, trace, phone, camera, surroundings);
    }
  }

  @Override
  public void setCallbacks(Hal1Callbacks newCallbacks) {
    callbacks = newCallbacks;
  }

  @Override
  public void enableMsgType(Set<Msg> types) {
    enabled.addAll(types);
  }

  @Override
  public void disableMsgType(Set<Msg> types) {
    enabled.removeAll(types);
  }

  @Override
  public void setPreviewWindow(@Nullable BufferQueue newWindow) {
    try (var hop = trace.down("setPreviewWindow")) {
      if (newWindow != window) {
        state.checkWindowMayBecome(newWindow, isCapturing());
        window = newWindow;
        if (previewEnabled()) {
          stopPreview();
          startPreview();
        }
      }
    }
  }

  @Override
  public void startPreview() {
    try (var hop = trace.down("startPreview")) {
      if (state == PreviewState.RUNNING) {
        throw Status.INVALID_OPERATION.because("The preview is already running.");
      }
      PreviewState.checkNotCapturing(isCapturing());
      state = window == null ? PreviewState.WAITING_FOR_WINDOW : PreviewState.RUNNING;
      if (state == PreviewState.RUNNING) {
        var preview = new Preview(parameters.getSize(Keys.PREVIEW_SIZE));
        previewThread.start(preview.prepare(), preview);
      }
    }
  }

  @Override
  public void stopPreview() {
    try (var hop = trace.down("stopPreview")) {
      previewThread.stop();
      focusThread.clear();
      pictureThread.clear();
      state = PreviewState.STOPPED;
    }
  }

  @Override
  public boolean previewEnabled() {
    return state.isEnabled();
  }

  @Override
  public void startRecording() {
    throw Status.UNKNOWN_ERROR.because("The stub camera cannot record.");
  }

  @Override
  public void stopRecording() {}

  @Override
  public boolean recordingEnabled() {
    return false;
  }

  @Override
  public void releaseRecordingFrame(VideoFrame frame) {}

  @Override
  public void autoFocus() {
    try (var hop = trace.down("autoFocus")) {
      state.checkRunning(Status.INVALID_OPERATION);
      focusThread.clear();
      focusThread.post("report focus", this::autoFocusThread);
    }
  }

  private void autoFocusThread() {
    try (var hop = trace.up("autoFocusThread")) {
      notify(Msg.FOCUS, 1);
    }
  }

  @Override
  public void cancelAutoFocus() {
    focusThread.clear();
  }

  @Override
  public void takePicture() {
    try (var hop = trace.down("takePicture")) {
      state.checkRunning(Status.NO_INIT);
      Size size = parameters.getSize(Keys.PICTURE_SIZE);
      if (!Nv12Image.sizeToHold(size).equals(size)) {
        throw Status.BAD_VALUE.because(
            "The stub's pictures must have even sides, not " + size + ".");
      }
      stopPreview();
      state = PreviewState.PAUSED;
      pictureThread.post("take the picture", this::pictureThread);
    }
  }

  /** The picture is always the pattern's first frame. */
  private void pictureThread() {
    try (var hop = trace.up("pictureThread")) {
      var image = new Nv12Image(parameters.getSize(Keys.PICTURE_SIZE));
      FakeCamera.getNextFrameAsYuv420(0, image);
      notify(Msg.SHUTTER, 0);
      notify(Msg.RAW_IMAGE_NOTIFY, 0);
      byte[] raw = new byte[PixelFormat.NV21.byteCount(image.size())];
      PixelFormat.NV21.write(image, raw);
      if (wants(Msg.RAW_IMAGE)) {
        callbacks().dataCallback(Msg.RAW_IMAGE, CameraMemory.of(raw), 0, null);
      }
      if (wants(Msg.COMPRESSED_IMAGE)) {
        byte[] jpeg = encode(image);
        callbacks().dataCallback(Msg.COMPRESSED_IMAGE, CameraMemory.of(jpeg), 0, null);
      }
    }
  }

  /** Only a thumbnail calls for EXIF, where the shot is described as one in steady light. */
  private byte[] encode(Nv12Image image) {
    JpegOptions options = JpegOptions.of(parameters);
    if (options.thumbnail().area() == 0) {
      return JpegEncoder.encode(image, options.quality());
    }
    var shot =
        new ShotInfo(
            phone.make(),
            phone.model(),
            platform.calendar().at(platform.scheduler().now()).toLocalDateTime(),
            parameters.getDouble(Keys.FOCAL_LENGTH, 0),
            1.0 / parameters.getInt(Keys.PREVIEW_FRAME_RATE, 15),
            StillCamera.F_NUMBER,
            100,
            0,
            false,
            1,
            false);
    return StillEncoder.encode(StoredPixels.of(image.size(), () -> image), options, shot);
  }

  @Override
  public void cancelPicture() {}

  @Override
  public void setParameters(String flattened) {
    try (var hop = trace.down("setParameters")) {
      CameraParameters next = checker.accept(parameters, CameraParameters.unflatten(flattened));
      if (state == PreviewState.RUNNING || isCapturing()) {
        ParameterChecker.checkStreamUnchanged(parameters, next);
      }
      parameters = next;
    }
  }

  @Override
  public String getParameters() {
    try (var hop = trace.down("getParameters")) {
      return parameters.flatten();
    }
  }

  /** It knows no command. Only those that the API promises are harmless succeed. */
  @Override
  public void sendCommand(Command command, int arg1, int arg2) {
    try (var hop = trace.down("sendCommand", command)) {
      switch (command) {
        case STOP_SMOOTH_ZOOM, STOP_FACE_DETECTION, ENABLE_FOCUS_MOVE_MSG -> {}
        default -> throw Status.BAD_VALUE.because("The stub camera does not know " + command + ".");
      }
    }
  }

  @Override
  public void release() {
    stopPreview();
  }

  @Override
  public String dump() {
    return "preview " + state + ", frame " + previewThread.frameCount();
  }

  private boolean isCapturing() {
    return !pictureThread.isEmpty();
  }

  private void notify(Msg type, int ext1) {
    if (wants(type)) {
      callbacks().notifyCallback(type, ext1, 0);
    }
  }

  private boolean wants(Msg type) {
    return enabled.contains(type);
  }

  private Hal1Callbacks callbacks() {
    return Objects.requireNonNull(callbacks, "no callbacks are set");
  }

  /** Draws into a ring of four buffers, and calls the service directly. */
  private final class Preview implements FramePacer.Maker {
    private static final int BUFFER_COUNT = 4;

    private final Nv12Image image;
    private final PixelFormat format = PixelFormat.ofPreview(parameters);
    private final CameraMemory ring;

    Preview(Size size) {
      image = new Nv12Image(size);
      ring = new CameraMemory(format.byteCount(size), BUFFER_COUNT);
    }

    @Override
    public long prepare() {
      return 1_000_000_000L / parameters.getInt(Keys.PREVIEW_FRAME_RATE, 15);
    }

    @Override
    public void deliver(long frameNumber) {
      previewThread(frameNumber);
    }

    private void previewThread(long frameNumber) {
      try (var hop = trace.up("previewThread", frameNumber)) {
        if (wants(Msg.PREVIEW_FRAME)) {
          int slot = (int) (frameNumber % BUFFER_COUNT);
          FakeCamera.getNextFrameAsYuv420(frameNumber - 1, image);
          ring.put(slot, out -> format.write(image, out));
          callbacks().dataCallback(Msg.PREVIEW_FRAME, ring, slot, null);
        }
      }
    }
  }
}
