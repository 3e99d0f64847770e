package android.os;

/** A stand-in for the SDK's type. */
public abstract class Parcel {
  public abstract int readInt();

  public abstract float readFloat();

  public abstract void writeInt(int value);

  public abstract void writeFloat(float value);
}
