package dev.pinhole.internal.media;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * {@code dup(2)}, which Java lacks. Linux and macOS show a process its descriptors as files, by
 * number. Java hides the number, so the right one is told by a length that follows our writes.
 */
final class Descriptors {
  private static final File OPEN_FILES = new File("/dev/fd");

  /** They go down as well as up, as those of a file that someone else is writing would not. */
  private static final int[] LENGTHS = {251, 17, 113, 0};

  private Descriptors() {}

  /**
   * Empties a file, and gives a channel to it that outlives the given one, if the system allows.
   * Calls take turns, so that no two files go through the lengths together.
   */
  static synchronized Optional<FileChannel> emptyAndDuplicate(FileChannel original)
      throws IOException {
    File[] all = OPEN_FILES.listFiles();
    List<File> candidates = new ArrayList<>(all == null ? List.of() : List.of(all));
    for (int length : LENGTHS) {
      setLength(original, length);
      candidates.removeIf(file -> !file.isFile() || file.length() != length);
    }
    for (File candidate : candidates) {
      FileChannel own;
      try {
        own = FileChannel.open(candidate.toPath(), StandardOpenOption.WRITE);
      } catch (IOException e) {
        continue; // Another descriptor of the same file may do, and failing that the original will.
      }
      if (follows(own, original)) {
        return Optional.of(own);
      }
      own.close();
    }
    return Optional.empty();
  }

  /** Another thread may have closed a candidate, and its number may now be some other file's. */
  private static boolean follows(FileChannel own, FileChannel original) throws IOException {
    boolean same = true;
    for (int length : LENGTHS) {
      setLength(original, length);
      same &= own.size() == length;
    }
    return same;
  }

  private static void setLength(FileChannel file, int length) throws IOException {
    file.truncate(0).write(ByteBuffer.allocate(length));
  }
}
