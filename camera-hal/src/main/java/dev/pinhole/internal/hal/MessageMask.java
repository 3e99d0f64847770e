package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.camera.Msg;
import java.util.EnumSet;
import java.util.Set;

/** The messages that the service wants. Focus messages are switched by their own operations. */
public final class MessageMask {
  private final Set<Msg> enabled = EnumSet.noneOf(Msg.class);

  public void enable(Set<Msg> types) {
    for (Msg type : types) {
      if (type != Msg.FOCUS && type != Msg.FOCUS_MOVE) {
        enabled.add(type);
      }
    }
  }

  public void disable(Set<Msg> types) {
    enabled.removeAll(types);
  }

  public void set(Msg type, boolean on) {
    if (on) {
      enabled.add(type);
    } else {
      enabled.remove(type);
    }
  }

  public boolean msgTypeEnabled(Msg type) {
    return enabled.contains(type);
  }
}
