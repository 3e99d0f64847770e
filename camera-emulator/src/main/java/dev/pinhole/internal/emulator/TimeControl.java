package dev.pinhole.internal.emulator;

import dev.pinhole.internal.core.OpenResources;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Task;
import dev.pinhole.internal.sensor.FrameSource;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The ways in which a test moves time. */
public final class TimeControl {
  private static final Duration USUAL_FRAME = Duration.ofNanos(33_333_334);
  private static final Duration LONGEST_FRAME = Duration.ofSeconds(5);
  private static final int TASKS_SHOWN = 8;

  private final Phone phone;

  public TimeControl(Phone phone) {
    this.phone = phone;
  }

  public void advance(Duration time) {
    checkUsable(time);
    phone.scheduler().advance(() -> false, time);
  }

  public void advanceFrames(int count) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "The number of frames must not be negative, but is " + count + ".");
    }
    advance(Duration.ZERO);
    for (int i = 0; i < count; i++) {
      FrameSource sensor = firstStreaming();
      if (sensor == null) {
        advance(USUAL_FRAME);
      } else {
        long before = sensor.frameCount();
        phone
            .scheduler()
            .advance(() -> sensor.frameCount() > before || !sensor.isStreaming(), LONGEST_FRAME);
      }
    }
  }

  public void advanceUntil(BooleanSupplier condition, Duration limit) {
    checkUsable(limit);
    Scheduler.AppsCondition asked = condition::getAsBoolean;
    if (!phone.scheduler().advance(asked, limit)) {
      throw new AssertionError(
          "The condition was still false after "
              + limit.toMillis()
              + " ms.\n"
              + describeWork(phone));
    }
  }

  /** Gives the app its turn to close what is open, as apps often do on another thread, or later. */
  public void awaitClosing() {
    OpenResources resources = phone.platform().openResources();
    if (resources.isEmpty()) {
      return;
    }
    advance(Duration.ZERO);
    Host host = phone.host();
    try {
      if (host != null) {
        phone.scheduler().advance(resources::isEmpty, host.closingTime());
      }
    } catch (RuntimeException thrown) {
      try {
        resources.assertNoneOpen();
      } catch (AssertionError leak) {
        leak.addSuppressed(thrown); // A leak that runs on makes callbacks throw.
        throw leak;
      }
      throw thrown;
    }
  }

  /** Runs code as a message of the main looper's would run, and waits for it. */
  public void runOnMainThread(Runnable code) {
    phone.checkRunning();
    Scheduler scheduler = phone.scheduler();
    if (scheduler.mainThread() == Thread.currentThread()) {
      code.run();
      return;
    }
    var run = new FutureTask<>(code, true);
    Task task = scheduler.post(scheduler.mainQueue(), scheduler.now(), "runOnMainThread", run);
    try {
      scheduler.advance(
          () -> run.isDone() || scheduler.isClosed(), ChronoUnit.FOREVER.getDuration());
      phone.checkRunning();
      run.get();
    } catch (ExecutionException e) {
      throw Scheduler.unchecked(Objects.requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      throw new AssertionError("A finished task is not waited for", e);
    } finally {
      task.cancel();
    }
  }

  /** What the stack is waiting for, and the work that is still queued. */
  public static String describeWork(Phone phone) {
    try (var stack = phone.scheduler().enterStack()) {
      var text = new StringBuilder();
      phone.service().waitingFor().forEach(reason -> text.append("  ").append(reason).append('\n'));
      List<Task> queued = phone.scheduler().pending();
      text.append(queued.isEmpty() ? "No work is queued." : "Still queued:");
      queued.stream()
          .limit(TASKS_SHOWN)
          .forEach(task -> text.append("\n  ").append(Text.oneLine(task.toString())));
      return text.append(phone.scheduler().describeThreads()).toString();
    }
  }

  private @Nullable FrameSource firstStreaming() {
    try (var stack = phone.enter()) {
      List<FrameSource> streaming = phone.surroundings().streaming();
      return streaming.isEmpty() ? null : streaming.get(0);
    }
  }

  private void checkUsable(Duration time) {
    phone.checkRunning();
    if (time.isNegative()) {
      throw new IllegalArgumentException(
          "Time cannot run backwards, but the duration is " + time + ".");
    }
  }
}
