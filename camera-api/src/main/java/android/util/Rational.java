package android.util;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A fraction in its lowest terms. A denominator of 0 gives an infinity or NaN. */
public class Rational extends Number implements Comparable<Rational> {
  public static final Rational NaN = new Rational(0, 0);
  public static final Rational POSITIVE_INFINITY = new Rational(1, 0);
  public static final Rational NEGATIVE_INFINITY = new Rational(-1, 0);
  public static final Rational ZERO = new Rational(0, 1);

  private static final long serialVersionUID = 1;

  private final int numerator;
  private final int denominator;

  public Rational(int numerator, int denominator) {
    // The sign moves first, so that Integer.MIN_VALUE overflows as it does on a phone.
    int top = denominator < 0 ? -numerator : numerator;
    int bottom = Math.abs(denominator);
    if (top == 0 || bottom == 0) {
      this.numerator = Integer.signum(top);
      this.denominator = bottom == 0 ? 0 : 1;
    } else {
      int common = BigInteger.valueOf(top).gcd(BigInteger.valueOf(bottom)).intValue();
      this.numerator = top / common;
      this.denominator = bottom / common;
    }
  }

  public static Rational parseRational(String string) {
    return switch (Objects.requireNonNull(string, "string must not be null")) {
      case "NaN" -> NaN;
      case "Infinity" -> POSITIVE_INFINITY;
      case "-Infinity" -> NEGATIVE_INFINITY;
      default ->
          TwoNumbers.parse(
              "Rational",
              string,
              ':',
              '/',
              (n, d) -> new Rational(Integer.parseInt(n), Integer.parseInt(d)));
    };
  }

  public int getNumerator() {
    return numerator;
  }

  public int getDenominator() {
    return denominator;
  }

  public boolean isNaN() {
    return denominator == 0 && numerator == 0;
  }

  public boolean isInfinite() {
    return denominator == 0 && numerator != 0;
  }

  public boolean isFinite() {
    return denominator != 0;
  }

  public boolean isZero() {
    return isFinite() && numerator == 0;
  }

  @Override
  public double doubleValue() {
    return (double) numerator / denominator;
  }

  @Override
  public float floatValue() {
    return (float) numerator / denominator;
  }

  @Override
  public int intValue() {
    return (int) doubleValue();
  }

  @Override
  public long longValue() {
    return (long) doubleValue();
  }

  @Override
  public short shortValue() {
    return (short) intValue();
  }

  @Override
  public int compareTo(Rational another) {
    Objects.requireNonNull(another, "another must not be null");
    return isFinite() && another.isFinite()
        ? Long.compare(
            (long) numerator * another.denominator, (long) another.numerator * denominator)
        : Double.compare(doubleValue(), another.doubleValue());
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof Rational other
        && numerator == other.numerator
        && denominator == other.denominator;
  }

  @Override
  public int hashCode() {
    return denominator ^ Integer.rotateLeft(numerator, 16);
  }

  @Override
  public String toString() {
    return isFinite() ? numerator + "/" + denominator : Double.toString(doubleValue());
  }
}
