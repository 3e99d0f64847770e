package dev.pinhole.internal.core;

/** Gets at what a {@link Handle} wraps. */
public final class Handles {
  private Handles() {}

  public static <T> T unwrap(Handle<T> handle) {
    return handle.value;
  }
}
