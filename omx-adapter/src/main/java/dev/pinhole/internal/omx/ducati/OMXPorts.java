package dev.pinhole.internal.omx.ducati;

import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.OMXCallbacks;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.omx.il.Port;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/** The component's six ports. */
final class OMXPorts {
  private final Map<Port, OMXPort> ports = new EnumMap<>(Port.class);

  OMXPorts(Tracer trace, OMXCallbacks callbacks) {
    for (Port index : EnumSet.complementOf(EnumSet.of(Port.ALL))) {
      ports.put(index, new OMXPort(index, trace, callbacks));
    }
  }

  OMXPort get(Port index) {
    OMXPort port = ports.get(index);
    if (port == null) {
      throw OMXError.BAD_PORT_INDEX.because("This call needs a single port.");
    }
    return port;
  }

  /** One port, or every port for {@link Port#ALL}. */
  Collection<OMXPort> select(Port index) {
    return index == Port.ALL ? ports.values() : List.of(get(index));
  }
}
