package androidx.test.runner.lifecycle;

/** A stand-in for androidx.test, with only what Robolectric calls. */
public enum Stage {
  PRE_ON_CREATE,
  CREATED,
  STARTED,
  RESUMED,
  PAUSED,
  STOPPED,
  RESTARTED,
  DESTROYED
}
