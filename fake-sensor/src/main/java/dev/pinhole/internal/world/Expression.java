package dev.pinhole.internal.world;

/**
 * What a face is doing at one moment. Landmarks are shares of the face's box.
 *
 * @param smile from 0 to 1
 * @param yaw degrees that the head is turned to the viewer's right
 * @param pitch degrees that it is tipped back
 */
public record Expression(double smile, double yaw, double pitch, boolean eyesClosed) {
  public static final Expression NEUTRAL = new Expression(0, 0, 0, false);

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

  public double eyesY() {
    return 0.44 - pitch / 45 * 0.07;
  }

  public double mouthY() {
    return eyesY() + 0.32;
  }

  private double eyeOffset() {
    return 0.2 - Math.abs(yaw) / 90 * 0.08;
  }
}
