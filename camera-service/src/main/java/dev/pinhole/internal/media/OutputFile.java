package dev.pinhole.internal.media;

import dev.pinhole.internal.core.Text;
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

  /** Where the system allows, the app may close its descriptor as soon as this returns. */
  public static OutputFile of(FileDescriptor descriptor) throws IOException {
    FileChannel apps = new FileOutputStream(descriptor).getChannel();
    return Descriptors.emptyAndDuplicate(apps)
        .map(own -> new OutputFile(own, true))
        .orElse(new OutputFile(apps, false));
  }

  public static String unwritable(IOException cause) {
    return "The output could not be written ("
        + Text.reason(cause)
        + "). On a system with no /dev/fd, such as Windows, a FileDescriptor must stay open until"
        + " stop().";
  }

  public void close() throws IOException {
    if (ours) {
      channel.close();
    }
  }
}
