package dev.pinhole.internal.media;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;

/** Where a recording goes. A descriptor that the app opened stays the app's to close. */
public record OutputFile(FileChannel channel, boolean ours) {
  public static OutputFile open(File file) throws IOException {
    return new OutputFile(new FileOutputStream(file).getChannel(), true);
  }

  public static OutputFile of(FileDescriptor descriptor) throws IOException {
    return new OutputFile(new FileOutputStream(descriptor).getChannel().truncate(0), false);
  }

  void close() throws IOException {
    if (ours) {
      channel.close();
    }
  }
}
