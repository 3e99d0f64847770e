package dev.pinhole.internal.core.metadata;

/** {@code CONTROL_AF_STATE}. The old API's focus messages are derived from it too. */
public enum FocusState {
  INACTIVE,
  PASSIVE_SCAN,
  PASSIVE_FOCUSED,
  ACTIVE_SCAN,
  FOCUSED_LOCKED,
  NOT_FOCUSED_LOCKED,
  PASSIVE_UNFOCUSED;

  public static FocusState ofNumber(int number) {
    return values()[number];
  }

  @SuppressWarnings("EnumOrdinal") // The states are declared in camera2's order.
  public int number() {
    return ordinal();
  }

  public boolean isLocked() {
    return this == FOCUSED_LOCKED || this == NOT_FOCUSED_LOCKED;
  }

  public boolean isScanning() {
    return this == PASSIVE_SCAN || this == ACTIVE_SCAN;
  }
}
