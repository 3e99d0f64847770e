package dev.pinhole.internal.robolectric;

import dev.pinhole.internal.core.Logs;
import dev.pinhole.internal.robolectric.camerax.CameraXProcess;
import dev.pinhole.internal.robolectric.compose.ComposeClock;
import dev.pinhole.internal.robolectric.compose.ComposeTestShadow;
import dev.pinhole.internal.robolectric.coroutines.CoroutineTimers;
import dev.pinhole.internal.robolectric.mlkit.DetectorShadow;
import dev.pinhole.internal.robolectric.mlkit.MlKitContextShadow;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the rule does for the app's libraries around each test. */
public final class Libraries {
  private static final String COMPOSE_ADVICE =
      "By default Compose's rule resumes an effect on whichever thread woke it. Give the rule a"
          + " dispatcher that stays on the main thread, as in"
          + " createEmptyComposeRule(StandardTestDispatcher()).";

  private static @Nullable List<String> warnings;

  /** It rides on a failure as a suppressed exception, which every test runner prints. */
  private static final class Advice extends Exception {
    private static final long serialVersionUID = 1;

    Advice(String text) {
      super(text, null, false, false);
    }
  }

  private Libraries() {}

  /** Logs which libraries are of a version that Pinhole does not know. */
  public static List<String> warnOnce() {
    if (warnings == null) {
      warnings =
          Stream.of(
                  CameraXProcess.LIBRARY,
                  CoroutineTimers.LIBRARY,
                  ComposeTestShadow.LIBRARY,
                  DetectorShadow.LIBRARY)
              .flatMap(library -> library.warning().stream())
              .toList();
      warnings.forEach(Logs::warnUser);
    }
    return warnings;
  }

  /** Adds to a test's failure whatever about its libraries may be the cause. */
  public static void explain(Throwable failure) {
    warnOnce().forEach(warning -> failure.addSuppressed(new Advice(warning)));
    if (ComposeClock.isInUse() && String.valueOf(failure.getMessage()).contains("main thread")) {
      failure.addSuppressed(new Advice(COMPOSE_ADVICE));
    }
  }

  public static void afterTest() {
    ComposeClock.forget();
    MlKitContextShadow.forget();
  }
}
