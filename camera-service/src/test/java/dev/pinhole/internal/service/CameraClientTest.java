package dev.pinhole.internal.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.internal.hal.CameraModule;
import dev.pinhole.internal.hal.Hal1Callbacks;
import dev.pinhole.internal.hal.Hal1Device;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.InOrder;

/** The service between a mock HAL and a mock app. */
class CameraClientTest {
  private static final int PID = 1;
  private static final CameraMemory BYTES = CameraMemory.of(new byte[1]);

  private final Platform platform = new Platform(new SteppedScheduler());
  private final CameraModule module = mock(CameraModule.class);
  private final Hal1Device device = mock(Hal1Device.class);
  private final ICameraClient app = mock(ICameraClient.class);
  private final CameraService service =
      new CameraService(platform, module, mock(CameraProvider.class), false);
  private ICamera client;
  private Hal1Callbacks hal;

  @BeforeEach
  void makeCamera() {
    when(module.getNumberOfCameras()).thenReturn(1);
    when(module.open(0)).thenReturn(device);
    service.addProcess(new AppProcess(PID, "app"));
    mount(Facing.BACK, 90);
    doAnswer(call -> hal = call.getArgument(0)).when(device).setCallbacks(any());
  }

  private void mount(Facing facing, int degrees) {
    when(module.getCameraInfo(0))
        .thenReturn(
            new CameraSpec(facing, degrees, CameraParameters.unflatten(""), 100, Set.of(), true));
  }

  private void connect() {
    client = service.connect(app, 0, -1, PID);
  }

  private Status refusalOf(Runnable call) {
    return assertThrows(StatusException.class, call::run).status();
  }

  @Test
  void theMaskStartsWithFiveMessagesAndOthersAreDropped() {
    connect();
    verify(device).enableMsgType(Msg.inMask(0xC0D));
    hal.notifyCallback(Msg.SHUTTER, 0, 0);
    hal.dataCallback(Msg.PREVIEW_FRAME, BYTES, 0, null);
    verifyNoInteractions(app);
  }

  @Test
  void pictureMessagesSwitchThemselvesOffExceptTheRawNotification() {
    connect();
    client.takePicture(PID, Msg.inMask(0x342 | Msg.VIDEO_FRAME.bit()));
    for (int round = 0; round < 2; round++) {
      hal.notifyCallback(Msg.SHUTTER, 0, 0);
      hal.notifyCallback(Msg.RAW_IMAGE_NOTIFY, 0, 0);
      hal.dataCallback(Msg.POSTVIEW_FRAME, BYTES, 0, null);
      hal.dataCallback(Msg.COMPRESSED_IMAGE, BYTES, 0, null);
      hal.dataCallbackTimestamp(null);
    }
    verify(app).notifyCallback(Msg.SHUTTER, 0, 0);
    verify(app, times(2)).notifyCallback(Msg.RAW_IMAGE_NOTIFY, 0, 0);
    verify(app).dataCallback(Msg.POSTVIEW_FRAME, BYTES, 0, null);
    verify(app).dataCallback(Msg.COMPRESSED_IMAGE, BYTES, 0, null);
    verifyNoMoreInteractions(app);
  }

  @Test
  void bothKindsOfRawAtOnceAreRefused() {
    connect();
    assertEquals(
        Status.BAD_VALUE,
        refusalOf(() -> client.takePicture(PID, EnumSet.of(Msg.RAW_IMAGE, Msg.RAW_IMAGE_NOTIFY))));
    verify(device, never()).takePicture();
  }

  @Test
  void wantedDataWithNothingInItBecomesAnErrorAndABadIndexIsDropped() {
    connect();
    client.setPreviewCallbackFlag(PID, PreviewCallbackFlag.CAMERA);
    hal.dataCallback(Msg.PREVIEW_FRAME, BYTES, 1, null);
    hal.dataCallback(Msg.PREVIEW_FRAME, null, 0, null);
    verify(app).notifyCallback(Msg.ERROR, 0x80000000, 0);
    verifyNoMoreInteractions(app);
  }

  @Test
  void theClientAnswersSomeCommandsItself() {
    connect();
    client.sendCommand(PID, Command.PING, 0, 0);
    client.sendCommand(PID, Command.SET_DISPLAY_ORIENTATION, 90, 0);
    assertEquals(
        Status.BAD_VALUE,
        refusalOf(() -> client.sendCommand(PID, Command.ENABLE_SHUTTER_SOUND, 2, 0)));
    assertEquals(
        Status.INVALID_OPERATION,
        refusalOf(() -> client.sendCommand(PID, Command.SET_VIDEO_BUFFER_COUNT, 4, 0)));
    verify(device, never()).send_command(any(), anyInt(), anyInt());

    client.sendCommand(PID, Command.PLAY_RECORDING_SOUND, 0, 0);
    verify(device).send_command(Command.PLAY_RECORDING_SOUND, 0, 0);
    assertEquals(List.of(SoundPlayer.Sound.RECORDING_START), service.sounds().played());
  }

  @Test
  void anotherProcessIsBusyAndCannotDisconnect() {
    connect();
    assertEquals(Status.EBUSY, refusalOf(() -> client.lock(2)));
    assertEquals(Status.EBUSY, refusalOf(() -> client.startPreview(2)));
    client.disconnect(2);
    assertTrue(client.isConnected());
    client.disconnect(PID);
    assertEquals(Status.INVALID_OPERATION, refusalOf(() -> client.startPreview(PID)));
  }

  @Test
  void theLoserIsToldAndFullyDisconnectedBeforeTheWinnersHalOpens() {
    connect();
    clearInvocations(module, device);
    connect();
    InOrder order = inOrder(app, device, module);
    order.verify(app).notifyCallback(Msg.ERROR, 2, 0);
    order.verify(device).disableMsgType(EnumSet.allOf(Msg.class));
    order.verify(device).stopPreview();
    order.verify(device).cancelPicture();
    order.verify(device).release();
    order.verify(module).open(0);
  }

  @ParameterizedTest
  @CsvSource({
    "EBUSY, CAMERA_IN_USE",
    "EUSERS, MAX_CAMERAS_IN_USE",
    "BAD_VALUE, ILLEGAL_ARGUMENT",
    "NO_INIT, INVALID_OPERATION"
  })
  void aHalThatWillNotOpenGivesAServiceError(Status status, ServiceError error) {
    when(module.open(0)).thenThrow(status.because("no"));
    assertEquals(error, assertThrows(ServiceException.class, this::connect).error());
  }

  @ParameterizedTest
  @CsvSource({
    "BACK, 0, 0",
    "BACK, 90, 0",
    "BACK, 180, 180",
    "BACK, 270, 180",
    "FRONT, 0, 0",
    "FRONT, 90, 180",
    "FRONT, 180, 180",
    "FRONT, 270, 0"
  })
  void theDisplayStartsOutTurnedForASensorThatIsUpsideDown(
      Facing facing, int mountAngle, int degrees) {
    mount(facing, mountAngle);
    connect();
    BufferQueue window = mock(BufferQueue.class);
    client.setPreviewTarget(PID, window);
    verify(window).setBuffersTransform(new Transform(facing == Facing.FRONT, degrees));
  }
}
