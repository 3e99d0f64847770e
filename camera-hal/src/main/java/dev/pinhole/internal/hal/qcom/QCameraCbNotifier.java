package dev.pinhole.internal.hal.qcom;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.Hal1Callbacks;
import dev.pinhole.trace.Layer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** QCamera2HWICallbacks.cpp: delivers every callback, in order, on {@code CAM_cbNotify}. */
final class QCameraCbNotifier {
  /** {@code qcamera_callback_type_m}. */
  enum CallbackKind {
    NOTIFY,
    DATA,
    DATA_TIMESTAMP,
    DATA_SNAPSHOT
  }

  /** What became of a record. */
  enum Outcome {
    DELIVERED,
    /** {@code INVALID_OPERATION}: its message was off. */
    UNWANTED,
    /** {@code FAILED_TRANSACTION}. */
    DISCARDED
  }

  /**
   * {@code qcamera_callback_argm_t}. The delivery makes the payload, so that an unwanted one is
   * never drawn. The release hook is called exactly once.
   */
  record CallbackArgs(
      CallbackKind kind, Msg type, Consumer<Hal1Callbacks> delivery, Consumer<Outcome> release) {
    CallbackArgs(CallbackKind kind, Msg type, Consumer<Hal1Callbacks> delivery) {
      this(kind, type, delivery, outcome -> {});
    }
  }

  /** The HAL as the notifier sees it. */
  interface Parent {
    boolean msgTypeEnabledWithLock(Msg type);

    int numOfSnapshotsExpected();

    boolean isLongshotEnabled();

    /** Raises {@code QCAMERA_SM_EVT_SNAPSHOT_DONE}, and returns once the capture has ended. */
    void processSyncEvt();
  }

  private final Tracer trace;
  private final QCameraCmdThread thread;
  private final Parent parent;
  private final Deque<CallbackArgs> records = new ArrayDeque<>();

  private @Nullable Hal1Callbacks callbacks;
  private boolean active;
  private boolean snapshotsActive;
  private boolean longshot;
  private int snapshotsExpected;
  private int snapshotsReceived;

  QCameraCbNotifier(Platform platform, Parent parent) {
    this.trace = platform.tracer(Layer.HAL, QCameraCbNotifier.class);
    this.thread = new QCameraCmdThread(platform, "CAM_cbNotify");
    this.parent = parent;
  }

  /** Only the first call counts. */
  void setCallbacks(Hal1Callbacks first) {
    if (callbacks == null) {
      callbacks = first;
      active = true;
    }
  }

  void notifyCallback(CallbackArgs record) {
    try (var hop = trace.up("notifyCallback", record.type)) {
      if (!active) {
        record.release.accept(Outcome.DISCARDED);
        throw Status.UNKNOWN_ERROR.because("The notifier is not running.");
      }
      records.add(record);
      thread.sendCmd("DO_NEXT_JOB", false, () -> cbNotifyRoutine(record));
    }
  }

  void notify(Msg type, int ext1, int ext2) {
    notifyCallback(
        new CallbackArgs(CallbackKind.NOTIFY, type, to -> to.notifyCallback(type, ext1, ext2)));
  }

  void startSnapshots() {
    thread.sendCmd(
        "START_DATA_PROC",
        true,
        () -> {
          snapshotsActive = true;
          snapshotsExpected = parent.numOfSnapshotsExpected();
          longshot = parent.isLongshotEnabled();
          snapshotsReceived = 0;
        });
  }

  void stopSnapshots() {
    thread.sendCmd(
        "STOP_DATA_PROC",
        true,
        () -> {
          discard(record -> record.kind == CallbackKind.DATA_SNAPSHOT);
          snapshotsActive = false;
          snapshotsExpected = 0;
          snapshotsReceived = 0;
        });
  }

  void flushPreviewNotifications() {
    discard(record -> record.kind == CallbackKind.DATA && record.type == Msg.PREVIEW_FRAME);
  }

  void flushVideoNotifications() {
    discard(record -> record.kind == CallbackKind.DATA_TIMESTAMP);
  }

  /** Discards the queued records of one message. */
  void flush(Msg type) {
    discard(record -> record.type == type);
  }

  void exit() {
    active = false;
    thread.exit();
    discard(record -> true);
  }

  private void cbNotifyRoutine(CallbackArgs record) {
    if (!records.remove(record)) {
      return;
    }
    Outcome outcome = Outcome.UNWANTED;
    try (var hop = trace.up("cbNotifyRoutine", record.kind)) {
      boolean snapshot = record.kind == CallbackKind.DATA_SNAPSHOT;
      if (snapshot && !snapshotsActive) {
        return;
      }
      boolean wanted = parent.msgTypeEnabledWithLock(record.type);
      // The capture ends before its last picture goes up, so the app may restart the preview.
      // Unlike
      // the original we count unwanted pictures too, or a capture with no callback would never end.
      if (snapshot && !longshot && ++snapshotsReceived == snapshotsExpected) {
        parent.processSyncEvt();
      }
      if (callbacks != null && wanted) {
        record.delivery.accept(callbacks);
        outcome = Outcome.DELIVERED;
      }
    } finally {
      record.release.accept(outcome);
    }
  }

  private void discard(Predicate<CallbackArgs> which) {
    for (CallbackArgs record : records.stream().filter(which).toList()) {
      records.remove(record);
      record.release.accept(Outcome.DISCARDED);
    }
  }
}
