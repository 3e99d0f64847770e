package android.util;

import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.Logs;
import dev.pinhole.internal.core.Text;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.event.Level;

/** Writes to SLF4J, with the tag as the logger's name. */
@YieldsToSdkJar
public class Log {
  public static final int VERBOSE = 2;
  public static final int DEBUG = 3;
  public static final int INFO = 4;
  public static final int WARN = 5;
  public static final int ERROR = 6;
  public static final int ASSERT = 7;

  private Log() {}

  public static int v(@Nullable String tag, String msg) {
    return println(VERBOSE, tag, msg);
  }

  public static int v(@Nullable String tag, @Nullable String msg, @Nullable Throwable tr) {
    return write(VERBOSE, tag, String.valueOf(msg), tr);
  }

  public static int d(@Nullable String tag, String msg) {
    return println(DEBUG, tag, msg);
  }

  public static int d(@Nullable String tag, @Nullable String msg, @Nullable Throwable tr) {
    return write(DEBUG, tag, String.valueOf(msg), tr);
  }

  public static int i(@Nullable String tag, String msg) {
    return println(INFO, tag, msg);
  }

  public static int i(@Nullable String tag, @Nullable String msg, @Nullable Throwable tr) {
    return write(INFO, tag, String.valueOf(msg), tr);
  }

  public static int w(@Nullable String tag, String msg) {
    return println(WARN, tag, msg);
  }

  public static int w(@Nullable String tag, @Nullable String msg, @Nullable Throwable tr) {
    return write(WARN, tag, String.valueOf(msg), tr);
  }

  public static int w(@Nullable String tag, @Nullable Throwable tr) {
    return write(WARN, tag, "", tr);
  }

  public static int e(@Nullable String tag, String msg) {
    return println(ERROR, tag, msg);
  }

  public static int e(@Nullable String tag, @Nullable String msg, @Nullable Throwable tr) {
    return write(ERROR, tag, String.valueOf(msg), tr);
  }

  public static int wtf(@Nullable String tag, String msg) {
    return println(ASSERT, tag, msg);
  }

  public static int wtf(@Nullable String tag, @Nullable String msg, @Nullable Throwable tr) {
    return write(ASSERT, tag, String.valueOf(msg), tr);
  }

  public static int wtf(@Nullable String tag, @Nullable Throwable tr) {
    return write(ASSERT, tag, "", tr);
  }

  /** True from INFO up, as on a phone, and for lower levels that the logger has enabled. */
  public static boolean isLoggable(@Nullable String tag, int level) {
    return level >= INFO || logger(tag).isEnabledForLevel(toSlf4j(level));
  }

  public static String getStackTraceString(@Nullable Throwable tr) {
    var text = new StringWriter();
    if (tr != null) {
      tr.printStackTrace(new PrintWriter(text));
    }
    return text.toString();
  }

  public static int println(int priority, @Nullable String tag, String msg) {
    return write(priority, tag, Objects.requireNonNull(msg, "println needs a message"), null);
  }

  /** Returns the size of the record, as logcat counts it. */
  private static int write(
      int priority, @Nullable String tag, String message, @Nullable Throwable thrown) {
    logger(tag).atLevel(toSlf4j(priority)).setCause(thrown).log("{}", Text.oneLine(message));
    return message.length() + (tag == null ? 0 : tag.length()) + 3;
  }

  private static Logger logger(@Nullable String tag) {
    return Logs.forTag(tag == null ? "" : Text.oneLine(tag));
  }

  private static Level toSlf4j(int priority) {
    return switch (Math.max(VERBOSE, priority)) {
      case VERBOSE -> Level.TRACE;
      case DEBUG -> Level.DEBUG;
      case INFO -> Level.INFO;
      case WARN -> Level.WARN;
      default -> Level.ERROR;
    };
  }
}
