package dev.pinhole.internal.omx.ducati;

import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.metadata.FocusState;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.omx.il.ExtraData;
import dev.pinhole.internal.omx.il.FocusStatus;
import dev.pinhole.internal.omx.il.OMXBufferHeader;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.omx.il.OMXEvent;
import dev.pinhole.internal.omx.il.Port;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.SeenFace;
import dev.pinhole.internal.sensor.Sensor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Passes settings to the sensor, and each of the sensor's frames to the ports. */
final class PreviewPipeline {
  private static final int MAX_FACES = 35;

  private final Sensor sensor;
  private final StillPipeline stills;
  private final OMXPort previewPort;
  private final OMXPort measurementPort;
  private final StackQueue queue;
  private final EventSource events;

  private boolean streaming;
  private boolean detectsFaces;
  private boolean attachesFaces;
  private FocusState reportedFocus = FocusState.INACTIVE;

  PreviewPipeline(
      Sensor sensor, StillPipeline stills, OMXPorts ports, StackQueue queue, EventSource events) {
    this.sensor = sensor;
    this.stills = stills;
    this.previewPort = ports.get(Port.PREVIEW);
    this.measurementPort = ports.get(Port.MEASUREMENT);
    this.queue = queue;
    this.events = events;
  }

  void configure(OMXConfig config) {
    if (config instanceof OMXConfig.ImageFaceDetection detection) {
      detectsFaces = detection.enable();
    } else if (config instanceof OMXConfig.OtherExtraDataControl control) {
      attachesFaces = control.faceDetection();
    } else if (config instanceof OMXConfig.ForgetObject) {
      sensor.clearTrackedObject();
    } else if (config instanceof OMXConfig.SelectObject point) {
      sensor.selectObject(point.x(), point.y());
    } else if (config instanceof OMXConfig.FacePriority3a priority) {
      sensor.setFacePriority(priority.algorithms());
    } else if (config instanceof OMXConfig.RegionPriority3a priority) {
      sensor.setRegionPriority(priority.algorithms());
    } else if (config instanceof OMXConfig.DigitalZoom zoom) {
      sensor.setZoom(zoom.q16() / 65536.0);
    } else if (config instanceof OMXConfig.Settings3A settings) {
      sensor.setControls(settings.controls());
      reportFocusSoon();
    } else if (config instanceof OMXConfig.FocusControl control) {
      if (control.scan()) {
        sensor.autoFocus().trigger();
      } else {
        sensor.autoFocus().cancel();
      }
      reportFocusSoon();
    } else {
      stills.configure(config);
    }
  }

  FocusStatus focusStatus() {
    return new FocusStatus(sensor.autoFocus().state(), sensor.autoFocus().lens());
  }

  void setStreaming(boolean on) {
    if (on && !streaming) {
      sensor.startStreaming(
          previewPort.definition.size(),
          frame -> queue.post("process a frame", () -> onFrame(frame)));
    } else if (streaming && !on) {
      sensor.stopStreaming();
    }
    streaming = on;
  }

  private void onFrame(Exposure frame) {
    if (!streaming) {
      return;
    }
    Exposure still = stills.shootIfDue(frame);
    reportFocus();
    Exposure exposure = still == null ? frame : still;
    Size size = previewPort.definition.size();
    Pixels pixels = sensor.pixels(exposure, size, Output.PREVIEW);

    // With no buffer to fill, the frame is lost. So a slow consumer lowers the frame rate.
    OMXBufferHeader header = previewPort.next();
    if (header != null) {
      List<ExtraData> extraData = new ArrayList<>(2);
      if (detectsFaces && attachesFaces) {
        extraData.add(faces(exposure, size));
      }
      TrackingResult tracked = sensor.trackObject(exposure);
      if (tracked != null) {
        extraData.add(new ExtraData.TrackedObject(tracked));
      }
      if (still != null) {
        extraData.add(stills.ancillary(still));
      }
      header.buffer().fill(pixels);
      header.markFilled(exposure.timestamp(), extraData);
      previewPort.handBack(header);
    }
    OMXBufferHeader measurement = measurementPort.next();
    if (measurement != null) {
      measurement.buffer().fillBytes(() -> lumaHistogram(pixels.borrow()));
      measurement.markFilled(exposure.timestamp(), List.of());
      measurementPort.handBack(measurement);
    }
  }

  private static ExtraData faces(Exposure exposure, Size size) {
    List<ExtraData.FaceResult> results = new ArrayList<>();
    for (SeenFace face : exposure.faces(size)) {
      Box box = face.box();
      if (results.size() < MAX_FACES) {
        results.add(
            new ExtraData.FaceResult(
                face.score(),
                round(box.left()),
                round(box.top()),
                round(box.width()),
                round(box.height())));
      }
    }
    return new ExtraData.FaceDetection(results);
  }

  private static int round(double pixels) {
    return (int) Math.round(pixels);
  }

  /** TI's measurement data is undocumented. Ours is 256 little-endian 32-bit counts. */
  private static byte[] lumaHistogram(Nv12Image image) {
    int[] counts = new int[256];
    for (int y = 0; y < image.size().height(); y++) {
      for (int x = 0; x < image.size().width(); x++) {
        counts[image.data()[image.lumaRow(y) + x] & 255]++;
      }
    }
    var bytes = ByteBuffer.allocate(counts.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(counts);
    return bytes.array();
  }

  private void reportFocusSoon() {
    queue.post("report the focus status", this::reportFocus);
  }

  private void reportFocus() {
    if (sensor.autoFocus().state() != reportedFocus) {
      reportedFocus = sensor.autoFocus().state();
      events.settingChanged(OMXEvent.Index.FOCUS_STATUS);
    }
  }
}
