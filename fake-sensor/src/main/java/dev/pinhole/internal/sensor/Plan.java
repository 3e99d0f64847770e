package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.raster.Sprite;
import dev.pinhole.internal.raster.Tone;
import dev.pinhole.internal.world.Placed;
import dev.pinhole.internal.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** All that decides a frame's pixels and nothing else, so that equal plans mean equal pictures. */
record Plan(
    Size size,
    Sprite backdrop,
    List<Sprite> props,
    Grade grade,
    Effect effect,
    int sharpening,
    Noise noise) {
  /** The plan for a stream, turned clockwise afterwards as a JPEG may be. */
  static Plan of(Exposure exposure, Size stream, int degrees) {
    Size size = stream.turned(degrees);
    Processing processing = exposure.processing();
    Drawing pattern = processing.pattern();
    Mapping toPixels =
        (pattern == null ? exposure.optics() : exposure.optics().onSensor())
            .toPixels(stream)
            .shifted(-stream.width() / 2.0, -stream.height() / 2.0)
            .then(new Mapping(degrees, 1, size.width() / 2.0, size.height() / 2.0));
    if (pattern != null) {
      return new Plan(
          size,
          new Sprite(pattern, toPixels, Tone.NEUTRAL, 0),
          List.of(),
          processing.grade(),
          exposure.effect(),
          0,
          Noise.NONE);
    }
    Moment moment = exposure.moment();
    World world = moment.world();
    var backdrop =
        new Sprite(
            world.backdropAt(moment.sceneTime()),
            toPixels,
            exposure.tone(world.metres(), 0),
            blur(exposure, stream, world.metres()));
    List<Sprite> props = new ArrayList<>();
    for (Placed prop : moment.props()) {
      props.add(
          new Sprite(
              prop.drawing(),
              prop.toStage().then(toPixels),
              exposure.tone(prop.metres(), prop.shade()),
              blur(exposure, stream, prop.metres())));
    }
    return new Plan(
        size,
        backdrop,
        props,
        processing.grade(),
        exposure.effect(),
        processing.sharpening(),
        Noise.of(exposure));
  }

  private static int blur(Exposure exposure, Size stream, double metres) {
    return (int)
        Math.round(exposure.lens().blur(metres) * exposure.optics().pixelsPerSensorWidth(stream));
  }

  /** Whether nothing is done to the picture as a whole, so that a part can be redrawn. */
  boolean isPlain() {
    return !isGraded() && effect == Effect.NONE && sharpening == 0 && noise.deviation() == 0;
  }

  boolean isGraded() {
    return !Objects.equals(grade, Grade.NONE);
  }
}
