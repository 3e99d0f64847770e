package dev.pinhole.internal.ffmpeg.helper;

import java.io.DataInput;
import java.io.IOException;

/** All that the helper knows of a user's file: FFmpeg's name for its format, and its length. */
record UserFile(String format, long length) {
  static UserFile readFrom(DataInput in) throws IOException {
    return new UserFile(in.readUTF(), in.readLong());
  }
}
