package dev.pinhole.internal.omx.il;

import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.imaging.ShotInfo;
import java.util.List;

/** {@code OMX_OTHER_EXTRADATATYPE}: a record that rides on a filled buffer. */
public sealed interface ExtraData {
  /** {@code OMX_TI_FACERESULT}, in preview pixels. */
  record FaceResult(int score, int left, int top, int width, int height) {}

  /** {@code OMX_FACEDETECTIONTYPE}. */
  record FaceDetection(List<FaceResult> faces) implements ExtraData {}

  /** {@code OMX_TI_ANCILLARYDATATYPE}. On a preview buffer it marks the frame of a still. */
  record Ancillary(ShotInfo shot) implements ExtraData {}

  /** Pinhole's own. */
  record TrackedObject(TrackingResult result) implements ExtraData {}
}
