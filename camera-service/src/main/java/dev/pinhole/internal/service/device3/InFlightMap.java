package dev.pinhole.internal.service.device3;

import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.hal.hal3.Hal3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The frames that are with the HAL, and the rules that the pieces coming back must keep. */
final class InFlightMap {
  /** {@code InFlightRequest}. */
  private static final class Entry {
    final ResultExtras extras;
    final boolean hasCallback;
    final Metadata.Builder collected = Metadata.builder();
    final List<Hal3.StreamBuffer> heldBuffers = new ArrayList<>();
    final Runnable returnInput;
    int buffersLeft;
    long shutter;
    boolean haveFinal;
    boolean metadataLost;

    Entry(ResultExtras extras, int buffers, boolean hasCallback, Runnable returnInput) {
      this.returnInput = returnInput;
      this.extras = extras;
      this.buffersLeft = buffers;
      this.hasCallback = hasCallback;
    }
  }

  private final Map<Long, Entry> frames = new HashMap<>();
  private final Map<Integer, Camera3OutputStream> streams;
  private final ResultQueue results;
  private final DeviceListener listener;
  private final int partialCount;
  private long nextShutter;
  private long nextFinal;

  InFlightMap(
      Map<Integer, Camera3OutputStream> streams,
      ResultQueue results,
      DeviceListener listener,
      int partialCount) {
    this.streams = streams;
    this.results = results;
    this.listener = listener;
    this.partialCount = partialCount;
  }

  boolean isEmpty() {
    return frames.isEmpty();
  }

  void register(ResultExtras extras, int buffers, boolean hasCallback, Runnable returnInput) {
    frames.put(extras.frameNumber(), new Entry(extras, buffers, hasCallback, returnInput));
  }

  void onShutter(Hal3.Shutter shutter) {
    Entry entry = find(shutter.frameNumber());
    require(shutter.frameNumber() >= nextShutter, "a shutter came out of order");
    nextShutter = shutter.frameNumber() + 1;
    entry.shutter = shutter.timestamp();
    if (entry.hasCallback) {
      listener.notifyShutter(entry.extras, entry.shutter);
    }
    if (entry.haveFinal) {
      sendCaptureResult(entry);
    }
    returnBuffers(entry);
  }

  void onFailure(Hal3.Failure failure) {
    Entry entry = find(failure.frameNumber());
    entry.metadataLost |= failure.kind() != FrameError.BUFFER;
    listener.notifyError(failure.kind(), entry.extras, failure.streamId());
    returnBuffers(entry);
  }

  void processOneCaptureResultLocked(Hal3.Result result) {
    Entry entry = find(result.frameNumber());
    Metadata metadata = result.metadata();
    require(metadata != null || !result.outputs().isEmpty(), "a result was empty");
    entry.buffersLeft -= result.outputs().size();
    require(entry.buffersLeft >= 0, "too many buffers came back");
    entry.heldBuffers.addAll(result.outputs());
    if (metadata != null) {
      require(
          result.partial() >= 1 && result.partial() <= partialCount,
          "a partial index was out of range");
      require(!entry.haveFinal, "metadata came after the final piece");
      entry.collected.addAll(metadata);
      entry.haveFinal = result.partial() == partialCount;
      if (!entry.haveFinal) {
        sendPartialCaptureResult(entry, metadata);
      } else if (entry.shutter != 0) {
        sendCaptureResult(entry);
      }
    }
    returnBuffers(entry);
  }

  private void sendPartialCaptureResult(Entry entry, Metadata piece) {
    if (entry.hasCallback) {
      results.insertResultLocked(entry.extras, piece, false);
    }
  }

  private void sendCaptureResult(Entry entry) {
    require(entry.extras.frameNumber() >= nextFinal, "final metadata came out of order");
    nextFinal = entry.extras.frameNumber() + 1;
    Metadata all = entry.collected.build();
    require(
        all.getDouble(Tag.SENSOR_TIMESTAMP, 0) == (double) entry.shutter,
        "SENSOR_TIMESTAMP is missing, or is not the shutter's");
    if (entry.hasCallback) {
      results.insertResultLocked(entry.extras, all, true);
    }
  }

  /** Buffers wait for the shutter, which gives them their timestamp. */
  private void returnBuffers(Entry entry) {
    if (entry.shutter == 0 && !entry.metadataLost) {
      return;
    }
    if (entry.buffersLeft == 0 && (entry.haveFinal || entry.metadataLost)) {
      frames.remove(entry.extras.frameNumber());
      entry.returnInput.run();
    }
    while (!entry.heldBuffers.isEmpty()) {
      Hal3.StreamBuffer buffer = entry.heldBuffers.remove(0);
      Objects.requireNonNull(streams.get(buffer.streamId())).returnBuffer(buffer, entry.shutter);
    }
  }

  private Entry find(long frameNumber) {
    Entry entry = frames.get(frameNumber);
    if (entry == null) {
      throw broken("frame " + frameNumber + " is unknown");
    }
    return entry;
  }

  private static void require(boolean rule, String mistake) {
    if (!rule) {
      throw broken(mistake);
    }
  }

  private static StatusException broken(String mistake) {
    return Status.UNKNOWN_ERROR.because("The HAL broke its contract: " + mistake + ".");
  }
}
