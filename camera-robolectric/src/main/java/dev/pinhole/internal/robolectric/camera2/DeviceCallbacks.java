package dev.pinhole.internal.robolectric.camera2;

import static android.hardware.camera2.ICameraDeviceCallbacks.ERROR_CAMERA_BUFFER;
import static android.hardware.camera2.ICameraDeviceCallbacks.ERROR_CAMERA_DEVICE;
import static android.hardware.camera2.ICameraDeviceCallbacks.ERROR_CAMERA_DISABLED;
import static android.hardware.camera2.ICameraDeviceCallbacks.ERROR_CAMERA_DISCONNECTED;
import static android.hardware.camera2.ICameraDeviceCallbacks.ERROR_CAMERA_REQUEST;
import static android.hardware.camera2.ICameraDeviceCallbacks.ERROR_CAMERA_RESULT;
import static android.hardware.camera2.ICameraDeviceCallbacks.ERROR_CAMERA_SERVICE;

import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.impl.CaptureResultExtras;
import android.hardware.camera2.impl.PhysicalCaptureResultInfo;
import android.os.RemoteException;
import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.service.ICameraDeviceCallbacks;
import dev.pinhole.internal.service.device3.ResultExtras;
import java.lang.reflect.Array;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/**
 * Carries what the service tells a client to Google's {@code CameraDeviceImpl}, on the binder
 * thread.
 */
final class DeviceCallbacks implements ICameraDeviceCallbacks {
  private static final ResultExtras NO_FRAME = new ResultExtras(-1, 0, -1);

  private interface Call {
    void run() throws RemoteException;
  }

  private final Platform platform;
  private final android.hardware.camera2.ICameraDeviceCallbacks remote;
  private final IntUnaryOperator outputOfStream;
  private final int partialCount;
  private int repeatingRequest = -1;
  private volatile int submissions;

  DeviceCallbacks(
      Platform platform,
      android.hardware.camera2.ICameraDeviceCallbacks remote,
      Metadata characteristics,
      IntUnaryOperator outputOfStream) {
    this.platform = platform;
    this.remote = remote;
    this.outputOfStream = outputOfStream;
    this.partialCount = characteristics.getInt(Tag.REQUEST_PARTIAL_RESULT_COUNT, 1);
  }

  void onSubmitted(int requestId, boolean repeating) {
    submissions = requestId + 1;
    if (repeating) {
      repeatingRequest = requestId;
    }
  }

  boolean isRepeating(int requestId) {
    return repeatingRequest == requestId;
  }

  void onPrepared(int output) {
    send("onPrepared", () -> remote.onPrepared(output));
  }

  @Override
  public void onDeviceLost(int error) {
    sendError(
        switch (error) {
          case CameraError.SERVER_DIED -> ERROR_CAMERA_SERVICE;
          case CameraError.DISABLED -> ERROR_CAMERA_DISABLED;
          default -> ERROR_CAMERA_DISCONNECTED;
        },
        NO_FRAME,
        -1);
  }

  @Override
  public void notifyError(FrameError kind, ResultExtras frame, int streamId) {
    sendError(
        switch (kind) {
          case DEVICE -> ERROR_CAMERA_DEVICE;
          case REQUEST -> ERROR_CAMERA_REQUEST;
          case RESULT -> ERROR_CAMERA_RESULT;
          case BUFFER -> ERROR_CAMERA_BUFFER;
        },
        frame,
        outputOfStream.applyAsInt(streamId));
  }

  @Override
  public void notifyShutter(ResultExtras frame, long timestamp) {
    send("onCaptureStarted", () -> remote.onCaptureStarted(extras(frame, 0, -1), timestamp));
  }

  @Override
  public void onResultAvailable(ResultExtras frame, Metadata result, boolean isFinal) {
    send("onResultReceived", () -> deliver(result, extras(frame, isFinal ? partialCount : 1, -1)));
  }

  /** SDK 36 wraps the result, since it may also come through shared memory. */
  private void deliver(Metadata values, CaptureResultExtras extras) throws RemoteException {
    CameraMetadataNative result = MetadataShadow.wrap(values.withoutPhysical());
    PhysicalCaptureResultInfo[] physical =
        values.physical().entrySet().stream()
            .map(
                own ->
                    new PhysicalCaptureResultInfo(
                        own.getKey(), MetadataShadow.wrap(own.getValue())))
            .toArray(PhysicalCaptureResultInfo[]::new);
    if (RuntimeEnvironment.getApiLevel() < 36) {
      remote.onResultReceived(result, extras, physical);
      return;
    }
    Class<?> wrapper =
        ReflectionHelpers.loadClass(
            getClass().getClassLoader(), "android.hardware.camera2.CameraMetadataInfo");
    ReflectionHelpers.callInstanceMethod(
        remote,
        "onResultReceived",
        ClassParameter.from(
            wrapper,
            ReflectionHelpers.callStaticMethod(
                wrapper, "metadata", ClassParameter.from(CameraMetadataNative.class, result))),
        ClassParameter.from(CaptureResultExtras.class, extras),
        ClassParameter.from(physical.getClass(), physical));
  }

  @Override
  public void notifyIdle() {
    // A real binder thread is quick, and would not report this after the app's next request.
    int before = submissions;
    send(
        "onDeviceIdle",
        () -> {
          if (submissions == before) {
            remote.onDeviceIdle();
          }
        });
  }

  @Override
  public void notifyRequestQueueEmpty() {
    send("onRequestQueueEmpty", remote::onRequestQueueEmpty);
  }

  @Override
  public void notifyRepeatingRequestError(long lastFrame) {
    int ended = repeatingRequest;
    repeatingRequest = -1;
    send("onRepeatingRequestError", () -> remote.onRepeatingRequestError(lastFrame, ended));
  }

  private void sendError(int code, ResultExtras frame, int output) {
    send("onDeviceError", () -> remote.onDeviceError(code, extras(frame, 0, output)));
  }

  private static CaptureResultExtras extras(ResultExtras frame, int partial, int output) {
    // Its constructor differs from one SDK level to the next.
    var extras = Shadow.newInstanceOf(CaptureResultExtras.class);
    Map.of(
            "requestId",
            frame.requestId(),
            "subsequenceId",
            frame.index(),
            "frameNumber",
            frame.frameNumber(),
            "partialResultCount",
            partial,
            "errorStreamId",
            output,
            "lastCompletedRegularFrameNumber",
            -1L,
            "lastCompletedReprocessFrameNumber",
            -1L,
            "lastCompletedZslFrameNumber",
            -1L)
        .forEach((field, value) -> ReflectionHelpers.setField(extras, field, value));
    if (RuntimeEnvironment.getApiLevel() >= 37) {
      Class<?> reader =
          ReflectionHelpers.loadClass(
              extras.getClass().getClassLoader(),
              "android.hardware.camera2.impl.MultiResConcurrentReadersStartInfo");
      ReflectionHelpers.setField(
          extras, "multiResConcurrentReadersStartInfo", Array.newInstance(reader, 0));
    }
    return extras;
  }

  private void send(String method, Call call) {
    platform
        .scheduler()
        .postToBinderThread(
            method,
            () -> {
              try {
                call.run();
              } catch (RemoteException e) {
                throw new AssertionError("The app is in this process", e);
              }
            });
  }
}
