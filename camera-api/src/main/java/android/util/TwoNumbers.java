package android.util;

import java.util.Objects;
import java.util.function.BiFunction;

/** Reads texts such as {@code 640x480} and {@code 1/3}. */
final class TwoNumbers {
  private TwoNumbers() {}

  /** Cuts at the first separator, or failing that at the second. */
  static <T> T parse(
      String kind, String text, char separator, char other, BiFunction<String, String, T> make) {
    int cut =
        Objects.requireNonNull(text, "string must not be null")
            .indexOf(text.indexOf(separator) >= 0 ? separator : other);
    var invalid = "Invalid " + kind + ": \"" + text + "\"";
    if (cut < 0) {
      throw new NumberFormatException(invalid);
    }
    try {
      return make.apply(text.substring(0, cut), text.substring(cut + 1));
    } catch (IllegalArgumentException e) {
      throw (NumberFormatException) new NumberFormatException(invalid).initCause(e);
    }
  }
}
