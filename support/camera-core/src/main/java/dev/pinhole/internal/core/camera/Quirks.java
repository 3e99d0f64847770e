package dev.pinhole.internal.core.camera;

import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.Output;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one camera always gets wrong.
 *
 * @param focusDelay how much longer than usual each scan of the lens takes
 * @param flashDelay how long a picture with flash waits for it
 * @param substitutes for a preview size, the one that the camera silently uses instead
 */
public record Quirks(
    Duration focusDelay,
    Duration flashDelay,
    boolean mirrorsRegions,
    Map<Size, Size> substitutes,
    List<BadOutput> badOutputs) {
  public static final Quirks NONE =
      new Quirks(Duration.ZERO, Duration.ZERO, false, Map.of(), List.of());

  /** With no size, it stands for every size. */
  public record BadOutput(Output output, @Nullable Size size, Corruption corruption) {}

  public @Nullable Corruption corruptionOf(Output output, Size size) {
    for (BadOutput bad : badOutputs) {
      if (bad.output == output && (bad.size == null || bad.size.equals(size))) {
        return bad.corruption;
      }
    }
    return null;
  }
}
