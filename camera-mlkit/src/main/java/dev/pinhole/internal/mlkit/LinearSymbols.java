package dev.pinhole.internal.mlkit;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.DecodeHintType;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.ResultPoint;
import com.google.zxing.common.BitArray;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.oned.MultiFormatOneDReader;
import com.google.zxing.oned.OneDReader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the symbols that are made of bars, by reading rows in all four directions. */
final class LinearSymbols {
  private static final Set<BarcodeFormat> LINEAR =
      EnumSet.of(
          BarcodeFormat.CODE_128,
          BarcodeFormat.CODE_39,
          BarcodeFormat.CODE_93,
          BarcodeFormat.CODABAR,
          BarcodeFormat.EAN_13,
          BarcodeFormat.EAN_8,
          BarcodeFormat.ITF,
          BarcodeFormat.UPC_A,
          BarcodeFormat.UPC_E);

  private static final int ROWS_READ = 64;

  /** A row counts only if the one so far below it reads the same. Textures often fool one. */
  private static final int SECOND_ROW = 3;

  private final BitMatrix dark;
  private final OneDReader reader;
  private final Map<DecodeHintType, ?> hints;

  private LinearSymbols(BitMatrix dark, Set<BarcodeFormat> formats) {
    this.dark = dark;
    hints =
        Map.of(
            DecodeHintType.POSSIBLE_FORMATS,
            formats,
            DecodeHintType.RETURN_CODABAR_START_END,
            true);
    reader = new MultiFormatOneDReader(hints);
  }

  static List<Symbol> find(BitMatrix dark, Set<BarcodeFormat> formats) {
    Set<BarcodeFormat> wanted = EnumSet.copyOf(LINEAR);
    wanted.retainAll(formats);
    List<Symbol> found = new ArrayList<>();
    for (int degrees = 0; degrees < 360 && !wanted.isEmpty(); degrees += 90) {
      BitMatrix turned = dark.clone();
      turned.rotate(degrees);
      int turn = degrees;
      for (Symbol symbol : new LinearSymbols(turned, wanted).readRows()) {
        found.add(symbol.map(point -> Bitmaps.beforeTurn(point, turn, dark)));
      }
    }
    return found;
  }

  private List<Symbol> readRows() {
    List<Symbol> found = new ArrayList<>();
    int step = Math.max(2, dark.getHeight() / ROWS_READ);
    for (int y = 0; y + SECOND_ROW < dark.getHeight(); y += step) {
      BitArray row = dark.getRow(y, null);
      BitArray second = dark.getRow(y + SECOND_ROW, null);
      for (Result result = read(row); result != null; result = read(row)) {
        int from = (int) result.getResultPoints()[0].getX();
        int to = (int) result.getResultPoints()[1].getX();
        int quiet = longestRun(row, from, to) * 3 / 2 + 1;
        int left = lastBar(row, from, -1, quiet);
        int right = lastBar(row, to, 1, quiet);
        Result again = read(second);
        int at = y;
        if (again != null
            && again.getText().equals(result.getText())
            && found.stream().noneMatch(known -> known.contains((from + to) / 2.0, at))) {
          found.add(
              new Symbol(
                  result,
                  List.of(
                      endOfBar(left, y, -1, -1),
                      endOfBar(right, y, 1, -1),
                      endOfBar(right, y, 1, 1),
                      endOfBar(left, y, -1, 1))));
        }
        // With this one erased, the next in the row can be read.
        erase(row, left, right);
        erase(second, Math.max(0, left - 2), right + 2);
      }
    }
    return found;
  }

  private @Nullable Result read(BitArray row) {
    try {
      return reader.decodeRow(0, row, hints);
    } catch (ReaderException none) {
      return null;
    }
  }

  private static void erase(BitArray row, int from, int to) {
    for (int x = row.getNextSet(from); x <= to && x < row.getSize(); x = row.getNextSet(x)) {
      row.flip(x);
    }
  }

  private static int longestRun(BitArray row, int from, int to) {
    int longest = 0;
    for (int x = from, next; x < to; x = next) {
      next = Math.min(to, row.get(x) ? row.getNextUnset(x) : row.getNextSet(x));
      longest = Math.max(longest, next - x);
    }
    return longest;
  }

  /** The outermost dark pixel before the quiet zone. ZXing's points lie within the symbol. */
  private static int lastBar(BitArray row, int start, int outwards, int quiet) {
    int last = start;
    for (int x = start; x >= 0 && x < row.getSize() && Math.abs(x - last) <= quiet; x += outwards) {
      last = row.get(x) ? x : last;
    }
    return last;
  }

  /** Follows a bar's outer edge up or down, at any slant that a row can be read at. */
  private ResultPoint endOfBar(int startX, int startY, int outwards, int down) {
    int x = startX;
    int y = startY;
    for (boolean more = true; more; ) {
      more = false;
      for (int next : new int[] {x, x - 1, x + 1}) {
        if (!more && isDark(next, y + down) && !isDark(next + outwards, y + down)) {
          x = next;
          y += down;
          more = true;
        }
      }
    }
    return new ResultPoint(x + Math.max(0, outwards), y + Math.max(0, down));
  }

  private boolean isDark(int x, int y) {
    return x >= 0 && y >= 0 && x < dark.getWidth() && y < dark.getHeight() && dark.get(x, y);
  }
}
