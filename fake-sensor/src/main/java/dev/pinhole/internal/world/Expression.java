package dev.pinhole.internal.world;

/** What a face is doing at one moment. Landmarks are shares of the face's box. */
public record Expression(double smile, double yaw, boolean eyesClosed) {
  public static final Expression NEUTRAL = new Expression(0, 0, false);
  public static final double EYES_Y = 0.44;
  public static final double MOUTH_Y = 0.76;

  /** The line through the nose and mouth. */
  public double middleX() {
    return 0.5 + yaw / 90 * 0.24;
  }

  /** The eye on the viewer's left. */
  public double leftEyeX() {
    return middleX() - eyeOffset();
  }

  public double rightEyeX() {
    return middleX() + eyeOffset();
  }

  private double eyeOffset() {
    return 0.2 - Math.abs(yaw) / 90 * 0.08;
  }
}
