package dev.pinhole.internal.ffmpeg;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.ffmpeg.helper.Word;
import dev.pinhole.internal.imaging.SourceBytes;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Talks to one helper process, one request at a time. The process starts with the first request. It
 * stays while a phone is running, and otherwise leaves when it has been idle for a moment.
 */
final class Helper {
  /** Apart, so that a recording neither waits for a scene's video nor dies with it. */
  static final Helper DECODING = new Helper();

  static final Helper ENCODING = new Helper();

  private static final AtomicLong NUMBERS = new AtomicLong();

  /** A longer read would have the JDK allocate that much, though a pipe gives no more at once. */
  private static final int PIPE_BYTES = 65_536;

  /** Writes what follows a request's first word. */
  interface Request {
    void writeTo(DataOutputStream out) throws IOException;
  }

  /** Reads what a request gives. */
  interface Answer<T> {
    T readFrom(DataInputStream in) throws IOException;
  }

  /** FFmpeg could not do what was asked. */
  static final class Failed extends Exception {
    private static final long serialVersionUID = 1;

    final Word word;
    final transient Size size;

    Failed(Word word, String text, Size size) {
      super(text);
      this.word = word;
      this.size = size;
    }

    Failed(String text) {
      this(Word.FAILED, text, new Size(0, 0));
    }
  }

  private @Nullable Process process;
  private ByteBuffer part = ByteBuffer.allocate(0);

  private Helper() {
    Platform.afterEachCloses(this::letGo);
  }

  /** For a video or an encoder that the helper is to keep. */
  static long newNumber() {
    return NUMBERS.incrementAndGet();
  }

  /** Starts the process if there is none, and tells it whether to stay. */
  void greet() {
    try {
      ask(Word.STAY, null, out -> {}, in -> true);
    } catch (Failed e) {
      throw new IllegalStateException("FFmpeg does not answer: " + e.getMessage(), e);
    }
  }

  private synchronized void letGo() {
    if (isRunning() && !Platform.isAnyRunning()) {
      try {
        converse(Objects.requireNonNull(process), Word.STAY, null, out -> {}, in -> true);
      } catch (IOException | Failed gone) {
        end();
      }
    }
  }

  synchronized boolean isRunning() {
    return process != null && process.isAlive();
  }

  /** The file is what the helper may read meanwhile. Its failure is an unchecked exception. */
  synchronized <T> T ask(Word word, @Nullable SourceBytes file, Request request, Answer<T> answer)
      throws Failed {
    boolean fresh = !isRunning();
    if (fresh) {
      end();
      process = HelperLauncher.start();
    }
    try {
      return converse(Objects.requireNonNull(process), word, file, request, answer);
    } catch (IOException e) {
      int status = end();
      if (status == Word.LEFT_IDLE && !fresh) {
        return ask(word, file, request, answer); // It left just as it was asked.
      }
      throw new Failed(
          status == Word.STUCK
              ? "FFmpeg hung, and was stopped"
              : "FFmpeg crashed with status " + status);
    } catch (RuntimeException | Error e) {
      end(); // The conversation is out of step.
      throw e;
    }
  }

  private <T> T converse(
      Process with, Word word, @Nullable SourceBytes file, Request request, Answer<T> answer)
      throws IOException, Failed {
    var out = new DataOutputStream(with.getOutputStream());
    var in = new DataInputStream(with.getInputStream());
    word.writeTo(out);
    out.writeBoolean(Platform.isAnyRunning());
    request.writeTo(out);
    while (true) {
      out.flush();
      Word reply = Word.readFrom(in);
      switch (reply) {
        case READ -> send(Objects.requireNonNull(file), in.readLong(), in.readInt(), out);
        case DONE -> {
          return answer.readFrom(in);
        }
        case TOO_LARGE -> throw new Failed(reply, "", new Size(in.readInt(), in.readInt()));
        default -> throw new Failed(reply, in.readUTF(), new Size(0, 0));
      }
    }
  }

  private void send(SourceBytes file, long position, int length, OutputStream out)
      throws IOException {
    if (part.capacity() < length) {
      part = ByteBuffer.allocate(length);
    }
    try {
      file.read(position, part.clear().limit(length));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.write(part.array(), 0, length);
  }

  static void readFully(DataInputStream in, byte[] into) throws IOException {
    for (int at = 0; at < into.length; at += PIPE_BYTES) {
      in.readFully(into, at, Math.min(PIPE_BYTES, into.length - at));
    }
  }

  /** Returns the exit status. A process that is already leaving keeps its own. */
  private int end() {
    Process old = process;
    process = null;
    if (old == null) {
      return Word.LEFT_IDLE;
    }
    boolean interrupted = Thread.interrupted();
    try {
      return old.destroyForcibly().waitFor();
    } catch (InterruptedException e) {
      interrupted = true;
      return -1;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
