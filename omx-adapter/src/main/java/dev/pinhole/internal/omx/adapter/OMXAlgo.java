package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.sensor.Algorithm;
import java.util.EnumSet;
import java.util.Set;

/** OMXAlgo.cpp: which of the 3A algorithms favour faces, and which favour the app's regions. */
final class OMXAlgo {
  enum AlgoPriority {
    FACE_PRIORITY,
    REGION_PRIORITY
  }

  private final AdapterContext context;
  private final Tracer trace;
  private final Set<Algorithm> favourFaces = EnumSet.noneOf(Algorithm.class);
  private final Set<Algorithm> favourRegions = EnumSet.allOf(Algorithm.class);

  OMXAlgo(AdapterContext context) {
    this.context = context;
    this.trace = context.trace().in(OMXAlgo.class);
  }

  void setAlgoPriority(AlgoPriority priority, Set<Algorithm> algorithms, boolean enable) {
    try (var hop = trace.down("setAlgoPriority", priority + (enable ? " on" : " off"))) {
      boolean faces = priority == AlgoPriority.FACE_PRIORITY;
      Set<Algorithm> flags = faces ? favourFaces : favourRegions;
      if (enable) {
        flags.addAll(algorithms);
      } else {
        flags.removeAll(algorithms);
      }
      Set<Algorithm> sent = EnumSet.copyOf(flags);
      context
          .omx()
          .setConfig(
              faces ? new OMXConfig.FacePriority3a(sent) : new OMXConfig.RegionPriority3a(sent));
    }
  }
}
