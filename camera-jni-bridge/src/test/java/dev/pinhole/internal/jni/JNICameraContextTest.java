package dev.pinhole.internal.jni;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.ViewRect;
import dev.pinhole.internal.core.time.SteppedScheduler;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

/** Messages that the built-in HALs never send, but that a vendor's may. */
class JNICameraContextTest {
  private final Platform platform = new Platform(new SteppedScheduler());
  private final CameraPeer peer = mock(CameraPeer.class);
  private final JNICameraContext context = new JNICameraContext(platform, peer);

  @Test
  void aCombinedMessagePostsACopyOfTheFrameBeforeTheFaces() {
    byte[] frame = {1, 2};
    List<CameraFace> faces = List.of(CameraFace.box(0, 0, 1, 1, 50));
    when(peer.newFaces(faces)).thenReturn("faces");
    context.postData(Msg.PREVIEW_FRAME, CameraMemory.of(frame), 0, faces);
    frame[0] = 9;
    InOrder order = inOrder(peer);
    order.verify(peer).postEventFromNative(Msg.PREVIEW_FRAME, 0, 0, new byte[] {1, 2});
    order.verify(peer).postEventFromNative(Msg.PREVIEW_METADATA, 0, 0, "faces");
  }

  @Test
  void messagesAfterReleaseAreDiscarded() {
    context.release();
    context.notify(Msg.ERROR, 1, 0);
    context.postData(Msg.COMPRESSED_IMAGE, CameraMemory.of(new byte[1]), 0, null);
    verifyNoInteractions(peer);
  }

  @Test
  void onlyPreviewAndRawBuffersCanBeAdded() {
    var natives = new CameraNatives(platform, peer);
    var thrown =
        assertThrows(
            IllegalArgumentException.class,
            () -> natives._addCallbackBuffer(new byte[1], Msg.COMPRESSED_IMAGE));
    assertEquals("Unsupported message type", thrown.getMessage());
  }

  @Test
  void aTrackingResultIsNullBeforeAnyStartOrWithoutItsBytes() {
    var result = new TrackingResult(new ViewRect(-1, 2, 3, 4), true);
    when(peer.newTrackingResult(result)).thenReturn("result");
    byte[] bytes = HexFormat.of().parseHex("ffffffff02000000030000000400000001000000");
    context.postData(Msg.OBJECT_TRACKING, CameraMemory.of(bytes), 0, null);
    context.setUpObjectTracking();
    context.postData(Msg.OBJECT_TRACKING, null, 0, null);
    context.postData(Msg.OBJECT_TRACKING, CameraMemory.of(bytes), 0, null);
    InOrder order = inOrder(peer);
    order.verify(peer, times(2)).postEventFromNative(Msg.OBJECT_TRACKING, 0, 0, null);
    order.verify(peer).postEventFromNative(Msg.OBJECT_TRACKING, 0, 0, "result");
  }
}
