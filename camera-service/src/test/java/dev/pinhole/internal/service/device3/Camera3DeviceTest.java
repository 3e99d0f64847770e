package dev.pinhole.internal.service.device3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.pinhole.fault.FrameError;
import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import dev.pinhole.internal.hal.hal3.Hal3;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The device between a mock HAL and a mock client. */
class Camera3DeviceTest {
  private static final long TIME = 5;
  private static final Metadata SETTINGS = Metadata.builder().set(Tag.FLASH_MODE, 0).build();
  private static final Metadata FINAL = Metadata.builder().set(Tag.SENSOR_TIMESTAMP, TIME).build();

  private final Platform platform = new Platform(new SteppedScheduler());
  private final DeviceListener client = mock(DeviceListener.class);
  private final Hal3.Session session = mock(Hal3.Session.class);
  private final BufferQueue window = new BufferQueue();
  private final List<Hal3.Request> sent = new ArrayList<>();
  private Hal3.Callback hal;
  private Camera3Device device;
  private FrameProcessorBase processor;
  private int stream;

  @BeforeEach
  void configure() {
    CameraProvider provider = mock(CameraProvider.class);
    when(provider.getWorkingCharacteristics(0))
        .thenReturn(Metadata.builder().set(Tag.REQUEST_PARTIAL_RESULT_COUNT, 2).build());
    when(provider.open(eq(0), any()))
        .thenAnswer(
            call -> {
              hal = call.getArgument(1);
              return session;
            });
    when(session.configureStreams(any(), anyBoolean())).thenReturn(8);
    when(session.hasRoom()).thenReturn(true);
    doAnswer(call -> sent.addAll(call.getArgument(0)))
        .when(session)
        .processCaptureRequest(any(), any());
    device = new Camera3Device(platform, provider, 0, YuvLayout.PLANAR, client);
    processor = new FrameProcessorBase(platform, device);
    processor.run();
    stream =
        device.createStream(
            window, new Hal3.Stream(-1, StreamFormat.PRIVATE, new Size(2, 2), false, false, false));
    device.configureStreams(false);
    send(2);
  }

  private void send(int count) {
    device.captureList(
        Collections.nCopies(count, new Camera3Request(7, 0, SETTINGS, List.of(stream))));
    run();
  }

  private void run() {
    platform.scheduler().advance(() -> false, Duration.ZERO);
  }

  private void shutter(long frame) {
    hal.notify(List.of(new Hal3.Shutter(frame, TIME)));
  }

  private void metadata(long frame, Metadata values, int partial) {
    hal.processCaptureResult(List.of(new Hal3.Result(frame, values, partial, List.of())));
  }

  private void buffer(int frame) {
    Hal3.StreamBuffer output = sent.get(frame).outputs().get(0);
    output.handle().fill(mock(Pixels.class));
    hal.processCaptureResult(List.of(new Hal3.Result(frame, null, 0, List.of(output))));
  }

  @Test
  void buffersAndTheFinalResultWaitForTheShutterButAPartialDoesNot() {
    List<CaptureResult> all = listen(7, 8, true);
    metadata(0, SETTINGS, 1);
    metadata(0, FINAL, 2);
    buffer(0);
    run();
    assertEquals(List.of(SETTINGS), all.stream().map(CaptureResult::metadata).toList());
    assertNull(window.latestFrame());

    shutter(0);
    run();
    assertEquals(SETTINGS.toBuilder().addAll(FINAL).build(), all.get(1).metadata());
    assertEquals(new ResultExtras(7, 0, 0), all.get(1).frame());
    assertEquals(TIME, window.latestFrame().timestamp());
  }

  private List<CaptureResult> listen(int minId, int maxId, boolean partials) {
    List<CaptureResult> heard = new ArrayList<>();
    processor.registerListener(minId, maxId, heard::add, partials);
    return heard;
  }

  @Test
  void aListenerGetsOnlyItsRangeAndPartialsOnlyIfItAsks() {
    var heard =
        List.of(listen(7, 8, true), listen(7, 8, false), listen(0, 7, true), listen(8, 9, true));
    shutter(0);
    metadata(0, SETTINGS, 1);
    metadata(0, FINAL, 2);
    run();
    assertEquals(List.of(2, 1, 0, 0), heard.stream().map(List::size).toList());
  }

  @Test
  void theHalIsToldOnceOfADeletedStreamsBuffers() {
    List<Hal3.StreamBuffer> dropped = new ArrayList<>();
    doAnswer(call -> dropped.addAll(call.getArgument(1)))
        .when(session)
        .processCaptureRequest(any(), any());
    for (int frame = 0; frame < 2; frame++) {
      shutter(frame);
      metadata(frame, FINAL, 2);
      buffer(frame);
    }
    int old = stream;
    device.deleteStream(old);
    stream =
        device.createStream(
            window, new Hal3.Stream(-1, StreamFormat.PRIVATE, new Size(2, 2), false, false, false));
    device.configureStreams(false);
    send(3);
    assertEquals(
        List.of(
            new Hal3.StreamBuffer(old, 1, null, false), new Hal3.StreamBuffer(old, 2, null, false)),
        dropped);
  }

  @Test
  void settingsTravelOnlyWhenTheyChangeAndATriggersIdRidesOn() {
    device.triggerAutofocus(42, true);
    send(3);
    assertEquals(
        List.of(true, false, true, true, false),
        sent.stream().map(request -> request.settings() != null).toList());
    assertTrue(sent.get(2).settings().is(Tag.CONTROL_AF_TRIGGER, 1));
    assertFalse(sent.get(3).settings().has(Tag.CONTROL_AF_TRIGGER));
    assertTrue(sent.get(3).settings().is(Tag.CONTROL_AF_TRIGGER_ID, 42));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unknown",
        "empty",
        "range",
        "after the final",
        "too many",
        "shutter came",
        "metadata came out",
        "SENSOR_TIMESTAMP"
      })
  void aHalsMistakeIsFatalAndReportedOnce(String mistake) {
    switch (mistake) {
      case "unknown" -> shutter(9);
      case "empty" -> metadata(0, null, 0);
      case "range" -> metadata(0, FINAL, 3);
      case "after the final" -> List.of(2, 2).forEach(partial -> metadata(0, FINAL, partial));
      case "too many" -> List.of(0, 0).forEach(this::buffer);
      case "shutter came" -> List.of(1, 0).forEach(this::shutter);
      case "metadata came out" -> {
        List.of(0, 1).forEach(this::shutter);
        List.of(1, 0).forEach(frame -> metadata(frame, FINAL, 2));
      }
      default -> {
        shutter(0);
        metadata(0, SETTINGS, 2);
      }
    }
    shutter(99);
    verify(client).notifyError(eq(FrameError.DEVICE), any(), anyInt());
    String reason = assertThrows(StatusException.class, () -> send(1)).getMessage();
    assertTrue(reason.contains(mistake), reason);
  }

  @Test
  void framesThatNeverComeBackAreFatal() {
    assertThrows(StatusException.class, () -> device.configureStreams(false));
    verify(client).notifyError(eq(FrameError.DEVICE), any(), anyInt());
  }
}
