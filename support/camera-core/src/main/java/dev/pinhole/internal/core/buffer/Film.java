package dev.pinhole.internal.core.buffer;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.ViewRect;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a report shows of the preview: the latest frames, an even sample of those before, and the
 * last photo. No pixels are drawn until a report is written. Safe on any thread.
 */
public final class Film {
  private static final int LATEST = 30;
  private static final int SAMPLED = 60;

  /** Tracking results may be paced, so a box stays for this long. */
  private static final long BOX_LIFE = Duration.ofMillis(250).toNanos();

  /** A frame, with the boxes that the app was given for it. */
  public record Still(
      long timestamp,
      Pixels pixels,
      Transform transform,
      List<ViewRect> faces,
      @Nullable ViewRect tracked) {}

  /** The frame is held softly, since it keeps its scene's pictures alive. */
  private static final class Slot {
    final long number;
    final long timestamp;
    final SoftReference<BufferQueue.Frame> frame;
    Function<Size, List<ViewRect>> faces = size -> List.of();
    @Nullable ViewRect tracked;
    long trackedAt;

    Slot(long number, BufferQueue.Frame frame) {
      this.number = number;
      this.timestamp = frame.timestamp();
      this.frame = new SoftReference<>(frame);
    }
  }

  private final Deque<Slot> latest = new ArrayDeque<>();
  private final List<Slot> sampled = new ArrayList<>();
  private long stride = 1;
  private long frames;
  private @Nullable Supplier<byte[]> photo;

  /**
   * Takes each frame that reaches a surface. Of several streams' frames of one instant, the first
   * stays.
   */
  synchronized void onFrame(BufferQueue.Frame frame) {
    Supplier<byte[]> bytes = frame.bytes();
    Slot previous = latest.peekLast();
    if (frame.format() == StreamFormat.JPEG && bytes != null) {
      photo = () -> JpegBlob.unpack(bytes.get());
    } else if (frame.format() != StreamFormat.RAW_SENSOR
        && (previous == null || previous.timestamp < frame.timestamp())) {
      var slot = new Slot(frames++, frame);
      if (previous != null && slot.timestamp - previous.trackedAt < BOX_LIFE) {
        slot.tracked = previous.tracked;
        slot.trackedAt = previous.trackedAt;
      }
      latest.add(slot);
      if (latest.size() > LATEST) {
        sample(latest.remove());
      }
    }
  }

  private void sample(Slot slot) {
    if (slot.number % stride == 0) {
      sampled.add(slot);
    }
    if (sampled.size() > SAMPLED) {
      stride *= 2;
      sampled.removeIf(kept -> kept.number % stride != 0);
    }
  }

  /** Takes the faces of the last frame up to a time, as they lie in a stream of its size. */
  public synchronized void onFaces(long timestamp, Function<Size, List<ViewRect>> faces) {
    for (Iterator<Slot> slots = latest.descendingIterator(); slots.hasNext(); ) {
      Slot slot = slots.next();
      if (slot.timestamp <= timestamp) {
        slot.faces = faces;
        return;
      }
    }
  }

  public synchronized void onTracking(@Nullable TrackingResult result) {
    Slot slot = latest.peekLast();
    if (slot != null && result != null) {
      // The last word, as tracking stops, leaves the box that this frame already has.
      if (!result.lost() || slot.trackedAt != slot.timestamp) {
        slot.tracked = result.lost() ? null : result.rect();
      }
      slot.trackedAt = slot.timestamp - (result.lost() ? BOX_LIFE : 0);
    }
  }

  public synchronized void onPhoto(Supplier<byte[]> jpeg) {
    photo = jpeg;
  }

  /** How many frames there have been, kept or not. */
  public synchronized long frameCount() {
    return frames;
  }

  public synchronized List<Still> stills() {
    List<Still> stills = new ArrayList<>();
    for (Slot slot : Stream.concat(sampled.stream(), latest.stream()).toList()) {
      BufferQueue.Frame frame = slot.frame.get();
      boolean outOfTurn = stride > 1 && slot.number < frames - LATEST;
      if (frame != null && !(outOfTurn && frame.pixels().isSlowToSeek())) {
        stills.add(
            new Still(
                slot.timestamp,
                frame.pixels(),
                frame.transform(),
                slot.faces.apply(frame.pixels().size()),
                slot.tracked));
      }
    }
    return stills;
  }

  /** The last JPEG, which may have yet to be encoded. */
  public synchronized @Nullable Supplier<byte[]> photo() {
    return photo;
  }
}
