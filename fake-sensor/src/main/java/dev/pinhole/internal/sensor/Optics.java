package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.world.World;
import java.util.Random;

/**
 * The geometry from the stage to a stream's pixels. Pixels and boxes both go through it, which is
 * why a box always sits on the thing in the picture.
 *
 * @param toSensor from the stage to the sensor, whose centre is the origin and whose width is 1
 * @param sensorHeight the sensor's height in the same unit
 * @param crop the part of the sensor that is read out
 */
public record Optics(Mapping toSensor, double sensorHeight, Box crop) {
  /** Stabilisation crops this much, to have room in which to undo the shake. */
  private static final double STABILISED_ZOOM = 1.1;

  private static final double STABILISED_SHAKE = 0.2;

  /** What is left of the shake by a lens that moves against it. */
  private static final double STEADIED_SHAKE = 0.3;

  static Optics of(
      Moment moment, int uprightTurn, Size sensor, Box crop, boolean stabilised, boolean steadied) {
    double sensorHeight = (double) sensor.height() / sensor.width();
    World world = moment.world();
    double scale = world.framing().scale(world.stageHeight(), sensorHeight, uprightTurn % 180 != 0);
    double shake =
        world.conditions().shake()
            * (stabilised ? STABILISED_SHAKE : 1)
            * (steadied ? STEADIED_SHAKE : 1);
    double shakeX = shake == 0 ? 0 : shake * wander(moment, 1);
    double shakeY = shake == 0 ? 0 : shake * wander(moment, 2);
    Mapping toSensor =
        new Mapping(0, 1, -0.5, -world.stageHeight() / 2)
            .then(new Mapping(-uprightTurn, scale, shakeX, shakeY));
    double margin = stabilised ? STABILISED_ZOOM : 1;
    return new Optics(
        toSensor,
        sensorHeight,
        Box.around(crop.centerX(), crop.centerY(), crop.width() / margin, crop.height() / margin));
  }

  /** A smooth wobble between -1 and 1: a slow drift with a tremor on top. */
  private static double wander(Moment moment, int axis) {
    var phases = new Random(Noise.mix(moment.seed() * 31 + axis));
    double radians = 2 * Math.PI * moment.sceneTime() / 1e9;
    return 0.6 * StrictMath.sin((0.5 + 0.2 * axis) * radians + 7 * phases.nextDouble())
        + 0.4 * StrictMath.sin((2.9 + 0.7 * axis) * radians + 7 * phases.nextDouble());
  }

  /** A stream shows the largest centred rectangle of its own shape inside the crop. */
  public Mapping toPixels(Size stream) {
    return toSensor
        .shifted(-crop.centerX(), -crop.centerY())
        .then(
            new Mapping(
                0, pixelsPerSensorWidth(stream), stream.width() / 2.0, stream.height() / 2.0));
  }

  /** With a unit square across the sensor in place of the stage. */
  Optics onSensor() {
    return new Optics(new Mapping(0, 1, -0.5, -0.5), sensorHeight, crop);
  }

  double zoom() {
    return Math.min(1 / crop.width(), sensorHeight / crop.height());
  }

  Optics uncropped() {
    return new Optics(toSensor, sensorHeight, Box.around(0, 0, 1, sensorHeight));
  }

  double pixelsPerSensorWidth(Size stream) {
    return Math.max(stream.width() / crop.width(), stream.height() / crop.height());
  }
}
