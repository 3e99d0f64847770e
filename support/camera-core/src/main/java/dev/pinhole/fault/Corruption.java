package dev.pinhole.fault;

/** How a picture is spoiled while the camera reports success. */
public enum Corruption {
  BLACK,
  /** What a buffer of zeros looks like. */
  GREEN,
  OVEREXPOSED,
  /** Sheared, as if read with the wrong stride. */
  SCRAMBLED,
  /** Framed more tightly than the other streams. */
  ZOOMED,
  /** The sensor's whole view squeezed into the stream's shape, instead of cropped to it. */
  STRETCHED
}
