package dev.pinhole.internal.core.camera;

import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.metadata.Values;

/** What a camera is like through camera2, beyond what its parameters say. */
public record Camera2Traits(int hardwareLevel, YuvLayout yuvLayout) {
  public static final Camera2Traits FULL =
      new Camera2Traits(Values.LEVEL_FULL, YuvLayout.INTERLEAVED_PADDED);
}
