package dev.pinhole.internal.core.buffer;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where the surfaces and textures are a host's own classes, the way from one to its queue. */
public final class HostWindows {
  private static volatile @Nullable Function<Object, BufferQueue> finder;

  private HostWindows() {}

  /** Holds for the class loader, which a host has to itself. */
  public static void findWith(Function<Object, BufferQueue> hosts) {
    finder = hosts;
  }

  /** Null if there is no host. */
  public static @Nullable BufferQueue queueOf(Object target) {
    Function<Object, BufferQueue> hosts = finder;
    return hosts == null ? null : hosts.apply(target);
  }
}
