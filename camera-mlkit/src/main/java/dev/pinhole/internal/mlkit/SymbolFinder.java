package dev.pinhole.internal.mlkit;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.LuminanceSource;
import com.google.zxing.NotFoundException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.common.HybridBinarizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Finds every barcode in a picture, wherever it lies and whichever way up. ZXing's own readers stop
 * at one, look for some formats only in the middle, and give points that are not corners.
 */
final class SymbolFinder {
  /** As many as ML Kit reports. */
  private static final int MOST = 10;

  private SymbolFinder() {}

  /** Those that could be read come first. */
  static List<Symbol> find(LuminanceSource picture, Set<BarcodeFormat> formats) {
    BitMatrix dark;
    try {
      dark = new HybridBinarizer(picture).getBlackMatrix();
    } catch (NotFoundException blank) {
      return List.of();
    }
    List<Symbol> found = new ArrayList<>(MatrixSymbols.find(dark, formats));
    found.addAll(LinearSymbols.find(dark, formats));
    if (found.stream().allMatch(symbol -> symbol.result() == null)) {
      dark.flip(); // Light on dark.
      MatrixSymbols.find(dark, formats).stream()
          .filter(symbol -> symbol.result() != null)
          .forEach(found::add);
    }
    found.sort(Comparator.comparing(symbol -> symbol.result() == null));

    List<Symbol> distinct = new ArrayList<>();
    for (Symbol symbol : found) {
      if (distinct.size() < MOST
          && distinct.stream().noneMatch(known -> known.covers(symbol) || symbol.covers(known))) {
        distinct.add(symbol);
      }
    }
    return distinct;
  }
}
