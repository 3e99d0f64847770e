package dev.pinhole.internal.hal.hal3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;

import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.core.Handles;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.internal.sensor.Surroundings;
import dev.pinhole.scene.Scene;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The HAL3 session over the real sensor, under a mock framework. */
class CameraDeviceSessionTest {
  private static final Size SIZE = new Size(320, 240);
  private static final List<Hal3.Stream> STREAMS =
      List.of(new Hal3.Stream(0, StreamFormat.PRIVATE, SIZE, false, false, false));

  private final Platform platform = new Platform(new SteppedScheduler());
  private final Hal3.Callback framework = mock(Hal3.Callback.class);
  private final GraphicBuffer buffer =
      platform.gralloc().allocate(1, SIZE, GraphicBuffer.Owner.HAL).get(0);
  private Hal3.Session session;
  private Metadata settings;

  @BeforeEach
  void configure() {
    var parameters =
        CameraParameters.unflatten(
            "preview-size-values=320x240;picture-size-values=320x240;preview-fps-range-values=(30000,30000);jpeg-thumbnail-size-values=0x0");
    var phone =
        new PhoneSpec(
            "p",
            "p",
            "p",
            PhoneSpec.HalKind.HAL3,
            List.of(new CameraSpec(Facing.BACK, 90, parameters, 100, Set.of(), true)),
            false);
    session =
        new CameraProvider(
                platform,
                phone,
                new Surroundings(Handles.unwrap(Scene.demo()), platform.scheduler().now(), 0))
            .open(0, framework);
    session.configureStreams(STREAMS, false);
    settings = session.constructDefaultRequestSettings(Values.TEMPLATE_PREVIEW);
  }

  private void send(long frame, Metadata with, GraphicBuffer handle, Hal3.StreamBuffer... forget) {
    session.processCaptureRequest(
        List.of(
            new Hal3.Request(
                frame, with, List.of(new Hal3.StreamBuffer(0, 1, handle, false)), null)),
        List.of(forget));
  }

  private static void assertStatus(Status status, Runnable call) {
    assertEquals(status, assertThrows(StatusException.class, call::run).status());
  }

  @Test
  void aHandleIsRememberedUntilItIsRemovedEvenByACallThatFails() {
    send(0, settings, buffer);
    send(1, null, null);
    assertStatus(
        Status.BAD_VALUE, () -> send(2, null, null, new Hal3.StreamBuffer(0, 1, null, false)));
    assertStatus(Status.BAD_VALUE, () -> send(2, null, null));
  }

  @Test
  void theFirstRequestNeedsSettingsAndARefusalLeavesTheSessionUsable() {
    assertStatus(Status.BAD_VALUE, () -> send(0, null, buffer));
    assertStatus(Status.BAD_VALUE, () -> session.configureStreams(List.of(), false));
    verifyNoInteractions(framework);
    send(0, settings, buffer);
    platform.scheduler().advance(() -> false, Duration.ofSeconds(1));
    verify(framework).notify(argThat(messages -> messages.get(0) instanceof Hal3.Shutter));
  }

  @Test
  void streamsChangeOnlyAfterAFlushAndNothingWorksAfterClose() {
    send(0, settings, buffer);
    assertStatus(Status.UNKNOWN_ERROR, () -> session.configureStreams(STREAMS, false));
    session.flush();
    verify(framework).notify(List.of(new Hal3.Failure(0, FrameError.REQUEST, -1)));
    session.configureStreams(STREAMS, false);
    session.close();
    assertStatus(Status.UNKNOWN_ERROR, session::flush);
  }
}
