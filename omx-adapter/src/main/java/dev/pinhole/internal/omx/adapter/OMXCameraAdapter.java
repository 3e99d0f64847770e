package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.ExtraData;
import dev.pinhole.internal.omx.il.OMXBufferHeader;
import dev.pinhole.internal.omx.il.OMXCallbacks;
import dev.pinhole.internal.omx.il.OMXCommand;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.omx.il.OMXCore;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.omx.il.OMXEvent;
import dev.pinhole.internal.omx.il.OMXState;
import dev.pinhole.internal.omx.il.Port;
import dev.pinhole.internal.omx.il.PortDefinition;
import dev.pinhole.trace.Layer;
import java.util.ArrayList;
import java.util.List;

/**
 * OMXCameraAdapter.cpp: carries out the HAL's commands with OMX calls, and takes OMX's callbacks.
 */
public final class OMXCameraAdapter extends BaseCameraAdapter {
  private static final Size MEASUREMENT_BUFFER = new Size(4096, 1);

  private final AdapterContext context;
  private final Tracer trace;
  private final OMXHandle omx;
  private final OMXPreview preview;
  private final OMX3A settings3A;
  private final OMXFD faces;
  private final OMXFocus focus;
  private final OMXZoom zoom;
  private final OMXTracking tracking;
  private final OMXCapture capture;
  private CameraParameters parameters;

  public OMXCameraAdapter(Platform platform, CameraParameters defaults, AdapterListener listener) {
    super(platform, listener);
    parameters = defaults;
    trace = platform.tracer(Layer.ADAPTER, OMXCameraAdapter.class);
    omx = new OMXHandle(platform.scheduler(), trace);
    context =
        new AdapterContext(
            this,
            platform.scheduler(),
            trace,
            omx,
            new CommandHandler(platform, listener),
            new OMXCallbackHandler(platform, listener));
    preview = new OMXPreview(context);
    settings3A = new OMX3A(context, defaults);
    faces = new OMXFD(context, defaults);
    focus = new OMXFocus(context, settings3A, faces);
    zoom = new OMXZoom(context, defaults);
    tracking = new OMXTracking(context);
    capture = new OMXCapture(context, settings3A, faces, zoom);
  }

  public void initialize(OMXCore core, int cameraId) {
    try (var hop = trace.down("initialize", cameraId)) {
      omx.OMXCameraGetHandle(core, new Callbacks());
      omx.run(new OMXCommand.PortDisable(Port.ALL));
      omx.run(new OMXCommand.PortEnable(Port.PREVIEW));
      omx.setConfig(new OMXConfig.SensorSelect(cameraId));
    } catch (StatusException e) {
      omx.free();
      throw e;
    }
  }

  /** Destroys the adapter. The HAL has already rolled it back to INITIALIZED. */
  public void close() {
    try (var hop = trace.down("close")) {
      context.commandHandler().clear();
      if (omx.isAlive()) {
        preview.switchToLoaded();
      }
    } catch (StatusException e) {
      trace.warn("The component did not stop cleanly: " + e.getMessage());
    } finally {
      omx.free();
      context.callbackHandler().clear();
    }
  }

  /** Takes parameters that the HAL has checked. */
  public void setParameters(CameraParameters newParameters) {
    try (var hop = trace.down("setParameters")) {
      omx.checkAlive();
      zoom.setParametersZoom(newParameters);
      settings3A.setParameters3A(newParameters);
      faces.setParametersFD(newParameters);
      parameters = newParameters;
      if (!preview.isRunning()) {
        settings3A.apply3Asettings();
      }
    }
  }

  /** Adds the values that change by themselves: the zoom index and the focus distances. */
  public CameraParameters getParameters(CameraParameters stored) {
    return omx.isAlive()
        ? stored.withLiveValues(zoom.currentIndex(), omx.focusStatus().lens().distances())
        : stored;
  }

  public void onOrientationEvent(int uprightTurn) {
    faces.onOrientationEvent(uprightTurn);
  }

  public void startObjectTracking() {
    tracking.startObjectTracking();
  }

  public void selectObject(int x, int y) {
    tracking.selectObject(x, y);
  }

  public void stopObjectTracking() {
    tracking.stopObjectTracking();
  }

  /** Whether an answer to PERFORM_AUTOFOCUS is owed. This can outlast the AF state. */
  public boolean isFocusing() {
    return focus.isFocusing();
  }

  /** Cancels as the API demands: also in the states whose table has no CANCEL_AUTOFOCUS. */
  public void cancelAutoFocus() {
    if (getState().after(CameraCommand.CANCEL_AUTOFOCUS) != null) {
      sendCommand(CameraCommand.CANCEL_AUTOFOCUS);
    } else {
      focus.cancelAutoFocus();
    }
  }

  public OMXState componentState() {
    return omx.state();
  }

  @Override
  void perform(CameraCommand command) {
    switch (command) {
      case SWITCH_TO_EXECUTING -> preview.switchToExecuting();
      case START_PREVIEW -> preview.startPreview();
      case STOP_PREVIEW -> stopPreview();
      // Video frames are the preview's buffers, so recording is no more than a state.
      case START_VIDEO -> omx.checkAlive();
      case STOP_VIDEO -> {}
      case START_FD -> faces.startFaceDetection();
      case STOP_FD -> faces.stopFaceDetection();
      case PERFORM_AUTOFOCUS -> {
        preview.awaitFirstFrame();
        focus.autoFocus();
      }
      case CANCEL_AUTOFOCUS -> focus.cancelAutoFocus();
      case STOP_SMOOTH_ZOOM -> zoom.stopSmoothZoom();
      case START_IMAGE_CAPTURE -> {
        tracking.end();
        preview.awaitFirstFrame();
        capture.takePicture(new TICameraParameters(parameters));
      }
      case START_BRACKET_CAPTURE -> capture.startBracketing(new TICameraParameters(parameters));
      case STOP_IMAGE_CAPTURE, STOP_BRACKET_CAPTURE -> capture.stopImageCapture();
      default -> throw new IllegalArgumentException(command + " needs an argument or an answer");
    }
  }

  private void stopPreview() {
    focus.endRequest();
    zoom.halt();
    try {
      tracking.end();
    } finally {
      preview.stopPreview();
    }
  }

  @Override
  void useBuffers(CameraMode mode, BuffersDescriptor descriptor) {
    try (var hop = trace.down("useBuffers", mode)) {
      switch (mode) {
        case PREVIEW ->
            preview.UseBuffersPreview(parameters.getSize(Keys.PREVIEW_SIZE), descriptor);
        case MEASUREMENT -> preview.UseBuffersPreviewData(descriptor.buffers());
        case IMAGE_CAPTURE -> capture.UseBuffersCapture(descriptor.buffers());
        case VIDEO -> capture.UseBuffersRawCapture(descriptor.buffers());
        case REPROCESS -> capture.UseBuffersReprocess(descriptor.buffers());
      }
    }
  }

  @Override
  boolean startSmoothZoom(int targetIndex) {
    omx.checkAlive();
    return zoom.startSmoothZoom(targetIndex);
  }

  @Override
  Size bufferSize(CameraCommand query) {
    omx.checkAlive();
    return switch (query) {
      case QUERY_RESOLUTION_PREVIEW ->
          new PortDefinition(parameters.getSize(Keys.PREVIEW_SIZE), 1).paddedSize();
      case QUERY_BUFFER_SIZE_IMAGE_CAPTURE -> parameters.getSize(Keys.PICTURE_SIZE);
      case QUERY_BUFFER_SIZE_PREVIEW_DATA -> MEASUREMENT_BUFFER;
      default -> throw new IllegalArgumentException(query + " is no query");
    };
  }

  @Override
  void fillThisBuffer(GraphicBuffer buffer, FrameType type) {
    if (!preview.isRunning() || !omx.isRegistered(buffer)) {
      return;
    }
    try (var hop = trace.down("fillThisBuffer", buffer)) {
      switch (type) {
        case IMAGE_FRAME -> capture.onImageReturned(buffer);
        case RAW_FRAME -> {} // There is one raw dump to a capture.
        default -> omx.queueBuffer(buffer);
      }
    } catch (StatusException e) {
      trace.warn("A returned buffer could not be refilled: " + e.getMessage());
      listener().errorNotify(false);
    }
  }

  /** TI's {@code OMXCameraAdapterFillBufferDone}, on {@code OMXCallbackThread}. */
  private void fillBufferDone(OMXBufferHeader header) {
    if (!preview.isRunning() || !header.isFilled() || !omx.isRegistered(header.buffer())) {
      return;
    }
    try (var hop = trace.up("fillBufferDone", header)) {
      switch (header.port()) {
        case PREVIEW -> onPreviewFrame(header);
        case IMAGE -> capture.onImage(header);
        case VIDEO_OUT -> capture.onRaw(header);
        default -> sendCallBacks(List.of(new CameraFrame(header, FrameType.FRAME_DATA_SYNC)));
      }
    }
  }

  private void onPreviewFrame(OMXBufferHeader header) {
    preview.onFrame();
    FrameType type =
        capture.claimSnapshot(header) ? FrameType.SNAPSHOT_FRAME : FrameType.PREVIEW_FRAME_SYNC;
    List<CameraFrame> frames = new ArrayList<>(2);
    frames.add(new CameraFrame(header, type));
    if (getState().isRecording()) {
      frames.add(new CameraFrame(header, FrameType.VIDEO_FRAME_SYNC));
    }
    // Extra data is read first, since delivery may send the buffer straight back to be refilled.
    ExtraData.FaceDetection found = header.find(ExtraData.FaceDetection.class);
    ExtraData.TrackedObject tracked = header.find(ExtraData.TrackedObject.class);
    sendCallBacks(frames);
    if (omx.isAlive()) {
      faces.onPreviewFrame(found);
      tracking.trackObject(tracked);
      zoom.advanceZoom();
      if (!getState().isCapturing()) {
        settings3A.apply3Asettings();
      }
    }
  }

  private void OMXCameraAdapterEventHandler(OMXEvent event) {
    try (var hop = trace.up("OMXCameraAdapterEventHandler")) {
      if (event instanceof OMXEvent.CmdComplete) {
        omx.SignalEvent(event);
      } else if (event instanceof OMXEvent.IndexSettingChanged changed) {
        switch (changed.index()) {
          case SHUTTER -> capture.onShutter();
          case FOCUS_STATUS ->
              context.callbackHandler().put("CAMERA_FOCUS_STATUS", focus::handleFocusCallback);
        }
      } else if (event.equals(new OMXEvent.Failure(OMXError.HARDWARE))) {
        omx.performCleanupAfterError();
        listener().errorNotify(true);
      } else {
        trace.warn("The component reported " + event);
      }
    }
  }

  /** The input is the HAL's again. It keeps it until the capture ends. */
  private void OMXCameraAdapterEmptyBufferDone(OMXBufferHeader header) {
    trace.up("OMXCameraAdapterEmptyBufferDone", header).close();
  }

  /** Runs on the component's thread, so a filled buffer is only passed on. */
  private final class Callbacks implements OMXCallbacks {
    @Override
    public void eventHandler(OMXEvent event) {
      OMXCameraAdapterEventHandler(event);
    }

    @Override
    public void fillBufferDone(OMXBufferHeader header) {
      if (header.isFilled()) {
        context
            .callbackHandler()
            .put("CAMERA_FILL_BUFFER_DONE", () -> OMXCameraAdapter.this.fillBufferDone(header));
      }
    }

    @Override
    public void emptyBufferDone(OMXBufferHeader header) {
      OMXCameraAdapterEmptyBufferDone(header);
    }
  }
}
