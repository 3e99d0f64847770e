package androidx.test.runner.lifecycle;

/** A stand-in for androidx.test, with only what Robolectric calls. */
public final class ActivityLifecycleMonitorRegistry {
  private ActivityLifecycleMonitorRegistry() {}

  public static void registerInstance(ActivityLifecycleMonitor monitor) {}
}
