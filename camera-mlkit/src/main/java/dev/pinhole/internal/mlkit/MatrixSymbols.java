package dev.pinhole.internal.mlkit;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.DecodeHintType;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.ResultMetadataType;
import com.google.zxing.ResultPoint;
import com.google.zxing.aztec.AztecDetectorResult;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.common.DecoderResult;
import com.google.zxing.common.DetectorResult;
import com.google.zxing.common.PerspectiveTransform;
import com.google.zxing.multi.qrcode.detector.MultiDetector;
import com.google.zxing.pdf417.PDF417Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the two-dimensional symbols: QR, Data Matrix, Aztec and PDF417. */
final class MatrixSymbols {
  private static final Map<DecodeHintType, Boolean> TRY_HARDER =
      Map.of(DecodeHintType.TRY_HARDER, true);

  private interface Reader {
    List<Symbol> read(BitMatrix dark) throws ReaderException;
  }

  private MatrixSymbols() {}

  /** The QR and PDF417 symbols that ZXing finds anywhere in a picture. */
  static List<Symbol> findAnywhere(BitMatrix dark, Set<BarcodeFormat> formats) {
    List<Symbol> found = new ArrayList<>();
    if (formats.contains(BarcodeFormat.QR_CODE)) {
      found.addAll(attempt(MatrixSymbols::qrCodes, dark));
    }
    if (formats.contains(BarcodeFormat.PDF_417)) {
      found.addAll(attempt(MatrixSymbols::pdf417s, dark));
    }
    return found;
  }

  /** The symbol that lies in the middle of a picture. */
  static List<Symbol> findCentred(BitMatrix dark, Set<BarcodeFormat> formats) {
    List<Symbol> found = new ArrayList<>();
    if (formats.contains(BarcodeFormat.QR_CODE)) {
      found.addAll(attempt(MatrixSymbols::qrCode, dark));
    }
    if (formats.contains(BarcodeFormat.DATA_MATRIX)) {
      found.addAll(attempt(MatrixSymbols::dataMatrix, dark));
    }
    if (formats.contains(BarcodeFormat.AZTEC)) {
      found.addAll(attempt(MatrixSymbols::aztec, dark));
    }
    return found;
  }

  private static List<Symbol> attempt(Reader reader, BitMatrix dark) {
    try {
      return reader.read(dark);
    } catch (ReaderException | IllegalArgumentException | IndexOutOfBoundsException none) {
      return List.of(); // ZXing throws the last two at some textures that look like a symbol.
    }
  }

  private static List<Symbol> qrCodes(BitMatrix dark) throws ReaderException {
    return List.of(new MultiDetector(dark).detectMulti(TRY_HARDER)).stream()
        .map(MatrixSymbols::decodeQr)
        .toList();
  }

  /** Unlike the search for several, this takes one that is seen at a slant, or is very large. */
  private static List<Symbol> qrCode(BitMatrix dark) throws ReaderException {
    Symbol symbol =
        decodeQr(new com.google.zxing.qrcode.detector.Detector(dark).detect(TRY_HARDER));
    return symbol.result() == null ? List.of() : List.of(symbol);
  }

  private static Symbol decodeQr(DetectorResult located) {
    // The middles of the finder patterns at bottom left, top left and top right, and perhaps that
    // of
    // the alignment pattern.
    ResultPoint[] marks = located.getPoints();
    float side = located.getBits().getWidth();
    float near = 3.5f;
    float far = side - near;
    float fourth = marks.length > 3 ? far - 3 : far;
    ResultPoint opposite =
        marks.length > 3
            ? marks[3]
            : new ResultPoint(
                marks[0].getX() + marks[2].getX() - marks[1].getX(),
                marks[0].getY() + marks[2].getY() - marks[1].getY());
    float[] modules = {near, near, far, near, fourth, fourth, near, far};
    List<ResultPoint> corners =
        project(modules, List.of(marks[1], marks[2], opposite, marks[0]), side, side);
    try {
      DecoderResult read = new com.google.zxing.qrcode.decoder.Decoder().decode(located.getBits());
      return new Symbol(resultOf(read, BarcodeFormat.QR_CODE), corners);
    } catch (ReaderException unreadable) {
      return new Symbol(null, corners);
    }
  }

  private static List<Symbol> dataMatrix(BitMatrix dark) throws ReaderException {
    DetectorResult located = new com.google.zxing.datamatrix.detector.Detector(dark).detect();
    DecoderResult read =
        new com.google.zxing.datamatrix.decoder.Decoder().decode(located.getBits());
    // The middles of the corner modules, anticlockwise from the top left.
    ResultPoint[] marks = located.getPoints();
    float width = located.getBits().getWidth();
    float height = located.getBits().getHeight();
    float[] modules = {.5f, .5f, width - .5f, .5f, width - .5f, height - .5f, .5f, height - .5f};
    return List.of(
        new Symbol(
            resultOf(read, BarcodeFormat.DATA_MATRIX),
            project(modules, List.of(marks[0], marks[3], marks[2], marks[1]), width, height)));
  }

  private static List<Symbol> aztec(BitMatrix dark) throws ReaderException {
    AztecDetectorResult located = new com.google.zxing.aztec.detector.Detector(dark).detect(false);
    DecoderResult read = new com.google.zxing.aztec.decoder.Decoder().decode(located);
    // Clockwise from the picture's top right. ZXing does not say which is the symbol's own first.
    ResultPoint[] points = located.getPoints();
    return List.of(
        new Symbol(
            resultOf(read, BarcodeFormat.AZTEC),
            List.of(points[3], points[0], points[1], points[2])));
  }

  private static List<Symbol> pdf417s(BitMatrix dark) throws ReaderException {
    List<Symbol> found = new ArrayList<>();
    for (Result result : new PDF417Reader().decodeMultiple(Bitmaps.of(dark))) {
      // The outer ends of the start and stop patterns, then the inner, in a picture turned so far.
      @Nullable ResultPoint[] points = result.getResultPoints();
      int degrees =
          (Integer) result.getResultMetadata().getOrDefault(ResultMetadataType.ORIENTATION, 0);
      List<ResultPoint> corners = new ArrayList<>();
      for (int index : new int[] {0, 2, 3, 1}) {
        ResultPoint point = points[index];
        if (point != null) {
          corners.add(Bitmaps.beforeTurn(point, degrees, dark));
        }
      }
      if (corners.size() == 4) {
        found.add(new Symbol(result, corners));
      }
    }
    return found;
  }

  /** The corners of a grid, given where four of its points lie in the picture. */
  private static List<ResultPoint> project(
      float[] modules, List<ResultPoint> seen, float width, float height) {
    float[] corners = {0, 0, width, 0, width, height, 0, height};
    PerspectiveTransform.quadrilateralToQuadrilateral(
            modules[0],
            modules[1],
            modules[2],
            modules[3],
            modules[4],
            modules[5],
            modules[6],
            modules[7],
            seen.get(0).getX(),
            seen.get(0).getY(),
            seen.get(1).getX(),
            seen.get(1).getY(),
            seen.get(2).getX(),
            seen.get(2).getY(),
            seen.get(3).getX(),
            seen.get(3).getY())
        .transformPoints(corners);
    return IntStream.range(0, 4)
        .mapToObj(i -> new ResultPoint(corners[2 * i], corners[2 * i + 1]))
        .toList();
  }

  private static Result resultOf(DecoderResult read, BarcodeFormat format) {
    var result = new Result(read.getText(), read.getRawBytes(), null, format);
    if (read.getByteSegments() != null) {
      result.putMetadata(ResultMetadataType.BYTE_SEGMENTS, read.getByteSegments());
    }
    return result;
  }
}
