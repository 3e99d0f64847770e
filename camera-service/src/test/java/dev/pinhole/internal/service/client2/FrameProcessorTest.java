package dev.pinhole.internal.service.client2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.internal.service.device3.Camera3Device;
import dev.pinhole.internal.service.device3.CaptureResult;
import dev.pinhole.internal.service.device3.ResultExtras;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** From results to the old API's faces, under a mock client. */
class FrameProcessorTest {
  private static final Metadata CAMERA =
      Metadata.builder().set(Tag.STATISTICS_INFO_MAX_FACE_COUNT, 1).build();
  private static final Metadata ONE_FACE =
      Metadata.builder()
          .set(Tag.STATISTICS_FACE_DETECT_MODE, 1)
          .set(Tag.SCALER_CROP_REGION, 0, 0, 4000, 3000)
          .set(Tag.STATISTICS_FACE_RECTANGLES, 1000, 750, 2000, 1500)
          .set(Tag.STATISTICS_FACE_SCORES, 90)
          .build();

  private final ClientEvents client = mock(ClientEvents.class);
  private FrameProcessor processor;

  @BeforeEach
  void detectFaces() {
    var parameters =
        new Parameters(
            new CameraSpec(
                Facing.BACK,
                90,
                CameraParameters.unflatten("preview-size=1280x720"),
                100,
                Set.of(),
                true),
            CAMERA);
    parameters.setFaceDetection(true);
    Camera3Device device = mock(Camera3Device.class);
    when(device.characteristics()).thenReturn(CAMERA);
    processor =
        new FrameProcessor(new Platform(new SteppedScheduler()), device, parameters, client);
  }

  private boolean process(Metadata.Builder result) {
    return processor.inspect(new CaptureResult(new ResultExtras(0, 0, 0), result.build(), true, 0));
  }

  @Test
  void aSimpleFaceIsMeasuredInThePreviewsPartOfTheCrop() {
    assertTrue(process(ONE_FACE.toBuilder()));
    verify(client)
        .onData(Msg.PREVIEW_METADATA, null, 0, List.of(CameraFace.box(-499, -666, 0, 0, 90)));
  }

  @Test
  void aFaceThatScoresNothingIsLeftOutAndAMalformedResultIsDropped() {
    assertTrue(process(ONE_FACE.toBuilder().set(Tag.STATISTICS_FACE_SCORES, 0)));
    assertFalse(process(ONE_FACE.toBuilder().remove(Tag.STATISTICS_FACE_SCORES.keyName())));
    assertFalse(process(ONE_FACE.toBuilder().remove(Tag.SCALER_CROP_REGION.keyName())));
    assertFalse(
        process(
            ONE_FACE.toBuilder()
                .set(Tag.STATISTICS_FACE_DETECT_MODE, Values.FACE_DETECT_MODE_FULL)));
    assertFalse(
        process(
            ONE_FACE.toBuilder()
                .set(Tag.STATISTICS_FACE_RECTANGLES, new double[8])
                .set(Tag.STATISTICS_FACE_SCORES, 1, 1)));
    verify(client, never()).onData(any(), any(), anyInt(), any());
  }

  @Property(seed = "20261220", tries = 200)
  void aPointSurvivesTheTripToTheArrayAndBack(
      @ForAll @IntRange(min = -1000, max = 1000) int point,
      @ForAll @IntRange(min = 2000, max = 4000) int cropWidth) {
    VisibleRect view = VisibleRect.of(new int[] {10, 20, cropWidth, 2800}, new Size(1280, 720));
    assertEquals(point, view.toViewX(view.toArrayX(point)), 2);
    assertEquals(point, view.toViewY(view.toArrayY(point)), 4);
  }
}
