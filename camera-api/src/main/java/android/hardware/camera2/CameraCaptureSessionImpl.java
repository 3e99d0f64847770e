package android.hardware.camera2;

import android.hardware.camera2.params.OutputConfiguration;
import android.os.Handler;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.jni.AppCallback;
import dev.pinhole.internal.jni.CallbackPoster;
import dev.pinhole.internal.service.CameraDeviceClient;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** impl/CameraCaptureSessionImpl. Its state is guarded by the stack lock. */
final class CameraCaptureSessionImpl extends CameraCaptureSession {
  private enum State {
    CONFIGURING,
    READY,
    ACTIVE,
    DRAINING,
    CLOSED
  }

  /** Checks where an app wants a request's callbacks. Empty if it wants none. */
  private interface Where {
    Optional<CaptureSequences.Listener> get();
  }

  /** The object that the app knows this session as. */
  final CameraCaptureSession self;

  private final CameraDeviceImpl device;
  private final Binder binder;
  private final StateCallback callback;
  private final CallbackPoster poster;
  private final boolean highSpeed;
  private State state = State.CONFIGURING;
  private @Nullable Surface input;
  private boolean busy;
  private boolean replacing;

  CameraCaptureSessionImpl(
      CameraDeviceImpl device, StateCallback callback, CallbackPoster poster, boolean highSpeed) {
    this.device = device;
    this.binder =
        new Binder(
            device.binder.platform(), "CameraCaptureSession", CameraCaptureSessionImpl.class);
    this.callback = callback;
    this.poster = poster;
    this.highSpeed = highSpeed;
    this.self = highSpeed ? new HighSpeedSessionImpl(this, device.characteristics()) : this;
  }

  @Override
  public CameraDevice getDevice() {
    return device;
  }

  @Override
  public int capture(
      CaptureRequest request, @Nullable CaptureCallback listener, @Nullable Handler handler)
      throws CameraAccessException {
    return capture(one(request), on(handler, listener));
  }

  @Override
  public int captureSingleRequest(
      CaptureRequest request, Executor executor, CaptureCallback listener)
      throws CameraAccessException {
    var where = on(executor, listener);
    return capture(one(request), where);
  }

  @Override
  public int captureBurst(
      List<CaptureRequest> requests, @Nullable CaptureCallback listener, @Nullable Handler handler)
      throws CameraAccessException {
    return captureBurst(some(requests, "Requests"), on(handler, listener));
  }

  @Override
  public int captureBurstRequests(
      List<CaptureRequest> requests, Executor executor, CaptureCallback listener)
      throws CameraAccessException {
    var where = on(executor, listener);
    return captureBurst(some(requests, "Requests"), where);
  }

  @Override
  public int setRepeatingRequest(
      CaptureRequest request, @Nullable CaptureCallback listener, @Nullable Handler handler)
      throws CameraAccessException {
    return setRepeatingRequest(one(request), on(handler, listener));
  }

  @Override
  public int setSingleRepeatingRequest(
      CaptureRequest request, Executor executor, CaptureCallback listener)
      throws CameraAccessException {
    var where = on(executor, listener);
    return setRepeatingRequest(one(request), where);
  }

  @Override
  public int setRepeatingBurst(
      List<CaptureRequest> requests, @Nullable CaptureCallback listener, @Nullable Handler handler)
      throws CameraAccessException {
    return setRepeatingBurst(some(requests, "requests"), on(handler, listener));
  }

  @Override
  public int setRepeatingBurstRequests(
      List<CaptureRequest> requests, Executor executor, CaptureCallback listener)
      throws CameraAccessException {
    var where = on(executor, listener);
    return setRepeatingBurst(some(requests, "requests"), where);
  }

  private static List<CaptureRequest> one(CaptureRequest request) {
    return List.of(Checks.given(request, "request must not be null"));
  }

  private static List<CaptureRequest> some(List<CaptureRequest> requests, String name) {
    Checks.argument(
        !Checks.given(requests, name + " must not be null").isEmpty(),
        name + " must have at least one element");
    return List.copyOf(requests);
  }

  /** The handler is checked later, once the session is known to be open. */
  private Where on(@Nullable Handler handler, @Nullable CaptureCallback listener) {
    return () ->
        Optional.ofNullable(listener)
            .map(
                given ->
                    new CaptureSequences.Listener(given, Posters.of(binder.platform(), handler)));
  }

  private Where on(Executor executor, CaptureCallback listener) {
    CallbackPoster target =
        Posters.of(binder.platform(), Checks.given(executor, "executor must not be null"));
    var checked =
        new CaptureSequences.Listener(Checks.given(listener, "callback must not be null"), target);
    return () -> Optional.of(checked);
  }

  private int capture(List<CaptureRequest> requests, Where where) throws CameraAccessException {
    return binder.call("capture", () -> submit(requests, false, where));
  }

  private int captureBurst(List<CaptureRequest> requests, Where where)
      throws CameraAccessException {
    return binder.call("captureBurst", () -> submit(requests, false, where));
  }

  private int setRepeatingRequest(List<CaptureRequest> requests, Where where)
      throws CameraAccessException {
    return binder.call("setRepeatingRequest", () -> submit(requests, true, where));
  }

  private int setRepeatingBurst(List<CaptureRequest> requests, Where where)
      throws CameraAccessException {
    return binder.call("setRepeatingBurst", () -> submit(requests, true, where));
  }

  private int submit(List<CaptureRequest> requests, boolean repeating, Where where)
      throws CameraAccessException {
    for (CaptureRequest request : requests) {
      if (request.isReprocess()) {
        Checks.argument(
            !repeating,
            "repeating reprocess "
                + (requests.size() > 1 ? "burst " : "")
                + "requests are not supported");
        Checks.argument(isReprocessable(), "this capture session cannot handle reprocess requests");
        Checks.argument(
            request.inputSession() == this, "capture request was created for another session");
      }
    }
    checkNotClosed();
    CaptureSequences.Listener listener = where.get().orElse(null);
    CameraDeviceClient.SubmitInfo info =
        device
            .remote()
            .submitRequestList(
                requests.stream()
                    .map(
                        request ->
                            new CameraDeviceClient.Submission(
                                request.settings(),
                                device.outputs.streamsOf(request),
                                request.isReprocess()))
                    .toList(),
                repeating);
    var sequence =
        new CaptureSequences.Sequence(
            info.requestId(), this, requests, listener, highSpeed && device.outputs.hasEncoder());
    if (repeating) {
      device.sequences.addRepeating(sequence, info.lastFrameNumber());
    } else {
      device.sequences.addBurst(sequence, info.lastFrameNumber());
    }
    busy = true;
    if (state == State.READY) {
      state = State.ACTIVE;
      poster.post(AppCallback.ACTIVE, () -> callback.onActive(self));
    }
    return info.requestId();
  }

  @Override
  public void stopRepeating() throws CameraAccessException {
    binder.run("stopRepeating", () -> device.sequences.endRepeating(remote().cancelRequest()));
  }

  @Override
  public void abortCaptures() throws CameraAccessException {
    binder.run(
        "abortCaptures",
        () -> {
          CameraDeviceClient client = remote();
          if (!busy) {
            onDeviceIdle();
          } else if (!device.sequences.isFlushing()) {
            device.sequences.setFlushing(true);
            device.sequences.endRepeating(client.flush());
          }
        });
  }

  @Override
  public void prepare(Surface surface) throws CameraAccessException {
    binder.run(
        "prepare",
        () -> {
          CameraDeviceClient client = remote();
          Checks.argument(
              device.outputs.contains(Checks.given(surface, "Surface is null")),
              "Surface is not part of this session");
          client.prepare(device.outputs.streamOf(surface));
          poster.post(
              AppCallback.SURFACE_PREPARED, () -> callback.onSurfacePrepared(self, surface));
        });
  }

  @Override
  public void finalizeOutputConfigurations(List<OutputConfiguration> outputConfigs)
      throws CameraAccessException {
    binder.run(
        "finalizeOutputConfigurations", () -> device.outputs.update(remote(), outputConfigs));
  }

  @Override
  public void updateOutputConfiguration(OutputConfiguration config) throws CameraAccessException {
    binder.run(
        "updateOutputConfiguration",
        () -> {
          CameraDeviceClient client = remote();
          Checks.argument(device.outputs.has(config), "Invalid output configuration");
          device.outputs.update(client, List.of(config));
        });
  }

  @Override
  public boolean isReprocessable() {
    return input != null;
  }

  @Override
  public @Nullable Surface getInputSurface() {
    return input;
  }

  /** Always throws, since no emulated camera works offline. */
  @Override
  public CameraOfflineSession switchToOffline(
      Collection<Surface> offlineSurfaces,
      Executor executor,
      CameraOfflineSession.CameraOfflineSessionCallback listener)
      throws CameraAccessException {
    return binder.call(
        "switchToOffline",
        () -> {
          checkNotClosed();
          Checks.argument(!offlineSurfaces.isEmpty(), "Invalid offline surfaces!");
          Surface first = offlineSurfaces.iterator().next();
          Checks.argument(
              first != null && device.outputs.contains(first),
              "Offline surface is not part of this session");
          throw new IllegalArgumentException(
              "Surface: " + first + " does not support offline mode");
        });
  }

  @Override
  public boolean supportsOfflineProcessing(Surface surface) {
    binder.runSurely(
        "supportsOfflineProcessing",
        () -> {
          checkNotClosed();
          Checks.argument(
              device.outputs.contains(Checks.given(surface, "Surface is null")),
              "Surface is not part of this session");
        });
    return false;
  }

  @Override
  public void close() {
    binder.runSurely(
        "close",
        () -> {
          if (isOpen()) {
            state = State.DRAINING;
            ifUsable(client -> device.sequences.endRepeating(client.cancelRequest()));
            onSequenceFinished();
            unconfigureIfDone();
          }
        });
  }

  void onConfigurationDone(boolean configured) {
    state = configured ? State.READY : State.CLOSED;
    if (configured) {
      input = device.outputs.inputSurface();
      poster.post(AppCallback.CONFIGURED, () -> callback.onConfigured(self));
    } else {
      poster.post(AppCallback.CONFIGURE_FAILED, () -> callback.onConfigureFailed(self));
    }
  }

  /** Closes, but keeps {@code onClosed} back until the next session has had its first callback. */
  void beginReplacement() {
    replacing = true;
    close();
  }

  void endReplacement() {
    replacing = false;
    onSequenceFinished();
  }

  boolean isBusy() {
    return busy;
  }

  /** As on a phone, even a session that has closed or failed hears of this. */
  void onDeviceIdle() {
    busy = false;
    if (state == State.ACTIVE) {
      state = State.READY;
    }
    poster.post(AppCallback.READY, () -> callback.onReady(self));
    unconfigureIfDone();
  }

  void onRequestQueueEmpty() {
    if (state == State.ACTIVE) {
      poster.post(AppCallback.CAPTURE_QUEUE_EMPTY, () -> callback.onCaptureQueueEmpty(self));
    }
  }

  /**
   * On a camera that is lost or broken, sequences never finish, and so {@code onClosed} never
   * comes.
   */
  void onSequenceFinished() {
    if (state == State.DRAINING
        && !replacing
        && (device.isClosed() || !device.sequences.hasWorkFor(this))) {
      state = State.CLOSED;
      poster.post(AppCallback.SESSION_CLOSED, () -> callback.onClosed(self));
    }
  }

  private void unconfigureIfDone() {
    if (state == State.CLOSED && !busy && device.isCurrent(this)) {
      ifUsable(device.outputs::clear);
    }
  }

  private void ifUsable(Consumer<CameraDeviceClient> action) {
    device.usableRemote().ifPresent(action);
  }

  private CameraDeviceClient remote() throws CameraAccessException {
    checkNotClosed();
    return device.remote();
  }

  private boolean isOpen() {
    return state == State.READY || state == State.ACTIVE;
  }

  private void checkNotClosed() {
    if (!isOpen()) {
      throw new IllegalStateException("Session has been closed; further changes are illegal.");
    }
  }
}
