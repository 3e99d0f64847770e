package android.graphics;

/** A stand-in for the SDK's type. */
public abstract class Bitmap {
  public abstract int getWidth();

  public abstract int getHeight();
}
