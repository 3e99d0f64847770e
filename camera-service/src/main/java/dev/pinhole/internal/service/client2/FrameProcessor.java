package dev.pinhole.internal.service.client2;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.metadata.FocusState;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.service.device3.Camera3Device;
import dev.pinhole.internal.service.device3.CaptureResult;
import dev.pinhole.internal.service.device3.FrameProcessorBase;
import dev.pinhole.internal.service.device3.ResultExtras;
import dev.pinhole.trace.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** api1/client2/FrameProcessor.cpp: turns results into the old API's face and focus messages. */
public final class FrameProcessor extends FrameProcessorBase {
  private static final int NO_TRIGGER = -1;

  private record Focus(int mode, FocusState state, int triggerId) {}

  private final Tracer trace;
  private final Camera3Device device;
  private final Parameters parameters;
  private final ClientEvents client;
  private Focus focus = new Focus(Values.OFF, FocusState.INACTIVE, 0);
  private long last3aFrame = -1;
  private int lastFaceCount;
  private int triggersMade;
  private int pendingTrigger = NO_TRIGGER;
  private boolean moveMessages;
  private boolean lensMoving;

  public FrameProcessor(
      Platform platform, Camera3Device device, Parameters parameters, ClientEvents client) {
    super(platform, device);
    this.trace = platform.tracer(Layer.SERVICE, FrameProcessor.class);
    this.device = device;
    this.parameters = parameters;
    this.client = client;
  }

  public void enableFocusMoveMessages(boolean enable) {
    moveMessages = enable;
  }

  public void autoFocus() {
    int mode = parameters.focusMode();
    if (mode == Values.OFF
        || (isContinuous(mode)
            && focus.mode == mode
            && focus.state == FocusState.FOCUSED_LOCKED
            && focus.triggerId == triggersMade)) {
      client.onMessage(Msg.FOCUS, 1);
    } else {
      pendingTrigger = ++triggersMade;
      device.triggerAutofocus(pendingTrigger, true);
    }
  }

  /** The cancel takes a new id, so that no later frame can answer the old call. */
  public void cancelAutoFocus(boolean streaming) {
    pendingTrigger = NO_TRIGGER;
    if (streaming && parameters.focusMode() != Values.OFF) {
      device.triggerAutofocus(++triggersMade, false);
    }
  }

  /** A malformed result is dropped. */
  @Override
  protected boolean inspect(CaptureResult piece) {
    ResultExtras frame = piece.frame();
    Metadata result = piece.metadata();
    if (piece.isFinal()
        && result.has(Tag.STATISTICS_FACE_DETECT_MODE)
        && !processFaceDetect(result)) {
      trace.warn("The faces of " + frame + " are malformed, so its result is dropped.");
      return false;
    }
    if (frame.frameNumber() > last3aFrame
        && result.has(Tag.CONTROL_AF_MODE)
        && result.has(Tag.CONTROL_AF_STATE)) {
      last3aFrame = frame.frameNumber();
      var now =
          new Focus(
              result.getInt(Tag.CONTROL_AF_MODE, 0),
              FocusState.ofNumber(result.getInt(Tag.CONTROL_AF_STATE, 0)),
              result.getInt(Tag.CONTROL_AF_TRIGGER_ID, 0));
      if (!now.equals(focus)) {
        focus = now;
        notifyAutoFocus();
      }
    }
    client.onAutoExposure(result);
    return true;
  }

  private void notifyAutoFocus() {
    try (var hop = trace.up("notifyAutoFocus", focus.state)) {
      boolean answers = focus.state.isLocked() && focus.triggerId == pendingTrigger;
      if (isContinuous(focus.mode)) {
        boolean tell =
            switch (focus.state) {
              case PASSIVE_SCAN, PASSIVE_FOCUSED, PASSIVE_UNFOCUSED -> true;
              case INACTIVE -> lensMoving;
              default -> lensMoving && answers;
            };
        lensMoving = focus.state == FocusState.PASSIVE_SCAN;
        if (tell && moveMessages) {
          client.onMessage(Msg.FOCUS_MOVE, lensMoving ? 1 : 0);
        }
      }
      if (answers) {
        pendingTrigger = NO_TRIGGER;
        client.onMessage(Msg.FOCUS, focus.state == FocusState.FOCUSED_LOCKED ? 1 : 0);
      }
    }
  }

  private boolean processFaceDetect(Metadata result) {
    int mode =
        parameters.detectsFaces()
            ? result.getInt(Tag.STATISTICS_FACE_DETECT_MODE, Values.OFF)
            : Values.OFF;
    List<int[]> boxes =
        mode == Values.OFF ? List.of() : result.rows(Tag.STATISTICS_FACE_RECTANGLES, 4);
    int[] scores = result.ints(Tag.STATISTICS_FACE_SCORES);
    int[] crop = result.ints(Tag.SCALER_CROP_REGION);
    int[] ids = result.ints(Tag.STATISTICS_FACE_IDS);
    List<int[]> landmarks = result.rows(Tag.STATISTICS_FACE_LANDMARKS, 6);
    boolean full = mode == Values.FACE_DETECT_MODE_FULL;
    int count = boxes.size();
    if (count > device.characteristics().getInt(Tag.STATISTICS_INFO_MAX_FACE_COUNT, 0)
        || scores.length < count
        || (count > 0 && crop.length != 4)
        || (full && Math.min(ids.length, landmarks.size()) < count)) {
      return false;
    }
    List<CameraFace> faces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (scores[i] > 0) {
        faces.add(
            convert(
                parameters.visibleIn(crop),
                boxes.get(i),
                scores[i],
                full ? ids[i] : 0,
                full ? landmarks.get(i) : null));
      }
    }
    // The zero-face filter: an empty list goes out only if the frame before had faces.
    if (!faces.isEmpty() || lastFaceCount > 0) {
      callbackFaceDetection(faces);
    }
    lastFaceCount = faces.size();
    return true;
  }

  private static CameraFace convert(
      VisibleRect view, int[] box, int score, int id, int @Nullable [] points) {
    IntFunction<CameraFace.Landmark> landmark =
        i ->
            points == null
                ? CameraFace.Landmark.UNSUPPORTED
                : new CameraFace.Landmark(
                    view.toViewX(points[2 * i]), view.toViewY(points[2 * i + 1]));
    return new CameraFace(
        view.toViewX(box[0]),
        view.toViewY(box[1]),
        view.toViewX(box[2]),
        view.toViewY(box[3]),
        score,
        id,
        landmark.apply(0),
        landmark.apply(1),
        landmark.apply(2),
        null);
  }

  private void callbackFaceDetection(List<CameraFace> faces) {
    try (var hop = trace.up("callbackFaceDetection", faces.size())) {
      client.onData(Msg.PREVIEW_METADATA, null, 0, faces);
    }
  }

  private static boolean isContinuous(int mode) {
    return mode == Values.AF_MODE_CONTINUOUS_VIDEO || mode == Values.AF_MODE_CONTINUOUS_PICTURE;
  }
}
