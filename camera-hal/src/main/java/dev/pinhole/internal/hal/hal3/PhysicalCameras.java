package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.Shutter;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The cameras behind a logical one. An ordinary camera has none. They share its 3A and its instant,
 * and each sees the view of its own focal length.
 */
final class PhysicalCameras {
  /** The keys whose values mean something else, or nothing, on another sensor. */
  private static final List<Tag> GEOMETRY =
      List.of(
          Tag.SCALER_CROP_REGION,
          Tag.CONTROL_ZOOM_RATIO,
          Tag.LENS_FOCAL_LENGTH,
          Tag.CONTROL_AE_REGIONS,
          Tag.CONTROL_AF_REGIONS,
          Tag.CONTROL_AWB_REGIONS);

  /** One of them. Its magnification is the logical camera's zoom ratio that gives the same view. */
  record Member(
      String id,
      Metadata camera,
      double magnification,
      RequestChecker checker,
      ResultBuilder results) {
    /** A frame of the logical camera's, through this lens and with its own settings. */
    Exposure see(Exposure frame, FrameSettings logical) {
      FrameSettings own = settingsIn(logical);
      Shutter manual = own.manual.shutter();
      Shutter shutter =
          manual == null
              ? frame.shutter()
              : new Shutter(manual.seconds(), manual.iso(), frame.shutter().frameNanos());
      return frame.through(view(own)).with(shutter, frame.lamp(), own.manual.processing());
    }

    FrameSettings settingsIn(FrameSettings logical) {
      return Objects.requireNonNull(logical.physical.get(id));
    }

    Box view(FrameSettings own) {
      return new Mapping(0, 1 / magnification, 0, 0).map(own.sensorCrop);
    }
  }

  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Set<String> ownKeys;

  /** Takes each physical camera's working characteristics, by its id. */
  PhysicalCameras(Metadata logical, Map<String, Metadata> cameras) {
    ownKeys = logical.keyNames(Tag.REQUEST_AVAILABLE_PHYSICAL_CAMERA_REQUEST_KEYS);
    cameras.forEach(
        (id, camera) -> {
          double ratio = reach(camera) / reach(logical);
          members.put(
              id,
              new Member(
                  id,
                  camera,
                  ratio >= 0.1 && ratio <= 200 ? ratio : 1,
                  new RequestChecker(camera),
                  new ResultBuilder(camera)));
        });
  }

  private static double reach(Metadata camera) {
    return camera.getDouble(Tag.LENS_INFO_AVAILABLE_FOCAL_LENGTHS, 0)
        / camera.getDouble(Tag.SENSOR_INFO_PHYSICAL_SIZE, 0);
  }

  /** Null for a stream of the logical camera's. */
  @Nullable Member behind(Hal3.Stream stream) {
    return members.get(stream.physicalId());
  }

  /**
   * The longest lens that still sees all of the view, or else the widest. Null if there are none.
   */
  @Nullable Member active(FrameSettings settings) {
    if (members.isEmpty()) {
      return null;
    }
    // Focal lengths are rounded, so a lens takes over a little early.
    double zoom = 1.01 / settings.sensorCrop.width();
    return Collections.max(
        members.values(),
        Comparator.comparingDouble(
            lens -> lens.magnification <= zoom ? lens.magnification : -lens.magnification));
  }

  /**
   * For each that has a stream: the logical camera's settings, under those that the request has for
   * it alone.
   */
  Map<String, FrameSettings> settle(Metadata request, Collection<Hal3.Stream> streams) {
    Map<String, FrameSettings> all = new HashMap<>();
    for (Hal3.Stream stream : streams) {
      Member lens = behind(stream);
      if (lens != null) {
        Metadata own =
            request.physical().getOrDefault(lens.id, Metadata.EMPTY).toBuilder()
                .retain(ownKeys::contains)
                .build();
        all.put(
            lens.id,
            new FrameSettings(
                lens.camera,
                lens.checker.check(request.toBuilder().remove(GEOMETRY).addAll(own).build(), false),
                Map.of()));
      }
    }
    return all;
  }
}
