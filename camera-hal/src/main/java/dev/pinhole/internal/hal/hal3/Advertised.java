package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.camera.Camera2Traits;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a camera says of itself through camera2.
 *
 * @param reported what apps are told: the profile's own characteristics, and no others unless it
 *     derives them
 * @param working what the stack works by: the same, with each gap filled from the parameters
 * @param withheld what the profile lists but Pinhole does not emulate, which is in neither
 */
public record Advertised(Metadata reported, Metadata working, List<String> withheld) {
  /** The camera service fills these in where a HAL leaves them out. */
  private static final Set<String> ALWAYS_REPORTED =
      Stream.of(
              Tag.LENS_FACING,
              Tag.SENSOR_ORIENTATION,
              Tag.INFO_SUPPORTED_HARDWARE_LEVEL,
              Tag.CONTROL_ZOOM_RATIO_RANGE,
              Tag.SENSOR_INFO_PRE_CORRECTION_ACTIVE_ARRAY_SIZE)
          .map(Tag::keyName)
          .collect(Collectors.toSet());

  public static Advertised by(CameraSpec spec) {
    Camera2Traits traits = spec.camera2();
    Metadata given = traits.given();
    Metadata derived = StaticMetadata.of(spec);
    Offer offer =
        Offer.of(
            derived.toBuilder()
                .retain(name -> traits.derived() || ALWAYS_REPORTED.contains(name))
                .addAll(given)
                .retain(name -> !traits.hidden().contains(name))
                .build());
    Metadata offered = offer.characteristics();

    // The JPEG buffer's size must suit Pinhole's encoder, not the phone's.
    Metadata usable =
        offered.toBuilder()
            .remove(Tag.JPEG_MAX_SIZE.keyName())
            .retain(name -> !Arrays.equals(offered.numbers(name), new double[0]))
            .build();
    Metadata working = Offer.of(derived.toBuilder().addAll(usable).build()).characteristics();

    List<String> withheld = new ArrayList<>(offer.withheld());
    Metadata keys = OfferedKeys.emulated(working);
    return new Advertised(
        offered.toBuilder()
            .addAll(OfferedKeys.listed(working, keys, withheld))
            .retain(name -> !traits.hidden().contains(name))
            .build(),
        working.toBuilder().addAll(keys).build(),
        List.copyOf(withheld));
  }

  /** The same for a camera that can be open beside another. */
  Advertised concurrent() {
    Tag key = Tag.SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS;
    return new Advertised(
        reported.toBuilder().set(key).build(), working.toBuilder().set(key).build(), withheld);
  }
}
