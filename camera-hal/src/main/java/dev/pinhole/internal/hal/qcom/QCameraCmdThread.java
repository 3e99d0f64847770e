package dev.pinhole.internal.hal.qcom;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.time.StackQueue;
import java.util.ArrayDeque;
import java.util.Deque;

/** QCameraCmdThread.cpp: a thread of commands, of which those with priority overtake the rest. */
final class QCameraCmdThread {
  private final StackQueue thread;
  private final Deque<Runnable> urgent = new ArrayDeque<>();

  QCameraCmdThread(Platform platform, String name) {
    thread = platform.scheduler().newQueue(name);
  }

  void sendCmd(String name, boolean priority, Runnable command) {
    if (priority) {
      urgent.add(command);
      thread.post(name, this::runUrgent);
    } else {
      thread.post(name, () -> runInTurn(command));
    }
  }

  /** Drops every command. */
  void exit() {
    thread.clear();
    urgent.clear();
  }

  private void runInTurn(Runnable command) {
    runUrgent();
    command.run();
  }

  private void runUrgent() {
    for (Runnable command = urgent.poll(); command != null; command = urgent.poll()) {
      command.run();
    }
  }
}
