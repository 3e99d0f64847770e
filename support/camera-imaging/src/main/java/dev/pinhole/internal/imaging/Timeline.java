package dev.pinhole.internal.imaging;

import java.util.Arrays;
import java.util.stream.LongStream;

/** When each frame of a clip begins, in nanoseconds from 0. */
public final class Timeline {

  private final long[] starts;
  private final long length;

  public Timeline(long[] starts, long length) {
    this.starts = starts;
    this.length = Math.max(1, length);
  }

  static Timeline ofDurations(LongStream durations) {
    long[] starts = LongStream.concat(LongStream.of(0), durations).toArray();
    Arrays.parallelPrefix(starts, Long::sum);
    return new Timeline(Arrays.copyOf(starts, starts.length - 1), starts[starts.length - 1]);
  }

  public long length() {
    return length;
  }

  public int indexAt(long nanos) {
    int found = Arrays.binarySearch(starts, nanos);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
