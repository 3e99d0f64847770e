package dev.pinhole.internal.service.client2;

import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.buffer.JpegBlob;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.service.device3.Camera3Device;
import dev.pinhole.internal.service.device3.Camera3Request;
import dev.pinhole.internal.service.device3.CaptureResult;
import dev.pinhole.internal.service.device3.FrameProcessorBase;
import dev.pinhole.internal.service.device3.ResultExtras;
import dev.pinhole.trace.Layer;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** api1/client2/CaptureSequencer.cpp: takes one picture, from precapture metering to the JPEG. */
public final class CaptureSequencer implements FrameProcessorBase.FilteredListener {
  public static final int CAPTURE_REQUEST_IDS = 30_000_000;

  private static final int MAX_RETRIES = 3;

  private enum Step {
    IDLE,
    PRECAPTURE_START,
    PRECAPTURE_END,
    CAPTURE_WAIT
  }

  private final Tracer trace;
  private final StackQueue thread;
  private final Camera3Device device;
  private final Parameters parameters;
  private final StreamingProcessor streams;
  private final ClientEvents client;
  private Step step = Step.IDLE;
  private Set<Msg> wanted = Set.of();
  private boolean recording;
  private int aeState = Values.STATE_INACTIVE;
  private int triggerId;
  private int requestId = CAPTURE_REQUEST_IDS - 1;
  private int retries;
  private boolean shutterSent;
  private boolean hasResult;
  private byte @Nullable [] jpeg;

  public CaptureSequencer(
      Platform platform,
      Camera3Device device,
      Parameters parameters,
      StreamingProcessor streams,
      ClientEvents client) {
    this.trace = platform.tracer(Layer.SERVICE, CaptureSequencer.class);
    this.thread = platform.scheduler().newQueue("CaptureSequencer");
    this.device = device;
    this.parameters = parameters;
    this.streams = streams;
    this.client = client;
  }

  public boolean isBusy() {
    return step != Step.IDLE;
  }

  public void startCapture(Set<Msg> messages, boolean whileRecording) {
    try (var hop = trace.down("startCapture")) {
      wanted = messages;
      recording = whileRecording;
      retries = 0;
      shutterSent = false;
      if (aeState == Values.STATE_CONVERGED
          && !"on".equals(parameters.get().get(Keys.FLASH_MODE))) {
        manageStandardCapture();
      } else {
        device.triggerPrecaptureMetering(++triggerId);
        await(Step.PRECAPTURE_START, Duration.ofSeconds(1), this::manageStandardCapture);
      }
    }
  }

  /** Gives the picture up, and tells nobody. */
  public void abandon() {
    step = Step.IDLE;
    jpeg = null;
    thread.clear();
  }

  public void notifyAutoExposure(Metadata result) {
    aeState = result.getInt(Tag.CONTROL_AE_STATE, aeState);
    if (step == Step.PRECAPTURE_START && result.is(Tag.CONTROL_AE_PRECAPTURE_ID, triggerId)) {
      if (aeState == Values.STATE_PRECAPTURE) {
        await(Step.PRECAPTURE_END, Duration.ofSeconds(2), this::manageStandardCapture);
      } else if (aeState == Values.STATE_CONVERGED || aeState == Values.STATE_FLASH_REQUIRED) {
        manageStandardCapture();
      }
    } else if (step == Step.PRECAPTURE_END && aeState != Values.STATE_PRECAPTURE) {
      manageStandardCapture();
    }
  }

  @Override
  public void onResultAvailable(CaptureResult result) {
    if (isOurs(result.frame())) {
      hasResult = true;
      finishIfComplete();
    }
  }

  public void notifyShutter(ResultExtras frame) {
    if (isOurs(frame) && !shutterSent) {
      shutterSent = true;
      if (wanted.contains(Msg.SHUTTER)) {
        client.onMessage(Msg.SHUTTER, 0);
      }
      if (wanted.contains(Msg.RAW_IMAGE) || wanted.contains(Msg.RAW_IMAGE_NOTIFY)) {
        client.onMessage(Msg.RAW_IMAGE_NOTIFY, 0);
      }
    }
  }

  public void notifyError(FrameError kind, ResultExtras frame, int streamId) {
    if (!isOurs(frame)) {
      return;
    }
    if (kind == FrameError.RESULT) {
      hasResult = true;
      finishIfComplete();
    } else if ((kind == FrameError.REQUEST || streams.isJpegStream(streamId))
        && retries++ < MAX_RETRIES) {
      thread.post("retry the picture", this::manageStandardCapture);
    }
  }

  public void onCaptureAvailable(byte[] blob) {
    if (step == Step.CAPTURE_WAIT) {
      jpeg = JpegBlob.unpack(blob);
      finishIfComplete();
    }
  }

  private void manageStandardCapture() {
    if (device.hasFailed()) {
      manageDone();
      return;
    }
    try (var hop = trace.down("manageStandardCapture")) {
      Metadata template =
          recording
              ? snapshotTemplate()
              : device.createDefaultRequest(Values.TEMPLATE_STILL_CAPTURE);
      if (!recording) {
        device.clearStreamingRequest();
      }
      hasResult = false;
      await(Step.CAPTURE_WAIT, Duration.ofSeconds(4), this::manageDone);
      Metadata settings = parameters.updateRequestJpeg(parameters.updateRequest(template));
      device.captureList(
          List.of(new Camera3Request(++requestId, 0, settings, streams.targets(recording, true))));
    }
  }

  /** A LEGACY camera has no template for it, though its parameters offer video snapshots. */
  private Metadata snapshotTemplate() {
    return device.createDefaultRequest(Values.TEMPLATE_RECORD).toBuilder()
        .set(Tag.CONTROL_CAPTURE_INTENT, Values.TEMPLATE_VIDEO_SNAPSHOT)
        .build();
  }

  private void finishIfComplete() {
    if (hasResult && jpeg != null) {
      manageDone();
    }
  }

  private void manageDone() {
    try (var hop = trace.up("manageDone")) {
      byte[] picture = jpeg;
      abandon();
      client.onCaptureDone();
      if (picture != null && wanted.contains(Msg.COMPRESSED_IMAGE)) {
        client.onData(Msg.COMPRESSED_IMAGE, CameraMemory.of(picture), 0, null);
      }
    }
  }

  private void await(Step next, Duration patience, Runnable onTimeout) {
    step = next;
    thread.clear();
    thread.postAfter(patience, "give up on " + next, onTimeout);
  }

  private boolean isOurs(ResultExtras frame) {
    return step == Step.CAPTURE_WAIT && frame.requestId() == requestId;
  }
}
