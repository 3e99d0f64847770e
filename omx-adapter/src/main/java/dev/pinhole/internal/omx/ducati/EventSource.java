package dev.pinhole.internal.omx.ducati;

import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.OMXCallbacks;
import dev.pinhole.internal.omx.il.OMXEvent;
import java.util.EnumSet;
import java.util.Set;

/** Raises the component's events, and knows which optional ones the client has asked for. */
final class EventSource {
  private final Tracer trace;
  private final OMXCallbacks callbacks;
  private final Set<OMXEvent.Index> requested = EnumSet.noneOf(OMXEvent.Index.class);

  EventSource(Tracer trace, OMXCallbacks callbacks) {
    this.trace = trace.in(EventSource.class);
    this.callbacks = callbacks;
  }

  void request(OMXEvent.Index index, boolean enable) {
    if (enable) {
      requested.add(index);
    } else {
      requested.remove(index);
    }
  }

  void settingChanged(OMXEvent.Index index) {
    if (requested.contains(index)) {
      EventHandler(new OMXEvent.IndexSettingChanged(index));
    }
  }

  void EventHandler(OMXEvent event) {
    try (var hop = trace.up("EventHandler", event)) {
      callbacks.eventHandler(event);
    }
  }
}
