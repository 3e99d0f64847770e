package dev.pinhole.tests.support;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.LuminanceSource;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.util.Optional;

/** ZXing, used as a scanner app uses it. */
public final class Scanner {
  private Scanner() {}

  public static Optional<String> read(byte[] nv21, int width, int height) {
    return read(new PlanarYUVLuminanceSource(nv21, width, height, 0, 0, width, height, false));
  }

  public static Optional<String> read(LuminanceSource source) {
    try {
      return Optional.of(
          new MultiFormatReader().decode(new BinaryBitmap(new HybridBinarizer(source))).getText());
    } catch (NotFoundException e) {
      return Optional.empty();
    }
  }
}
