package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.raster.Tone;
import dev.pinhole.internal.world.Placed;
import dev.pinhole.internal.world.ShowsFace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One frame, described rather than drawn. Immutable.
 *
 * @param castMireds the colour cast that white balance has left; positive is warm
 */
public record Exposure(
    long timestamp,
    Moment moment,
    Optics optics,
    Controls controls,
    Shutter shutter,
    Lamp lamp,
    Lens lens,
    double castMireds,
    Effect effect,
    Grade grade) {
  private static final double CAST_STOPS_PER_MIRED = 0.007;

  /** A face that comes out darker than this share of its proper brightness is not found. */
  private static final double FAINTEST_FACE = 0.04;

  /** The frame as the sensor read it out: uncropped, and before any effect or grading. */
  public Exposure raw() {
    return new Exposure(
        timestamp,
        moment,
        optics.uncropped(),
        controls,
        shutter,
        lamp,
        lens,
        castMireds,
        Effect.NONE,
        Grade.NONE);
  }

  /** What red is multiplied by, and blue divided by, in a cast of so many mireds. */
  static double warmth(double mireds) {
    return StrictMath.pow(2, mireds * CAST_STOPS_PER_MIRED);
  }

  /** The faces that a detector would find in a stream, farthest first. */
  public List<SeenFace> faces(Size stream) {
    Mapping toPixels = optics.toPixels(stream);
    List<SeenFace> faces = new ArrayList<>();
    BitSet hidden = Occlusion.hiddenIn(moment);
    for (int i = 0; i < moment.props().size(); i++) {
      Placed placed = moment.props().get(i);
      if (placed.drawing() instanceof ShowsFace face
          && !hidden.get(i)
          && isInView(placed, toPixels, stream)
          && gain(placed.metres(), placed.shade()) >= FAINTEST_FACE) {
        // Sure of itself up to a three-quarter view, then falling away to 35 in profile.
        double beyond = Math.max(0, Math.abs(face.expression().yaw()) - 45);
        faces.add(new SeenFace(placed, face.expression(), toPixels, (int) (98 - 1.4 * beyond)));
      }
    }
    return faces;
  }

  /** Whether a prop's centre is inside a stream, with nothing in front of it. */
  public boolean isVisible(Placed placed, Size stream) {
    return isInView(placed, optics.toPixels(stream), stream)
        && !Occlusion.hiddenIn(moment).get(moment.props().indexOf(placed));
  }

  private static boolean isInView(Placed placed, Mapping toPixels, Size stream) {
    Box box = toPixels.map(placed.box());
    return new Box(0, 0, stream.width(), stream.height()).contains(box.centerX(), box.centerY());
  }

  /** How much brighter than it was made something at this distance and in this shade appears. */
  private double gain(double metres, double shade) {
    double stops = controls.sceneMode() == SceneMode.HDR ? shade / 2 : shade;
    return shutter.gain(Reading.shaded(moment, stops) + lamp.luxAt(metres));
  }

  Tone tone(double metres, double shade) {
    SceneMode mode = controls.sceneMode();
    double gain = gain(metres, shade);
    double warmth = warmth(castMireds + mode.warmthMireds);
    return Tone.of(gain * warmth, gain, gain / warmth, mode.saturation);
  }
}
