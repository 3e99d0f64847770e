package dev.pinhole.benchmarks;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The baseline for a moving scene: what a careful author would write with Java2D. It keeps its
 * backdrop and its arrays, draws two faces and a ball, and converts to NV21 through {@code getRGB}.
 */
@State(Scope.Thread)
public class Java2dPark {
  private final BufferedImage backdrop =
      new BufferedImage(Frames.WIDTH, Frames.HEIGHT, BufferedImage.TYPE_INT_RGB);
  private final BufferedImage canvas =
      new BufferedImage(Frames.WIDTH, Frames.HEIGHT, BufferedImage.TYPE_INT_RGB);
  private final int[] pixels = new int[Frames.WIDTH * Frames.HEIGHT];
  private final byte[] nv21 = new byte[Frames.BYTES];
  private int frame;

  public Java2dPark() {
    Graphics2D pen = backdrop.createGraphics();
    pen.setPaint(new GradientPaint(0, 0, Color.CYAN, Frames.WIDTH, 0, Color.GREEN));
    pen.fillRect(0, 0, Frames.WIDTH, Frames.HEIGHT);
    pen.dispose();
  }

  byte[] nextFrame() {
    double sway = 40 * Math.sin(frame++ / 30.0);
    Graphics2D pen = canvas.createGraphics();
    pen.drawImage(backdrop, 0, 0, null);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    person(pen, 340 + sway);
    person(pen, 760 - sway);
    disc(pen, Color.RED, 1200 + sway, 540, 70);
    pen.dispose();
    canvas.getRGB(0, 0, Frames.WIDTH, Frames.HEIGHT, pixels, 0, Frames.WIDTH);
    return toNv21();
  }

  private static void person(Graphics2D pen, double y) {
    disc(pen, Color.BLUE, 1060, y, 140);
    disc(pen, Color.DARK_GRAY, 780, y, 160);
    disc(pen, Color.PINK, 800, y, 130);
    disc(pen, Color.RED, 870, y, 35);
    for (int side = -50; side <= 50; side += 100) {
      disc(pen, Color.WHITE, 780, y + side, 24);
      disc(pen, Color.BLACK, 780, y + side, 12);
    }
  }

  private static void disc(Graphics2D pen, Color colour, double x, double y, double radius) {
    pen.setColor(colour);
    pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  private byte[] toNv21() {
    for (int y = 0, at = 0, chroma = pixels.length; y < Frames.HEIGHT; y++) {
      for (int x = 0; x < Frames.WIDTH; x++, at++) {
        int red = pixels[at] >> 16 & 255;
        int green = pixels[at] >> 8 & 255;
        int blue = pixels[at] & 255;
        nv21[at] = (byte) ((77 * red + 150 * green + 29 * blue) >> 8);
        if (((x | y) & 1) == 0) {
          nv21[chroma++] = (byte) (128 + ((128 * red - 107 * green - 21 * blue) >> 8));
          nv21[chroma++] = (byte) (128 + ((-43 * red - 85 * green + 128 * blue) >> 8));
        }
      }
    }
    return nv21;
  }
}
