package dev.pinhole.internal.core.camera;

/** {@code camera_face_t}: a face in the view's -1000..1000 coordinates. */
public record CameraFace(
    int left,
    int top,
    int right,
    int bottom,
    int score,
    int id,
    Landmark leftEye,
    Landmark rightEye,
    Landmark mouth) {

  /** An eye or the mouth. */
  public record Landmark(int x, int y) {
    private static final int ABSENT = -2000;
    public static final Landmark UNSUPPORTED = new Landmark(ABSENT, ABSENT);

    boolean isPresent() {
      return x != ABSENT && y != ABSENT;
    }
  }

  /** A face from a HAL that knows only boxes. */
  public static CameraFace box(int left, int top, int right, int bottom, int score) {
    Landmark none = Landmark.UNSUPPORTED;
    return new CameraFace(left, top, right, bottom, score, 0, none, none, none);
  }

  /** The id and the landmarks count only if all four are there. */
  public boolean hasOptionalFields() {
    return id != 0 && leftEye.isPresent() && rightEye.isPresent() && mouth.isPresent();
  }
}
