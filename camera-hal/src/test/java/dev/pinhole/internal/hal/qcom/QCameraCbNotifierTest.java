package dev.pinhole.internal.hal.qcom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.internal.hal.Hal1Callbacks;
import dev.pinhole.internal.hal.qcom.QCameraCbNotifier.CallbackArgs;
import dev.pinhole.internal.hal.qcom.QCameraCbNotifier.CallbackKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class QCameraCbNotifierTest {
  private final Platform platform = new Platform(new SteppedScheduler());
  private final QCameraCbNotifier.Parent parent = mock(QCameraCbNotifier.Parent.class);
  private final QCameraCbNotifier notifier = new QCameraCbNotifier(platform, parent);
  private final Hal1Callbacks callbacks = mock(Hal1Callbacks.class);
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void start() {
    when(parent.msgTypeEnabledWithLock(any())).thenReturn(true);
    when(parent.numOfSnapshotsExpected()).thenReturn(2);
    doAnswer(call -> log.add("done")).when(parent).processSyncEvt();
    notifier.setCallbacks(callbacks);
  }

  private void queue(CallbackKind kind, Msg type, String name) {
    notifier.notifyCallback(
        new CallbackArgs(
            kind, type, to -> log.add(name), outcome -> log.add(name + " " + outcome)));
  }

  private void snapshot(String name) {
    queue(CallbackKind.DATA_SNAPSHOT, Msg.COMPRESSED_IMAGE, name);
  }

  private String run() {
    platform.scheduler().advance(() -> false, Duration.ZERO);
    return String.join(", ", log);
  }

  @Test
  void allKindsKeepTheirOrderAndTheMaskIsTestedAtDelivery() {
    queue(CallbackKind.DATA, Msg.PREVIEW_FRAME, "a");
    queue(CallbackKind.NOTIFY, Msg.ZOOM, "b");
    queue(CallbackKind.DATA_TIMESTAMP, Msg.VIDEO_FRAME, "c");
    when(parent.msgTypeEnabledWithLock(Msg.ZOOM)).thenReturn(false);
    assertEquals("a, a DELIVERED, b UNWANTED, c, c DELIVERED", run());
  }

  @Test
  void startingOvertakesAndTheCaptureIsDoneBeforeItsLastPicture() {
    snapshot("a");
    snapshot("b");
    notifier.startSnapshots();
    assertEquals("a, a DELIVERED, done, b, b DELIVERED", run());
  }

  @Test
  void aLongshotIsNotCounted() {
    when(parent.isLongshotEnabled()).thenReturn(true);
    notifier.startSnapshots();
    List.of("a", "b", "c").forEach(this::snapshot);
    assertEquals("a, a DELIVERED, b, b DELIVERED, c, c DELIVERED", run());
  }

  @Test
  void stoppingDiscardsSnapshotsOnlyAndALateOneIsStillReleased() {
    notifier.startSnapshots();
    snapshot("a");
    queue(CallbackKind.NOTIFY, Msg.ZOOM, "b");
    notifier.stopSnapshots();
    run();
    snapshot("c");
    assertEquals("a DISCARDED, b, b DELIVERED, c UNWANTED", run());
  }

  @Test
  void flushesDiscardTheirOwnFramesAtOnce() {
    queue(CallbackKind.DATA, Msg.PREVIEW_METADATA, "faces");
    queue(CallbackKind.DATA_TIMESTAMP, Msg.VIDEO_FRAME, "video");
    queue(CallbackKind.DATA, Msg.PREVIEW_FRAME, "preview");
    notifier.flushPreviewNotifications();
    notifier.flushVideoNotifications();
    assertEquals(List.of("preview DISCARDED", "video DISCARDED"), log);
    assertTrue(run().endsWith("faces, faces DELIVERED"));
  }

  @Test
  void exitDiscardsEverythingAndRefusesMore() {
    queue(CallbackKind.NOTIFY, Msg.ZOOM, "a");
    notifier.exit();
    assertEquals(
        Status.UNKNOWN_ERROR, assertThrows(StatusException.class, () -> snapshot("b")).status());
    assertEquals("a DISCARDED, b DISCARDED", run());
  }

  @Test
  void onlyTheFirstCallbacksCount() {
    notifier.setCallbacks(mock(Hal1Callbacks.class));
    notifier.notify(Msg.ZOOM, 3, 1);
    run();
    verify(callbacks).notifyCallback(Msg.ZOOM, 3, 1);
  }
}
