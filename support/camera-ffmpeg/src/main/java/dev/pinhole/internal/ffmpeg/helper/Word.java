package dev.pinhole.internal.ffmpeg.helper;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * The first byte of each message between Pinhole and the helper. What follows is written as {@link
 * java.io.DataOutput} does. A request has a flag next, which says whether the helper is to stay
 * however long it is idle. A <i>file</i> is FFmpeg's name for its format and its length.
 */
public enum Word {
  /** Asks for nothing but the flag. Without it, every open video and encoder is closed. */
  STAY,
  /**
   * A file, the items with the picture and its alpha, and the pixels allowed and kept. Gives a
   * layout, an ICC profile, and rows of ARGB.
   */
  PICTURE,
  /**
   * A file, and the frames allowed. Gives each frame's time, and that of the key frame before it.
   */
  INDEX,
  /**
   * A video's number and file, the pixels allowed, and the times of a frame and its key frame.
   * Gives a layout, the matrix and range, and 4:2:0 planes.
   */
  FRAME,
  /** An encoder's number and settings, the count of its frames, and one more. Gives a sample. */
  ENCODE,
  /** An encoder's number. */
  CLOSE,

  /** From the helper, during a request: a position and a length. The bytes are the answer. */
  READ,
  /** From the helper: what the request gives follows. */
  DONE,
  /** From the helper: FFmpeg's complaint. */
  FAILED,
  /** From the helper: a reason, which completes a sentence about the file. */
  REFUSED,
  /** From the helper: a width and a height. */
  TOO_LARGE;

  private static final Word[] ALL = values();

  /** The helper's exit status when it has been idle for long enough. */
  public static final int LEFT_IDLE = 0;

  /** The helper's exit status when FFmpeg has made no progress for too long. */
  public static final int STUCK = 3;

  public static Word readFrom(DataInput in) throws IOException {
    int number = in.readUnsignedByte();
    if (number >= ALL.length) {
      throw new IOException("The conversation with FFmpeg is out of step");
    }
    return ALL[number];
  }

  @SuppressWarnings("EnumOrdinal") // Both sides run the same jar.
  public void writeTo(DataOutput out) throws IOException {
    out.writeByte(ordinal());
  }
}
