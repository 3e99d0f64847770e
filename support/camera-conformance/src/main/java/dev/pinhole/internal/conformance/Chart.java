package dev.pinhole.internal.conformance;

import android.util.Size;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.testing.Picture;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * The scene that the checks look at: a square card of four colours on a grey wall. Probes on either
 * side of the card's edges tell its colours, its size, its shape and which way up it is.
 *
 * @param sensor the sensor's size, lying as the picture does
 * @param turn the clockwise degrees that make the picture upright
 * @param zoom how much of its view the picture has lost to an earlier crop
 */
record Chart(Size sensor, int turn, boolean mirrored, double zoom) {
  static final int WALL = 0x606060;

  /** In reading order. */
  private static final int[] QUARTERS = {0xC04040, 0x40A040, 0x4040C0, 0xC0C040};

  /** As a share of the sensor's long side. */
  private static final double CARD = 0.3;

  private static final int TOLERANCE = 28;
  private static final Thing THE_CARD = Thing.picture(bitmap(64));
  static final Scene SCENE = smallerBy(1);

  /** Too dark for exposure to make up for. */
  static final Scene DARK = SCENE.light(0.5);

  /** One face, in the middle. */
  static final Scene PORTRAIT = Scene.solid(WALL).with(Thing.face().at(0.5, 0.5));

  /** The scene that looks like the usual one when it is magnified by so much. */
  static Scene smallerBy(double magnification) {
    return Scene.solid(WALL)
        .fill()
        .withoutFaceSearch()
        .with(THE_CARD.at(0.5, 0.5).width(CARD / magnification));
  }

  /** For a picture that has been turned clockwise since it left the sensor. */
  Chart turnedBy(int degrees) {
    return new Chart(
        degrees % 180 == 0 ? sensor : new Size(sensor.getHeight(), sensor.getWidth()),
        Math.floorMod(turn - degrees, 360),
        mirrored,
        zoom);
  }

  /** For a preview on the screen, which is upright, and mirrored if the camera faces the user. */
  Chart onScreen(boolean front) {
    return new Chart(turnedBy(turn).sensor, 0, front, zoom);
  }

  /** For a picture that was made from a frame of this size. */
  Chart croppedTo(Size frame) {
    return new Chart(
        frame, turn, mirrored, stage(frame.getWidth(), frame.getHeight()) / longSide(frame));
  }

  void expectIn(Picture picture) {
    expectIn(picture.width(), picture.height(), picture::rgb);
  }

  void expectIn(int width, int height, IntBinaryOperator rgb) {
    double half = CARD / 2 * stage(width, height);
    double margin = Math.max(3, half / 14);
    for (int quarter = 0; quarter < QUARTERS.length; quarter++) {
      int right = (quarter % 2 == 1) != mirrored ? 1 : -1;
      int down = quarter / 2 == 1 ? 1 : -1;
      double[][] probes = {
        {half - margin, half / 2, QUARTERS[quarter]}, {half + margin, half / 2, WALL},
        {half / 2, half - margin, QUARTERS[quarter]}, {half / 2, half + margin, WALL}
      };
      for (double[] probe : probes) {
        double cos = Math.cos(Math.toRadians(turn));
        double sin = Math.sin(Math.toRadians(turn));
        int x = (int) (width / 2.0 + right * probe[0] * cos + down * probe[1] * sin);
        int y = (int) (height / 2.0 - right * probe[0] * sin + down * probe[1] * cos);
        if (x >= 0 && x < width && y >= 0 && y < height) {
          expectColor("the pixel at " + x + "," + y, (int) probe[2], rgb.applyAsInt(x, y));
        }
      }
    }
  }

  /** The sensor's long side, in the pixels of a picture that is cropped from its view. */
  private double stage(double width, double height) {
    return zoom
        * longSide(sensor)
        * Math.max(width / sensor.getWidth(), height / sensor.getHeight());
  }

  private static int longSide(Size size) {
    return Math.max(size.getWidth(), size.getHeight());
  }

  /** For a picture whose scale and turn are unknown: the four colours meet in the middle. */
  static void expectColorsIn(Picture picture) {
    int reach = Math.min(picture.width(), picture.height()) / 32;
    for (int color : QUARTERS) {
      Expect.that(
          IntStream.range(0, 4)
              .map(
                  i ->
                      picture.rgb(
                          picture.width() / 2 + (i % 2 == 0 ? -reach : reach),
                          picture.height() / 2 + (i < 2 ? -reach : reach)))
              .anyMatch(seen -> Measures.distance(color, seen) <= TOLERANCE),
          "#%06X is not in the middle".formatted(color));
    }
  }

  static void expectChanged(Picture before, Picture after) {
    Expect.that(Measures.distance(before, after) > TOLERANCE / 2, "the picture is unchanged");
  }

  private static void expectColor(String what, int expected, int actual) {
    Expect.that(
        Measures.distance(expected, actual) <= TOLERANCE,
        "%s is #%06X, not #%06X".formatted(what, actual, expected));
  }

  /** The card as a BMP file, whose rows run from the bottom up. */
  private static byte[] bitmap(int side) {
    int header = 54;
    ByteBuffer file = ByteBuffer.allocate(header + 3 * side * side).order(ByteOrder.LITTLE_ENDIAN);
    file.put((byte) 'B').put((byte) 'M').putInt(file.capacity()).putInt(0).putInt(header);
    file.putInt(40).putInt(side).putInt(side).putShort((short) 1).putShort((short) 24);
    file.position(header);
    for (int y = side - 1; y >= 0; y--) {
      for (int x = 0; x < side; x++) {
        int rgb = QUARTERS[2 * (2 * y / side) + 2 * x / side];
        file.putShort((short) rgb).put((byte) (rgb >> 16));
      }
    }
    return file.array();
  }
}
