package dev.pinhole.internal.mlkit;

import android.graphics.Matrix;
import android.graphics.Point;
import android.graphics.Rect;
import com.google.zxing.BarcodeFormat;
import com.google.zxing.Result;
import com.google.zxing.ResultMetadataType;
import dev.pinhole.internal.robolectric.Library;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes ML Kit's {@code Barcode}s, each of which reads its values from a {@code BarcodeSource}. */
final class Barcodes {
  private static final String PACKAGE = "com.google.mlkit.vision.barcode.common.";
  private static final int FORMAT_UNKNOWN = -1;

  /** Each of {@code Barcode.FORMAT_*} is a bit, in this order. */
  private static final List<BarcodeFormat> FORMATS =
      List.of(
          BarcodeFormat.CODE_128,
          BarcodeFormat.CODE_39,
          BarcodeFormat.CODE_93,
          BarcodeFormat.CODABAR,
          BarcodeFormat.DATA_MATRIX,
          BarcodeFormat.EAN_13,
          BarcodeFormat.EAN_8,
          BarcodeFormat.ITF,
          BarcodeFormat.QR_CODE,
          BarcodeFormat.UPC_A,
          BarcodeFormat.UPC_E,
          BarcodeFormat.PDF_417,
          BarcodeFormat.AZTEC);

  private Barcodes() {}

  /** No bit at all is {@code FORMAT_ALL_FORMATS}. */
  static Set<BarcodeFormat> formatsIn(int mask) {
    return FORMATS.stream()
        .filter(format -> mask == 0 || (mask & bitOf(format)) != 0)
        .collect(Collectors.toSet());
  }

  private static int bitOf(BarcodeFormat format) {
    return 1 << FORMATS.indexOf(format);
  }

  /** {@code Barcode} itself applies the matrix, if the app gave one. */
  static Object of(Symbol symbol, @Nullable Matrix matrix) {
    Result result = symbol.result();
    Map<String, Object> answers =
        new HashMap<>(Map.of("getFormat", FORMAT_UNKNOWN, "getValueType", 0));
    if (result != null) {
      answers.put("getFormat", bitOf(result.getBarcodeFormat()));
      answers.put("getRawValue", result.getText());
      answers.put("getRawBytes", bytesOf(result));
      Contents contents = Contents.of(result);
      answers.put("getValueType", contents.type().code);
      answers.put("getDisplayValue", contents.displayValue());
      if (contents.value() != null) {
        answers.put(contents.type().getter, toMlKit(contents.value()));
      }
    }
    Class<?> source = type("internal.BarcodeSource");
    Object proxy =
        Proxy.newProxyInstance(
            source.getClassLoader(),
            new Class<?>[] {source},
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "getCornerPoints" -> cornersOf(symbol);
                  case "getBoundingBox" -> boundsOf(cornersOf(symbol));
                  default -> answers.get(method.getName());
                });
    return make("Barcode", proxy, matrix);
  }

  private static Point[] cornersOf(Symbol symbol) {
    return symbol.corners().stream()
        .map(corner -> new Point(Math.round(corner.getX()), Math.round(corner.getY())))
        .toArray(Point[]::new);
  }

  private static Rect boundsOf(Point[] corners) {
    var bounds = new Rect(corners[0].x, corners[0].y, corners[0].x, corners[0].y);
    Stream.of(corners).forEach(corner -> bounds.union(corner.x, corner.y));
    return bounds;
  }

  /** ZXing's own raw bytes are the symbol's code words, not what they encode. */
  private static byte[] bytesOf(Result result) {
    var bytes = new ByteArrayOutputStream();
    if (result.getResultMetadata() != null
        && result.getResultMetadata().get(ResultMetadataType.BYTE_SEGMENTS)
            instanceof List<?> segments) {
      segments.forEach(segment -> bytes.writeBytes((byte[]) segment));
    }
    // Fewer bytes than characters means that some of the text is in another mode.
    if (bytes.size() >= result.getText().length()) {
      return bytes.toByteArray();
    }
    boolean latin = StandardCharsets.ISO_8859_1.newEncoder().canEncode(result.getText());
    return result.getText().getBytes(latin ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
  }

  private static Object toMlKit(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Barcodes::toMlKit).toList();
    }
    return value instanceof Contents.Value nested
        ? make(
            "Barcode$" + nested.className(),
            nested.arguments().stream()
                .map(argument -> argument == null ? null : toMlKit(argument))
                .toArray())
        : value;
  }

  private static Object make(String className, @Nullable Object... arguments) {
    try {
      for (Constructor<?> constructor : type(className).getConstructors()) {
        if (constructor.getParameterCount() == arguments.length) {
          return constructor.newInstance(arguments);
        }
      }
      throw new NoSuchMethodException(className);
    } catch (ReflectiveOperationException e) {
      throw unknown(className + ": " + e);
    }
  }

  private static Class<?> type(String name) {
    return Library.find(PACKAGE + name).orElseThrow(() -> unknown(name));
  }

  private static UnsupportedOperationException unknown(String what) {
    return RobolectricHost.notEmulated("camera-mlkit does not know this ML Kit's " + what);
  }
}
