package dev.pinhole.internal.ffmpeg.helper;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.bytedeco.javacpp.BytePointer;

/** The helper's end of the pipes. It also ends the process, once that is of no more use. */
final class Link {
  private static final Duration LOOK_EVERY = Duration.ofMillis(100);

  /** Long enough for the next test to find the helper still there. */
  private static final int IDLE_LOOKS = 15;

  private static final int STUCK_LOOKS = 200;

  final DataInputStream in =
      new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
  private final FileOutputStream pipe = new FileOutputStream(FileDescriptor.out);
  final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(pipe, 65_536));

  private byte[] scratch = {};
  private boolean working;
  private boolean stays = true;
  private int looksSinceProgress;

  /** Waits for the next request. */
  Word nextRequest() throws IOException {
    out.flush();
    setWorking(false, stays);
    Word request = Word.readFrom(in);
    setWorking(true, in.readBoolean());
    return request;
  }

  private synchronized void setWorking(boolean now, boolean stay) {
    working = now;
    stays = stay;
    looksSinceProgress = 0;
  }

  synchronized boolean stays() {
    return stays;
  }

  synchronized void noteProgress() {
    looksSinceProgress = 0;
  }

  /** Starts a thread that ends the process if it is idle, stuck or orphaned. */
  void watch() {
    long parent = parent();
    var watcher =
        new Thread(
            () -> {
              while (parent() == parent) {
                LockSupport.parkNanos(LOOK_EVERY.toNanos());
                look();
              }
              Runtime.getRuntime().halt(Word.LEFT_IDLE);
            });
    watcher.setDaemon(true);
    watcher.start();
  }

  private static long parent() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L);
  }

  private synchronized void look() {
    looksSinceProgress++;
    if (working ? looksSinceProgress > STUCK_LOOKS : !stays && looksSinceProgress > IDLE_LOOKS) {
      Runtime.getRuntime().halt(working ? Word.STUCK : Word.LEFT_IDLE);
    }
  }

  /** Has Pinhole read a part of the user's file. */
  void readFile(long position, BytePointer into, int length) throws IOException {
    Word.READ.writeTo(out);
    out.writeLong(position);
    out.writeInt(length);
    out.flush();
    read(into, length);
  }

  /** However long Pinhole takes to send the bytes, perhaps at a breakpoint, FFmpeg is not stuck. */
  void read(BytePointer into, int length) throws IOException {
    boolean stay = stays();
    setWorking(false, true);
    in.readFully(scratch(length), 0, length);
    setWorking(true, stay);
    into.put(scratch, 0, length);
  }

  /** From here on the request only writes, at whatever pace Pinhole reads. */
  void done() throws IOException {
    synchronized (this) {
      looksSinceProgress = Integer.MIN_VALUE;
    }
    Word.DONE.writeTo(out);
  }

  /** Writes rows of native memory, leaving out what lies between them. */
  void writeRows(BytePointer first, int stride, int length, int count) throws IOException {
    ByteBuffer rows = first.capacity((long) stride * (count - 1) + length).asBuffer();
    if (stride == length) {
      out.flush();
      while (rows.hasRemaining()) {
        pipe.getChannel().write(rows);
      }
    } else {
      for (int y = 0; y < count; y++) {
        rows.get(y * stride, scratch(length), 0, length);
        out.write(scratch, 0, length);
      }
    }
  }

  private byte[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new byte[length];
    }
    return scratch;
  }
}
