package dev.pinhole.internal.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the app has opened and not closed, each with the stack that opened it. Safe on any thread.
 */
public final class OpenResources {
  private final Map<Object, Throwable> open = new LinkedHashMap<>();

  /** The description says what it is, and how to close it. */
  public synchronized void opened(Object resource, String description) {
    open.put(resource, new Throwable(description));
  }

  public synchronized void closed(Object resource) {
    open.remove(resource);
  }

  public synchronized boolean isEmpty() {
    return open.isEmpty();
  }

  /** The cause is the stack of the oldest, and the others' are suppressed. */
  public synchronized void assertNoneOpen() {
    List<Throwable> leaks = List.copyOf(open.values());
    if (!leaks.isEmpty()) {
      String first = String.valueOf(leaks.get(0).getMessage());
      var failure =
          new AssertionError(
              first
                  + ". The cause shows where it was opened."
                  + (leaks.size() > 1 ? " " + (leaks.size() - 1) + " more are open too." : ""),
              leaks.get(0));
      leaks.stream().skip(1).limit(10).forEach(failure::addSuppressed);
      throw failure;
    }
  }
}
