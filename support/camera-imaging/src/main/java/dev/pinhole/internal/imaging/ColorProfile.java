package dev.pinhole.internal.imaging;

import dev.pinhole.internal.raster.Colors;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts pixels from an ICC profile, for RGB or for grey, to sRGB. */
final class ColorProfile {
  private static final int[] PROBES = {0x202020, 0x808080, 0xD0D0D0, 0xC04040, 0x40C040, 0x4040C0};

  private final ColorConvertOp conversion;
  private final int bands;

  private ColorProfile(ICC_Profile profile) {
    bands = profile.getNumComponents();
    conversion =
        new ColorConvertOp(
            new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
  }

  /**
   * Null if it is as good as sRGB, whose colours must stay exact, or is one that viewers ignore.
   */
  static @Nullable ColorProfile of(byte[] bytes) {
    try {
      var profile = new ColorProfile(ICC_Profile.getInstance(bytes));
      return profile.bands <= 3 && profile.changesColors() ? profile : null;
    } catch (RuntimeException broken) {
      return null;
    }
  }

  private boolean changesColors() {
    int[] probes = Arrays.copyOf(PROBES, bands == 1 ? 3 : PROBES.length);
    convert(probes);
    return IntStream.range(0, 3 * probes.length)
        .anyMatch(
            i ->
                Math.abs(
                        (probes[i / 3] >> (i % 3 * 8) & 255) - (PROBES[i / 3] >> (i % 3 * 8) & 255))
                    > 1);
  }

  /** In place, leaving the alpha. */
  void convert(int[] row) {
    WritableRaster from =
        Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, row.length, 1, bands, null);
    WritableRaster to =
        Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, row.length, 1, 3, null);
    byte[] in = ((DataBufferByte) from.getDataBuffer()).getData();
    byte[] out = ((DataBufferByte) to.getDataBuffer()).getData();
    for (int x = 0, at = 0; x < row.length; x++) {
      for (int band = 0; band < bands; band++) {
        in[at++] = (byte) (row[x] >> (16 - 8 * band));
      }
    }
    conversion.filter(from, to);
    for (int x = 0; x < row.length; x++) {
      row[x] =
          (row[x] & 0xFF000000)
              | Colors.rgb(out[3 * x] & 255, out[3 * x + 1] & 255, out[3 * x + 2] & 255);
    }
  }
}
