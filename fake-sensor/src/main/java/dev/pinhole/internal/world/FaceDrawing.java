package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.Painter;
import java.util.List;

/** A cartoon person with a large head. */
record FaceDrawing(int person, Expression expression) implements ShowsFace {
  static final double HEIGHT = 1.1;

  private static final int INK = 0x2B2230;
  private static final int LIPS = 0x7A2E3A;

  private record Outfit(int skin, int hair, int shirt, int trousers, boolean longHair) {}

  private static final List<Outfit> OUTFITS =
      List.of(
          new Outfit(0xF2C19B, 0x5A3420, 0x7E57C2, 0x33415C, true),
          new Outfit(0xB97A50, 0x1F1A1C, 0xF6C445, 0x2F5D8A, false),
          new Outfit(0xE0AC7E, 0xD9D9D9, 0x26A69A, 0x4A4A55, false),
          new Outfit(0x8D5A3B, 0x2A1B14, 0xF48FB1, 0x3B3B6B, true));

  @Override
  public void paint(Painter painter) {
    Outfit outfit = OUTFITS.get(person % OUTFITS.size());
    if (outfit.longHair) {
      painter.ellipse(0.5, 0.6, 0.63, 0.72, outfit.hair);
    } else {
      painter.ellipse(0.5, 0.36, 0.56, 0.48, outfit.hair);
    }
    paintBody(painter, outfit);
    painter.ellipse(0.5, HEIGHT / 2, 0.5, HEIGHT / 2, outfit.skin);
    painter.arc(0.5, 0.42, 0.52, 0.5, 205, 335, outfit.hair);
    paintEye(painter, expression.leftEyeX(), outfit);
    paintEye(painter, expression.rightEyeX(), outfit);
    double middle = expression.middleX();
    painter.ellipse(
        middle,
        (expression.eyesY() + 0.16) * HEIGHT,
        0.055,
        0.04,
        Colors.mix(outfit.skin, LIPS, 0.25));
    paintMouth(painter, middle);
  }

  private static void paintBody(Painter painter, Outfit outfit) {
    for (double x : new double[] {0.33, 0.67}) {
      painter.polygon(outfit.trousers, x - 0.15, 1.9, x + 0.15, 1.9, x + 0.11, 2.5, x - 0.11, 2.5);
      painter.ellipse(x, 2.52, 0.16, 0.08, INK);
    }
    for (double x : new double[] {0.08, 0.92}) {
      painter.ellipse(x, 1.88, 0.085, 0.1, outfit.skin);
      painter.ellipse(x, 1.54, 0.11, 0.32, Colors.mix(outfit.shirt, INK, 0.15));
    }
    painter.polygon(
        outfit.shirt, 0.3, 1.14, 0.7, 1.14, 0.9, 1.26, 0.85, 1.98, 0.15, 1.98, 0.1, 1.26);
    painter.ellipse(0.5, 1.1, 0.14, 0.16, Colors.mix(outfit.skin, INK, 0.12));
  }

  private void paintEye(Painter painter, double x, Outfit outfit) {
    double y = expression.eyesY() * HEIGHT;
    painter.arc(x, y - 0.12, 0.1, 0.04, 180, 360, outfit.hair);
    if (expression.eyesClosed()) {
      painter.ellipse(x, y + 0.05, 0.09, 0.014, INK);
      return;
    }
    double pupil = x + expression.yaw() / 90 * 0.04;
    painter.ellipse(x, y, 0.095, 0.085, 0xFFFFFF);
    painter.ellipse(pupil, y, 0.052, 0.058, INK);
    painter.ellipse(pupil - 0.02, y - 0.025, 0.014, 0.014, 0xFFFFFF);
  }

  private void paintMouth(Painter painter, double x) {
    double smile = expression.smile();
    double width = 0.13 + 0.07 * smile;
    double depth = 0.035 + 0.12 * smile;
    double top = expression.mouthY() * HEIGHT - depth / 2;
    painter.arc(x, top, width, depth, 0, 180, LIPS);
    if (smile > 0.5) {
      painter.arc(x, top + 0.008, width * 0.8, depth * 0.28, 0, 180, 0xFFFFFF);
    }
  }

  @Override
  public Box extent() {
    return new Box(-0.13, -0.12, 1.13, 2.6);
  }

  @Override
  public boolean covers(double x, double y) {
    double across = (x - 0.5) / 0.56;
    double down = (y - 0.5) / 0.62;
    return across * across + down * down <= 1 || new Box(0.1, 1.1, 0.9, 2.6).contains(x, y);
  }
}
