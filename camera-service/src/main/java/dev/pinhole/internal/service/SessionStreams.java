package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The surfaces that a camera2 session has streams for. Every method needs the stack lock. */
public final class SessionStreams {
  /**
   * An {@code OutputConfiguration}. A deferred one has no surface yet, and a shared one several.
   *
   * @param wishes the size and format that its surface had when it was made
   * @param plain whether it asks for nothing that no emulated camera has
   */
  public record Configuration(
      List<BufferQueue> surfaces,
      BufferQueue.Wishes wishes,
      int mirrorMode,
      long useCase,
      boolean plain) {
    private CameraDeviceClient.Output describe(boolean shared) {
      return new CameraDeviceClient.Output(
          wishes, shared, List.of(CameraDeviceClient.Mirror.values()).get(mirrorMode));
    }
  }

  private record Stream(int id, CameraDeviceClient.Output output) {}

  private final Map<BufferQueue, Stream> streams = new LinkedHashMap<>();
  private boolean highSpeed;

  public static boolean isSupported(
      CameraDeviceClient client, List<Configuration> wanted, boolean highSpeed) {
    return passes(() -> client.isSessionConfigurationSupported(wanted, highSpeed));
  }

  static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (StatusException refusal) {
      if (refusal.status() != Status.BAD_VALUE) {
        throw refusal;
      }
      return false;
    }
  }

  /** Throws BAD_VALUE, with the reason, unless the camera can give these streams together. */
  static void check(
      CameraProvider provider, int cameraId, List<Configuration> wanted, boolean highSpeed) {
    Metadata camera = provider.getCameraCharacteristics(cameraId);
    for (Configuration output : wanted) {
      if (!output.plain) {
        throw Status.BAD_VALUE.because(
            "This camera has no physical cameras, ten-bit outputs or maximum-resolution mode.");
      } else if (output.useCase != 0
          && !camera.lists(Tag.SCALER_AVAILABLE_STREAM_USE_CASES, (int) output.useCase)) {
        throw Status.BAD_VALUE.because(
            "This camera does not list stream use case " + output.useCase + ".");
      }
    }
    if (!wanted.isEmpty()) {
      provider.checkStreamCombination(
          cameraId,
          wanted.stream().map(output -> output.describe(false).toStream(camera)).toList(),
          highSpeed);
    }
  }

  /** Throws BAD_VALUE if the camera cannot give these. An unchanged output keeps its stream. */
  public void configure(
      CameraDeviceClient client, List<Configuration> wanted, boolean asHighSpeed) {
    client.isSessionConfigurationSupported(wanted, asHighSpeed);
    Map<BufferQueue, CameraDeviceClient.Output> next = new LinkedHashMap<>();
    for (Configuration output : wanted) {
      for (BufferQueue queue : output.surfaces) {
        if (queue.isAbandoned()
            || next.put(queue, output.describe(queue != output.surfaces.get(0))) != null) {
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
    highSpeed = asHighSpeed;
  }

  /** Takes up the surfaces that were added to, or removed from, the session's configurations. */
  public void update(CameraDeviceClient client, List<Configuration> all) {
    Set<BufferQueue> removed = new HashSet<>(streams.keySet());
    all.forEach(output -> output.surfaces.forEach(removed::remove));
    if (removed.stream().map(this::streamOf).anyMatch(client::isStreamInUse)) {
      throw Status.BAD_VALUE.because("A surface cannot be removed while requests still target it");
    }
    configure(client, all, highSpeed);
  }

  public boolean hasEncoder() {
    return streams.values().stream()
        .anyMatch(stream -> stream.output.wishes().usage() == BufferQueue.Usage.ENCODER);
  }

  /** The id of a surface's stream, or -1 if it has none. */
  public int streamOf(BufferQueue surface) {
    Stream stream = streams.get(surface);
    return stream == null ? -1 : stream.id;
  }
}
