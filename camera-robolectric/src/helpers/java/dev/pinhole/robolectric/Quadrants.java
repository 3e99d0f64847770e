package dev.pinhole.robolectric;

import android.graphics.Bitmap;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.imaging.PngEncoder;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A scene in four colours, which shows any turn or mirroring in any crop about its middle. */
public final class Quadrants {
  private static final int[] COLORS = {0xC03030, 0x30B030, 0x3030C0, 0xC0C030};
  private static final String NAMES = "RGBY";

  /** The colours from the top left, row after row. */
  public static final String UPRIGHT = "RGBY";

  public static final String MIRRORED = "GRYB";

  /** As a sensor that is mounted at 90 degrees sees them. */
  public static final String SIDEWAYS = "GYRB";

  private Quadrants() {}

  public static Scene scene() {
    int[] pixels = new int[64 * 64];
    Arrays.setAll(pixels, i -> COLORS[i / 64 / 32 * 2 + i % 64 / 32]);
    try {
      return Scene.image(PngEncoder.encode(new Size(64, 64), pixels)).fill();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String in(Bitmap bitmap) {
    return in(pictureOf(bitmap));
  }

  public static String in(Picture picture) {
    var names = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      int rgb =
          picture.rgb(
              picture.width() * (3 + i % 2 * 4) / 10, picture.height() * (3 + i / 2 * 4) / 10);
      names.append(
          IntStream.range(0, 4)
              .filter(known -> resemble(rgb, COLORS[known]))
              .mapToObj(known -> NAMES.substring(known, known + 1))
              .findFirst()
              .orElse("(%06X)".formatted(rgb)));
    }
    return names.toString();
  }

  private static boolean resemble(int a, int b) {
    return IntStream.of(0, 8, 16)
        .allMatch(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)) < 50);
  }

  public static Picture pictureOf(Bitmap bitmap) {
    int[] pixels = new int[bitmap.getWidth() * bitmap.getHeight()];
    bitmap.getPixels(pixels, 0, bitmap.getWidth(), 0, 0, bitmap.getWidth(), bitmap.getHeight());
    return Picture.ofRgb(pixels, bitmap.getWidth(), bitmap.getHeight());
  }
}
