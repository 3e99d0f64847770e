package dev.pinhole.internal.robolectric.camera2;

import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.ICameraDeviceCallbacks;
import android.hardware.camera2.ICameraDeviceUser;
import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.params.DynamicRangeProfiles;
import android.hardware.camera2.params.InputConfiguration;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import android.hardware.camera2.utils.SubmitInfo;
import android.hardware.common.fmq.MQDescriptor;
import android.view.Surface;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.jni.PublicFormats;
import dev.pinhole.internal.robolectric.view.Windows;
import dev.pinhole.internal.service.CameraDeviceClient;
import dev.pinhole.internal.service.SessionStreams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.util.ReflectionHelpers;

/**
 * {@code ICameraDeviceUser}, onto {@link CameraDeviceClient}. Google's classes number each input
 * and output configuration, and the service each surface.
 */
final class DeviceUserBinder extends ICameraDeviceUser.Default {
  /** A recorder's and a codec's. */
  private static final Set<Integer> ENCODER_SURFACE_TYPES = Set.of(2, 3);

  private final BinderCall binder;
  private final Map<Integer, SessionStreams.Configuration> outputs = new LinkedHashMap<>();
  private final SessionStreams streams = new SessionStreams();
  private final DeviceCallbacks callbacks;
  private final CameraDeviceClient client;
  private final String cameraId;
  private int nextOutput;

  DeviceUserBinder(Platform platform, ICameraDeviceCallbacks remote, String id) {
    binder = new BinderCall(platform, "ICameraDeviceUser", getClass());
    cameraId = id;
    int number = binder.service().numberOf(id);
    callbacks =
        new DeviceCallbacks(
            platform, remote, binder.service().getCameraCharacteristics(id), this::outputOf);
    client = binder.service().connectDevice(callbacks, number, Platform.APP_PID);
    platform.openResources().opened(this, "CameraDevice " + id + " is still open: call close()");
  }

  @Override
  public void disconnect() {
    binder.run(
        "disconnect",
        () -> {
          client.disconnect();
          binder.platform().openResources().closed(this);
        });
  }

  /** SDK 36 asks for this. It stays empty, since results come by callback. */
  public MQDescriptor<Byte, Byte> getCaptureResultMetadataQueue() {
    return new MQDescriptor<>();
  }

  @Override
  public CameraMetadataNative createDefaultRequest(int template) {
    return binder.call(
        "createDefaultRequest", () -> MetadataShadow.wrap(client.createDefaultRequest(template)));
  }

  @Override
  public void beginConfigure() {
    binder.run("beginConfigure", client::beginConfigure);
  }

  @Override
  public int createStream(OutputConfiguration output) {
    return binder.call(
        "createStream",
        () -> {
          outputs.put(nextOutput, describe(output));
          return nextOutput++;
        });
  }

  @Override
  public int createInputStream(int width, int height, int format, boolean multiResolution) {
    return binder.call(
        "createInputStream",
        () -> {
          outputs.put(
              nextOutput,
              SessionStreams.Configuration.input(width, height, format, multiResolution));
          return nextOutput++;
        });
  }

  @Override
  public Surface getInputSurface() {
    return binder.call(
        "getInputSurface", () -> Windows.surfaceFor(Objects.requireNonNull(streams.input())));
  }

  @Override
  public void deleteStream(int output) {
    binder.run("deleteStream", () -> outputs.remove(output));
  }

  @Override
  public int[] endConfigure(int mode, @Nullable CameraMetadataNative parameters, long startMillis) {
    binder.run(
        "endConfigure",
        () ->
            streams.configure(
                client, List.copyOf(outputs.values()), mode == CONSTRAINED_HIGH_SPEED_MODE));
    return new int[0];
  }

  /** SDK 37 makes one call of all from {@code beginConfigure} to {@code endConfigure}. */
  public Object configureStreams(Object changes) {
    SessionConfiguration added = ReflectionHelpers.getField(changes, "sessionConfigurationDelta");
    beginConfigure();
    IntStream.of(ReflectionHelpers.<int[]>getField(changes, "deletedStreamIds"))
        .forEach(this::deleteStream);
    deleteStream(ReflectionHelpers.<Integer>getField(changes, "deletedInputStreamId"));
    InputConfiguration input = added.getInputConfiguration();
    int inputId =
        input == null
            ? -1
            : createInputStream(
                input.getWidth(), input.getHeight(), input.getFormat(), input.isMultiResolution());
    int[] ids = added.getOutputConfigurations().stream().mapToInt(this::createStream).toArray();
    try {
      endConfigure(added.getSessionType(), null, 0);
    } catch (RuntimeException refusal) {
      IntStream.of(ids).forEach(outputs::remove);
      outputs.remove(inputId);
      throw refusal;
    }
    Object reply =
        ReflectionHelpers.callConstructor(
            ReflectionHelpers.loadClass(
                getClass().getClassLoader(),
                "android.hardware.camera2.utils.OutputAndInputStreamIds"));
    Map.of("outputStreamIds", ids, "inputStreamId", inputId, "offlineStreamIds", new int[0])
        .forEach((field, value) -> ReflectionHelpers.setField(reply, field, value));
    return reply;
  }

  /** From SDK 37. */
  public void updateOutputConfigurations(int[] ids, OutputConfiguration[] changed) {
    IntStream.range(0, ids.length).forEach(i -> updateOutputConfiguration(ids[i], changed[i]));
  }

  @Override
  public boolean isSessionConfigurationSupported(SessionConfiguration session) {
    return binder.call(
        "isSessionConfigurationSupported",
        () ->
            SessionStreams.isSupported(
                client,
                describe(session),
                session.getSessionType() == CONSTRAINED_HIGH_SPEED_MODE));
  }

  @Override
  public void updateOutputConfiguration(int id, OutputConfiguration output) {
    binder.run(
        "updateOutputConfiguration",
        () -> {
          Map<Integer, SessionStreams.Configuration> next = new LinkedHashMap<>(outputs);
          next.put(id, describe(output));
          streams.update(client, List.copyOf(next.values()));
          outputs.putAll(next);
        });
  }

  @Override
  public void finalizeOutputConfigurations(int id, OutputConfiguration output) {
    updateOutputConfiguration(id, output);
  }

  @Override
  public void prepare(int output) {
    binder.run(
        "prepare",
        () -> {
          Objects.requireNonNull(outputs.get(output))
              .surfaces()
              .forEach(surface -> client.prepare(streams.streamOf(surface)));
          callbacks.onPrepared(output);
        });
  }

  @Override
  public SubmitInfo submitRequestList(CaptureRequest[] requests, boolean streaming) {
    return binder.call(
        "submitRequestList",
        () -> {
          CameraDeviceClient.SubmitInfo info =
              client.submitRequestList(
                  Stream.of(requests).map(this::submissionOf).toList(), streaming);
          callbacks.onSubmitted(info.requestId(), streaming);
          return new SubmitInfo(info.requestId(), info.lastFrameNumber());
        });
  }

  @Override
  public long cancelRequest(int requestId) {
    return binder.call(
        "cancelRequest",
        () -> {
          if (!callbacks.isRepeating(requestId) && client.isConnected()) {
            throw Status.BAD_VALUE.because("Request " + requestId + " is no longer repeating.");
          }
          return client.cancelRequest();
        });
  }

  @Override
  public long flush() {
    return binder.call("flush", client::flush);
  }

  @Override
  public void waitUntilIdle() {
    binder.run("waitUntilIdle", client::waitUntilIdle);
  }

  @Override
  public void setCameraAudioRestriction(int mode) {
    binder.run("setCameraAudioRestriction", () -> client.setCameraAudioRestriction(mode));
  }

  @Override
  public int getGlobalAudioRestriction() {
    return binder.call("getGlobalAudioRestriction", client::getGlobalAudioRestriction);
  }

  private CameraDeviceClient.Submission submissionOf(CaptureRequest request) {
    List<Integer> ids =
        request.getTargets().stream()
            .map(Windows::of)
            .map(streams::streamOf)
            .distinct()
            .sorted()
            .toList();
    if (ids.contains(-1)) {
      throw Status.BAD_VALUE.because("A request targets a surface that has no stream.");
    }
    Metadata.Builder settings = MetadataShadow.valuesOf(request.getNativeMetadata()).toBuilder();
    ReflectionHelpers.<Map<String, CameraMetadataNative>>getField(
            request, "mPhysicalCameraSettings")
        .forEach(
            (id, own) -> {
              if (!id.equals(cameraId)) {
                settings.setPhysical(id, MetadataShadow.valuesOf(own));
              }
            });
    return new CameraDeviceClient.Submission(settings.build(), ids, request.isReprocess());
  }

  private int outputOf(int streamId) {
    return outputs.entrySet().stream()
        .filter(
            output ->
                output.getValue().surfaces().stream()
                    .anyMatch(surface -> streams.streamOf(surface) == streamId))
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(-1);
  }

  static List<SessionStreams.Configuration> describe(SessionConfiguration session) {
    return Stream.concat(
            session.getOutputConfigurations().stream().map(DeviceUserBinder::describe),
            Stream.ofNullable(session.getInputConfiguration())
                .map(
                    input ->
                        SessionStreams.Configuration.input(
                            input.getWidth(),
                            input.getHeight(),
                            input.getFormat(),
                            input.isMultiResolution())))
        .toList();
  }

  private static SessionStreams.Configuration describe(OutputConfiguration output) {
    List<BufferQueue> surfaces = output.getSurfaces().stream().map(Windows::of).toList();
    BufferQueue.Wishes wishes =
        surfaces.isEmpty() ? deferredWishes(output) : surfaces.get(0).wishes();
    android.util.Size size = ReflectionHelpers.getField(output, "mConfiguredSize");
    List<Integer> pixelModes = ReflectionHelpers.getField(output, "mSensorPixelModesUsed");
    return new SessionStreams.Configuration(
        surfaces,
        new BufferQueue.Wishes(
            wishes.usage(),
            new Size(size.getWidth(), size.getHeight()),
            wishes.format(),
            wishes.maxHeld()),
        output.getMirrorMode(),
        output.getStreamUseCase(),
        ReflectionHelpers.getField(output, "mPhysicalCameraId"),
        output.getDynamicRangeProfile() == DynamicRangeProfiles.STANDARD
            && (RuntimeEnvironment.getApiLevel() < 34 || output.getColorSpace() == null)
            && !pixelModes.contains(CameraMetadata.SENSOR_PIXEL_MODE_MAXIMUM_RESOLUTION),
        false);
  }

  private static BufferQueue.Wishes deferredWishes(OutputConfiguration output) {
    int type = ReflectionHelpers.getField(output, "mSurfaceType");
    return new BufferQueue.Wishes(
        ENCODER_SURFACE_TYPES.contains(type)
            ? BufferQueue.Usage.ENCODER
            : BufferQueue.Usage.DISPLAY,
        new Size(1, 1),
        PublicFormats.imageFormat(ReflectionHelpers.getField(output, "mConfiguredFormat")),
        1);
  }
}
