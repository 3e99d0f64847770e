package dev.pinhole.internal.core.time.threads;

import dev.pinhole.internal.core.Logs;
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
 * <p>A thread that stays busy past its limit, as {@link BusyTime} counts, is let go. It is waited
 * for again once it is seen to rest, but not after this emulator has let it go twice.
 */
public final class ThreadWatch implements AutoCloseable {
  private static final long FIRST_NAP = Duration.ofNanos(20_000).toNanos();
  private static final long LONGEST_NAP = Duration.ofMillis(1).toNanos();

  /** A plain thread is more often a loop than a task, so it gets a third of a worker's limit. */
  private static final int PLAIN_SHARE = 3;

  /** All threads together get so many times one worker's limit. It ends an endless relay. */
  private static final int TOTAL_SHARES = 4;

  /** A thread that spends this much CPU time on Pinhole's code in one wait is in a loop. */
  private static final long ENDLESS = Duration.ofMinutes(2).toNanos();

  /** The main thread of each emulator. Tests that run in parallel must not wait for each other. */
  private static final List<Thread> MAIN_THREADS = new CopyOnWriteArrayList<>();

  /** For the whole JVM, so that a thread which outlives its test delays no other. */
  private static final Set<Thread> LET_GO =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final Thread main = Thread.currentThread();
  private final Set<Thread> older;
  private final Map<Thread, Rest> rests = new HashMap<>();
  private final Map<Thread, Integer> timesLetGo = new WeakHashMap<>();
  private final long limit;
  private Thread[] alive = {};
  private Thread[] scratch = new Thread[1];
  private List<Thread> candidates = List.of();
  private boolean overrun;
  private boolean closed;

  /** Takes how long a pool's worker may stay busy before it is let go. */
  public ThreadWatch(Duration limit) {
    this.limit = limit.toNanos();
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
    var time = new BusyTime();
    for (long nap = FIRST_NAP; !Thread.currentThread().isInterrupted(); changed = true) {
      List<Thread> stirred = stirredAmong(watched());
      if (stirred.isEmpty() && !refresh()) {
        break;
      }
      // Those that rest again count too, or one that works in short bursts might never be let go.
      Map<Thread, ThreadInfo> active = lookAt(stirred);
      time.sample(List.copyOf(active.values()));
      active.forEach((thread, info) -> checkLimits(thread, info, time));
      if (!rests.keySet().containsAll(active.keySet())) {
        LockSupport.parkNanos(nap);
        nap = Math.min(2 * nap, LONGEST_NAP);
      }
      refresh();
    }
    return changed;
  }

  private void checkLimits(Thread thread, ThreadInfo info, BusyTime time) {
    boolean pooled = ThreadKind.of(thread) == ThreadKind.POOLED;
    if (time.total() > TOTAL_SHARES * limit && !overrun) {
      overrun = true;
      Logs.warnUser(
          "The app's threads keep giving each other work. Until this phone closes, its clock waits"
              + " for no thread that is new.");
    }
    if (time.uncharged(thread) > ENDLESS) {
      LET_GO.add(thread);
      throw new AssertionError(
          "The emulator cannot go on, because thread "
              + ThreadReport.line(thread, info, "never runs out of work. It "));
    } else if (time.charged(thread) > (pooled ? limit : limit / PLAIN_SHARE)
        || time.total() > TOTAL_SHARES * limit) {
      LET_GO.add(thread);
      timesLetGo.merge(thread, 1, Integer::sum);
      Logs.warnUser("Thread " + ThreadReport.line(thread, info, ThreadReport.LET_GO));
    }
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
      if (thread != main
          && isCandidate(thread, ThreadKind.of(thread))
          && (!overrun || before.contains(thread))) {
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
    if (!LET_GO.isEmpty()) {
      for (Thread thread : candidates) {
        if (LET_GO.contains(thread)
            && timesLetGo.getOrDefault(thread, 0) < 2
            && Rest.isParkedForWork(thread)) {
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

  /** Notes who rests. Returns all of them that are still watched. */
  private Map<Thread, ThreadInfo> lookAt(List<Thread> threads) {
    long[] ids = threads.stream().mapToLong(Thread::getId).toArray();
    long[] allocated = Rest.THREADS.getThreadAllocatedBytes(ids);
    ThreadInfo[] infos = Rest.THREADS.getThreadInfo(ids, Integer.MAX_VALUE);
    Map<Thread, ThreadInfo> active = new HashMap<>();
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
        continue;
      }
      active.put(thread, infos[i]);
      if (doing != Doing.COMPUTING && !(doing == Doing.SLEEPING && kind == ThreadKind.POOLED)) {
        rests.put(thread, new Rest(thread, allocated[i], infos[i], doing));
      }
    }
    return active;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      MAIN_THREADS.remove(main);
    }
  }
}
