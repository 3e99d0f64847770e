package dev.pinhole.demo;

import android.graphics.Rect;
import dev.pinhole.api.Screenshot;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Draws the screen with the app's boxes. It sets pixels itself, so it needs no display or fonts.
 */
final class Overlay {
  private static final int FACE_COLOR = 0x00FF66;
  private static final int TRACKED_COLOR = 0xFFFFFF;
  private static final int LINE = 3;

  private Overlay() {}

  /** The preview is stretched to the view, as a {@code SurfaceView} would stretch it. */
  static BufferedImage draw(
      Screenshot screen, Rect view, List<Rect> faces, Optional<Rect> trackedObject) {
    var image = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < view.height(); y++) {
      for (int x = 0; x < view.width(); x++) {
        image.setRGB(
            x,
            y,
            screen.rgb(x * screen.width() / view.width(), y * screen.height() / view.height()));
      }
    }
    faces.forEach(face -> outline(image, face, FACE_COLOR));
    trackedObject.ifPresent(box -> outline(image, box, TRACKED_COLOR));
    return image;
  }

  static byte[] png(BufferedImage image) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void outline(BufferedImage image, Rect inner, int rgb) {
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
