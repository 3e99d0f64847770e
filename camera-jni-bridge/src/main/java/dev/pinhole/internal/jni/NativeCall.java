package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Scope;
import dev.pinhole.internal.core.trace.Tracer;

/** The span of one native method: the stack lock, and the hop. */
final class NativeCall implements AutoCloseable {
  private final Scheduler.StackLock lock;
  private final Scope hop;

  NativeCall(Platform platform, Tracer trace, String method) {
    lock = platform.scheduler().enterStack();
    hop = trace.down(method);
  }

  @Override
  public void close() {
    hop.close();
    lock.close();
  }
}
