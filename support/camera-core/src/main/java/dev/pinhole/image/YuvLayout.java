package dev.pinhole.image;

/**
 * How a phone lays out the planes of a {@code YUV_420_888} image. Padded rows are longer than the
 * picture, by up to 64 bytes of junk.
 */
public enum YuvLayout {
  /** Three separate planes, as on emulators. */
  PLANAR,
  PLANAR_PADDED,
  /** U is the same memory as V, one byte on, as on most phones. */
  INTERLEAVED_VU,
  /** V is the same memory as U, one byte on. */
  INTERLEAVED_UV,
  /**
   * As {@link #INTERLEAVED_VU}, with padded rows. This is the default, since it finds most bugs.
   */
  INTERLEAVED_PADDED
}
