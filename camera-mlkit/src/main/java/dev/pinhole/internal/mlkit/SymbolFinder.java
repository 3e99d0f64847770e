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
    List<Symbol> found = findAnywhere(dark, formats);
    List<Region> regions = Region.busyIn(dark);
    for (Region region : regions) {
      if (found.stream().noneMatch(known -> known.result() != null && region.isWithin(known))) {
        findIn(region.cutFrom(dark), formats).forEach(one -> found.add(one.map(region::toWhole)));
      }
    }
    if (found.stream().allMatch(symbol -> symbol.result() == null)) {
      found.addAll(LinearSymbols.find(Bitmaps.sharpenedRows(picture), formats));
      dark.flip(); // Light on dark.
      found.addAll(readable(MatrixSymbols.findAnywhere(dark, formats)));
      for (Region region : regions) {
        MatrixSymbols.findCentred(region.cutFrom(dark), formats)
            .forEach(one -> found.add(one.map(region::toWhole)));
      }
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

  private static List<Symbol> findAnywhere(BitMatrix dark, Set<BarcodeFormat> formats) {
    List<Symbol> found = new ArrayList<>(MatrixSymbols.findAnywhere(dark, formats));
    found.addAll(LinearSymbols.find(dark, formats));
    return found;
  }

  /** Reads a region as it is, or else turned straight. */
  private static List<Symbol> findIn(BitMatrix part, Set<BarcodeFormat> formats) {
    List<Symbol> found = MatrixSymbols.findCentred(part, formats);
    Straightened slant = found.isEmpty() ? Straightened.of(part).orElse(null) : null;
    if (slant == null) {
      return found;
    }
    BitMatrix straight = slant.cutFrom(part);
    found.addAll(MatrixSymbols.findCentred(straight, formats));
    found.addAll(readable(findAnywhere(straight, formats)));
    return found.stream().map(symbol -> symbol.map(slant::toWhole)).toList();
  }

  private static List<Symbol> readable(List<Symbol> symbols) {
    return symbols.stream().filter(symbol -> symbol.result() != null).toList();
  }
}
