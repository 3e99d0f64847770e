package dev.pinhole.internal.omx.il;

/** {@code OMX_COMMANDTYPE}. Sending one only queues it; a {@code CmdComplete} event follows. */
public sealed interface OMXCommand {
  record StateSet(OMXState state) implements OMXCommand {
    @Override
    public String toString() {
      return "StateSet " + state;
    }
  }

  record Flush(Port port) implements OMXCommand {
    @Override
    public String toString() {
      return "Flush " + port;
    }
  }

  record PortDisable(Port port) implements OMXCommand {
    @Override
    public String toString() {
      return "PortDisable " + port;
    }
  }

  record PortEnable(Port port) implements OMXCommand {
    @Override
    public String toString() {
      return "PortEnable " + port;
    }
  }
}
