package dev.pinhole.internal.core.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.trace.Layer;
import dev.pinhole.trace.Trace;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TracerTest {
  private final Platform platform = new Platform(new SteppedScheduler());
  private final Tracer tracer = platform.tracer(Layer.HAL, "CameraHal", TracerTest.class);

  private Trace trace() {
    return new Trace(platform.traceLog());
  }

  @Test
  void aHopsCauseIsItsCallerOrWhoeverQueuedIt() {
    StackQueue queue = platform.scheduler().newQueue("Worker");
    try (var outer = tracer.down("outer")) {
      tracer.down("sibling").close();
      queue.postAfter(Duration.ofMillis(7), "task", () -> tracer.up("queued", 5).close());
    }
    platform.scheduler().advance(() -> false, Duration.ofSeconds(1));

    assertEquals(
        List.of(
            "     0.0 ms       v CameraHal.outer() [main]",
            "     7.0 ms       ^ CameraHal.queued(5) [Worker]"),
        trace().chainTo(trace().hops().get(2)).stream()
            .map(hop -> hop.toString().replaceAll(" at .*", ""))
            .toList());
  }

  @Test
  void onlyTheNewestHopsAreKept() {
    for (int i = 0; i < TraceLog.CAPACITY + 5; i++) {
      tracer.down("again").close();
    }
    assertEquals(TraceLog.CAPACITY, trace().hops().size());
    assertEquals(6, trace().hops().get(0).id());
  }

  @Test
  void anAppsTextStaysOnItsLine() {
    tracer.down("setParameters", "a\nb\r\u001b[31m").close();
    assertEquals("a\\nb\\u000d\\u001b[31m", trace().hops().get(0).detail());
  }
}
