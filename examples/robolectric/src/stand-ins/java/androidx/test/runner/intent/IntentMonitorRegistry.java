package androidx.test.runner.intent;

/** A stand-in for androidx.test, with only what Robolectric calls. */
public final class IntentMonitorRegistry {
  private IntentMonitorRegistry() {}

  public static void registerInstance(IntentMonitor monitor) {}
}
