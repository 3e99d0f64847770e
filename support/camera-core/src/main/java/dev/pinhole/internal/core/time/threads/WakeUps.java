package dev.pinhole.internal.core.time.threads;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Quick proofs that a parked worker has not been given work. They are for speed alone: a test suite
 * may leave hundreds of idle workers behind, and nudging each of them at every frame would be slow.
 */
final class WakeUps {
  @SuppressWarnings("UnnecessaryLambda")
  private static final BooleanSupplier NO_PROOF = () -> false;

  private static final int COROUTINE_WORKER_PARKED = -1;

  private static final Map<Object, BooleanSupplier> OF_CONDITIONS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private WakeUps() {}

  /** The proof is true only if nobody has woken the thread from waiting on {@code blocker}. */
  static BooleanSupplier proofFor(Thread thread, @Nullable Object blocker) {
    if (blocker instanceof ForkJoinPool pool) {
      return pool::isQuiescent;
    } else if (blocker instanceof AbstractQueuedSynchronizer.ConditionObject) {
      return OF_CONDITIONS.computeIfAbsent(blocker, WakeUps::ofCondition);
    } else if (blocker == null && thread.getClass().getName().equals(ThreadKind.COROUTINE_WORKER)) {
      return ofCoroutineWorker(thread);
    }
    return NO_PROOF;
  }

  /** A signal puts the waiter in the queue of the condition's lock at once. */
  private static BooleanSupplier ofCondition(Object condition) {
    try (var finder = new LockFinder()) {
      finder.writeObject(condition);
      AbstractQueuedSynchronizer lock = finder.lock;
      return lock == null ? NO_PROOF : () -> !lock.hasQueuedThreads();
    } catch (IOException e) {
      return NO_PROOF;
    }
  }

  /** A dispatcher claims a worker, in a field of that worker's, before it wakes it. */
  private static BooleanSupplier ofCoroutineWorker(Thread worker) {
    for (Field field : worker.getClass().getDeclaredFields()) {
      if (field.getName().startsWith("workerCtl")
          && field.getType() == int.class
          && field.trySetAccessible()) {
        return () -> {
          try {
            return field.getInt(worker) == COROUTINE_WORKER_PARKED;
          } catch (IllegalAccessException e) {
            return false;
          }
        };
      }
    }
    return NO_PROOF;
  }

  /** The only public way from a condition to its lock is that the lock is in its serial form. */
  private static final class LockFinder extends ObjectOutputStream {
    private @Nullable AbstractQueuedSynchronizer lock;

    LockFinder() throws IOException {
      super(OutputStream.nullOutputStream());
      enableReplaceObject(true);
    }

    @Override
    protected @Nullable Object replaceObject(Object part) {
      if (part instanceof AbstractQueuedSynchronizer found) {
        lock = found;
        return null;
      }
      return part;
    }
  }
}
