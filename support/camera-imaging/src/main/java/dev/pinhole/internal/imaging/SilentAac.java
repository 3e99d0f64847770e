package dev.pinhole.internal.imaging;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** An AAC-LC track of silence, in which every frame is the same few bytes. */
public record SilentAac(int sampleRate, int channels) {
  public static final int FRAME_SAMPLES = 1024;

  public static final List<Integer> RATES =
      List.of(
          96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025,
          8000);
  private static final int LOW_COMPLEXITY = 2;

  /** A channel's gain, and then 14 zero bits: one long window with no bands and no extra tools. */
  private static final long CHANNEL = 100 << 14;

  private static final int CHANNEL_BITS = 22;
  private static final int END = 7;

  /** Takes the nearest rate that AAC has, and one channel or two. */
  public SilentAac {
    int asked = sampleRate;
    sampleRate = Collections.min(RATES, Comparator.comparingInt(rate -> Math.abs(rate - asked)));
    channels = Math.min(2, channels);
  }

  /** The AudioSpecificConfig. */
  public int config() {
    return LOW_COMPLEXITY << 11 | RATES.indexOf(sampleRate) << 7 | channels << 3;
  }

  /** One element, a single channel or a pair, then the end mark and padding to a whole byte. */
  public byte[] frame() {
    long element =
        channels == 1
            ? CHANNEL
            : (0b001_0000_0L << CHANNEL_BITS | CHANNEL) << CHANNEL_BITS | CHANNEL;
    int bits = (channels == 1 ? 7 : 8) + channels * CHANNEL_BITS + 3;
    byte[] wide =
        ByteBuffer.allocate(Long.BYTES).putLong((element << 3 | END) << (Long.SIZE - bits)).array();
    return Arrays.copyOf(wide, (bits + 7) / 8);
  }
}
