package dev.pinhole.internal.core;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What the app has opened and not closed, each with the stack that opened it. Safe on any thread.
 */
public final class OpenResources {
  /**
   * Taking a stack costs as much as the rest of a frame, and a leak mostly shows long before this.
   */
  private static final int STACKS_OF_A_KIND = 1000;

  private static final class Opening extends Throwable {
    private static final long serialVersionUID = 1;

    Opening(String description, boolean withStack) {
      super(description, null, false, withStack);
    }
  }

  private final Map<Object, Throwable> open = new LinkedHashMap<>();
  private final Map<String, AtomicLong> counts = new HashMap<>();

  /** The description says what it is, and how to close it. */
  public synchronized void opened(Object resource, String description) {
    long count = counts.computeIfAbsent(description, unused -> new AtomicLong()).incrementAndGet();
    open.put(resource, new Opening(description, count <= STACKS_OF_A_KIND));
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
                  + (leaks.get(0).getStackTrace().length == 0
                      ? "."
                      : ". The cause shows where it was opened.")
                  + (leaks.size() > 1 ? " " + (leaks.size() - 1) + " more are open too." : ""),
              leaks.get(0));
      leaks.stream().skip(1).limit(10).forEach(failure::addSuppressed);
      throw failure;
    }
  }
}
