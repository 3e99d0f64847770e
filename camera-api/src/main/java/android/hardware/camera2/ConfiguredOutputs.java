package android.hardware.camera2;

import android.hardware.camera2.params.OutputConfiguration;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.NativeWindows;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.service.CameraDeviceClient;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The surfaces that a device has streams for. */
final class ConfiguredOutputs {
  private record Stream(int id, CameraDeviceClient.Output output) {}

  private final Map<BufferQueue, Stream> streams = new LinkedHashMap<>();
  private List<OutputConfiguration> configurations = List.of();
  private boolean highSpeed;

  static boolean isSupported(
      CameraDeviceClient client, List<OutputConfiguration> wanted, boolean highSpeed) {
    try {
      check(client, wanted, highSpeed);
      return true;
    } catch (StatusException refusal) {
      if (refusal.status() != Status.BAD_VALUE) {
        throw refusal;
      }
      return false;
    }
  }

  private static void check(
      CameraDeviceClient client, List<OutputConfiguration> wanted, boolean highSpeed) {
    if (!wanted.stream().allMatch(OutputConfiguration::isPlain)) {
      throw Status.BAD_VALUE.because(
          "This camera has no physical cameras, ten-bit outputs, stream use cases or maximum-resolution mode.");
    }
    client.checkSessionConfiguration(
        wanted.stream().map(output -> describe(output, false)).toList(), highSpeed);
  }

  private static CameraDeviceClient.Output describe(OutputConfiguration output, boolean shared) {
    return new CameraDeviceClient.Output(
        output.wishes(),
        shared,
        List.of(CameraDeviceClient.Mirror.values()).get(output.getMirrorMode()));
  }

  /** Throws BAD_VALUE if the camera cannot give these. An unchanged output keeps its stream. */
  void configure(CameraDeviceClient client, List<OutputConfiguration> wanted, boolean asHighSpeed) {
    check(client, wanted, asHighSpeed);
    Map<BufferQueue, CameraDeviceClient.Output> next = new LinkedHashMap<>();
    for (OutputConfiguration output : wanted) {
      for (Surface surface : output.getSurfaces()) {
        BufferQueue queue = NativeWindows.of(surface);
        if (queue.isAbandoned()
            || next.put(queue, describe(output, !surface.equals(output.getSurface()))) != null) {
          throw Status.BAD_VALUE.because("A surface is abandoned, or is listed twice.");
        }
      }
    }
    streams
        .entrySet()
        .removeIf(
            entry -> {
              boolean stale = !entry.getValue().output.equals(next.get(entry.getKey()));
              if (stale) {
                client.deleteStream(entry.getValue().id);
              }
              return stale;
            });
    next.forEach(
        (queue, output) ->
            streams.computeIfAbsent(
                queue, unused -> new Stream(client.createStream(queue, output), output)));
    client.endConfigure(asHighSpeed && !next.isEmpty());
    configurations = List.copyOf(wanted);
    highSpeed = asHighSpeed;
  }

  /**
   * Takes up the surfaces that were added to, or removed from, the session's own configurations.
   */
  void update(
      CameraDeviceClient client, List<OutputConfiguration> changed, Predicate<BufferQueue> inUse) {
    Checks.argument(changed != null && !changed.isEmpty(), "deferred config is null or empty");
    for (OutputConfiguration output : changed) {
      Checks.argument(
          configurations.contains(output), "Deferred config is not part of this session");
      Checks.argument(
          output.getSurface() != null,
          "The final config for a stream must have at least 1 surface");
    }
    Set<BufferQueue> removed = new HashSet<>(streams.keySet());
    configurations.forEach(
        output ->
            output.getSurfaces().forEach(surface -> removed.remove(NativeWindows.of(surface))));
    Checks.argument(
        removed.stream().noneMatch(inUse),
        "A surface cannot be removed while requests still target it");
    configure(client, configurations, highSpeed);
  }

  boolean contains(Surface surface) {
    return streams.containsKey(NativeWindows.of(surface));
  }

  boolean hasEncoder() {
    return streams.values().stream()
        .anyMatch(stream -> stream.output.wishes().usage() == BufferQueue.Usage.ENCODER);
  }

  boolean feeds(int streamId, Surface surface) {
    return contains(surface) && streamOf(surface) == streamId;
  }

  List<Integer> streamsOf(CaptureRequest request) {
    Checks.argument(
        !request.targets().isEmpty(), "Each request must have at least one Surface target");
    return request.targets().stream().map(this::streamOf).distinct().toList();
  }

  private int streamOf(Surface surface) {
    BufferQueue queue =
        NativeWindows.of(Checks.given(surface, "Null Surface targets are not allowed"));
    return Checks.given(
            streams.get(queue), "CaptureRequest contains unconfigured Input/Output Surface!")
        .id;
  }
}
