package androidx.test.runner.lifecycle;

/** A stand-in for androidx.test, with only what Robolectric calls. */
public interface ApplicationLifecycleMonitor {}
