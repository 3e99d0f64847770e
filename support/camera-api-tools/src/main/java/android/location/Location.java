package android.location;

/** A stand-in for the SDK's type. */
public abstract class Location {
  public abstract double getLatitude();

  public abstract double getLongitude();

  public abstract long getTime();
}
