package dev.pinhole.internal.imaging;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.raster.Picture;
import dev.pinhole.internal.raster.Plane;
import dev.pinhole.internal.raster.YuvPlanes;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** Draws barcodes as pictures, black on white, with their quiet zones. */
public final class Barcodes {
  /** About how wide the picture is made, so that enlarging it leaves the edges crisp. */
  private static final int PIXELS = 960;

  private static final int QUIET_ZONE_2D = 4;
  private static final int QUIET_ZONE_1D = 11;

  private Barcodes() {}

  /** Takes the name of one of ZXing's formats. */
  public static Picture draw(String formatName, String text) {
    BitMatrix modules = encode(BarcodeFormat.valueOf(formatName), text);
    boolean linear = modules.getHeight() == 1;
    int quiet = linear ? QUIET_ZONE_1D : QUIET_ZONE_2D;
    int columns = modules.getWidth() + 2 * quiet;
    int scale = Math.max(2, PIXELS / columns);
    int rowHeight = linear ? modules.getWidth() * scale / 2 : scale;
    var luma = new Plane(columns * scale, modules.getHeight() * rowHeight + 2 * quiet * scale);
    Arrays.fill(luma.data, (byte) 255);
    for (int y = 0; y < modules.getHeight() * rowHeight; y++) {
      int row = (y + quiet * scale) * luma.width + quiet * scale;
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y / rowHeight)) {
          Arrays.fill(luma.data, row + x * scale, row + (x + 1) * scale, (byte) 0);
        }
      }
    }
    var noColour = new Plane(1, 1);
    noColour.data[0] = (byte) 128;
    return new Picture(new YuvPlanes(luma, noColour, noColour));
  }

  private static BitMatrix encode(BarcodeFormat format, String text) {
    Map<EncodeHintType, Object> hints = new EnumMap<>(EncodeHintType.class);
    hints.put(EncodeHintType.MARGIN, 0);
    if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
      hints.put(EncodeHintType.CHARACTER_SET, "UTF-8");
      hints.put(EncodeHintType.DATA_MATRIX_COMPACT, true);
    }
    try {
      if (text.isEmpty() || !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
        throw new WriterException(
            text.isEmpty() ? "it is empty" : "it holds half of a surrogate pair");
      }
      return new MultiFormatWriter().encode(text, format, 0, 0, hints);
    } catch (WriterException | IllegalArgumentException e) {
      String shown =
          text.length() > 40 ? "a text of " + text.length() + " characters" : '"' + text + '"';
      throw new IllegalArgumentException(
          Text.oneLine("Cannot write " + shown + " as " + format + ": " + e.getMessage()), e);
    }
  }
}
