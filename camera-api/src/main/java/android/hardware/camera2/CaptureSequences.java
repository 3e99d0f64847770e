package android.hardware.camera2;

import android.view.Surface;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.jni.AppCallback;
import dev.pinhole.internal.jni.CallbackPoster;
import dev.pinhole.internal.service.device3.ResultExtras;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows each submitted list of requests to its last frame, and posts its callbacks. */
final class CaptureSequences {
  /** The app's callback, and where it runs. */
  record Listener(CameraCaptureSession.CaptureCallback callback, CallbackPoster poster) {}

  /**
   * {@code CaptureCallbackHolder}. Of a batched one, the service reports only each round's last
   * frame.
   */
  record Sequence(
      int id,
      CameraCaptureSessionImpl session,
      List<CaptureRequest> requests,
      @Nullable Listener listener,
      boolean batched) {}

  private final String cameraId;
  private final BooleanSupplier deviceClosed;
  private final Map<Integer, Sequence> live = new LinkedHashMap<>();
  private final Map<Integer, Long> lastFrames = new LinkedHashMap<>();
  private final Map<Long, List<CaptureResult>> partials = new HashMap<>();
  private final Set<Long> finishedEarly = new HashSet<>();
  private long finishedUpTo = -1;
  private @Nullable Sequence repeating;
  private boolean flushing;

  CaptureSequences(String cameraId, BooleanSupplier deviceClosed) {
    this.cameraId = cameraId;
    this.deviceClosed = deviceClosed;
  }

  void addBurst(Sequence sequence, long lastFrame) {
    live.put(sequence.id, sequence);
    lastFrames.put(sequence.id, lastFrame);
  }

  void addRepeating(Sequence sequence, long lastFrameOfPrevious) {
    live.put(sequence.id, sequence);
    endRepeating(lastFrameOfPrevious);
    repeating = sequence;
  }

  /** The frame is -1 if the repeating request never got one. */
  void endRepeating(long lastFrame) {
    Sequence ended = repeating;
    repeating = null;
    if (ended != null && lastFrame < 0) {
      post(
          ended,
          AppCallback.CAPTURE_SEQUENCE_ABORTED,
          callback -> callback.onCaptureSequenceAborted(ended.session.self, ended.id));
      remove(ended);
    } else if (ended != null) {
      lastFrames.put(ended.id, lastFrame);
      checkAndFireSequenceComplete();
    }
  }

  boolean isFlushing() {
    return flushing;
  }

  void setFlushing(boolean now) {
    flushing = now;
  }

  boolean hasWorkFor(CameraCaptureSessionImpl session) {
    return live.values().stream().anyMatch(sequence -> sequence.session == session);
  }

  void onCaptureStarted(ResultExtras reported, long timestamp) {
    forEachFrame(
        reported,
        (sequence, frame) -> {
          CaptureRequest request = sequence.requests.get(frame.index());
          long start = timestamp - lead(request, reported, frame);
          post(
              sequence,
              AppCallback.CAPTURE_STARTED,
              callback ->
                  callback.onCaptureStarted(
                      sequence.session.self, request, start, frame.frameNumber()));
        });
  }

  void onResultReceived(ResultExtras reported, Metadata reportedValues, boolean isFinal) {
    forEachFrame(
        reported,
        (sequence, frame) -> {
          CaptureRequest request = sequence.requests.get(frame.index());
          Metadata values = shifted(reportedValues, lead(request, reported, frame));
          if (isFinal) {
            var total =
                new TotalCaptureResult(
                    sequence.session,
                    cameraId,
                    values,
                    request,
                    frame,
                    partials.getOrDefault(frame.frameNumber(), List.of()));
            post(
                sequence,
                AppCallback.CAPTURE_COMPLETED,
                callback -> callback.onCaptureCompleted(sequence.session.self, request, total));
            finish(frame);
          } else {
            var partial = new CaptureResult(cameraId, values, request, frame);
            if (!isFinished(frame.frameNumber())) {
              partials
                  .computeIfAbsent(frame.frameNumber(), unused -> new ArrayList<>())
                  .add(partial);
            }
            post(
                sequence,
                AppCallback.CAPTURE_PROGRESSED,
                callback -> callback.onCaptureProgressed(sequence.session.self, request, partial));
          }
        });
  }

  /** If this ends its sequence, the app hears of the end first, as it does on a phone. */
  void onCaptureFailed(ResultExtras reported, boolean imageCaptured) {
    int reason = flushing ? CaptureFailure.REASON_FLUSHED : CaptureFailure.REASON_ERROR;
    forEachFrame(
        reported,
        (sequence, frame) -> {
          var failure =
              new CaptureFailure(
                  sequence.requests.get(frame.index()), frame, reason, imageCaptured);
          finish(frame);
          post(
              sequence,
              AppCallback.CAPTURE_FAILED,
              callback ->
                  callback.onCaptureFailed(sequence.session.self, failure.getRequest(), failure));
        });
  }

  void onBufferLost(ResultExtras frame, Predicate<Surface> isLost) {
    Sequence sequence = live.get(frame.requestId());
    if (sequence != null) {
      CaptureRequest request = sequence.requests.get(frame.index());
      request.targets().stream()
          .filter(isLost)
          .forEach(
              target ->
                  post(
                      sequence,
                      AppCallback.CAPTURE_BUFFER_LOST,
                      callback ->
                          callback.onCaptureBufferLost(
                              sequence.session.self, request, target, frame.frameNumber())));
    }
  }

  /** The reported frame, after the unfinished frames of its batch that it stands for. */
  private void forEachFrame(ResultExtras reported, BiConsumer<Sequence, ResultExtras> action) {
    Sequence sequence = live.get(reported.requestId());
    if (sequence == null) {
      return;
    }
    for (int back = sequence.batched ? reported.index() : 0; back >= 0; back--) {
      long number = reported.frameNumber() - back;
      if (!sequence.batched || !isFinished(number)) {
        action.accept(sequence, new ResultExtras(sequence.id, reported.index() - back, number));
      }
    }
  }

  /** How long before the reported frame another frame of its batch began. */
  private static long lead(CaptureRequest request, ResultExtras reported, ResultExtras frame) {
    int frames = reported.index() - frame.index();
    return frames == 0
        ? 0
        : frames * (1_000_000_000L / request.settings().ints(Tag.CONTROL_AE_TARGET_FPS_RANGE)[1]);
  }

  private static Metadata shifted(Metadata values, long lead) {
    return lead == 0 || !values.has(Tag.SENSOR_TIMESTAMP)
        ? values
        : values.toBuilder()
            .set(Tag.SENSOR_TIMESTAMP, values.getDouble(Tag.SENSOR_TIMESTAMP, 0) - (double) lead)
            .build();
  }

  private boolean isFinished(long frame) {
    return frame <= finishedUpTo || finishedEarly.contains(frame);
  }

  private void finish(ResultExtras frame) {
    partials.remove(frame.frameNumber());
    if (frame.frameNumber() == finishedUpTo + 1) {
      finishedUpTo++;
    } else {
      finishedEarly.add(frame.frameNumber());
    }
    while (!finishedEarly.isEmpty() && finishedEarly.remove(finishedUpTo + 1)) {
      finishedUpTo++;
    }
    checkAndFireSequenceComplete();
  }

  private void checkAndFireSequenceComplete() {
    if (lastFrames.isEmpty()) {
      return;
    }
    new LinkedHashMap<>(lastFrames)
        .forEach(
            (id, lastFrame) -> {
              Sequence done = live.get(id);
              if (done != null && lastFrame <= finishedUpTo) {
                post(
                    done,
                    AppCallback.CAPTURE_SEQUENCE_COMPLETED,
                    callback ->
                        callback.onCaptureSequenceCompleted(done.session.self, id, lastFrame));
                remove(done);
              }
            });
  }

  private void remove(Sequence sequence) {
    live.remove(sequence.id);
    lastFrames.remove(sequence.id);
    sequence.session.onSequenceFinished();
  }

  private void post(
      Sequence sequence, AppCallback kind, Consumer<CameraCaptureSession.CaptureCallback> call) {
    Listener listener = sequence.listener;
    if (listener != null) {
      listener.poster.post(
          kind,
          () -> {
            if (!deviceClosed.getAsBoolean()) {
              call.accept(listener.callback);
            }
          });
    }
  }
}
