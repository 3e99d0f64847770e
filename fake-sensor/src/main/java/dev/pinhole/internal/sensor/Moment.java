package dev.pinhole.internal.sensor;

import dev.pinhole.internal.world.Placed;
import dev.pinhole.internal.world.World;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The surroundings at one instant. The props are in drawing order, farthest first.
 *
 * @param otherLamp the light from a camera other than the one that is looking
 */
public record Moment(
    World world,
    long sceneTime,
    List<Placed> props,
    int tilt,
    long seed,
    long sinceStart,
    ZonedDateTime date,
    Lamp otherLamp) {

  /** The light at a distance and in so many stops of shade, without the camera's own lamp. */
  double luxAt(double metres, double shade) {
    return world.conditions().lux() * StrictMath.pow(2, -shade) + otherLamp.luxAt(metres);
  }

  /** The backdrop, if it is a picture or video of the user's. */
  @Nullable Placed footage() {
    return world.footageAt(sceneTime);
  }

  /** The nearest prop at a point of the stage; null where the backdrop shows. */
  @Nullable Placed propAt(double stageX, double stageY) {
    int index = indexAt(stageX, stageY);
    return index < 0 ? null : props.get(index);
  }

  int indexAt(double stageX, double stageY) {
    int index = props.size() - 1;
    while (index >= 0 && !props.get(index).covers(stageX, stageY)) {
      index--;
    }
    return index;
  }
}
