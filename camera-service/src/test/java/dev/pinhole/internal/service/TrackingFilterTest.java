package dev.pinhole.internal.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.ViewRect;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TrackingFilterTest {
  private final TrackingFilter filter = new TrackingFilter();

  private static TrackingResult at(int left, boolean lost) {
    return new TrackingResult(new ViewRect(left, 0, left + 10, 10), lost);
  }

  @Test
  void boxesAreSmoothedAndThinnedButChangesPassAtOnce() {
    filter.configure(3, 50);
    assertEquals(at(0, false), filter.filter(at(0, false), 0));
    assertNull(filter.filter(at(160, false), 49));
    assertEquals(at(70, false), filter.filter(at(160, false), 50));
    assertEquals(at(160, true), filter.filter(at(160, true), 51));
    assertEquals(at(500, false), filter.filter(at(500, false), 52));
    filter.restart();
    assertEquals(at(-300, false), filter.filter(at(-300, false), 53));
  }

  @Property(seed = "14")
  void withNoStrengthOrIntervalNothingChanges(
      @ForAll List<@IntRange(min = -1000, max = 990) Integer> edges) {
    for (int left : edges) {
      TrackingResult result = at(left, left % 3 == 0);
      assertEquals(result, filter.filter(TrackingResult.fromBytes(result.toMemory().copy(0)), 0));
    }
  }
}
