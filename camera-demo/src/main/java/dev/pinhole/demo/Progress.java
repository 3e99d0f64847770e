package dev.pinhole.demo;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Says on standard error that a step is still going on. A quick step prints nothing. */
final class Progress {
  private final PrintWriter err;
  private final Duration interval;

  Progress(PrintWriter err, Duration interval) {
    this.err = err;
    this.interval = interval;
  }

  Progress(PrintWriter err) {
    this(err, Duration.ofSeconds(2));
  }

  <T> T of(String step, Supplier<T> work) {
    return of(() -> step, work);
  }

  /** For work whose step changes as it goes. */
  <T> T of(Supplier<String> step, Supplier<T> work) {
    long start = System.nanoTime();
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    Future<?> ticks =
        timer.scheduleAtFixedRate(
            () -> {
              err.println(
                  step.get()
                      + "... "
                      + Duration.ofNanos(System.nanoTime() - start).toSeconds()
                      + " s");
              err.flush();
            },
            interval.toNanos(),
            interval.toNanos(),
            TimeUnit.NANOSECONDS);
    try {
      return work.get();
    } finally {
      ticks.cancel(false);
      timer.shutdown();
    }
  }
}
