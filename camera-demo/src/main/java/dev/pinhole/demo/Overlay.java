package dev.pinhole.demo;

import android.graphics.Rect;
import android.graphics.RectF;
import dev.pinhole.api.Screenshot;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws boxes on a screenshot. It sets pixels itself, so that it needs no display and no fonts. */
final class Overlay {
  private static final int FACE_COLOR = 0x00FF66;
  private static final int LINE = 3;

  private Overlay() {}

  static byte[] png(Screenshot screen, List<RectF> faces) {
    var image = new BufferedImage(screen.width(), screen.height(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, screen.width(), screen.height(), screen.toRgb(), 0, screen.width());
    faces.forEach(face -> outline(image, face, FACE_COLOR));
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void outline(BufferedImage image, RectF box, int rgb) {
    var inner = new Rect();
    box.round(inner);
    var outer = new Rect(inner);
    outer.inset(-LINE, -LINE);
    for (int y = Math.max(0, outer.top); y < Math.min(image.getHeight(), outer.bottom); y++) {
      for (int x = Math.max(0, outer.left); x < Math.min(image.getWidth(), outer.right); x++) {
        if (!inner.contains(x, y)) {
          image.setRGB(x, y, rgb);
        }
      }
    }
  }
}
