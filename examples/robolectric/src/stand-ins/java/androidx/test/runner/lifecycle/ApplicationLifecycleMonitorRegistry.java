package androidx.test.runner.lifecycle;

/** A stand-in for androidx.test, with only what Robolectric calls. */
public final class ApplicationLifecycleMonitorRegistry {
  private ApplicationLifecycleMonitorRegistry() {}

  public static void registerInstance(ApplicationLifecycleMonitor monitor) {}
}
