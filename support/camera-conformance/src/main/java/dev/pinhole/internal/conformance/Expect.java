package dev.pinhole.internal.conformance;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The ways in which a check fails. */
final class Expect {
  /** A failure that is the profile's fault. Any other is Pinhole's. */
  static final class BadListing extends AssertionError {
    private static final long serialVersionUID = 1;

    BadListing(String problem) {
      super(problem);
    }
  }

  private Expect() {}

  static void that(boolean holds, String problem) {
    if (!holds) {
      throw new AssertionError(problem);
    }
  }

  static void listing(boolean holds, String problem) {
    if (!holds) {
      throw new BadListing(problem);
    }
  }

  static AssertionError failure(boolean ofTheListing, String problem) {
    return ofTheListing ? new BadListing(problem) : new AssertionError(problem);
  }

  static <T> T present(String what, @Nullable T value) {
    if (value == null) {
      throw new AssertionError(what + " is missing");
    }
    return value;
  }

  static void equal(String what, @Nullable Object expected, @Nullable Object actual) {
    that(
        Objects.deepEquals(expected, actual),
        what + " is " + text(actual) + ", not " + text(expected));
  }

  static void near(String what, double expected, double actual, double tolerance) {
    that(Math.abs(expected - actual) <= tolerance, what + " is " + actual + ", not " + expected);
  }

  /** Each measure must be greater than the one before. */
  static void rising(String what, double... measures) {
    for (int i = 1; i < measures.length; i++) {
      that(measures[i] > measures[i - 1], what + " should rise, but is " + text(measures));
    }
  }

  static void refused(String what, Bench.Step step) throws Exception {
    try {
      step.run();
    } catch (IllegalArgumentException | UnsupportedOperationException | Shoot.Refused expected) {
      return;
    }
    throw new AssertionError(what + " is accepted");
  }

  static String text(@Nullable Object value) {
    String wrapped = Arrays.deepToString(new @Nullable Object[] {value});
    return wrapped.substring(1, wrapped.length() - 1);
  }
}
