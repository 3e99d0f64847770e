package android.media.metrics;

import org.jspecify.annotations.NullMarked;

/** Not in the SDK. It is how {@code StandIns} gets into this package. */
@NullMarked
final class PinholeAnchor {
  private PinholeAnchor() {}
}
