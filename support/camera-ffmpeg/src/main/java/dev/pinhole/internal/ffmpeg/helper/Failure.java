package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avutil.av_strerror;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Ends a request with an answer other than {@link Word#DONE}. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Word word;
  private final int width;
  private final int height;

  private Failure(Word word, String text, int width, int height) {
    super(text);
    this.word = word;
    this.width = width;
    this.height = height;
  }

  static Failure of(String complaint) {
    return new Failure(Word.FAILED, complaint, 0, 0);
  }

  static Failure refusal(String reason) {
    return new Failure(Word.REFUSED, reason, 0, 0);
  }

  static void checkSize(int width, int height, long maxPixels) {
    if ((long) width * height > maxPixels) {
      throw new Failure(Word.TOO_LARGE, "", width, height);
    }
  }

  /** Passes on the result of a call to FFmpeg, unless it is an error. */
  static int check(int result) {
    if (result < 0) {
      byte[] text = new byte[128];
      av_strerror(result, text, text.length);
      throw of(new String(text, StandardCharsets.UTF_8).trim());
    }
    return result;
  }

  void writeTo(DataOutput out) throws IOException {
    word.writeTo(out);
    if (word == Word.TOO_LARGE) {
      out.writeInt(width);
      out.writeInt(height);
    } else {
      out.writeUTF(String.valueOf(getMessage()));
    }
  }
}
