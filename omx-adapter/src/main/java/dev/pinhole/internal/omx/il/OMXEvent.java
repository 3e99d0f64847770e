package dev.pinhole.internal.omx.il;

/** {@code OMX_EVENTTYPE} with its two data words. A waiter matches one by equality. */
public sealed interface OMXEvent {
  /** What {@link IndexSettingChanged} can be about. */
  enum Index {
    SHUTTER,
    FOCUS_STATUS
  }

  record CmdComplete(OMXCommand command) implements OMXEvent {
    @Override
    public String toString() {
      return "CmdComplete " + command;
    }
  }

  record Failure(OMXError error) implements OMXEvent {}

  record IndexSettingChanged(Index index) implements OMXEvent {}
}
