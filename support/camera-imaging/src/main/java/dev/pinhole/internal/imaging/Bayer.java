package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Colors;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Raw sensor data: an RGGB mosaic of linear 10-bit samples in little-endian 16-bit words. */
public final class Bayer {
  public static final int WHITE_LEVEL = 1023;

  private Bayer() {}

  public static byte[] mosaic(Nv12Image image) {
    short[] linear = new short[256];
    for (int level = 0; level < 256; level++) {
      linear[level] = (short) Math.round(WHITE_LEVEL * StrictMath.pow(level / 255.0, 2.2));
    }
    Size size = image.size();
    var out = ByteBuffer.allocate(2 * size.width() * size.height()).order(ByteOrder.LITTLE_ENDIAN);
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        int channelShift = 16 - 8 * ((x & 1) + (y & 1));
        out.putShort(linear[Colors.at(image, x, y) >> channelShift & 255]);
      }
    }
    return out.array();
  }
}
