package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.raster.Colors;

/** Seeded sensor noise for one frame. */
record Noise(double deviation, long seed) {
  private static final Noise NONE = new Noise(0, 0);

  /** The standard deviation of the sum of four random bytes. */
  private static final double FOUR_BYTES = 147.8;

  static Noise of(Exposure exposure) {
    double amount = exposure.moment().world().conditions().noise();
    return amount == 0
        ? NONE
        : new Noise(
            amount * Math.sqrt(exposure.shutter().iso() / 100),
            mix(exposure.moment().seed()) + exposure.moment().sinceStart());
  }

  void addTo(Nv12Image image) {
    if (deviation == 0) {
      return;
    }
    int scale = (int) (deviation / FOUR_BYTES * 65536);
    byte[] data = image.data();
    long counter = mix(seed);
    for (int y = 0; y < image.size().height(); y++) {
      for (int at = image.lumaRow(y), end = at + image.size().width(); at < end; at++) {
        int bits = (int) mix(counter++);
        int bell = (bits & 255) + (bits >> 8 & 255) + (bits >> 16 & 255) + (bits >>> 24) - 510;
        data[at] = (byte) Colors.clamp((data[at] & 255) + ((bell * scale + 32768) >> 16));
      }
    }
  }

  /** Scrambles a number, so that neighbouring seeds give unrelated results. */
  static long mix(long value) {
    long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }
}
