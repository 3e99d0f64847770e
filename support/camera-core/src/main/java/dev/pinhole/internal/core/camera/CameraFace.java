package dev.pinhole.internal.core.camera;

import org.jspecify.annotations.Nullable;

/**
 * {@code camera_face_t}: a face in the view's -1000..1000 coordinates.
 *
 * @param extended null unless the HAL is in Qualcomm's extended mode
 */
public record CameraFace(
    int left,
    int top,
    int right,
    int bottom,
    int score,
    int id,
    Landmark leftEye,
    Landmark rightEye,
    Landmark mouth,
    @Nullable Extended extended) {

  /** An eye or the mouth. */
  public record Landmark(int x, int y) {
    private static final int ABSENT = -2000;
    public static final Landmark UNSUPPORTED = new Landmark(ABSENT, ABSENT);

    boolean isPresent() {
      return x != ABSENT && y != ABSENT;
    }
  }

  /** The fields that Qualcomm adds. {@code ExtendedFace} gives their units. */
  public record Extended(
      int smileDegree,
      int smileScore,
      int blinkDetected,
      int faceRecognised,
      int gazeAngle,
      int updownDir,
      int leftrightDir,
      int rollDir,
      int leyeBlink,
      int reyeBlink,
      int leftRightGaze,
      int topBottomGaze) {}

  /** A face from a HAL that knows only boxes. */
  public static CameraFace box(int left, int top, int right, int bottom, int score) {
    Landmark none = Landmark.UNSUPPORTED;
    return new CameraFace(left, top, right, bottom, score, 0, none, none, none, null);
  }

  /** The id and the landmarks count only if all four are there. */
  public boolean hasOptionalFields() {
    return id != 0 && leftEye.isPresent() && rightEye.isPresent() && mouth.isPresent();
  }
}
