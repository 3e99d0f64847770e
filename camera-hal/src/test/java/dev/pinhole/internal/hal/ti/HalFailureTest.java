package dev.pinhole.internal.hal.ti;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;

import dev.pinhole.internal.core.Handles;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.internal.hal.Hal1Callbacks;
import dev.pinhole.internal.hal.Hal1Device;
import dev.pinhole.internal.omx.ducati.DucatiCore;
import dev.pinhole.internal.omx.il.OMXCallbacks;
import dev.pinhole.internal.omx.il.OMXCommand;
import dev.pinhole.internal.omx.il.OMXComponent;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.omx.il.OMXCore;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.omx.il.OMXEvent;
import dev.pinhole.internal.omx.il.OMXState;
import dev.pinhole.internal.omx.il.Port;
import dev.pinhole.internal.sensor.Surroundings;
import dev.pinhole.scene.Scene;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Breaks the OMX component under the HAL, at each call in turn. */
class HalFailureTest {
  private static final CameraParameters DEFAULTS =
      CameraParameters.unflatten(
          "preview-size=176x144;preview-size-values=176x144;picture-size=176x144;picture-size-values=176x144,320x240;"
              + "focus-mode=auto;focus-mode-values=auto;max-num-detected-faces-hw=1;zoom=0;max-zoom=2;zoom-ratios=100,150,200;"
              + "smooth-zoom-supported=true;video-snapshot-supported=true");

  /** What to do in place of a call to the component. */
  private interface Sabotage {
    boolean swallows(int callNumber, String method, Object argument);
  }

  private final List<String> heard = new ArrayList<>();
  private Platform platform;
  private OMXCallbacks adapterCallbacks;
  private CameraHalModule module;
  private Hal1Device hal;
  private int calls;
  private int handleFailures;
  private int openHandles;

  private void boot(Sabotage sabotage) {
    platform = new Platform(new SteppedScheduler());
    calls = 0;
    var phone =
        new PhoneSpec(
            "test",
            "make",
            "model",
            PhoneSpec.HalKind.TI,
            List.of(new CameraSpec(Facing.BACK, 90, DEFAULTS, 100, Set.of(), true)),
            false);
    var surroundings = new Surroundings(Handles.unwrap(Scene.demo()), Scheduler.START, 0);
    OMXCore core =
        (name, callbacks) -> {
          if (handleFailures-- > 0) {
            throw OMXError.INSUFFICIENT_RESOURCES.because("busy");
          }
          adapterCallbacks = callbacks;
          openHandles++;
          return sabotaged(
              new DucatiCore(platform, phone, surroundings).getHandle(name, callbacks), sabotage);
        };
    module = new CameraHalModule(platform, phone, surroundings, core);
  }

  private OMXComponent sabotaged(OMXComponent real, Sabotage sabotage) {
    return (OMXComponent)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {OMXComponent.class},
            (self, method, arguments) -> {
              if (method.getName().equals("FreeHandle")) {
                openHandles--;
              } else if (arguments != null
                  && sabotage.swallows(calls++, method.getName(), arguments[0])) {
                return null;
              }
              try {
                return method.invoke(real, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  private void open() {
    hal = module.open(0);
    Hal1Callbacks callbacks = mock(Hal1Callbacks.class);
    doAnswer(call -> heard.add(call.getArgument(0) + " " + call.getArgument(1)))
        .when(callbacks)
        .notifyCallback(any(), anyInt(), anyInt());
    hal.setCallbacks(callbacks);
    hal.enableMsgType(EnumSet.of(Msg.ERROR, Msg.RAW_IMAGE, Msg.VIDEO_FRAME));
  }

  private void preview() {
    open();
    hal.setPreviewWindow(new BufferQueue());
    hal.startPreview();
    pass(50);
  }

  private void pass(int millis) {
    platform.scheduler().advance(() -> false, Duration.ofMillis(millis));
  }

  private void set(String pairs) {
    hal.setParameters(DEFAULTS.flatten() + ";" + pairs);
  }

  /** Uses all five kinds of buffer, carrying on after each refusal as a careless app would. */
  private void wholeStory() {
    try {
      open();
    } catch (StatusException refused) {
      return;
    }
    List<Runnable> steps =
        List.of(
            hal::startPreview,
            () -> hal.setPreviewWindow(new BufferQueue()),
            () -> hal.sendCommand(Command.START_FACE_DETECTION, 0, 0),
            () -> hal.sendCommand(Command.START_SMOOTH_ZOOM, 2, 0),
            hal::autoFocus,
            hal::cancelAutoFocus,
            hal::takePicture,
            hal::startPreview,
            () -> set("picture-size=320x240;reprocess=true;burst-capture=2"),
            hal::takePicture,
            hal::cancelPicture,
            hal::startPreview,
            hal::startRecording,
            hal::takePicture,
            hal::stopRecording,
            () -> set("temporal-bracketing=true"),
            hal::takePicture,
            hal::stopPreview,
            () -> set("measurement=true"),
            hal::startPreview);
    for (Runnable step : steps) {
      try {
        step.run();
      } catch (StatusException refused) {
        heard.add("refused");
      }
      pass(140);
    }
    hal.release();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("slow")
  void whicheverCallFailsOrIsLostNothingIsLeftBehind(boolean silently) {
    boot((number, method, argument) -> false);
    wholeStory();
    assertFalse(heard.contains("refused") || heard.contains("ERROR 1"), heard.toString());
    int total = calls;
    assertTrue(total > 200);

    for (int i = 0; i < total; i++) {
      int victim = i;
      boot(
          (number, method, argument) -> {
            if (number == victim && !silently) {
              throw OMXError.UNDEFINED.because("sabotage");
            }
            return number == victim && !method.equals("UseBuffer");
          });
      assertDoesNotThrow(this::wholeStory, "call " + i);
      pass(20_000);
      assertEquals(0, platform.gralloc().liveCount(), "buffers after call " + i);
      assertEquals(0, openHandles, "handles after call " + i);
      assertEquals(List.of(), platform.scheduler().pending(), "tasks after call " + i);
    }
  }

  @Test
  void aCommandThatNeverCompletesTimesOutAndTheCameraIsDeadUntilReopened() {
    var broken = new AtomicBoolean(true);
    boot(
        (number, method, argument) ->
            argument.equals(new OMXCommand.StateSet(OMXState.EXECUTING))
                && broken.getAndSet(false));
    assertEquals(Status.TIMED_OUT, assertThrows(StatusException.class, this::preview).status());
    assertEquals(3, TimeUnit.NANOSECONDS.toSeconds(platform.scheduler().now() - Scheduler.START));
    assertEquals(0, platform.gralloc().liveCount());
    assertEquals(Status.NO_INIT, assertThrows(StatusException.class, hal::startPreview).status());
    hal.release();
    preview();
    assertTrue(hal.previewEnabled());
  }

  @Test
  void aCompletionForAnotherCommandWakesNobody() {
    boot(
        (number, method, argument) -> {
          boolean lost = argument.equals(new OMXCommand.StateSet(OMXState.IDLE));
          if (lost) {
            adapterCallbacks.eventHandler(
                new OMXEvent.CmdComplete(new OMXCommand.Flush(Port.PREVIEW)));
          }
          return lost;
        });
    open();
    hal.startPreview();
    pass(2900);
    assertEquals(List.of("ERROR 1"), heard);
  }

  @Test
  void aFocusScanThatNeverEndsFailsAfterFiveSeconds() {
    boot((number, method, argument) -> argument instanceof OMXConfig.CallbackRequest);
    preview();
    hal.autoFocus();
    pass(4990);
    assertEquals(List.of(), heard);
    pass(20);
    assertEquals(List.of("FOCUS 0"), heard);
  }

  @Test
  void aShutterThatNeverComesIsAnErrorAfterFiveSeconds() {
    boot((number, method, argument) -> argument instanceof OMXConfig.Capturing);
    preview();
    hal.takePicture();
    pass(5010);
    assertEquals(List.of("ERROR 1"), heard);
  }

  @Test
  void onlyAHardwareErrorEventIsFatal() {
    boot((number, method, argument) -> false);
    preview();
    adapterCallbacks.eventHandler(new OMXEvent.Failure(OMXError.OVERFLOW));
    assertEquals(List.of(), heard);
    adapterCallbacks.eventHandler(new OMXEvent.Failure(OMXError.HARDWARE));
    assertEquals(List.of("ERROR 100"), heard);
    assertEquals(
        Status.BAD_VALUE,
        assertThrows(
                StatusException.class, () -> hal.sendCommand(Command.START_FACE_DETECTION, 0, 0))
            .status());
  }

  @Test
  void aConsumerThatHoldsFramesStarvesThePreviewUntilItLetsGo() {
    boot((number, method, argument) -> false);
    preview();
    hal.startRecording();
    pass(1000);
    assertTrue(
        platform.gralloc().toString().contains("component 0"), platform.gralloc().toString());
    hal.disableMsgType(EnumSet.of(Msg.VIDEO_FRAME));
    assertTrue(
        platform.gralloc().toString().contains("component 4"), platform.gralloc().toString());
  }

  @Test
  void theHandleIsTriedFiveTimes() {
    boot((number, method, argument) -> false);
    handleFailures = 5;
    assertEquals(Status.NO_INIT, assertThrows(StatusException.class, this::open).status());
    handleFailures = 4;
    open();
    assertEquals(Status.NO_MEMORY, assertThrows(StatusException.class, this::open).status());
    assertEquals(
        Status.BAD_VALUE, assertThrows(StatusException.class, () -> module.open(1)).status());
  }
}
