package dev.pinhole.internal.core.time.threads;

import java.lang.management.ThreadInfo;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/**
 * Waits, for one emulator, until the app's threads are at rest: the workers of every pool in the
 * JVM, and the plain threads that were started after the emulator. One thread uses it at a time.
 *
 * <p>A thread that stays busy is let go, and is not waited for again until it is seen to rest.
 */
public final class ThreadWatch implements AutoCloseable {
  private static final long FIRST_NAP = Duration.ofNanos(20_000).toNanos();
  private static final long LONGEST_NAP = Duration.ofMillis(1).toNanos();

  /** A longer gap between two looks is a pause of the whole JVM, as at a breakpoint. */
  private static final long LONGEST_GAP = Duration.ofMillis(200).toNanos();

  /** Patience halves whenever it runs out, down to this, at which nobody gets another chance. */
  private static final long LEAST_PATIENCE = Duration.ofMillis(100).toNanos();

  /** A plain thread is more often a loop than a task, so it gets a third of the patience. */
  private static final int PLAIN_SHARE = 3;

  /** A thread at work on a photo or a video frame gets ten times the patience. */
  private static final double CODING_WEIGHT = 0.1;

  /** The main thread of each emulator. Tests that run in parallel must not wait for each other. */
  private static final List<Thread> MAIN_THREADS = new CopyOnWriteArrayList<>();

  /** For the whole JVM, so that a thread which outlives its test delays no other. */
  private static final Set<Thread> LET_GO =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final Thread main = Thread.currentThread();
  private final Set<Thread> older;
  private final Map<Thread, Rest> rests = new HashMap<>();
  private Thread[] alive = {};
  private Thread[] scratch = new Thread[1];
  private List<Thread> candidates = List.of();
  private long patience;
  private boolean closed;

  /** Takes how long, in real time, a pool may stay busy before it is let go. */
  public ThreadWatch(Duration patience) {
    this.patience = patience.toNanos();
    older = new HashSet<>(Arrays.asList(ThreadKind.allThreads()));
    MAIN_THREADS.add(main);
  }

  /** Keeps one of Pinhole's own threads from being taken for the app's. */
  public static void overlook(Thread thread) {
    ThreadKind.markOther(thread);
  }

  /** A line for each thread that may be why a test waits in vain, and the cure. Empty if none. */
  public static String describe() {
    return ThreadReport.of(
        Arrays.stream(ThreadKind.allThreads()).filter(thread -> !isATests(thread)).toList(),
        LET_GO);
  }

  /**
   * Returns once every thread rests or has been let go, or the caller is interrupted.
   *
   * @return whether any of them may have done something since the last call
   */
  public boolean awaitRest() {
    boolean changed = refresh();
    if (candidates.isEmpty()) {
      return changed;
    }
    long waited = 0;
    long last = System.nanoTime();
    for (long nap = FIRST_NAP; !Thread.currentThread().isInterrupted(); changed = true) {
      List<Thread> stirred = stirredAmong(watched());
      if (stirred.isEmpty() && !refresh()) {
        break;
      }
      List<Thread> busy = new ArrayList<>();
      double weight = lookAt(stirred, busy);
      if (!busy.isEmpty()) {
        LockSupport.parkNanos(nap);
        nap = Math.min(2 * nap, LONGEST_NAP);
      }
      long now = System.nanoTime();
      waited += (long) (weight * Math.min(now - last, LONGEST_GAP));
      last = now;
      if (letGo(busy.isEmpty() ? stirred : busy, waited)) {
        patience = Math.max(Math.min(patience, LEAST_PATIENCE), patience / 2);
        waited = 0;
      } else if (waited > 2 * patience) {
        break; // Threads come and go, and none stays long enough to be blamed.
      }
      refresh();
    }
    return changed;
  }

  /** Says whether any thread of the app's has started or ended. */
  private boolean refresh() {
    if (ThreadKind.areStillAll(alive, scratch)) {
      return false;
    }
    alive = ThreadKind.allThreads();
    scratch = new Thread[alive.length + 1];
    List<Thread> before = candidates;
    candidates = new ArrayList<>();
    for (Thread thread : alive) {
      if (thread != main && isCandidate(thread, ThreadKind.of(thread))) {
        candidates.add(thread);
      }
    }
    rests.keySet().retainAll(new HashSet<>(candidates));
    return !candidates.equals(before);
  }

  private boolean isCandidate(Thread thread, ThreadKind kind) {
    return kind == ThreadKind.POOLED
        || (kind == ThreadKind.PLAIN
            && (!older.contains(thread) || ThreadKind.isUndecided(thread)));
  }

  private List<Thread> watched() {
    if (!LET_GO.isEmpty() && patience > LEAST_PATIENCE) {
      for (Thread thread : candidates) {
        if (LET_GO.contains(thread) && Rest.isParkedForWork(thread)) {
          LET_GO.remove(thread);
        }
      }
    }
    List<Thread> watched = new ArrayList<>(candidates);
    watched.removeIf(ThreadWatch::isATests);
    if (!LET_GO.isEmpty()) {
      watched.removeIf(LET_GO::contains);
    }
    return watched;
  }

  private static boolean isATests(Thread thread) {
    return thread == Thread.currentThread() || MAIN_THREADS.contains(thread);
  }

  /**
   * Those that have not rested ever since they were last looked at. What they have allocated is
   * read last, which catches one that hands work to a thread that was checked before it.
   */
  private List<Thread> stirredAmong(List<Thread> threads) {
    var still = new Rest[threads.size()];
    long[] ids = new long[still.length];
    for (int i = 0; i < still.length; i++) {
      Rest rest = rests.get(threads.get(i));
      still[i] = rest != null && rest.nudge() ? rest : null;
      ids[i] = threads.get(i).getId();
    }
    for (int i = 0; i < still.length; i++) {
      still[i] = still[i] != null && still[i].lasts() ? still[i] : null;
    }
    long[] allocated = ids.length == 0 ? ids : Rest.THREADS.getThreadAllocatedBytes(ids);
    List<Thread> stirred = new ArrayList<>();
    for (int i = 0; i < still.length; i++) {
      if (still[i] == null || still[i].allocated != allocated[i]) {
        stirred.add(threads.get(i));
      }
    }
    return stirred;
  }

  /**
   * Notes who rests, and adds the others to {@code busy}. Returns how much a wait for them counts:
   * not at all if a debugger holds one.
   */
  private double lookAt(List<Thread> threads, List<Thread> busy) {
    long[] ids = threads.stream().mapToLong(Thread::getId).toArray();
    long[] allocated = Rest.THREADS.getThreadAllocatedBytes(ids);
    ThreadInfo[] infos = Rest.THREADS.getThreadInfo(ids, Integer.MAX_VALUE);
    double weight = 1;
    for (int i = 0; i < ids.length; i++) {
      Thread thread = threads.get(i);
      rests.remove(thread);
      if (infos[i] == null) {
        continue;
      }
      ThreadKind kind = ThreadKind.of(thread, infos[i].getStackTrace());
      Doing doing = Doing.of(infos[i]);
      if (!isCandidate(thread, kind)) {
        candidates.remove(thread);
      } else if (doing == Doing.COMPUTING
          || (doing == Doing.SLEEPING && kind == ThreadKind.POOLED)) {
        busy.add(thread);
        weight =
            Math.min(
                weight,
                infos[i].isSuspended()
                    ? 0
                    : Doing.isCodingPictures(infos[i].getStackTrace()) ? CODING_WEIGHT : 1);
      } else {
        rests.put(thread, new Rest(thread, allocated[i], infos[i], doing));
      }
    }
    return weight;
  }

  /** Says whether any of them has been waited for long enough. */
  private boolean letGo(List<Thread> busy, long waited) {
    boolean anyPooled = busy.stream().anyMatch(t -> ThreadKind.of(t) == ThreadKind.POOLED);
    return waited > (anyPooled ? patience : patience / PLAIN_SHARE) && LET_GO.addAll(busy);
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      MAIN_THREADS.remove(main);
    }
  }
}
