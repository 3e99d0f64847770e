package dev.pinhole.internal.mlkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.LuminanceSource;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.ResultPoint;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SymbolFinderTest {
  private static final int SIDE = 640;
  private static final Set<BarcodeFormat> ALL = Barcodes.formatsIn(0);
  private static final Map<BarcodeFormat, String> TEXTS =
      Map.of(
          BarcodeFormat.EAN_13, "4006381333931",
          BarcodeFormat.EAN_8, "96385074",
          BarcodeFormat.UPC_A, "036000291452",
          BarcodeFormat.UPC_E, "04252614",
          BarcodeFormat.ITF, "12345678",
          BarcodeFormat.CODABAR, "A40156B");

  /** A white picture to draw symbols on. */
  private static final class Sheet {
    final byte[] grey = new byte[SIDE * SIDE];

    Sheet() {
      Arrays.fill(grey, (byte) 230);
    }

    /** Draws about a centre, turned clockwise. Returns the corners, from the symbol's top left. */
    List<ResultPoint> draw(BarcodeFormat format, String text, int x, int y, double degrees)
        throws WriterException {
      BitMatrix bits = new MultiFormatWriter().encode(text, format, 0, 0);
      int[] box = bits.getEnclosingRectangle();
      int module = box[2] > 60 ? 3 : 5;
      double width = box[2] * module;
      double height = box[3] == 1 ? 90 : box[3] * module;
      double cos = Math.cos(Math.toRadians(degrees));
      double sin = Math.sin(Math.toRadians(degrees));
      for (int i = 0; i < grey.length; i++) {
        int column = i % SIDE;
        int row = i / SIDE;
        double dx = column + 0.5 - x;
        double dy = row + 0.5 - y;
        double u = (dx * cos + dy * sin) / width + 0.5;
        double v = (dy * cos - dx * sin) / height + 0.5;
        if (u >= 0
            && u < 1
            && v >= 0
            && v < 1
            && bits.get(box[0] + (int) (u * box[2]), box[1] + (int) (v * box[3]))) {
          grey[i] = 20;
        }
      }
      List<ResultPoint> corners = new ArrayList<>();
      for (int[] sign : new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
        double u = sign[0] * width / 2;
        double v = sign[1] * height / 2;
        corners.add(
            new ResultPoint((float) (x + u * cos - v * sin), (float) (y + u * sin + v * cos)));
      }
      return corners;
    }

    LuminanceSource picture() {
      return new PlanarYUVLuminanceSource(grey, SIDE, SIDE, 0, 0, SIDE, SIDE, false);
    }

    Set<String> texts(Set<BarcodeFormat> formats) {
      return SymbolFinder.find(picture(), formats).stream()
          .map(symbol -> symbol.result().getText())
          .collect(Collectors.toSet());
    }
  }

  @Provide
  Arbitrary<BarcodeFormat> formats() {
    return Arbitraries.of(ALL.stream().sorted().toList());
  }

  @Property(tries = 80, seed = "1")
  void aSymbolIsFoundWithItsCornersWhereverItLies(
      @ForAll("formats") BarcodeFormat format,
      @ForAll @IntRange(min = 240, max = 400) int x,
      @ForAll @IntRange(min = 240, max = 400) int y,
      @ForAll @IntRange(max = 3) int quarterTurns,
      @ForAll @IntRange(min = -3, max = 3) int slant)
      throws WriterException {
    var sheet = new Sheet();
    String text = TEXTS.getOrDefault(format, "PIN42");
    int degrees = 90 * quarterTurns + slant;
    List<ResultPoint> corners = sheet.draw(format, text, x, y, degrees);

    List<Symbol> found = SymbolFinder.find(sheet.picture(), ALL);

    assertEquals(1, found.size());
    assertEquals(format, found.get(0).result().getBarcodeFormat());
    assertEquals(text, found.get(0).result().getText());
    for (int i = 0; i < 4; i++) {
      ResultPoint seen = found.get(0).corners().get(i);
      int own = format == BarcodeFormat.AZTEC ? (i + 4 - quarterTurns) % 4 : i;
      assertTrue(
          ResultPoint.distance(corners.get(own), seen) < 6, corners + " " + found.get(0).corners());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"QR_CODE", "DATA_MATRIX", "PDF_417", "CODE_128"})
  void aSymbolIsReadAtAnyAngle(BarcodeFormat format) throws WriterException {
    for (int degrees = 10; degrees < 360; degrees += 35) {
      var sheet = new Sheet();
      List<ResultPoint> corners = sheet.draw(format, "slanted", 300, 340, degrees);

      List<Symbol> found = SymbolFinder.find(sheet.picture(), Set.of(format));

      assertEquals(
          List.of("slanted"),
          found.stream().map(one -> one.result().getText()).toList(),
          "at " + degrees);
      for (ResultPoint corner : corners) {
        assertTrue(
            found.get(0).corners().stream()
                .anyMatch(seen -> ResultPoint.distance(corner, seen) < 15),
            degrees + ": " + corners + found);
      }
    }
  }

  @Test
  void severalAreFoundAndOnlyThoseAskedFor() throws WriterException {
    var sheet = new Sheet();
    sheet.draw(BarcodeFormat.QR_CODE, "one", 100, 100, 0);
    sheet.draw(BarcodeFormat.QR_CODE, "two", 320, 110, 30);
    sheet.draw(BarcodeFormat.DATA_MATRIX, "three", 540, 100, 0);
    sheet.draw(BarcodeFormat.AZTEC, "four", 100, 320, 0);
    sheet.draw(BarcodeFormat.EAN_8, "96385074", 160, 540, 0);
    sheet.draw(BarcodeFormat.EAN_8, "55123457", 470, 540, 0);

    assertEquals(Set.of("one", "two", "three", "four", "96385074", "55123457"), sheet.texts(ALL));
    assertEquals(Set.of("one", "two", "four"), sheet.texts(Barcodes.formatsIn(256 | 4096)));
  }

  @Test
  void aLightCodeOnDarkIsRead() throws WriterException {
    var sheet = new Sheet();
    sheet.draw(BarcodeFormat.QR_CODE, "night", 200, 300, 0);

    assertEquals(
        "night", SymbolFinder.find(sheet.picture().invert(), ALL).get(0).result().getText());
  }

  @Test
  void aDamagedQrCodeIsLocatedButNotRead() throws WriterException {
    var sheet = new Sheet();
    sheet.draw(BarcodeFormat.QR_CODE, "torn", 320, 320, 0);
    for (int y = 310; y < 380; y++) {
      Arrays.fill(sheet.grey, y * SIDE + 310, y * SIDE + 380, (byte) 230);
    }

    List<Symbol> found = SymbolFinder.find(sheet.picture(), ALL);

    assertNull(found.get(0).result());
    assertTrue(found.get(0).contains(320, 320));
  }

  @Property(tries = 10, seed = "1")
  void aTextureIsNoSymbol(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int grain) {
    var sheet = new Sheet();
    byte[] noise = new byte[SIDE * SIDE];
    new Random(seed).nextBytes(noise);
    for (int i = 0; i < noise.length; i++) {
      sheet.grey[i] = noise[i / SIDE / grain * SIDE + i % SIDE / grain];
    }

    assertEquals(
        List.of(),
        SymbolFinder.find(sheet.picture(), ALL).stream()
            .filter(symbol -> symbol.result() != null)
            .toList());
  }
}
