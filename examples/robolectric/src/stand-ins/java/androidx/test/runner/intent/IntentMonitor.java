package androidx.test.runner.intent;

/** A stand-in for androidx.test, with only what Robolectric calls. */
public interface IntentMonitor {}
