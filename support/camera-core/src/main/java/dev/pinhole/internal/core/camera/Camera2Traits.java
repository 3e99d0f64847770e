package dev.pinhole.internal.core.camera;

import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Values;
import java.util.Set;

/**
 * What a camera is like through camera2.
 *
 * @param derived whether the characteristics that are not given follow from the old API's
 *     parameters, rather than being absent
 * @param hidden the names of derived characteristics that are absent all the same
 */
public record Camera2Traits(
    int hardwareLevel, YuvLayout yuvLayout, boolean derived, Metadata given, Set<String> hidden) {
  public static final Camera2Traits FULL =
      new Camera2Traits(
          Values.LEVEL_FULL, YuvLayout.INTERLEAVED_PADDED, true, Metadata.EMPTY, Set.of());
}
