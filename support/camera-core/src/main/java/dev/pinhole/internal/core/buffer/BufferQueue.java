package dev.pinhole.internal.core.buffer;

import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.GraphicBuffer.Owner;
import dev.pinhole.internal.core.camera.Size;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What lies behind a {@code Surface}: libgui's {@code BufferQueue}, seen by the camera as an {@code
 * ANativeWindow}. Safe on any thread.
 *
 * <pre>
 *   free --dequeueBuffer--&gt; producer --queueBuffer--&gt; consumer ----&gt; free
 *                                    --cancelBuffer------------------&gt; free
 * </pre>
 *
 * A reader keeps each frame until it releases it, and so can starve the camera. Any other consumer
 * gives a frame up when the next one comes.
 */
public final class BufferQueue {
  /** How many buffers a window keeps back: the one on show, and one to swap with. */
  public static final int MIN_UNDEQUEUED_BUFFERS = 2;

  /** Who consumes the frames. */
  public enum Usage {
    DISPLAY,
    ENCODER,
    READER
  }

  /**
   * What the consumer asks of a producer that has no wishes of its own.
   *
   * @param format an {@code ImageFormat}
   * @param maxHeld how many buffers it may keep at once
   */
  public record Wishes(Usage usage, Size size, int format, int maxHeld) {}

  /** A frame as the consumer sees it. It stays readable after its buffer is reused or freed. */
  public record Frame(
      GraphicBuffer buffer,
      Pixels pixels,
      @Nullable Supplier<byte[]> bytes,
      StreamFormat format,
      YuvLayout layout,
      long timestamp,
      Transform transform) {}

  private final Deque<GraphicBuffer> free = new ArrayDeque<>();
  private final List<GraphicBuffer> withConsumer = new ArrayList<>();
  private final Deque<Frame> queued = new ArrayDeque<>();
  private Wishes wishes;
  private @Nullable Frame latest;
  private @Nullable Film film;
  private @Nullable Object producer;
  private StreamFormat format = StreamFormat.PRIVATE;
  private YuvLayout layout = YuvLayout.PLANAR;
  private Transform transform = Transform.NONE;
  private boolean abandoned;
  private volatile @Nullable Consumer<Frame> frameListener;
  private volatile @Nullable Runnable releaseListener;

  /** A display's queue. Until it is given a size it has one pixel, as a new texture does. */
  public BufferQueue() {
    this(
        new Wishes(
            Usage.DISPLAY,
            new Size(1, 1),
            StreamFormat.PRIVATE.imageFormat(),
            MIN_UNDEQUEUED_BUFFERS));
  }

  public BufferQueue(Wishes wishes) {
    this.wishes = wishes;
  }

  public synchronized Wishes wishes() {
    return wishes;
  }

  public synchronized void setConsumer(Usage usage, Size defaultSize) {
    wishes = new Wishes(usage, defaultSize, wishes.format, wishes.maxHeld);
  }

  /** Claims the queue. It takes one producer at a time. */
  public synchronized void connect(Object newProducer) {
    checkNotAbandoned();
    if (producer != null && producer != newProducer) {
      throw Status.BAD_VALUE.because("The surface is already connected to another camera.");
    }
    producer = newProducer;
  }

  public synchronized void disconnect(Object oldProducer) {
    if (producer == oldProducer) {
      producer = null;
      format = StreamFormat.PRIVATE;
      releaseListener = null;
    }
  }

  public synchronized void setBuffersTransform(Transform newTransform) {
    transform = newTransform;
  }

  public synchronized void setBuffersFormat(StreamFormat newFormat, YuvLayout newLayout) {
    format = newFormat;
    layout = newLayout;
  }

  /** Sets the buffer count and geometry, and allocates the buffers. */
  public synchronized void allocateBuffers(Gralloc gralloc, int count, Size size) {
    checkNotAbandoned();
    film = gralloc.film;
    free.addAll(gralloc.allocate(count, size, Owner.WINDOW));
  }

  /**
   * Frees the buffers, once the producer has given them all back. The consumer keeps its frames.
   */
  public synchronized void freeBuffers(Gralloc gralloc) {
    free.addAll(withConsumer);
    withConsumer.clear();
    gralloc.free(free, Owner.WINDOW);
    free.clear();
  }

  public synchronized boolean hasFreeBuffer() {
    return !free.isEmpty();
  }

  public synchronized GraphicBuffer dequeueBuffer() {
    checkNotAbandoned();
    GraphicBuffer buffer = free.poll();
    if (buffer == null) {
      throw Status.INVALID_OPERATION.because("The window has no free buffer.");
    }
    buffer.handOver(Owner.WINDOW, Owner.HAL);
    return buffer;
  }

  /** Gives a buffer back unseen. This works on an abandoned queue too. */
  public synchronized void cancelBuffer(GraphicBuffer buffer) {
    buffer.handOver(Owner.HAL, Owner.WINDOW);
    free.add(buffer);
  }

  /** Passes a buffer to the consumer, and tells it. */
  public void queueBuffer(GraphicBuffer buffer, long timestamp) {
    Frame frame;
    synchronized (this) {
      checkNotAbandoned();
      buffer.handOver(Owner.HAL, Owner.WINDOW);
      frame =
          new Frame(
              buffer, buffer.pixels(), buffer.content(), format, layout, timestamp, transform);
      if (wishes.usage == Usage.READER) {
        queued.add(frame);
      } else {
        free.addAll(withConsumer);
        withConsumer.clear();
      }
      withConsumer.add(buffer);
      latest = frame;
      Objects.requireNonNull(film).onFrame(frame);
    }
    tellConsumer(frame);
  }

  /**
   * For a producer in the app, which brings memory of its own and so never waits.
   *
   * @param droppable whether a reader that has fallen behind loses its oldest frame to this one
   */
  public void queueOwn(
      Pixels pixels,
      @Nullable Supplier<byte[]> bytes,
      StreamFormat kind,
      Size size,
      long timestamp,
      boolean droppable) {
    var buffer = new GraphicBuffer(0, size, Owner.WINDOW);
    var frame = new Frame(buffer, pixels, bytes, kind, YuvLayout.PLANAR, timestamp, Transform.NONE);
    synchronized (this) {
      checkNotAbandoned();
      if (wishes.usage == Usage.READER) {
        if (droppable && queued.size() >= wishes.maxHeld + MIN_UNDEQUEUED_BUFFERS) {
          releaseBuffer(queued.remove().buffer);
        }
        queued.add(frame);
      }
      latest = frame;
    }
    tellConsumer(frame);
  }

  private void tellConsumer(Frame frame) {
    Consumer<Frame> listener = frameListener;
    if (listener != null) {
      listener.accept(frame);
    }
  }

  /** For a reader: the oldest frame that it has not yet taken. */
  public synchronized @Nullable Frame acquireBuffer() {
    return queued.poll();
  }

  public void releaseBuffer(GraphicBuffer buffer) {
    synchronized (this) {
      if (withConsumer.remove(buffer)) {
        free.add(buffer);
      }
    }
    tellProducer();
  }

  /** The listener runs inside the stack, so it must only pass the news on. */
  public void setFrameAvailableListener(@Nullable Consumer<Frame> listener) {
    frameListener = listener;
  }

  /** The listener runs on the consumer's thread, so it must only pass the news on. */
  public void setBufferReleasedListener(Runnable listener) {
    releaseListener = listener;
  }

  public synchronized @Nullable Frame latestFrame() {
    return latest;
  }

  /** The consumer has gone. From now on the producer is answered with NO_INIT. */
  public void abandon() {
    synchronized (this) {
      abandoned = true;
      queued.clear();
    }
    tellProducer();
  }

  public synchronized boolean isAbandoned() {
    return abandoned;
  }

  private void tellProducer() {
    Runnable listener = releaseListener;
    if (listener != null) {
      listener.run();
    }
  }

  public synchronized void checkNotAbandoned() {
    if (abandoned) {
      throw Status.NO_INIT.because(
          "The surface was abandoned: its owner released or destroyed it.");
    }
  }
}
