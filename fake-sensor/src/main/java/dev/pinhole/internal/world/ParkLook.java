package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.Painter;

/** The demo's backdrop: a park on a fine day. It runs on beyond the stage on every side. */
public record ParkLook() implements SquareLook {
  private static final double FAR = 4;
  private static final double HORIZON = 0.6;
  private static final int BANDS = 48;

  @Override
  public void paint(Painter painter) {
    paintGradient(painter, -FAR, -0.4, HORIZON, 0x4A90D9, 0xD6ECFA);
    painter.ellipse(0.95, -0.14, 0.14, 0.14, 0xB4D5EC);
    painter.ellipse(0.95, -0.14, 0.105, 0.105, 0xFFE680);
    paintCloud(painter, 0.1, -0.06, 0.085);
    paintCloud(painter, 0.5, -0.32, 0.07);
    paintCloud(painter, 1.3, 0.14, 0.06);
    painter.ellipse(1.1, 0.72, 0.75, 0.3, 0x8FBFA8);
    painter.ellipse(-0.15, 0.72, 0.85, 0.25, 0x7DB68C);
    paintGradient(painter, HORIZON, HORIZON, 1.4, 0x8CC96B, 0x4E9A45);
    paintTree(painter, -0.16, 0.68, 0.14);
    paintTree(painter, 1.18, 0.65, 0.11);
    paintTree(painter, -0.44, 0.63, 0.09);
    for (int i = 0; i < 22; i++) {
      // The golden ratio scatters evenly without a random number.
      double x = i * 0.618034 % 1 * 2 - 0.5;
      paintFlower(
          painter, x, 1.06 + i * 0.022, 0.009 + i * 0.0003, i % 3 == 0 ? 0xD9C8FF : 0xFFFFFF);
    }
  }

  /** Fills from {@code top} down, shading between {@code from} and {@code to}. */
  private static void paintGradient(
      Painter painter, double top, double from, double to, int upper, int lower) {
    for (int band = 0; band < BANDS; band++) {
      double y0 = band == 0 ? top : from + (to - from) * band / BANDS;
      double y1 = band == BANDS - 1 ? FAR : from + (to - from) * (band + 1) / BANDS;
      painter.tile(new Box(-FAR, y0, FAR, y1), Colors.mix(upper, lower, band / (BANDS - 1.0)));
    }
  }

  private static void paintCloud(Painter painter, double x, double y, double size) {
    painter.ellipse(x, y, size * 2, size * 0.55, 0xF7FBFF);
    painter.ellipse(x - size * 0.55, y - size * 0.35, size * 0.75, size * 0.65, 0xF7FBFF);
    painter.ellipse(x + size * 0.45, y - size * 0.5, size * 0.9, size * 0.8, 0xF7FBFF);
  }

  private static void paintTree(Painter painter, double x, double ground, double size) {
    double half = size * 0.14;
    double crown = ground - size * 1.7;
    painter.polygon(0x6B5238, x - half, ground, x - half, crown, x + half, crown, x + half, ground);
    painter.ellipse(x, crown, size, size * 0.85, 0x3C8548);
    painter.ellipse(x - size * 0.15, crown - size * 0.5, size * 0.7, size * 0.7, 0x4C9A54);
  }

  private static void paintFlower(Painter painter, double x, double y, double size, int petals) {
    painter.ellipse(x, y, size * 1.6, size * 0.7, petals);
    painter.ellipse(x, y, size * 0.7, size * 1.6, petals);
    painter.ellipse(x, y, size * 0.6, size * 0.6, 0xF6C445);
  }
}
