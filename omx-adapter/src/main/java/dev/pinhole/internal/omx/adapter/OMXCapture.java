package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.time.Task;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.imaging.JpegOptions;
import dev.pinhole.internal.omx.il.ExtraData;
import dev.pinhole.internal.omx.il.OMXBufferHeader;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.omx.il.OMXConfig.OperatingMode;
import dev.pinhole.internal.omx.il.OMXConfig.StillSettings;
import dev.pinhole.internal.omx.il.OMXEvent;
import dev.pinhole.internal.omx.il.Port;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** OMXCapture.cpp and OMXReprocess.cpp: stills, bursts, brackets, raw dumps and reprocessing. */
final class OMXCapture {
  private static final Duration OMX_CAPTURE_TIMEOUT = Duration.ofSeconds(5);

  /** One call of takePicture. */
  private static final class Shot {
    final StillSettings settings;
    final List<Integer> zoomBracket;
    final int total;
    int delivered;
    int returned;
    boolean shutterSent;
    boolean snapshotSent;

    Shot(StillSettings settings, List<Integer> zoomBracket, int total) {
      this.settings = settings;
      this.zoomBracket = zoomBracket;
      this.total = total;
    }
  }

  private final AdapterContext context;
  private final Tracer trace;
  private final OMXHandle omx;
  private final OMX3A settings3A;
  private final OMXFD faces;
  private final OMXZoom zoom;

  /** Temporal bracketing's finished images, oldest first. Null while it is off. */
  private @Nullable Deque<OMXBufferHeader> bracketed;

  private @Nullable Shot shot;

  /** First the job that starts the capture, then the timer for its shutter. */
  private @Nullable Task pending;

  OMXCapture(AdapterContext context, OMX3A settings3A, OMXFD faces, OMXZoom zoom) {
    this.context = context;
    this.trace = context.trace().in(OMXCapture.class);
    this.omx = context.omx();
    this.settings3A = settings3A;
    this.faces = faces;
    this.zoom = zoom;
  }

  /** The port stays enabled between shots, for as long as the HAL brings the same buffers. */
  void UseBuffersCapture(List<GraphicBuffer> buffers) {
    try (var hop = trace.down("UseBuffersCapture")) {
      if (!buffers.equals(omx.buffersOn(Port.IMAGE))) {
        omx.disablePort(Port.IMAGE);
        omx.enablePort(Port.IMAGE, buffers.get(0).size(), buffers);
      }
    }
  }

  void UseBuffersRawCapture(List<GraphicBuffer> buffers) {
    try (var hop = trace.down("UseBuffersRawCapture")) {
      omx.enablePort(Port.VIDEO_OUT, buffers.get(0).size(), buffers);
    }
  }

  void UseBuffersReprocess(List<GraphicBuffer> buffers) {
    try (var hop = trace.down("UseBuffersReprocess")) {
      omx.enablePort(Port.VIDEO_IN, buffers.get(0).size(), buffers);
    }
  }

  /** Keeps the image buffers going round, undelivered, until a picture is asked for. */
  void startBracketing(TICameraParameters parameters) {
    try (var hop = trace.down("startBracketing")) {
      bracketed = new ArrayDeque<>();
      arm(new StillSettings(OperatingMode.HIGH_SPEED, JpegOptions.of(parameters.all()), List.of()));
    }
  }

  void takePicture(TICameraParameters parameters) {
    try (var hop = trace.down("takePicture")) {
      boolean recording = context.adapter().getState().isRecording();
      OperatingMode mode =
          recording
              ? OperatingMode.VIDEO
              : bracketed != null ? OperatingMode.HIGH_SPEED : parameters.operatingMode();
      var settings =
          new StillSettings(
              mode, JpegOptions.of(parameters.all()), parameters.exposureBracketStops());
      pending =
          context
              .commandHandler()
              .put("CAMERA_START_IMAGE_CAPTURE", () -> startImageCapture(settings, parameters));
    }
  }

  private void startImageCapture(StillSettings settings, TICameraParameters parameters) {
    try (var hop = trace.down("startImageCapture")) {
      pending =
          context
              .commandHandler()
              .putAfter(OMX_CAPTURE_TIMEOUT, "shutter timeout", this::onTimeout);
      List<OMXBufferHeader> held = bracketed == null ? List.of() : List.copyOf(bracketed);
      int after = parameters.framesAfter();
      int total =
          bracketed == null ? parameters.burstCount() : Math.max(held.size(), after) + after + 1;
      bracketed = null;
      var started = new Shot(settings, parameters.zoomBracket(), total);
      shot = started;

      faces.pauseFaceDetection(true);
      settings3A.apply3Asettings();
      applyZoomBracket(started);
      omx.setConfig(
          new OMXConfig.CallbackRequest(
              OMXEvent.Index.SHUTTER, settings.mode() == OperatingMode.HIGH_QUALITY));
      if (held.isEmpty()) {
        arm(settings);
      } else {
        omx.setConfig(settings);
        held.forEach(this::onImage);
      }
    }
  }

  /** Queues every still buffer that the component lacks, and lets it shoot. */
  private void arm(StillSettings settings) {
    omx.setConfig(settings);
    for (Port port : List.of(Port.VIDEO_IN, Port.VIDEO_OUT, Port.IMAGE)) {
      for (GraphicBuffer buffer : omx.buffersOn(port)) {
        if (buffer.owner() == GraphicBuffer.Owner.HAL) {
          omx.queueBuffer(buffer);
        }
      }
    }
    if (settings.mode() != OperatingMode.VIDEO) {
      omx.setConfig(new OMXConfig.Capturing(true));
    }
  }

  private void onTimeout() {
    omx.performCleanupAfterError();
    throw Status.TIMED_OUT.because("No shutter came in 5 s.");
  }

  /** Raises the shutter, once for a capture, whichever sign of it comes first. */
  void onShutter() {
    if (shot != null && !shot.shutterSent) {
      shot.shutterSent = true;
      cancelPending();
      context.raise(new CameraHalEvent.Shutter());
    }
  }

  /** Whether a preview frame is the one to freeze on the screen, and to send as the postview. */
  boolean claimSnapshot(OMXBufferHeader header) {
    Shot current = shot;
    if (current == null || current.snapshotSent || header.find(ExtraData.Ancillary.class) == null) {
      return false;
    }
    current.snapshotSent = true;
    onShutter();
    return !context.adapter().getState().isRecording();
  }

  void onRaw(OMXBufferHeader header) {
    if (shot != null) {
      onShutter();
      context.adapter().sendCallBacks(List.of(new CameraFrame(header, FrameType.RAW_FRAME)));
    }
  }

  void onImage(OMXBufferHeader header) {
    Shot current = shot;
    if (bracketed != null) {
      bracketed.add(header);
      if (bracketed.size() == omx.buffersOn(Port.IMAGE).size()) {
        omx.queueBuffer(bracketed.remove().buffer());
      }
    } else if (current != null && current.delivered < current.total) {
      onShutter();
      boolean more = ++current.delivered < current.total;
      if (more) {
        applyZoomBracket(current);
      } else {
        omx.setConfig(new OMXConfig.Capturing(false));
      }
      var frame =
          new CameraFrame(
              header.buffer(),
              FrameType.IMAGE_FRAME,
              header.timestamp(),
              more,
              encoding(current, header));
      context.adapter().sendCallBacks(List.of(frame));
    }
  }

  private static CameraFrame.@Nullable Encoding encoding(Shot shot, OMXBufferHeader header) {
    ExtraData.Ancillary ancillary = header.find(ExtraData.Ancillary.class);
    return shot.settings.mode() == OperatingMode.VIDEO && ancillary != null
        ? new CameraFrame.Encoding(shot.settings.jpeg(), ancillary.shot())
        : null;
  }

  /** Recycles the buffer for the rest of a burst, or ends the capture if it was the last. */
  void onImageReturned(GraphicBuffer buffer) {
    Shot current = shot;
    if (current == null) {
      return;
    }
    if (++current.returned == current.total) {
      context.adapter().listener().signalEndImageCapture();
    } else if (current.delivered < current.total) {
      omx.queueBuffer(buffer);
    }
  }

  private void applyZoomBracket(Shot current) {
    if (!current.zoomBracket.isEmpty()) {
      zoom.doZoom(current.zoomBracket.get(current.delivered % current.zoomBracket.size()));
    }
  }

  void stopImageCapture() {
    try (var hop = trace.down("stopImageCapture")) {
      Shot ended = shot;
      shot = null;
      bracketed = null;
      cancelPending();
      for (Port port : List.of(Port.IMAGE, Port.VIDEO_OUT)) {
        context.adapter().forgetLoans(omx.buffersOn(port));
      }
      if (!omx.isAlive()) {
        return;
      }
      try {
        omx.setConfig(new OMXConfig.Capturing(false));
        if (ended != null) {
          faces.stopFaceDetection();
          if (!ended.zoomBracket.isEmpty()) {
            zoom.doZoom(zoom.currentIndex());
          }
        }
      } finally {
        omx.flush(Port.IMAGE);
        omx.disablePort(Port.VIDEO_OUT);
        omx.disablePort(Port.VIDEO_IN);
      }
    }
  }

  private void cancelPending() {
    if (pending != null) {
      pending.cancel();
      pending = null;
    }
  }
}
