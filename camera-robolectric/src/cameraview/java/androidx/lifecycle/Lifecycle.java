package androidx.lifecycle;

/** A stand-in, since Maven Central lacks the real one. */
public abstract class Lifecycle {
  public enum Event {
    ON_RESUME,
    ON_PAUSE,
    ON_DESTROY
  }
}
