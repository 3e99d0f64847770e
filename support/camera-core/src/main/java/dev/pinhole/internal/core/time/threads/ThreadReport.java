package dev.pinhole.internal.core.time.threads;

import dev.pinhole.internal.core.Text;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a test that has waited in vain what the app's threads were doing, and what would help. */
final class ThreadReport {
  static final String LET_GO = "stayed busy for so long that the clock went on without it. It ";

  private static final int THREADS_SHOWN = 10;
  private static final List<String> LIBRARIES =
      List.of("java.", "jdk.", "sun.", "kotlin.", "kotlinx.");

  private ThreadReport() {}

  static String of(List<Thread> threads, Set<Thread> letGo) {
    List<String> lines = new ArrayList<>();
    Set<String> cures = new LinkedHashSet<>();
    for (Thread thread : threads) {
      ThreadInfo info =
          ThreadKind.of(thread) == ThreadKind.OTHER
              ? null
              : Rest.THREADS.getThreadInfo(thread.getId(), Integer.MAX_VALUE);
      if (info == null) {
        continue;
      }
      Doing doing = Doing.of(info);
      boolean gaveUp = letGo.contains(thread);
      if (doing != Doing.IDLE || gaveUp) {
        boolean busy = gaveUp || doing == Doing.COMPUTING || doing == Doing.SLEEPING;
        lines.add(busy ? 0 : lines.size(), "\n  " + line(thread, info, gaveUp ? LET_GO : ""));
        cures.add(cure(busy ? Doing.COMPUTING : doing));
      }
    }
    return lines.isEmpty()
        ? ""
        : "\nThe app's threads:"
            + lines.stream().limit(THREADS_SHOWN).collect(Collectors.joining())
            + (lines.size() > THREADS_SHOWN
                ? "\n  and " + (lines.size() - THREADS_SHOWN) + " more"
                : "")
            + String.join("", cures)
            + "\nOr run at the wall clock's pace, with realTime = true or builder().realTime().";
  }

  static String line(Thread thread, ThreadInfo info, String remark) {
    return Text.oneLine(
        "\""
            + thread.getName()
            + "\" "
            + remark
            + Doing.of(info).words
            + place(info.getStackTrace()));
  }

  private static String cure(Doing doing) {
    return switch (doing) {
      case ON_A_TIMER ->
          "\nScheduled executors, and delay() on the plain JVM, keep the wall clock's time. Use a Handler or a test"
              + " dispatcher for a delay that the test depends on.";
      case BLOCKED ->
          "\nThe clock does not wait for a blocked thread. See that something frees it.";
      default ->
          "\nIf the test depends on a thread's long work, wait for that (Future.get, join) before"
              + " advancing.";
    };
  }

  private static String place(StackTraceElement[] stack) {
    return Stream.of(stack)
        .filter(frame -> LIBRARIES.stream().noneMatch(frame.getClassName()::startsWith))
        .findFirst()
        .map(frame -> " at " + frame)
        .orElse("");
  }
}
