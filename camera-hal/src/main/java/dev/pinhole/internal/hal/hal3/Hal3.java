package dev.pinhole.internal.hal.hal3;

import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The structures of types.hal. */
public final class Hal3 {
  private Hal3() {}

  /**
   * A stream.
   *
   * @param video whether it feeds an encoder
   * @param shared whether it only repeats another stream for a second surface
   * @param forOldApi whether it serves the old API, whose sizes were checked against the parameters
   * @param physicalId the physical camera that it comes from, if not from the logical one
   * @param input whether it carries images to the camera, to be reprocessed
   */
  public record Stream(
      int id,
      StreamFormat format,
      Size size,
      boolean video,
      boolean shared,
      boolean forOldApi,
      @Nullable String physicalId,
      boolean input) {
    /** An output of the camera itself. */
    public Stream(
        int id, StreamFormat format, Size size, boolean video, boolean shared, boolean forOldApi) {
      this(id, format, size, video, shared, forOldApi, null, false);
    }

    /** The same for a further surface. */
    public Stream repeated() {
      return new Stream(id, format, size, video, true, forOldApi, physicalId, input);
    }

    public Stream withId(int newId) {
      return new Stream(newId, format, size, video, shared, forOldApi, physicalId, input);
    }

    @Override
    public String toString() {
      return format
          + " "
          + size
          + (input ? " input" : "")
          + (physicalId == null ? "" : " of camera " + Text.oneLine(physicalId));
    }
  }

  /** The handle travels only the first time that an id is used. Ids start at 1. */
  public record StreamBuffer(
      int streamId, long bufferId, @Nullable GraphicBuffer handle, boolean failed) {}

  /**
   * Null settings mean "as before". A request with an input reprocesses that, and exposes nothing.
   */
  public record Request(
      long frameNumber,
      @Nullable Metadata settings,
      List<StreamBuffer> outputs,
      @Nullable Pixels input) {}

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
