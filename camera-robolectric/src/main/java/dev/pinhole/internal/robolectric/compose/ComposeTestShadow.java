package dev.pinhole.internal.robolectric.compose;

import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.robolectric.Library;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.reflector.Direct;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;
import org.robolectric.util.reflector.WithType;

/** What lies behind Compose's rule and {@code runComposeUiTest}. */
@Implements(className = ComposeTestShadow.TEST, isInAndroidSdk = false)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class ComposeTestShadow {
  static final String ENVIRONMENT = "androidx.compose.ui.test.AndroidComposeUiTestEnvironment";
  static final String TEST = ENVIRONMENT + "$AndroidComposeUiTestImpl";
  private static final String CONDITION = "kotlin.jvm.functions.Function0";

  /** How long Compose sleeps before it asks a condition again. */
  private static final int TURN_MILLIS = 10;

  public static final Library LIBRARY =
      new Library(
          "Compose's test library",
          "androidx.compose.ui.test.MainTestClock",
          "META-INF/androidx.compose.ui_ui-test.version",
          List.of(),
          List.of(
              new Library.Hook("advancing the phone does not recompose", TEST + "#getMainClock"),
              new Library.Hook(
                  "waitUntil neither advances the phone nor times out, so use advanceUntil",
                  TEST + "#waitUntil(String,long,Function0)")));

  @RealObject private Object test;

  @Filter(order = Filter.Order.AFTER)
  protected void __constructor__(@ClassName(ENVIRONMENT) Object environment) {
    ComposeClock.onNewTest(test);
  }

  /**
   * The timeout runs on the phone's clock first. Then Compose waits as it would have, for whatever
   * keeps the wall clock's time.
   */
  @Implementation
  protected void waitUntil(
      @Nullable String description, long timeoutMillis, @ClassName(CONDITION) Object condition)
      throws Throwable {
    RobolectricHost host = RobolectricHost.find();
    Scheduler.AppsCondition holds =
        () -> ReflectionHelpers.<Boolean>callInstanceMethod(condition, "invoke");
    if (host != null
        && host.scheduler().canAdvance()
        && host.scheduler().advance(holds, Duration.ofMillis(timeoutMillis))) {
      return;
    }
    // Being shadowed, Compose's loop reads Robolectric's clock, and so would never time out. With a
    // negative timeout it makes one turn.
    for (long left = timeoutMillis; ; left -= TURN_MILLIS) {
      try {
        Reflector.reflector(Real.class, test).waitUntil(description, -1, condition);
        return;
      } catch (Throwable thrown) {
        if (!thrown.getClass().getSimpleName().equals("ComposeTimeoutException")) {
          throw thrown;
        } else if (left <= 0) {
          String message = String.valueOf(thrown.getMessage());
          throw thrown
              .getClass()
              .getConstructor(String.class)
              .newInstance(message.replace("-1 ms", timeoutMillis + " ms"));
        }
      }
    }
  }

  @ForType(className = TEST)
  interface Real {
    @Direct
    void waitUntil(
        @Nullable String description, long timeoutMillis, @WithType(CONDITION) Object condition);
  }

  /** Compose knows Robolectric by {@code Build.FINGERPRINT}, which a profile may have changed. */
  @Implements(
      className = "androidx.compose.ui.test.RobolectricIdlingStrategy_androidKt",
      isInAndroidSdk = false)
  public static class Idling {
    @Implementation
    protected static boolean getHasRobolectricFingerprint() {
      return true;
    }
  }
}
