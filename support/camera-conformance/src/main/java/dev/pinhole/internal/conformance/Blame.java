package dev.pinhole.internal.conformance;

/** Whose fault a finding is. */
public enum Blame {
  /** Something is advertised and does not work, or Pinhole has made up a listing that is wrong. */
  PINHOLE,
  /** What the profile lists breaks one of Android's rules. */
  LISTING,
  /** The check passes once the profile's deliberate quirks are taken away. */
  QUIRK
}
