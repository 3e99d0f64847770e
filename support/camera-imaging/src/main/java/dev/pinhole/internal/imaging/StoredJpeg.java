package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A JPEG's pixels as they are stored, and the turn that its EXIF tag asks for. */
public record StoredJpeg(Size size, IntBinaryOperator rgb, Transform upright) {
  public static StoredJpeg decode(byte[] jpeg) {
    if (jpeg.length < 2 || jpeg[0] != (byte) 0xFF || jpeg[1] != (byte) 0xD8) {
      throw new IllegalArgumentException(
          "These " + jpeg.length + " bytes do not begin as a JPEG does.");
    }
    try {
      BufferedImage image =
          ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg)));
      if (image == null) {
        throw new IOException("it has no picture");
      }
      return new StoredJpeg(
          new Size(image.getWidth(), image.getHeight()),
          image::getRGB,
          ExifOrientation.of(Source.of(jpeg), FileKind.JPEG));
    } catch (IOException e) {
      throw new IllegalArgumentException("The JPEG cannot be decoded: " + Text.reason(e) + ".", e);
    }
  }

  /** The colour at a place of the upright picture, in shares of its width and height. */
  public int uprightRgb(double across, double down) {
    return rgb.applyAsInt(
        (int) (upright.sourceX(across, down) * size.width()),
        (int) (upright.sourceY(across, down) * size.height()));
  }
}
