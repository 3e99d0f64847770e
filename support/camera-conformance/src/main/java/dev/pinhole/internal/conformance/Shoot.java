package dev.pinhole.internal.conformance;

import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import dev.pinhole.testing.Camera2Recorder;
import dev.pinhole.testing.Picture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A camera that is open through camera2, its session, and the request that is being built up. */
final class Shoot implements AutoCloseable {
  /** The session could not be configured. */
  static final class Refused extends AssertionError {
    private static final long serialVersionUID = 1;

    Refused() {
      super("the session is refused");
    }
  }

  /** Enough for exposure and white balance to follow a change. */
  private static final int SETTLING_FRAMES = 12;

  final Camera2Recorder heard = new Camera2Recorder();
  final List<Sink> sinks = new ArrayList<>();
  private final Subject camera;
  private final Bench bench;
  private CaptureRequest.@Nullable Builder request;

  Shoot(Subject camera) throws CameraAccessException {
    this.camera = camera;
    this.bench = camera.bench;
    bench.manager.openCamera(camera.id, heard.deviceCallback(), bench.handler);
    bench.await("the camera does not open", () -> !heard.events().isEmpty());
  }

  Shoot configure(Output... outputs) throws CameraAccessException {
    return configure(describe(SessionConfiguration.SESSION_REGULAR, List.of(outputs)));
  }

  /** Makes a sink for each output, and the description of a session that feeds them. */
  SessionConfiguration describe(int type, List<Output> outputs) {
    List<OutputConfiguration> configurations = new ArrayList<>();
    for (Output output : outputs) {
      var sink = new Sink(bench, output);
      sinks.add(sink);
      configurations.add(sink.configuration());
    }
    return new SessionConfiguration(type, configurations, bench.executor, heard.sessionCallback());
  }

  /** Configures the session, and starts a preview request for all its outputs. */
  Shoot configure(SessionConfiguration session) throws CameraAccessException {
    int before = heard.events().size();
    heard.device().createCaptureSession(session);
    bench.await("the session is never configured", () -> heard.events().size() > before);
    if (!heard.events().contains("configured")) {
      throw new Refused();
    }
    return from(CameraDevice.TEMPLATE_PREVIEW);
  }

  /** Starts the request anew from a template. */
  Shoot from(int template) throws CameraAccessException {
    request = heard.device().createCaptureRequest(template);
    sinks.forEach(sink -> request().addTarget(sink.surface));
    return this;
  }

  CaptureRequest.Builder request() {
    return Objects.requireNonNull(request, "There is no session yet.");
  }

  <T> Shoot set(CaptureRequest.Key<T> key, T value) {
    request().set(camera.needRequestKey(key), value);
    return this;
  }

  TotalCaptureResult capture() throws CameraAccessException {
    return capture(request().build(), sinks);
  }

  /** Waits for the result, and for a buffer of that frame in each of the request's targets. */
  TotalCaptureResult capture(CaptureRequest one, List<Sink> targets) throws CameraAccessException {
    targets.forEach(Sink::forget);
    TotalCaptureResult result = burst(List.of(one)).get(0);
    for (Sink sink : targets) {
      bench.await("no buffer comes for " + sink.output, () -> sink.frames() > 0);
      sink.expectFrameOf(result);
    }
    return result;
  }

  /** The results of so many frames of the request, one after another. */
  List<TotalCaptureResult> run(int frames) throws CameraAccessException {
    sinks.forEach(Sink::forget);
    List<TotalCaptureResult> results = burst(Collections.nCopies(frames, request().build()));
    bench.await("buffers are lost", () -> sinks.stream().allMatch(sink -> sink.frames() == frames));
    return results;
  }

  /** The result once the automatic routines have had time. */
  TotalCaptureResult settle() throws CameraAccessException {
    return run(SETTLING_FRAMES).get(SETTLING_FRAMES - 1);
  }

  /** What the first output shows once they have. */
  Picture look() throws CameraAccessException {
    settle();
    return sinks.get(0).picture();
  }

  private List<TotalCaptureResult> burst(List<CaptureRequest> requests)
      throws CameraAccessException {
    int first = heard.results().size();
    heard.session().captureBurst(requests, heard.captureCallback(), bench.handler);
    return results(first, requests.size());
  }

  List<TotalCaptureResult> results(int first, int count) {
    for (int next = first; next < first + count; next++) {
      int index = next;
      bench.await(
          "no result comes", () -> heard.results().size() > index || !heard.failures().isEmpty());
      Expect.that(heard.failures().isEmpty(), "the capture fails");
    }
    return heard.results().subList(first, first + count);
  }

  /** Fails unless the result reports this value under the request key's name. */
  <T> void expectEcho(CaptureResult result, CaptureRequest.Key<T> key, T value) {
    CaptureResult.Key<?> twin = camera.needResultKey(key.getName());
    Expect.equal("the result's " + key.getName(), value, result.get(twin));
  }

  <T> T read(CaptureResult result, CaptureResult.Key<T> key) {
    camera.needResultKey(key.getName());
    return Expect.present("the result's " + key.getName(), result.get(key));
  }

  static long timestamp(CaptureResult result) {
    return Expect.present("the timestamp", result.get(CaptureResult.SENSOR_TIMESTAMP));
  }

  /** The mean time from one frame to the next, in seconds. */
  static double period(List<TotalCaptureResult> results) {
    long first = timestamp(results.get(0));
    long last = timestamp(results.get(results.size() - 1));
    return (last - first) / 1e9 / (results.size() - 1);
  }

  @Override
  public void close() {
    try {
      heard.device().close();
      bench.await("the camera does not close", () -> heard.events().contains("closed"));
    } finally {
      sinks.forEach(Sink::close);
    }
  }
}
