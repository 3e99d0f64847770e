package dev.pinhole.internal.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The {@code Build} fields of the newest emulator that is running. They are static, so a JVM has
 * one set.
 */
public final class BuildIdentity {
  public static final String SDK_INT = "VERSION.SDK_INT";

  /** The fields that a profile may set. */
  public static final Set<String> FIELDS =
      Set.of(
          "MANUFACTURER",
          "MODEL",
          "BRAND",
          "DEVICE",
          "PRODUCT",
          "BOARD",
          "HARDWARE",
          "ID",
          "DISPLAY",
          "FINGERPRINT",
          "VERSION.RELEASE",
          SDK_INT);

  private static final List<Consumer<@Nullable Map<String, String>>> WATCHERS = new ArrayList<>();
  private static final Map<Object, Map<String, String>> RUNNING = new LinkedHashMap<>();

  private BuildIdentity() {}

  /** The watcher is told now, and at each change. Null stands for no emulator. */
  public static synchronized void watch(Consumer<@Nullable Map<String, String>> watcher) {
    WATCHERS.add(watcher);
    watcher.accept(newest());
  }

  static synchronized void add(Object phone, Map<String, String> fields) {
    RUNNING.put(phone, fields);
    WATCHERS.forEach(watcher -> watcher.accept(fields));
  }

  static synchronized void remove(Object phone) {
    RUNNING.remove(phone);
    WATCHERS.forEach(watcher -> watcher.accept(newest()));
  }

  private static @Nullable Map<String, String> newest() {
    return RUNNING.values().stream().reduce((older, newer) -> newer).orElse(null);
  }
}
