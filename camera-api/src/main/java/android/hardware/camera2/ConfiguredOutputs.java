package android.hardware.camera2;

import android.hardware.camera2.params.OutputConfiguration;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.service.CameraDeviceClient;
import dev.pinhole.internal.service.SessionStreams;
import java.util.List;

/** A session's output configurations, and the way from an app's surface to its stream. */
final class ConfiguredOutputs {
  private final SessionStreams streams = new SessionStreams();
  private List<OutputConfiguration> configurations = List.of();

  static List<SessionStreams.Configuration> describe(List<OutputConfiguration> outputs) {
    return outputs.stream()
        .map(
            output ->
                new SessionStreams.Configuration(
                    output.getSurfaces().stream().map(Surface::queueOf).toList(),
                    output.wishes(),
                    output.getMirrorMode(),
                    output.getStreamUseCase(),
                    output.isPlain()))
        .toList();
  }

  /** Throws BAD_VALUE if the camera cannot give these. */
  void configure(CameraDeviceClient client, List<OutputConfiguration> wanted, boolean highSpeed) {
    streams.configure(client, describe(wanted), highSpeed);
    configurations = List.copyOf(wanted);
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
    streams.update(client, describe(configurations));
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

  private int streamOf(Surface surface) {
    int id =
        streams.streamOf(
            Surface.queueOf(Checks.given(surface, "Null Surface targets are not allowed")));
    Checks.argument(id >= 0, "CaptureRequest contains unconfigured Input/Output Surface!");
    return id;
  }
}
