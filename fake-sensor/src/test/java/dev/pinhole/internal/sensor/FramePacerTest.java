package dev.pinhole.internal.sensor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.Mockito.mock;

import dev.pinhole.internal.core.time.SteppedScheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FramePacerTest {
  @Test
  void aLateFrameBearsTheLatestBeatAndThoseBetweenAreSkipped() {
    try (var scheduler = new SteppedScheduler()) {
      var pacer = new FramePacer(scheduler, "Sensor", mock(Surroundings.class));
      List<Long> times = new ArrayList<>();
      pacer.start(
          100,
          new FramePacer.Maker() {
            @Override
            public long prepare() {
              times.add(scheduler.sinceStart(pacer.frameTime()));
              return 100;
            }

            @Override
            public void deliver(long frameNumber) {
              if (frameNumber == 2) {
                scheduler.sleep(Duration.ofNanos(350));
              }
            }
          });

      scheduler.advance(() -> false, Duration.ofNanos(700));

      assertEquals(List.of(100L, 200L, 500L, 600L, 700L), times);
    }
  }
}
