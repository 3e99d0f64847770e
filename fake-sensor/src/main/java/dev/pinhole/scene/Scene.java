package dev.pinhole.scene;

import dev.pinhole.internal.core.Handle;
import dev.pinhole.internal.core.Handles;
import dev.pinhole.internal.imaging.Source;
import dev.pinhole.internal.world.BarsLook;
import dev.pinhole.internal.world.ClipLook;
import dev.pinhole.internal.world.Conditions;
import dev.pinhole.internal.world.Framing;
import dev.pinhole.internal.world.Prop;
import dev.pinhole.internal.world.SolidLook;
import dev.pinhole.internal.world.World;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The world in front of the phone, upright, as the person holding it sees it. Immutable: each
 * method returns a changed copy, and one scene can serve many emulators at once.
 *
 * <p>A scene's <i>stage</i> is its picture, or a square if it is drawn. The stage is fitted so that
 * both 4:3 and 16:9 streams see all of it, however the phone is held. A new scene is 2 metres away,
 * in 400 lux of 5500 K daylight, and looks as it was made when the camera is left on automatic.
 */
public final class Scene extends Handle<World> {
  /** Around a picture. Grey would look better, but it misleads the thresholds of 1D scanners. */
  private static final int BLACK = 0x000000;

  private static final int WHITE = 0xFFFFFF;

  private final World world;

  Scene(World world) {
    super(world);
    this.world = world;
  }

  /** A park with two moving faces, "left face" and "right face", and a bouncing red "ball". */
  public static Scene demo() {
    return DemoScene.SCENE;
  }

  /**
   * A JPEG, PNG, WebP, BMP or GIF on black; with camera-ffmpeg, also a HEIC, AVIF or TIFF. An
   * animated GIF or an MJPEG loops. The file is read at once, by its content, whatever its name.
   *
   * @throws UncheckedIOException if the file cannot be read
   * @throws IllegalArgumentException if it is no picture that Pinhole can show
   */
  public static Scene image(Path file) {
    return new Scene(World.of(file.toString(), Looks.picture(Source.of(file)), BLACK));
  }

  /** As {@link #image(Path)}, from the bytes of a file. */
  public static Scene image(byte[] file) {
    return new Scene(World.of("a picture", Looks.picture(Source.of(file)), BLACK));
  }

  /** As {@link #image(Path)}, from a resource whose name counts from the root of the class path. */
  public static Scene imageResource(String name) {
    return new Scene(World.of(name, Looks.picture(Source.ofResource(name)), BLACK));
  }

  /**
   * An H.264 MP4, a Y4M, an MJPEG, an animated GIF, or a folder of pictures at 30 a second; with
   * camera-ffmpeg, any MP4, MOV, WebM, MKV or AVI. It loops. Frames are read as they are needed, so
   * the files must stay in place.
   *
   * @throws UncheckedIOException if the file cannot be read
   * @throws IllegalArgumentException if it is no video that Pinhole can show
   */
  public static Scene video(Path path) {
    return new Scene(World.of(path.toString(), Looks.video(path), BLACK));
  }

  /** The pictures in a folder, in natural order (2 before 10), each for the same time. It loops. */
  public static Scene slideshow(Path folder, Duration each) {
    long nanos = Check.nanos("A picture's time", each);
    if (nanos == 0) {
      throw new IllegalArgumentException("A picture's time must be more than zero.");
    }
    return new Scene(World.of(folder.toString(), Looks.folder(folder, nanos), BLACK));
  }

  /** Whichever of {@link #image(Path)} and {@link #video} suits what is at the path. */
  public static Scene from(Path path) {
    return new Scene(World.of(path.toString(), Looks.anything(path), BLACK));
  }

  /** A QR code on a white wall. */
  public static Scene qrCode(String text) {
    return barcode(Barcode.QR_CODE, text);
  }

  /**
   * A barcode on a white wall.
   *
   * @throws IllegalArgumentException if this kind of barcode cannot hold the text
   */
  public static Scene barcode(Barcode kind, String text) {
    return new Scene(World.of("a barcode of \"" + text + "\"", Looks.barcode(kind, text), WHITE));
  }

  /** White, yellow, cyan, green, magenta, red, blue and black bars, from left to right. */
  public static Scene colorBars() {
    return new Scene(World.of("colour bars", new BarsLook(), BLACK));
  }

  /** A wall whose colour is {@code 0xRRGGBB}. */
  public static Scene solid(int rgb) {
    return new Scene(World.of("one colour", new SolidLook(rgb & WHITE), BLACK));
  }

  /** Adds things. They are drawn in front of the backdrop, nearer ones over farther ones. */
  public Scene with(Thing... things) {
    List<Prop> props = new ArrayList<>(world.props());
    for (Thing thing : things) {
      props.add(Handles.unwrap(thing));
    }
    return new Scene(world.withProps(props));
  }

  /** Enlarges the stage until it covers the whole view, cropping what does not fit. */
  public Scene fill() {
    return new Scene(world.withFraming(Framing.FILL));
  }

  /** Shows the whole stage, with a margin. This is the default. */
  public Scene fit() {
    return new Scene(world.withFraming(Framing.FIT));
  }

  /**
   * Shows the whole stage with no margin in streams of one shape, such as 4 by 3. Others may crop
   * it.
   */
  public Scene fit(int width, int height) {
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException(
          "A shape needs positive sides, not " + width + " by " + height + ".");
    }
    return new Scene(
        world.withFraming(
            new Framing(false, (double) Math.min(width, height) / Math.max(width, height))));
  }

  /** Makes a video stay on its last frame, rather than loop. */
  public Scene holdingLastFrame() {
    if (world.backdrop() instanceof ClipLook video) {
      return new Scene(world.withBackdrop(new ClipLook(video.clip(), false)));
    }
    throw new IllegalStateException("holdingLastFrame() is for videos, and this scene is not one.");
  }

  /**
   * Has the camera report only the faces that are drawn or marked. Otherwise it also looks for them
   * in each picture and video, except a backdrop that has a {@link Thing#markedFace}.
   */
  public Scene withoutFaceSearch() {
    return new Scene(world.withoutSearch());
  }

  /** How far away the backdrop is. A lens at rest blurs what is nearer than about 0.9 metres. */
  public Scene distance(double metres) {
    return new Scene(world.withMetres(Check.metres(metres)));
  }

  /** How much light there is: about 10 lux by candlelight, 400 indoors, 50,000 in the sun. */
  public Scene light(double lux) {
    Check.range("Light in lux", lux, 0, 1_000_000);
    Conditions old = world.conditions();
    return with(new Conditions(lux, old.kelvin(), old.noise(), old.shake()));
  }

  /** The light's colour: 2800 K for a light bulb, 5500 K for daylight, 7500 K for shade. */
  public Scene colorTemperature(double kelvin) {
    Check.range("A colour temperature in kelvin", kelvin, 1500, 20_000);
    Conditions old = world.conditions();
    return with(new Conditions(old.lux(), kelvin, old.noise(), old.shake()));
  }

  /**
   * Adds sensor noise, which follows the emulator's seed. The amount is the standard deviation of
   * luma at ISO 100, out of 255, and grows with the square root of the ISO.
   */
  public Scene noise(double levels) {
    Check.range("Noise in levels", levels, 0, 100);
    Conditions old = world.conditions();
    return with(new Conditions(old.lux(), old.kelvin(), levels, old.shake()));
  }

  /**
   * Adds hand shake, which follows the emulator's seed. The view wanders by up to this share of the
   * sensor's long side: 0.01 is a steady hand.
   */
  public Scene handShake(double share) {
    Check.range("Hand shake", share, 0, 0.5);
    Conditions old = world.conditions();
    return with(new Conditions(old.lux(), old.kelvin(), old.noise(), share));
  }

  private Scene with(Conditions conditions) {
    return new Scene(world.withConditions(conditions));
  }
}
