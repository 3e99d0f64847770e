package dev.pinhole.internal.core;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;

/** The way to SLF4J. A project with no back end is spared SLF4J's three lines about that. */
public final class Logs {
  private static final boolean HAS_BACK_END =
      System.getProperty("slf4j.provider") != null
          || exists("META-INF/services/org.slf4j.spi.SLF4JServiceProvider")
          || exists("org/slf4j/impl/StaticLoggerBinder.class");

  static {
    if (!HAS_BACK_END) {
      // Other libraries, such as MockK, use SLF4J only because Pinhole has brought it.
      System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }
  }

  private Logs() {}

  public static Logger forTag(String tag) {
    return HAS_BACK_END ? LoggerFactory.getLogger(tag) : NOPLogger.NOP_LOGGER;
  }

  /**
   * For a warning that a test's result may be wrong. With no back end it goes to standard error.
   */
  public static void warnUser(String message) {
    if (HAS_BACK_END) {
      forTag("Pinhole").warn("{}", message);
    } else {
      System.err.println("Pinhole: " + message);
    }
  }

  private static boolean exists(String resource) {
    return LoggerFactory.class.getResource("/" + resource) != null;
  }
}
