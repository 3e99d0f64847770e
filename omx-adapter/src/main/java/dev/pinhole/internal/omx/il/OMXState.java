package dev.pinhole.internal.omx.il;

import java.util.EnumSet;
import java.util.Set;

/** {@code OMX_STATETYPE}. */
public enum OMXState {
  LOADED,
  WAIT_FOR_RESOURCES,
  IDLE,
  EXECUTING,
  PAUSE,
  INVALID;

  public Set<OMXState> successors() {
    return switch (this) {
      case LOADED -> EnumSet.of(IDLE, WAIT_FOR_RESOURCES, INVALID);
      case WAIT_FOR_RESOURCES -> EnumSet.of(LOADED, IDLE, INVALID);
      case IDLE -> EnumSet.of(LOADED, EXECUTING, PAUSE, INVALID);
      case EXECUTING -> EnumSet.of(IDLE, PAUSE, INVALID);
      case PAUSE -> EnumSet.of(IDLE, EXECUTING, INVALID);
      case INVALID -> EnumSet.noneOf(OMXState.class);
    };
  }
}
