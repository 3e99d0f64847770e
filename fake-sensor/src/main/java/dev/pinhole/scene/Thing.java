package dev.pinhole.scene;

import dev.pinhole.internal.core.Handle;
import dev.pinhole.internal.imaging.Source;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.world.BallLook;
import dev.pinhole.internal.world.FaceLook;
import dev.pinhole.internal.world.Look;
import dev.pinhole.internal.world.MarkLook;
import dev.pinhole.internal.world.Prop;
import dev.pinhole.internal.world.Route;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;

/**
 * Something that stands in a {@link Scene}. Immutable: each method returns a changed copy.
 *
 * <p>Positions are shares of the scene's stage: (0, 0) is its top left corner and (1, 1) its bottom
 * right. Times count from the moment the scene is shown. A new thing is in the middle, a third as
 * wide as the stage, and 2 metres away.
 */
public final class Thing extends Handle<Prop> {
  private final Prop prop;

  private Thing(Prop prop) {
    super(prop);
    this.prop = prop;
  }

  /** A drawn person, whom face detection finds. Position and width are those of the face. */
  public static Thing face() {
    return new Thing(Prop.of("face", new FaceLook(0, 0, 0, 0, 0)));
  }

  /** A red ball. */
  public static Thing ball() {
    return ball(0xE53935);
  }

  /** A ball whose colour is {@code 0xRRGGBB}. */
  public static Thing ball(int rgb) {
    return new Thing(Prop.of("ball", new BallLook(rgb & 0xFFFFFF)));
  }

  /** A picture from a file, read as by {@link Scene#image(Path)}. */
  public static Thing picture(Path file) {
    return new Thing(Prop.of("picture", Looks.picture(Source.of(file))));
  }

  /** As {@link #picture(Path)}, from the bytes of a file. */
  public static Thing picture(byte[] file) {
    return new Thing(Prop.of("picture", Looks.picture(Source.of(file))));
  }

  /**
   * As {@link #picture(Path)}, from a resource whose name counts from the root of the class path.
   */
  public static Thing pictureResource(String name) {
    return new Thing(Prop.of("picture", Looks.picture(Source.ofResource(name))));
  }

  /** A QR code on a white card. */
  public static Thing qrCode(String text) {
    return barcode(Barcode.QR_CODE, text);
  }

  /** A barcode on a white card. */
  public static Thing barcode(Barcode kind, String text) {
    return new Thing(Prop.of("barcode", Looks.barcode(kind, text)));
  }

  /**
   * Declares that this part of the scene's own picture or video is a face. Nothing is drawn. The
   * mark is as far away as the backdrop, and its moves start again whenever a video loops.
   */
  public static Thing markedFace(double left, double top, double right, double bottom) {
    return mark("face", true, new Box(left, top, right, bottom));
  }

  /** As {@link #markedFace}, for an object that can be tracked. */
  public static Thing markedObject(double left, double top, double right, double bottom) {
    return mark("object", false, new Box(left, top, right, bottom));
  }

  private static Thing mark(String name, boolean face, Box box) {
    if (!(box.width() > 0
        && box.height() > 0
        && box.left() >= -1
        && box.top() >= -1
        && box.right() <= 2
        && box.bottom() <= 2)) {
      throw new IllegalArgumentException(
          "A mark needs left < right and top < bottom, as shares of the picture from 0 to 1, not "
              + box
              + ".");
    }
    Route route = Route.fixedAt(box.centerX(), box.centerY());
    return new Thing(
        Prop.of(name, new MarkLook(face, box.height() / box.width()))
            .withRoute(route)
            .withWidth(box.width()));
  }

  /**
   * The name that {@code CameraEmulator.locate} knows it by. At first it is its kind, such as
   * "ball".
   */
  public Thing named(String name) {
    return new Thing(prop.withName(Objects.requireNonNull(name, "name")));
  }

  /** Where its centre starts. Values outside 0..1 are off the stage, and perhaps out of view. */
  public Thing at(double x, double y) {
    return new Thing(prop.withRoute(prop.route().startingAt(position(x), position(y))));
  }

  /** Its width, as a share of the stage's. Distance does not change it. */
  public Thing width(double share) {
    return new Thing(prop.withWidth(Check.range("A thing's width", share, 0.001, 100)));
  }

  /** How far away it is, which decides its focus, its share of the flash and what it covers. */
  public Thing distance(double metres) {
    checkNotMark("distance");
    return new Thing(prop.withMetres(Check.metres(metres)));
  }

  /** Puts it in the shade. Each stop halves the light that falls on it. */
  public Thing shaded(double stops) {
    checkNotMark("shaded");
    return new Thing(prop.withShade(Check.range("Shade in stops", stops, 0, 16)));
  }

  /** Adds a straight move at a steady speed, after any earlier moves. */
  public Thing moveTo(double x, double y, Duration taking) {
    long nanos = Check.nanos("A move's duration", taking);
    return new Thing(prop.withRoute(prop.route().thenTo(position(x), position(y), nanos)));
  }

  /** Makes it start its moves again each time it has finished them. */
  public Thing repeating() {
    return new Thing(prop.withRoute(prop.route().repeating()));
  }

  /** Keeps it out of the scene until then. Its moves still count from when the scene is shown. */
  public Thing enteringAt(Duration time) {
    return present(Check.nanos("The time of entering", time), prop.leaves());
  }

  /** Takes it out of the scene from then on. */
  public Thing leavingAt(Duration time) {
    return present(prop.enters(), Check.nanos("The time of leaving", time));
  }

  private Thing present(long from, long until) {
    if (from >= until) {
      throw new IllegalArgumentException(
          "The "
              + this
              + " must enter before it leaves, not at "
              + Duration.ofNanos(from)
              + " and "
              + Duration.ofNanos(until)
              + ".");
    }
    return new Thing(prop.withPresence(from, until));
  }

  /** Picks a face's skin, hair and clothes: person 0, 1, 2 or 3. */
  public Thing person(int number) {
    FaceLook face = asFace("person");
    Check.range("A person's number", number, 0, 3);
    return with(new FaceLook(number, face.smile(), face.yaw(), face.pitch(), face.blinkPeriod()));
  }

  /** How broadly a face smiles, from 0 to 1. */
  public Thing smiling(double degree) {
    FaceLook face = asFace("smiling");
    Check.range("A smile", degree, 0, 1);
    return with(new FaceLook(face.person(), degree, face.yaw(), face.pitch(), face.blinkPeriod()));
  }

  /** Turns a face to the viewer's right, or left if negative. Detectors lose it near profile. */
  public Thing turned(double degrees) {
    FaceLook face = asFace("turned");
    Check.range("A face's turn in degrees", degrees, -90, 90);
    return with(
        new FaceLook(face.person(), face.smile(), degrees, face.pitch(), face.blinkPeriod()));
  }

  /** Tips a face back, or forward if negative, by up to 45 degrees. */
  public Thing lookingUp(double degrees) {
    FaceLook face = asFace("lookingUp");
    Check.range("A face's tip in degrees", degrees, -45, 45);
    return with(new FaceLook(face.person(), face.smile(), face.yaw(), degrees, face.blinkPeriod()));
  }

  /**
   * Closes a face's eyes for the last 200 ms of each period. A period no longer than that keeps
   * them shut, and zero keeps them open.
   */
  public Thing blinkingEvery(Duration period) {
    FaceLook face = asFace("blinkingEvery");
    long nanos = Check.nanos("The time between blinks", period);
    return with(new FaceLook(face.person(), face.smile(), face.yaw(), face.pitch(), nanos));
  }

  private Thing with(Look look) {
    return new Thing(prop.withLook(look));
  }

  private FaceLook asFace(String method) {
    if (prop.look() instanceof FaceLook face) {
      return face;
    }
    throw new IllegalStateException(
        method + "() is for Thing.face(), and " + this + " is not one.");
  }

  private void checkNotMark(String method) {
    if (prop.look() instanceof MarkLook) {
      throw new IllegalStateException(
          method + "() is not for a mark, which is part of the backdrop.");
    }
  }

  private static double position(double share) {
    return Check.range("A position", share, -100, 100);
  }

  @Override
  public String toString() {
    return "thing \"" + prop.name() + "\"";
  }
}
