package dev.pinhole.internal.core;

/**
 * The base of a public type that only wraps an internal value. {@link Handles} unwraps it, so the
 * public type needs no method that users should not call.
 */
public abstract class Handle<T> {
  final T value;

  protected Handle(T value) {
    this.value = value;
  }
}
