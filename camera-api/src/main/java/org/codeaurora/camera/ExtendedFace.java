package org.codeaurora.camera;

import android.hardware.Camera;

/**
 * A face from a Qualcomm HAL. Qualcomm does not publish the units, so those here are Pinhole's own.
 * Left and right are those of someone who looks at the upright face.
 */
public class ExtendedFace extends Camera.Face {
  /** From 0 to 100. */
  public int smileDegree;

  /**
   * How sure the detector is of {@link #smileDegree}, from 0 to 100. It is 0 for a face that was
   * found in a picture: its smile, blink, gaze and turn are then not known, and read 0.
   */
  public int smileScore;

  /** 1 while the eyes are closed. */
  public int blinkDetected;

  /** 1 if this face was seen before under another id, since detection started. */
  public int faceRecognized;

  /** Where the eyes look, in degrees anticlockwise from the right. 0 if straight ahead. */
  public int gazeAngle;

  /** Degrees that the head is tipped back. */
  public int updownDir;

  /** Degrees that the head is turned to the right. */
  public int leftrightDir;

  /** Degrees that the face is turned clockwise in the frame, from -179 to 180. */
  public int rollDir;

  /** From 0, open, to 100, closed. */
  public int leyeBlink;

  /** From 0, open, to 100, closed. */
  public int reyeBlink;

  /** Degrees that the eyes look to the right. */
  public int leftrightGaze;

  /** Degrees that the eyes look up. */
  public int topbottomGaze;
}
