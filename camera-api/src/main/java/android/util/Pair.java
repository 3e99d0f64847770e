package android.util;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two values. */
public class Pair<F extends @Nullable Object, S extends @Nullable Object> {
  public final F first;
  public final S second;

  public Pair(F first, S second) {
    this.first = first;
    this.second = second;
  }

  public static <A extends @Nullable Object, B extends @Nullable Object> Pair<A, B> create(
      A a, B b) {
    return new Pair<>(a, b);
  }

  @Override
  public boolean equals(@Nullable Object o) {
    return o instanceof Pair<?, ?> other
        && Objects.equals(first, other.first)
        && Objects.equals(second, other.second);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(first) ^ Objects.hashCode(second);
  }

  @Override
  public String toString() {
    return "Pair{" + first + " " + second + "}";
  }
}
