package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.raster.Tone;
import dev.pinhole.internal.vision.FoundFace;
import dev.pinhole.internal.world.Footage;
import dev.pinhole.internal.world.MarkLook;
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
    Processing processing) {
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
        processing.raw());
  }

  /** The same instant through another lens, which sees this part of what the sensor would. */
  public Exposure through(Box view) {
    return new Exposure(
        timestamp,
        moment,
        new Optics(optics.toSensor(), optics.sensorHeight(), view),
        controls,
        shutter,
        lamp,
        lens,
        castMireds,
        effect,
        processing);
  }

  public Exposure with(Shutter newShutter, Lamp newLamp, Processing newProcessing) {
    return new Exposure(
        timestamp,
        moment,
        optics,
        controls,
        newShutter,
        newLamp,
        lens,
        castMireds,
        effect,
        newProcessing);
  }

  /** The standard deviation of the sensor's noise, in levels out of 255. */
  public double noise() {
    return moment.world().conditions().noise() * Math.sqrt(shutter.iso() / 100);
  }

  /** What red is multiplied by, and blue divided by, in a cast of so many mireds. */
  static double warmth(double mireds) {
    return StrictMath.pow(2, mireds * CAST_STOPS_PER_MIRED);
  }

  /**
   * The faces that a detector would find in a stream: the declared ones, farthest first, then those
   * in pictures.
   */
  public List<SeenFace> faces(Size stream) {
    if (processing.pattern() != null) {
      return List.of();
    }
    Mapping toPixels = optics.toPixels(stream);
    List<SeenFace> faces = new ArrayList<>();
    BitSet hidden = Occlusion.hiddenIn(moment);
    for (int i = 0; i < moment.props().size(); i++) {
      Placed placed = moment.props().get(i);
      if (placed.drawing() instanceof ShowsFace face
          && !hidden.get(i)
          && isInView(placed, toPixels, stream)
          && isLit(placed)) {
        faces.add(SeenFace.declared(placed, face.expression(), toPixels));
      }
    }
    if (moment.world().searched()) {
      Placed backdrop = moment.footage();
      if (backdrop != null && !moment.world().marksFaces()) {
        search(backdrop, -1, stream, faces);
      }
      for (int i = 0; i < moment.props().size(); i++) {
        search(moment.props().get(i), i, stream, faces);
      }
    }
    return faces;
  }

  private void search(Placed picture, int index, Size stream, List<SeenFace> faces) {
    if (picture.drawing() instanceof Footage footage && isLit(picture)) {
      for (FoundFace found : footage.faces()) {
        SeenFace face = SeenFace.found(found, picture, optics.toPixels(stream));
        if (showsPart(face.placed(), index, stream)) {
          faces.add(face);
        }
      }
    }
  }

  /** Whether the centre of a part of a prop, or of the backdrop at -1, can be seen in a stream. */
  boolean showsPart(Placed part, int index, Size stream) {
    return isInView(part, optics.toPixels(stream), stream)
        && isLit(part)
        && moment.props().stream()
            .skip(index + 1L)
            .noneMatch(
                nearer ->
                    !(nearer.prop().look() instanceof MarkLook)
                        && nearer.covers(part.box().centerX(), part.box().centerY()));
  }

  private boolean isLit(Placed placed) {
    return gain(placed.metres(), placed.shade()) >= FAINTEST_FACE;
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
    return processing.light()
        * processing.boost()
        * shutter.gain(moment.luxAt(metres, stops) + lamp.luxAt(metres));
  }

  Tone tone(double metres, double shade) {
    SceneMode mode = controls.sceneMode();
    double gain = gain(metres, shade);
    double warmth = warmth(castMireds + mode.warmthMireds);
    return Tone.of(gain * warmth, gain, gain / warmth, mode.saturation);
  }
}
