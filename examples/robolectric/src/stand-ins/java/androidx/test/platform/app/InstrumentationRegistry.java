package androidx.test.platform.app;

import android.app.Instrumentation;
import android.os.Bundle;

/** A stand-in for androidx.test, with only what Robolectric calls. */
public final class InstrumentationRegistry {
  private static Instrumentation instance;

  private InstrumentationRegistry() {}

  public static void registerInstance(Instrumentation instrumentation, Bundle arguments) {
    instance = instrumentation;
  }

  public static Instrumentation getInstrumentation() {
    return instance;
  }
}
