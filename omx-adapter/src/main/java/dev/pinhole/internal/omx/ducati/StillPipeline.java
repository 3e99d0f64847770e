package dev.pinhole.internal.omx.ducati;

import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.time.Task;
import dev.pinhole.internal.imaging.Bayer;
import dev.pinhole.internal.imaging.StillEncoder;
import dev.pinhole.internal.omx.il.ExtraData;
import dev.pinhole.internal.omx.il.OMXBufferHeader;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.omx.il.OMXConfig.OperatingMode;
import dev.pinhole.internal.omx.il.OMXConfig.StillSettings;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.omx.il.OMXEvent;
import dev.pinhole.internal.omx.il.Port;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.StillCamera;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes stills, one at a time, and fills the image and raw ports. */
final class StillPipeline {
  private static final Duration CAREFUL_PROCESSING = Duration.ofMillis(90);
  private static final Duration QUICK_PROCESSING = Duration.ofMillis(20);

  private final Sensor sensor;
  private final StillCamera camera;
  private final OMXPort imagePort;
  private final OMXPort rawPort;
  private final OMXPort inputPort;
  private final StackQueue queue;
  private final EventSource events;

  private @Nullable StillSettings settings;
  private @Nullable Task processing;
  private boolean capturing;
  private int shotsTaken;

  StillPipeline(
      Sensor sensor, StillCamera camera, OMXPorts ports, StackQueue queue, EventSource events) {
    this.sensor = sensor;
    this.camera = camera;
    this.imagePort = ports.get(Port.IMAGE);
    this.rawPort = ports.get(Port.VIDEO_OUT);
    this.inputPort = ports.get(Port.VIDEO_IN);
    this.queue = queue;
    this.events = events;
  }

  /** Either config abandons a shot that is being processed. Its buffer stays with the port. */
  void configure(OMXConfig config) {
    if (config instanceof StillSettings newSettings) {
      settings = newSettings;
      shotsTaken = 0;
    } else if (config instanceof OMXConfig.Capturing bit) {
      capturing = bit.enable();
      settings = capturing ? settings : null;
    } else {
      throw OMXError.UNSUPPORTED_INDEX.because(config + " is not supported.");
    }
    if (processing != null) {
      processing.cancel();
      processing = null;
    }
  }

  /** Makes a still of this frame if one is wanted and there is room for it. */
  @Nullable Exposure shootIfDue(Exposure frame) {
    StillSettings wanted = settings;
    OMXBufferHeader image = imagePort.next();
    if (wanted == null
        || image == null
        || processing != null
        || !(capturing || wanted.mode() == OperatingMode.VIDEO)
        || sensor.isFlashCharging(frame)) {
      return null;
    }
    List<Double> bracket = wanted.bracketStops();
    Exposure still =
        sensor.exposeStill(frame, bracket.isEmpty() ? 0 : bracket.get(shotsTaken % bracket.size()));
    shotsTaken++;
    events.settingChanged(OMXEvent.Index.SHUTTER);
    Size size = Nv12Image.sizeToHold(wanted.jpeg().size());
    Pixels pixels = takeInputOr(sensor.pixels(still, size, Output.JPEG));
    fillRaw(pixels.resized(size), still.timestamp());

    Duration time =
        wanted.mode() == OperatingMode.HIGH_QUALITY ? CAREFUL_PROCESSING : QUICK_PROCESSING;
    processing =
        queue.postAfter(time, "process a still", () -> finish(image, still, pixels, wanted));
    return still;
  }

  ExtraData.Ancillary ancillary(Exposure still) {
    return new ExtraData.Ancillary(camera.describe(still));
  }

  /** A picture that waits on the input port is reprocessed in place of a new one. */
  private Pixels takeInputOr(Pixels fresh) {
    OMXBufferHeader input = inputPort.next();
    if (input == null) {
      return fresh;
    }
    Pixels pixels = input.buffer().pixels();
    inputPort.handBack(input);
    return pixels;
  }

  private void fillRaw(Pixels pixels, long timestamp) {
    OMXBufferHeader raw = rawPort.next();
    if (raw != null) {
      raw.buffer().fillBytes(() -> Bayer.USUAL.mosaic(pixels.copy()));
      raw.markFilled(timestamp, List.of());
      rawPort.handBack(raw);
    }
  }

  private void finish(OMXBufferHeader image, Exposure still, Pixels pixels, StillSettings wanted) {
    processing = null;
    if (imagePort.next() != image) {
      return; // The port was flushed meanwhile.
    }
    ExtraData.Ancillary ancillary = ancillary(still);
    if (wanted.mode() == OperatingMode.VIDEO) {
      image.buffer().fill(pixels);
    } else {
      image.buffer().fillBytes(() -> StillEncoder.encode(pixels, wanted.jpeg(), ancillary.shot()));
    }
    image.markFilled(still.timestamp(), List.of(ancillary));
    imagePort.handBack(image);
  }
}
