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
  private static final int PIXELS = 640;

  private Barcodes() {}

  public static Picture qrCode(String text) {
    return draw(encode(BarcodeFormat.QR_CODE, text), 4);
  }

  private static BitMatrix encode(BarcodeFormat format, String text) {
    Map<EncodeHintType, Object> hints = new EnumMap<>(EncodeHintType.class);
    hints.put(EncodeHintType.MARGIN, 0);
    if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
      hints.put(EncodeHintType.CHARACTER_SET, "UTF-8");
    }
    try {
      return new MultiFormatWriter().encode(text, format, 0, 0, hints);
    } catch (WriterException | IllegalArgumentException e) {
      String shown =
          text.length() > 40 ? "a text of " + text.length() + " characters" : '"' + text + '"';
      throw new IllegalArgumentException(
          Text.oneLine("Cannot make a " + format + " of " + shown + ": " + e.getMessage()), e);
    }
  }

  private static Picture draw(BitMatrix modules, int quietZone) {
    int columns = modules.getWidth() + 2 * quietZone;
    int rows = modules.getHeight() + 2 * quietZone;
    int scale = Math.max(4, PIXELS / columns);
    var luma = new Plane(columns * scale, rows * scale);
    Arrays.fill(luma.data, (byte) 255);
    for (int y = 0; y < modules.getHeight() * scale; y++) {
      int row = (y + quietZone * scale) * luma.width + quietZone * scale;
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y / scale)) {
          Arrays.fill(luma.data, row + x * scale, row + (x + 1) * scale, (byte) 0);
        }
      }
    }
    var noColour = new Plane(1, 1);
    noColour.data[0] = (byte) 128;
    return new Picture(new YuvPlanes(luma, noColour, noColour));
  }
}
