package android.hardware.camera2;

import android.hardware.camera2.params.InputConfiguration;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import android.hardware.camera2.params.StreamConfigurationMap;
import android.os.Handler;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.jni.AppCallback;
import dev.pinhole.internal.jni.CallbackPoster;
import dev.pinhole.internal.service.CameraDeviceClient;
import dev.pinhole.internal.service.ICameraDeviceCallbacks;
import dev.pinhole.internal.service.SessionStreams;
import dev.pinhole.internal.service.device3.ResultExtras;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * impl/CameraDeviceImpl: the app's end of an open camera. Its state is guarded by the stack lock.
 */
final class CameraDeviceImpl extends CameraDevice {
  final Binder binder;
  final CaptureSequences sequences;
  final ConfiguredOutputs outputs = new ConfiguredOutputs();

  private final String id;
  private final StateCallback callback;
  private final CallbackPoster poster;
  private @Nullable CameraDeviceClient remote;
  private @Nullable CameraCaptureSessionImpl session;
  private Metadata characteristics = Metadata.EMPTY;

  private boolean inError;
  private volatile boolean closed;

  CameraDeviceImpl(Platform platform, String id, StateCallback callback, CallbackPoster poster) {
    this.binder = new Binder(platform, "CameraDevice", CameraDeviceImpl.class);
    this.sequences = new CaptureSequences(id, this::isClosed);
    this.id = id;
    this.callback = callback;
    this.poster = poster;
  }

  /** A refusal is posted to the callback, and some are thrown as well. */
  void connect(int number) throws CameraAccessException {
    characteristics = binder.service().getCameraCharacteristics(id);
    try {
      remote =
          binder.service().connectDevice(new CameraDeviceCallbacks(), number, Platform.APP_PID);
      binder
          .platform()
          .openResources()
          .opened(this, "CameraDevice " + id + " is still open: call close()");
      post(AppCallback.OPENED, () -> callback.onOpened(this));
    } catch (StatusException refusal) {
      CameraAccessException failure = Binder.translate(refusal);
      switch (failure.getReason()) {
        case CameraAccessException.CAMERA_DISCONNECTED ->
            post(AppCallback.DISCONNECTED, () -> callback.onDisconnected(this));
        case CameraAccessException.CAMERA_IN_USE -> fail(StateCallback.ERROR_CAMERA_IN_USE);
        case CameraAccessException.CAMERA_DISABLED -> fail(StateCallback.ERROR_CAMERA_DISABLED);
        case CameraAccessException.MAX_CAMERAS_IN_USE -> {
          fail(StateCallback.ERROR_MAX_CAMERAS_IN_USE);
          return;
        }
        default -> {
          fail(StateCallback.ERROR_CAMERA_DEVICE);
          return;
        }
      }
      throw failure;
    }
  }

  @Override
  public String getId() {
    return id;
  }

  @Override
  public CaptureRequest.Builder createCaptureRequest(int templateType)
      throws CameraAccessException {
    return createCaptureRequest(templateType, Set.of());
  }

  @Override
  public CaptureRequest.Builder createCaptureRequest(
      int templateType, Set<String> physicalCameraIdSet) throws CameraAccessException {
    return binder.call(
        "createCaptureRequest",
        () -> {
          CameraDeviceClient client = remote();
          if (physicalCameraIdSet.stream().anyMatch(id::equals)) {
            throw new IllegalStateException("Physical id matches the logical id!");
          }
          Checks.argument(
              physicalCameraIdSet.isEmpty()
                  || characteristics.physicalIds().containsAll(physicalCameraIdSet),
              "Camera " + id + " has no physical cameras " + physicalCameraIdSet);
          Metadata template = client.createDefaultRequest(templateType);
          Metadata.Builder all = template.toBuilder();
          physicalCameraIdSet.forEach(physical -> all.setPhysical(physical, template));
          return new CaptureRequest.Builder(all.build(), id, null);
        });
  }

  @Override
  public CaptureRequest.Builder createReprocessCaptureRequest(TotalCaptureResult inputResult)
      throws CameraAccessException {
    return binder.call(
        "createReprocessCaptureRequest",
        () -> {
          remote();
          return new CaptureRequest.Builder(
              inputResult.values().withoutPhysical(), id, inputResult.session);
        });
  }

  @Override
  public void createCaptureSession(
      List<Surface> surfaces,
      CameraCaptureSession.StateCallback listener,
      @Nullable Handler handler)
      throws CameraAccessException {
    createCaptureSessionByOutputConfigurations(configurationsOf(surfaces), listener, handler);
  }

  @Override
  public void createCaptureSessionByOutputConfigurations(
      List<OutputConfiguration> configurations,
      CameraCaptureSession.StateCallback listener,
      @Nullable Handler handler)
      throws CameraAccessException {
    createCaptureSession(
        null,
        Objects.requireNonNull(configurations),
        false,
        listener,
        Posters.of(binder.platform(), handler));
  }

  @Override
  public void createConstrainedHighSpeedCaptureSession(
      List<Surface> surfaces,
      CameraCaptureSession.StateCallback listener,
      @Nullable Handler handler)
      throws CameraAccessException {
    Checks.argument(
        surfaces != null && !surfaces.isEmpty() && surfaces.size() <= 2,
        "Output surface list must not be null and the size must be no more than 2");
    createCaptureSession(
        null, configurationsOf(surfaces), true, listener, Posters.of(binder.platform(), handler));
  }

  @Override
  public void createCaptureSession(SessionConfiguration config) throws CameraAccessException {
    Executor executor =
        Checks.given(
            Checks.given(config, "Invalid session configuration").getExecutor(),
            "Invalid executor");

    Checks.argument(
        !SessionConfiguration.hasColorSpace(config),
        "Camera " + id + " lists no colour space, so a session cannot be given one.");
    createCaptureSession(
        config.getInputConfiguration(),
        config.getOutputConfigurations(),
        config.getSessionType() == SessionConfiguration.SESSION_HIGH_SPEED,
        config.getStateCallback(),
        Posters.of(binder.platform(), executor));
  }

  @Override
  public void createReprocessableCaptureSession(
      InputConfiguration input,
      List<Surface> surfaces,
      CameraCaptureSession.StateCallback listener,
      @Nullable Handler handler)
      throws CameraAccessException {
    createCaptureSession(
        checkGiven(input),
        configurationsOf(surfaces),
        false,
        listener,
        Posters.of(binder.platform(), handler));
  }

  @Override
  public void createReprocessableCaptureSessionByConfigurations(
      InputConfiguration input,
      List<OutputConfiguration> configurations,
      CameraCaptureSession.StateCallback listener,
      @Nullable Handler handler)
      throws CameraAccessException {
    checkGiven(input);
    Checks.given(
            configurations,
            "Output configurations cannot be null when creating a reprocessable capture session")
        .forEach(output -> Checks.given(output, "OutputConfiguration shouldn't be null"));
    createCaptureSession(
        input, configurations, false, listener, Posters.of(binder.platform(), handler));
  }

  private static InputConfiguration checkGiven(@Nullable InputConfiguration input) {
    return Checks.given(
        input, "inputConfig cannot be null when creating a reprocessable capture session");
  }

  /** {@code checkInputConfiguration}. The session that it was to replace is closed all the same. */
  private void checkOffered(InputConfiguration input) {
    Size[] sizes =
        new StreamConfigurationMap(new StreamTable(characteristics))
            .getInputSizes(input.getFormat());
    if (sizes == null
        || input.isMultiResolution()
        || !List.of(sizes).contains(new Size(input.getWidth(), input.getHeight()))) {
      closeSession();
      throw new IllegalArgumentException(
          "Input config with format %s and size %sx%s not supported by camera id %s"
              .formatted(input.getFormat(), input.getWidth(), input.getHeight(), id));
    }
  }

  private void closeSession() {
    binder.runSurely(
        "closeSession",
        () -> {
          if (session != null) {
            session.close();
          }
        });
  }

  private static List<OutputConfiguration> configurationsOf(List<Surface> surfaces) {
    return surfaces.stream().map(OutputConfiguration::new).toList();
  }

  private void createCaptureSession(
      @Nullable InputConfiguration input,
      List<OutputConfiguration> configurations,
      boolean highSpeed,
      CameraCaptureSession.@Nullable StateCallback listener,
      CallbackPoster sessionPoster)
      throws CameraAccessException {

    binder.run(
        "createCaptureSession",
        () -> {
          CameraDeviceClient client = remote();
          if (input != null) {
            Checks.argument(
                !configurations.isEmpty(),
                "cannot configure an input stream without any output streams");
            Checks.argument(
                !highSpeed,
                "Constrained high speed session doesn't support input configuration yet.");
            checkOffered(input);
          }
          configurations.forEach(Objects::requireNonNull);
          if (highSpeed) {
            List<Surface> surfaces =
                configurations.stream().map(OutputConfiguration::getSurface).toList();
            HighSpeedSessionImpl.checkSurfaces(
                surfaces, null, new StreamConfigurationMap(new StreamTable(characteristics)));
          }
          var next =
              new CameraCaptureSessionImpl(
                  this,
                  Checks.given(listener, "callback must not be null"),
                  sessionPoster,
                  highSpeed);
          CameraCaptureSessionImpl previous = session;
          boolean wasBusy = previous != null && previous.isBusy();
          session = null;
          boolean configured = false;
          try {
            if (previous != null) {
              previous.beginReplacement();
            }
            configured = configure(client, input, configurations, highSpeed);
          } finally {
            session = next;
            next.onConfigurationDone(configured);
            if (previous != null && !wasBusy) {
              previous.endReplacement();
            }
            if (configured && !configurations.isEmpty()) {
              next.onDeviceIdle();
            }
            // What the old requests brought about as they drained is reported only now.
            if (previous != null && wasBusy) {
              previous.endReplacement();
              next.onDeviceIdle();
            }
          }
        });
  }

  /** {@code configureStreamsChecked}. Returns false if the camera cannot give these outputs. */
  private boolean configure(
      CameraDeviceClient client,
      @Nullable InputConfiguration input,
      List<OutputConfiguration> configurations,
      boolean highSpeed) {
    try {
      client.waitUntilIdle();
      client.beginConfigure();
      outputs.configure(client, input, configurations, highSpeed);
      return true;
    } catch (StatusException refusal) {
      binder.trace().warn("The session could not be configured: " + refusal.getMessage());
      if (refusal.status() != Status.BAD_VALUE) {
        throw refusal;
      }
      outputs.clear(client);
      return false;
    }
  }

  @Override
  public boolean isSessionConfigurationSupported(SessionConfiguration config)
      throws CameraAccessException {
    return binder.call(
        "isSessionConfigurationSupported",
        () ->
            SessionStreams.isSupported(
                remote(),
                ConfiguredOutputs.describe(config),
                config.getSessionType() == SessionConfiguration.SESSION_HIGH_SPEED));
  }

  @Override
  public void setCameraAudioRestriction(int mode) throws CameraAccessException {
    binder.run("setCameraAudioRestriction", () -> remote().setCameraAudioRestriction(mode));
  }

  @Override
  public int getCameraAudioRestriction() throws CameraAccessException {
    return binder.call("getCameraAudioRestriction", () -> remote().getGlobalAudioRestriction());
  }

  @Override
  public void close() {
    binder.runSurely(
        "close",
        () -> {
          if (!closed) {
            closed = true;
            if (remote != null) {
              remote.disconnect();
            }
            binder.platform().openResources().closed(this);
            poster.post(AppCallback.CLOSED, () -> callback.onClosed(this));
          }
        });
  }

  Metadata characteristics() {
    return characteristics;
  }

  boolean isClosed() {
    return closed;
  }

  /** Empty once the camera is closed, lost or broken. */
  Optional<CameraDeviceClient> usableRemote() {
    return Optional.ofNullable(remote)
        .filter(client -> !closed && !inError && client.isConnected());
  }

  boolean isCurrent(CameraCaptureSessionImpl candidate) {
    return session == candidate;
  }

  /** {@code checkIfCameraClosedOrInError}. */
  CameraDeviceClient remote() throws CameraAccessException {
    if (remote == null || closed) {
      throw new IllegalStateException("CameraDevice was already closed");
    }
    if (inError) {
      throw new CameraAccessException(
          CameraAccessException.CAMERA_ERROR, "The camera device has encountered a serious error");
    }
    return remote;
  }

  private void fail(int error) {
    inError = true;
    post(AppCallback.ERROR, () -> callback.onError(this, error));
  }

  private void post(AppCallback kind, Runnable call) {
    poster.post(
        kind,
        () -> {
          if (!closed) {
            call.run();
          }
        });
  }

  private final class CameraDeviceCallbacks implements ICameraDeviceCallbacks {
    @Override
    public void onDeviceLost(int error) {
      switch (error) {
        case CameraError.SERVER_DIED -> fail(StateCallback.ERROR_CAMERA_SERVICE);
        case CameraError.DISABLED -> fail(StateCallback.ERROR_CAMERA_DISABLED);
        default ->
            post(
                AppCallback.DISCONNECTED,
                () -> {
                  closeSession();
                  callback.onDisconnected(CameraDeviceImpl.this);
                });
      }
    }

    @Override
    public void notifyShutter(ResultExtras frame, long timestamp) {
      sequences.onCaptureStarted(frame, timestamp);
    }

    @Override
    public void onResultAvailable(ResultExtras frame, Metadata result, boolean isFinal) {
      sequences.onResultReceived(frame, result, isFinal);
    }

    @Override
    public void notifyError(FrameError kind, ResultExtras frame, int streamId) {
      switch (kind) {
        case DEVICE -> fail(StateCallback.ERROR_CAMERA_DEVICE);
        case BUFFER -> sequences.onBufferLost(frame, target -> outputs.feeds(streamId, target));
        case REQUEST, RESULT -> sequences.onCaptureFailed(frame, kind == FrameError.RESULT);
      }
    }

    @Override
    public void notifyRepeatingRequestError(long lastFrame) {
      sequences.endRepeating(lastFrame);
    }

    @Override
    public void notifyIdle() {
      sequences.setFlushing(false);
      if (session != null && !closed) {
        session.onDeviceIdle();
      }
    }

    @Override
    public void notifyRequestQueueEmpty() {
      if (session != null) {
        session.onRequestQueueEmpty();
      }
    }
  }
}
