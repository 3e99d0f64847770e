package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Drawing;
import java.time.Duration;

/**
 * A drawn person. The box is the face; hair and body lie outside it.
 *
 * @param person picks the skin, hair and clothes
 * @param blinkPeriod nanoseconds from one blink to the next; 0 for no blinking
 */
public record FaceLook(int person, double smile, double yaw, double pitch, long blinkPeriod)
    implements Look {
  private static final long BLINK = Duration.ofMillis(200).toNanos();

  @Override
  public double aspect() {
    return FaceDrawing.HEIGHT;
  }

  /** A blink takes the last 200 ms of each period. */
  @Override
  public Drawing at(long nanos) {
    boolean blinking = blinkPeriod > 0 && nanos % blinkPeriod >= blinkPeriod - BLINK;
    return new FaceDrawing(person, new Expression(smile, yaw, pitch, blinking));
  }
}
