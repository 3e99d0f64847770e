package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.metadata.FocusState;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.sensor.Convergence;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.Sensor;
import java.util.List;
import java.util.Objects;

/**
 * A frame's whole result: its camera's, with what the physical cameras and the JPEG encoder add.
 */
final class FrameResults {
  private final PhysicalCameras physical;
  private final Sensor sensor;
  private final ResultBuilder own;
  private final boolean reportsTurnedThumbnail;

  FrameResults(StreamFiller filler) {
    physical = filler.physical();
    sensor = filler.sensor();
    own = new ResultBuilder(filler.camera());
    reportsTurnedThumbnail =
        filler.stills().camera().turnsJpeg()
            && !filler.camera().is(Tag.INFO_SUPPORTED_HARDWARE_LEVEL, Values.LEVEL_LEGACY);
  }

  /** The pieces, in order. */
  List<Metadata> build(RequestPipeline.Job job, Exposure frame, List<Hal3.Stream> targets) {
    FrameSettings settings = job.settings();
    Metadata.Builder all =
        job.input() != null
            ? own.ofReprocessing(job.input().result(), settings).toBuilder()
            : ofExposure(settings, frame, targets);
    if (reportsTurnedThumbnail
        && settings.used.getInt(Tag.JPEG_ORIENTATION, 0) % 180 != 0
        && targets.stream().anyMatch(stream -> stream.format() == StreamFormat.JPEG)) {
      int[] size = settings.used.ints(Tag.JPEG_THUMBNAIL_SIZE);
      all.set(Tag.JPEG_THUMBNAIL_SIZE, size[1], size[0]);
    }
    return own.split(all.build());
  }

  private Metadata.Builder ofExposure(
      FrameSettings settings, Exposure frame, List<Hal3.Stream> targets) {
    Convergence progress = sensor.convergence();
    FocusState focus = sensor.autoFocus().state();
    Metadata.Builder all = own.build(settings, frame, progress, focus).toBuilder();
    PhysicalCameras.Member active = physical.active(settings);
    if (active != null) {
      all.setText(Tag.LOGICAL_MULTI_CAMERA_ACTIVE_PHYSICAL_ID.keyName(), active.id());
      targets.stream()
          .map(physical::behind)
          .filter(Objects::nonNull)
          .distinct()
          .forEach(
              lens ->
                  all.setPhysical(
                      lens.id(),
                      lens.results()
                          .build(
                              lens.settingsIn(settings),
                              lens.see(frame, settings),
                              progress,
                              focus)));
    }
    return all;
  }
}
