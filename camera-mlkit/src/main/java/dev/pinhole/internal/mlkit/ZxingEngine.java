package dev.pinhole.internal.mlkit;

import android.graphics.Matrix;
import com.google.zxing.BarcodeFormat;
import com.google.zxing.LuminanceSource;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.mlkit.BarcodeEngine;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robolectric.util.ReflectionHelpers;

/** The recogniser of one scanner. ML Kit calls it for one image at a time. */
public final class ZxingEngine implements BarcodeEngine {
  // A camera that looks at a still scene gives the same picture again and again.
  private @Nullable LuminanceSource lastPicture;
  private List<Symbol> lastSymbols = List.of();

  @Override
  public List<?> process(Object options, Object image) {
    // The options' names are obfuscated, but there is one field of each type.
    int mask =
        (Integer)
            option(options, "int")
                .orElseThrow(
                    () -> RobolectricHost.notEmulated("camera-mlkit cannot read these options."));
    boolean wantsUnreadable =
        option(options, "boolean").equals(Optional.of(true))
            || option(options, "ZoomSuggestionOptions").isPresent();
    Matrix matrix = ReflectionHelpers.callInstanceMethod(image, "getCoordinatesMatrix");
    return find(InputImages.upright(image), Barcodes.formatsIn(mask)).stream()
        .filter(symbol -> wantsUnreadable || symbol.result() != null)
        .map(symbol -> Barcodes.of(symbol, matrix))
        .toList();
  }

  private List<Symbol> find(LuminanceSource picture, Set<BarcodeFormat> formats) {
    if (lastPicture == null
        || lastPicture.getWidth() != picture.getWidth()
        || !Arrays.equals(lastPicture.getMatrix(), picture.getMatrix())) {
      lastSymbols = SymbolFinder.find(picture, formats);
      lastPicture = picture;
    }
    return lastSymbols;
  }

  private static Optional<Object> option(Object options, String type) {
    return Stream.of(options.getClass().getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .filter(field -> field.getType().getSimpleName().equals(type))
        .map(Field::getName)
        .findFirst()
        .map(name -> ReflectionHelpers.getField(options, name));
  }
}
