package android.hardware.camera2;

import android.hardware.camera2.params.InputConfiguration;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.service.CameraDeviceClient;
import dev.pinhole.internal.service.SessionStreams;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A session's output configurations, and the way from an app's surface to its stream. */
final class ConfiguredOutputs {
  private final SessionStreams streams = new SessionStreams();
  private @Nullable InputConfiguration input;
  private List<OutputConfiguration> configurations = List.of();

  static List<SessionStreams.Configuration> describe(SessionConfiguration session) {
    return describe(session.getInputConfiguration(), session.getOutputConfigurations());
  }

  private static List<SessionStreams.Configuration> describe(
      @Nullable InputConfiguration input, List<OutputConfiguration> outputs) {
    List<SessionStreams.Configuration> all = new ArrayList<>();
    for (OutputConfiguration output : outputs) {
      all.add(
          new SessionStreams.Configuration(
              output.getSurfaces().stream().map(Surface::queueOf).toList(),
              output.wishes(),
              output.getMirrorMode(),
              output.getStreamUseCase(),
              output.getPhysicalCameraId(),
              output.isPlain(),
              false));
    }
    if (input != null) {
      all.add(
          SessionStreams.Configuration.input(
              input.getWidth(), input.getHeight(), input.getFormat(), input.isMultiResolution()));
    }
    return all;
  }

  /** Throws BAD_VALUE if the camera cannot give these. */
  void configure(
      CameraDeviceClient client,
      @Nullable InputConfiguration wantedInput,
      List<OutputConfiguration> wanted,
      boolean highSpeed) {
    streams.configure(client, describe(wantedInput, wanted), highSpeed);
    input = wantedInput;
    configurations = List.copyOf(wanted);
  }

  void clear(CameraDeviceClient client) {
    configure(client, null, List.of(), false);
  }

  /** Null unless the session reprocesses. */
  @Nullable Surface inputSurface() {
    BufferQueue queue = streams.input();
    return queue == null ? null : Surface.of(queue);
  }

  void update(CameraDeviceClient client, List<OutputConfiguration> changed) {
    Checks.argument(changed != null && !changed.isEmpty(), "deferred config is null or empty");
    for (OutputConfiguration output : changed) {
      Checks.argument(
          configurations.contains(output), "Deferred config is not part of this session");
      Checks.argument(
          output.getSurface() != null,
          "The final config for stream "
              + configurations.indexOf(output)
              + " must have at least 1 surface");
    }
    streams.update(client, describe(input, configurations));
  }

  boolean has(OutputConfiguration output) {
    return configurations.stream().anyMatch(output::equals);
  }

  boolean contains(Surface surface) {
    return streams.streamOf(Surface.queueOf(surface)) >= 0;
  }

  boolean hasEncoder() {
    return streams.hasEncoder();
  }

  boolean feeds(int streamId, Surface surface) {
    return streams.streamOf(Surface.queueOf(surface)) == streamId;
  }

  List<Integer> streamsOf(CaptureRequest request) {
    Checks.argument(
        !request.targets().isEmpty(), "Each request must have at least one Surface target");
    return request.targets().stream().map(this::streamOf).distinct().toList();
  }

  int streamOf(Surface surface) {
    int id =
        streams.streamOf(
            Surface.queueOf(Checks.given(surface, "Null Surface targets are not allowed")));
    Checks.argument(id >= 0, "CaptureRequest contains unconfigured Input/Output Surface!");
    return id;
  }
}
