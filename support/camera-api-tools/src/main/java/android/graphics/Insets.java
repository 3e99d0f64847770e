package android.graphics;

/** A stand-in for the SDK's type. */
public class Insets {
  public int left;
  public int top;
  public int right;
  public int bottom;
}
