package android.graphics;

/** A stand-in for the SDK's type. */
public abstract class ColorSpace {
  public enum Named {
    SRGB
  }

  public static native ColorSpace get(Named name);

  public abstract boolean isSrgb();
}
