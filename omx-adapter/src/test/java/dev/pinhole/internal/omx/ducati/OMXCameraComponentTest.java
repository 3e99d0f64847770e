package dev.pinhole.internal.omx.ducati;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import dev.pinhole.internal.core.Handles;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.internal.omx.il.OMXBufferHeader;
import dev.pinhole.internal.omx.il.OMXCallbacks;
import dev.pinhole.internal.omx.il.OMXCommand;
import dev.pinhole.internal.omx.il.OMXCommand.PortDisable;
import dev.pinhole.internal.omx.il.OMXCommand.PortEnable;
import dev.pinhole.internal.omx.il.OMXCommand.StateSet;
import dev.pinhole.internal.omx.il.OMXComponent;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.omx.il.OMXCore;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.omx.il.OMXEvent;
import dev.pinhole.internal.omx.il.OMXEvent.CmdComplete;
import dev.pinhole.internal.omx.il.OMXException;
import dev.pinhole.internal.omx.il.OMXState;
import dev.pinhole.internal.omx.il.Port;
import dev.pinhole.internal.omx.il.PortDefinition;
import dev.pinhole.internal.sensor.Surroundings;
import dev.pinhole.scene.Scene;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.InOrder;

class OMXCameraComponentTest {
  private static final Size QCIF = new Size(176, 144);

  private final Platform platform = new Platform(new SteppedScheduler());
  private final OMXCallbacks client = mock(OMXCallbacks.class);
  private OMXComponent component;

  @BeforeEach
  void getHandle() {
    var camera =
        new CameraSpec(
            Facing.BACK,
            90,
            CameraParameters.unflatten("picture-size-values=640x480"),
            100,
            Set.of(),
            true);
    var phone = new PhoneSpec("test", "", "", PhoneSpec.HalKind.TI, List.of(camera), false);
    var core =
        new DucatiCore(
            platform, phone, new Surroundings(Handles.unwrap(Scene.demo()), Scheduler.START, 0));
    component = core.getHandle(OMXCore.CAMERA, client);
    component.SetConfig(new OMXConfig.SensorSelect(0));
    send(new PortDisable(Port.ALL));
  }

  private void send(OMXCommand command) {
    component.SendCommand(command);
    pass(5);
  }

  private void pass(int millis) {
    platform.scheduler().advance(() -> false, Duration.ofMillis(millis));
  }

  private OMXBufferHeader useBuffer() {
    return component.UseBuffer(
        Port.PREVIEW, platform.gralloc().allocate(1, QCIF, GraphicBuffer.Owner.HAL).get(0));
  }

  private OMXBufferHeader execute() {
    send(new PortEnable(Port.PREVIEW));
    send(new StateSet(OMXState.IDLE));
    OMXBufferHeader header = useBuffer();
    send(new StateSet(OMXState.EXECUTING));
    pass(5);
    return header;
  }

  private static void assertRefused(OMXError error, Executable call) {
    assertEquals(error, assertThrows(OMXException.class, call).error());
  }

  @ParameterizedTest
  @CsvSource({
    "'', IDLE WAIT_FOR_RESOURCES INVALID",
    "WAIT_FOR_RESOURCES, LOADED IDLE INVALID",
    "IDLE, LOADED EXECUTING PAUSE INVALID",
    "IDLE EXECUTING, IDLE PAUSE INVALID",
    "IDLE PAUSE, IDLE EXECUTING INVALID"
  })
  void eachStateAllowsOnlyItsSuccessors(String way, String allowed) {
    for (OMXState target : OMXState.values()) {
      getHandle();
      Arrays.stream(way.split(" "))
          .filter(name -> !name.isEmpty())
          .forEach(name -> send(new StateSet(OMXState.valueOf(name))));
      OMXState before = component.getState();
      clearInvocations(client);
      send(new StateSet(target));
      OMXError error = target == before ? OMXError.SAME_STATE : OMXError.INCORRECT_STATE_TRANSITION;
      boolean legal = List.of(allowed.split(" ")).contains(target.name());
      verify(client)
          .eventHandler(
              legal ? new CmdComplete(new StateSet(target)) : new OMXEvent.Failure(error));
      assertEquals(legal ? target : before, component.getState());
    }
  }

  @Test
  void idleWaitsForEveryBufferAndLoadedForTheirRelease() {
    component.SetParameter(Port.PREVIEW, new PortDefinition(QCIF, 2));
    send(new PortEnable(Port.PREVIEW));
    send(new StateSet(OMXState.IDLE));
    OMXBufferHeader first = useBuffer();
    pass(100);
    assertEquals(OMXState.LOADED, component.getState());
    OMXBufferHeader second = useBuffer();
    pass(5);
    assertEquals(OMXState.IDLE, component.getState());

    send(new StateSet(OMXState.LOADED));
    component.FreeBuffer(first);
    pass(100);
    assertEquals(OMXState.IDLE, component.getState());
    component.FreeBuffer(second);
    pass(5);
    assertEquals(OMXState.LOADED, component.getState());
  }

  @Test
  void aBufferIsTheComponentsUntilItIsFilled() {
    OMXBufferHeader header = execute();
    component.FillThisBuffer(header);
    assertRefused(OMXError.INCORRECT_STATE_OPERATION, () -> component.FillThisBuffer(header));
    assertRefused(OMXError.INCORRECT_STATE_OPERATION, () -> component.FreeBuffer(header));
    pass(200);
    verify(client, times(1)).fillBufferDone(header);
    assertEquals(QCIF, header.buffer().pixels().size());
  }

  @Test
  void goingIdleHandsBuffersBackEmptyFirst() {
    OMXBufferHeader header = execute();
    component.FillThisBuffer(header);
    clearInvocations(client);
    send(new StateSet(OMXState.IDLE));
    InOrder order = inOrder(client);
    order.verify(client).fillBufferDone(header);
    order.verify(client).eventHandler(new CmdComplete(new StateSet(OMXState.IDLE)));
    assertFalse(header.isFilled());
  }

  @Test
  void callsInTheWrongStateAreRefused() {
    OMXBufferHeader header = execute();
    assertRefused(
        OMXError.INCORRECT_STATE_OPERATION,
        () -> component.SetParameter(Port.PREVIEW, new PortDefinition(QCIF, 1)));
    assertRefused(OMXError.INCORRECT_STATE_OPERATION, this::useBuffer);
    assertRefused(OMXError.BAD_PORT_INDEX, () -> component.EmptyThisBuffer(header));
    send(new StateSet(OMXState.INVALID));
    assertRefused(
        OMXError.INVALID_STATE, () -> component.SendCommand(new StateSet(OMXState.LOADED)));
  }
}
