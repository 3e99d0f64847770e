package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import dev.pinhole.internal.hal.hal3.Hal3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The surfaces that a camera2 session has streams for. Every method needs the stack lock. */
public final class SessionStreams {
  /**
   * An {@code OutputConfiguration}, or an {@code InputConfiguration}. A deferred one has no surface
   * yet, and a shared one several.
   *
   * @param wishes the size and format that its surface had when it was made
   * @param plain whether it asks for nothing that no emulated camera has
   */
  public record Configuration(
      List<BufferQueue> surfaces,
      BufferQueue.Wishes wishes,
      int mirrorMode,
      long useCase,
      @Nullable String physicalId,
      boolean plain,
      boolean input) {
    public static Configuration input(
        int width, int height, int imageFormat, boolean multiResolution) {
      return new Configuration(
          List.of(),
          new BufferQueue.Wishes(BufferQueue.Usage.READER, new Size(width, height), imageFormat, 1),
          0,
          0,
          null,
          !multiResolution,
          true);
    }

    /** An unlisted size is rounded, unless it is an encoder's or an input's. */
    private Hal3.Stream toStream(Metadata camera) {
      StreamFormat format = StreamFormat.ofImageFormat(wishes.format());
      if (format == null) {
        throw Status.BAD_VALUE.because(
            "The camera has no "
                + (input ? "input" : "output")
                + " in format 0x"
                + Integer.toHexString(wishes.format())
                + ".");
      }
      boolean video = wishes.usage() == BufferQueue.Usage.ENCODER;
      Size size =
          video || input ? wishes.size() : new StreamTable(camera).nearest(format, wishes.size());
      return new Hal3.Stream(-1, format, size, video, false, false, physicalId, input);
    }
  }

  /** What an app wants of one surface. */
  private record Output(Hal3.Stream stream, CameraDeviceClient.Mirror mirror) {}

  private record Stream(int id, Output output) {}

  private final Map<BufferQueue, Stream> streams = new LinkedHashMap<>();
  private @Nullable BufferQueue input;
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

  /**
   * Gives a stream for each. Throws BAD_VALUE, with the reason, unless the camera can give them
   * together.
   */
  static List<Hal3.Stream> check(
      CameraProvider provider, int cameraId, List<Configuration> wanted, boolean highSpeed) {
    Metadata camera = provider.getWorkingCharacteristics(cameraId);
    Map<String, Metadata> physical = provider.getPhysicalCharacteristics(cameraId);
    List<Hal3.Stream> all = new ArrayList<>();
    for (Configuration one : wanted) {
      if (!one.plain) {
        throw Status.BAD_VALUE.because(
            "This camera has no colour spaces, and no ten-bit, multi-resolution or maximum-resolution streams.");
      } else if (one.useCase != 0
          && !camera.lists(Tag.SCALER_AVAILABLE_STREAM_USE_CASES, (double) one.useCase)) {
        throw Status.BAD_VALUE.because(
            "This camera does not list stream use case " + one.useCase + ".");
      }
      all.add(one.toStream(physical.getOrDefault(one.physicalId, camera)));
    }
    if (!all.isEmpty()) {
      provider.checkStreamCombination(cameraId, all, highSpeed);
    }
    return all;
  }

  /** Throws BAD_VALUE if the camera cannot give these. An unchanged output keeps its stream. */
  public void configure(
      CameraDeviceClient client, List<Configuration> wanted, boolean asHighSpeed) {
    List<Hal3.Stream> checked = client.isSessionConfigurationSupported(wanted, asHighSpeed);
    Map<BufferQueue, Output> next = new LinkedHashMap<>();
    for (int i = 0; i < wanted.size(); i++) {
      Hal3.Stream stream = checked.get(i);
      CameraDeviceClient.Mirror mirror =
          List.of(CameraDeviceClient.Mirror.values()).get(wanted.get(i).mirrorMode);
      for (BufferQueue queue : wanted.get(i).surfaces) {
        if (queue.isAbandoned() || next.put(queue, new Output(stream, mirror)) != null) {
          throw Status.BAD_VALUE.because("A surface is abandoned, or is listed twice.");
        }
        stream = stream.repeated();
      }
    }
    input =
        client.setInputStream(checked.stream().filter(Hal3.Stream::input).findFirst().orElse(null));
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
                queue,
                unused ->
                    new Stream(client.createStream(queue, output.stream, output.mirror), output)));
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

  /** Null unless the session reprocesses. */
  public @Nullable BufferQueue input() {
    return input;
  }

  public boolean hasEncoder() {
    return streams.values().stream().anyMatch(stream -> stream.output.stream.video());
  }

  /** The id of a surface's stream, or -1 if it has none. */
  public int streamOf(BufferQueue surface) {
    Stream stream = streams.get(surface);
    return stream == null ? -1 : stream.id;
  }
}
