package dev.pinhole.internal.robolectric.platform;

import org.robolectric.shadows.ShadowStatFs;

/** Robolectric's {@code StatFs} says that there is no room, and so no recorder would start. */
public final class Storage {
  private static final int BLOCKS_PER_GIGABYTE = (1 << 30) / ShadowStatFs.BLOCK_SIZE;
  private static final int TOTAL = 128 * BLOCKS_PER_GIGABYTE;
  private static final int FREE = 64 * BLOCKS_PER_GIGABYTE;

  private Storage() {}

  /** The longest path that is registered wins, so any of the test's own does. */
  public static void giveRoom() {
    ShadowStatFs.registerStats("", TOTAL, FREE, FREE);
  }
}
