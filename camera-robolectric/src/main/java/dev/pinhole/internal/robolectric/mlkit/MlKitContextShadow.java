package dev.pinhole.internal.robolectric.mlkit;

import android.content.Context;
import dev.pinhole.internal.robolectric.Library;
import java.util.stream.Stream;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/**
 * On a phone a content provider starts ML Kit, and Robolectric starts no library's providers. So it
 * is started when it is first used, and anew in each test.
 */
@Implements(className = MlKitContextShadow.CONTEXT, isInAndroidSdk = false)
public class MlKitContextShadow {
  static final String CONTEXT = "com.google.mlkit.common.sdkinternal.MlKitContext";

  private static volatile boolean used;

  @Filter
  protected static void getInstance() {
    used = true;
    ReflectionHelpers.callStaticMethod(
        Library.find(CONTEXT).orElseThrow(),
        "initializeIfNeeded",
        ClassParameter.from(Context.class, RuntimeEnvironment.getApplication()));
  }

  /** Drops the instance, which holds the last test's {@code Application}. */
  public static void forget() {
    if (used) {
      used = false;
      Class<?> type = Library.find(CONTEXT).orElseThrow();
      Stream.of(type.getDeclaredFields())
          .filter(field -> field.getType() == type)
          .forEach(field -> ReflectionHelpers.setStaticField(field, null));
    }
  }

  /**
   * ML Kit's reports of its use. They would be stored for upload, on threads that outlive a test.
   */
  @Implements(className = Telemetry.PACKAGE + "runtime.TransportRuntime", isInAndroidSdk = false)
  public static class Telemetry {
    static final String PACKAGE = "com.google.android.datatransport.";

    @Implementation
    protected void send(
        @ClassName(PACKAGE + "runtime.SendRequest") Object request,
        @ClassName(PACKAGE + "TransportScheduleCallback") Object callback) {
      ReflectionHelpers.callInstanceMethod(
          callback, "onSchedule", ClassParameter.from(Exception.class, null));
    }
  }
}
