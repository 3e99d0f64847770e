package android.content;

/** A stand-in for the SDK's type. */
public abstract class Context {
  public abstract Object getSystemService(String name);

  public abstract Context getApplicationContext();
}
