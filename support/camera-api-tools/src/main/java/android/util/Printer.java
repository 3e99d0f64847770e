package android.util;

/** A stand-in for the SDK's type. */
public interface Printer {
  void println(String line);
}
