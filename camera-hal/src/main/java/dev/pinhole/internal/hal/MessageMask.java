package dev.pinhole.internal.hal.ti;

import dev.pinhole.internal.core.camera.Msg;
import java.util.EnumSet;
import java.util.Set;

/** The messages that the service wants. Focus messages are switched by their own operations. */
final class MessageMask {
  private final Set<Msg> enabled = EnumSet.noneOf(Msg.class);

  void enable(Set<Msg> types) {
    for (Msg type : types) {
      if (type != Msg.FOCUS && type != Msg.FOCUS_MOVE) {
        enabled.add(type);
      }
    }
  }

  void disable(Set<Msg> types) {
    enabled.removeAll(types);
  }

  void set(Msg type, boolean on) {
    if (on) {
      enabled.add(type);
    } else {
      enabled.remove(type);
    }
  }

  boolean has(Msg type) {
    return enabled.contains(type);
  }
}
