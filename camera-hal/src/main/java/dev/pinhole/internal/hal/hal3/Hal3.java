package dev.pinhole.internal.hal.hal3;

import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The structures of types.hal. */
public final class Hal3 {
  private Hal3() {}

  /**
   * An output stream.
   *
   * @param video whether it feeds an encoder
   * @param shared whether it only repeats another stream for a second surface
   * @param forOldApi whether it serves the old API, whose sizes were checked against the parameters
   */
  public record Stream(
      int id, StreamFormat format, Size size, boolean video, boolean shared, boolean forOldApi) {
    @Override
    public String toString() {
      return format + " " + size;
    }
  }

  /** The handle travels only the first time that an id is used. Ids start at 1. */
  public record StreamBuffer(
      int streamId, long bufferId, @Nullable GraphicBuffer handle, boolean failed) {}

  /** Null settings mean "as before". */
  public record Request(
      long frameNumber, @Nullable Metadata settings, List<StreamBuffer> outputs) {}

  /** A piece of a frame. One with buffers alone has no metadata, and its partial index is 0. */
  public record Result(
      long frameNumber, @Nullable Metadata metadata, int partial, List<StreamBuffer> outputs) {}

  /** {@code NotifyMsg}. */
  public sealed interface Message {
    long frameNumber();
  }

  public record Shutter(long frameNumber, long timestamp) implements Message {}

  /** The stream is named only for a lost buffer, and is otherwise -1. */
  public record Failure(long frameNumber, FrameError kind, int streamId) implements Message {}

  /** {@code ICameraDeviceCallback}. Neither method may block, or call back into the HAL. */
  public interface Callback {
    void notify(List<Message> messages);

    void processCaptureResult(List<Result> results);
  }

  /** {@code ICameraDeviceSession}. A call that fails throws {@link StatusException}. */
  public interface Session {
    Metadata constructDefaultRequestSettings(int template);

    /** Replaces all streams. Returns how many buffers of each stream the HAL may hold at once. */
    int configureStreams(List<Stream> streams, boolean highSpeed);

    /** On a phone the next call blocks until there is room. Here the caller asks first. */
    boolean hasRoom();

    void processCaptureRequest(List<Request> requests, List<StreamBuffer> cachesToRemove);

    void flush();

    void close();
  }
}
