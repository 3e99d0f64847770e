package dev.pinhole.internal.core.buffer;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.GraphicBuffer.Owner;
import dev.pinhole.internal.core.camera.Size;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What lies behind a {@code Surface}: libgui's {@code BufferQueue}, seen by the camera as an {@code
 * ANativeWindow}. It runs in asynchronous mode, so a new frame replaces the one on show and a
 * consumer that never reads does not stall the camera. Safe on any thread.
 *
 * <pre>
 *   free --dequeueBuffer--> producer --queueBuffer--> on show --next frame--> free
 *                                    --cancelBuffer-> free
 * </pre>
 */
public final class BufferQueue {
  /** How many buffers the window keeps back: the one on show, and one to swap with. */
  public static final int MIN_UNDEQUEUED_BUFFERS = 2;

  /** A frame as the consumer sees it. It stays readable after its buffer is reused. */
  public record Frame(Pixels pixels, long timestamp, Transform transform) {}

  private final Deque<GraphicBuffer> free = new ArrayDeque<>();
  private @Nullable GraphicBuffer onShow;
  private @Nullable Frame latest;
  private @Nullable Object producer;
  private Transform transform = Transform.NONE;
  private boolean abandoned;
  private volatile @Nullable Consumer<Frame> listener;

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
    }
  }

  public synchronized void setBuffersTransform(Transform newTransform) {
    transform = newTransform;
  }

  /** Sets the buffer count and geometry, and allocates the buffers. */
  public synchronized void allocateBuffers(Gralloc gralloc, int count, Size size) {
    checkNotAbandoned();
    free.addAll(gralloc.allocate(count, size, Owner.WINDOW));
  }

  /** Frees the buffers, once the producer has given them all back. The last frame stays on show. */
  public synchronized void freeBuffers(Gralloc gralloc) {
    if (onShow != null) {
      free.add(onShow);
      onShow = null;
    }
    gralloc.free(free, Owner.WINDOW);
    free.clear();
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

  /** Shows a buffer, and tells the consumer. */
  public void queueBuffer(GraphicBuffer buffer, long timestamp) {
    Pixels pixels = buffer.pixels();
    synchronized (this) {
      checkNotAbandoned();
      buffer.handOver(Owner.HAL, Owner.WINDOW);
      if (onShow != null) {
        free.add(onShow);
      }
      onShow = buffer;
    }
    publish(pixels, timestamp);
  }

  private void publish(Pixels pixels, long timestamp) {
    Frame frame;
    synchronized (this) {
      frame = new Frame(pixels, timestamp, transform);
      latest = frame;
    }
    Consumer<Frame> consumer = listener;
    if (consumer != null) {
      consumer.accept(frame);
    }
  }

  /** The listener runs inside the stack, so it must only pass the news on. */
  public void setFrameAvailableListener(@Nullable Consumer<Frame> newListener) {
    listener = newListener;
  }

  public synchronized @Nullable Frame latestFrame() {
    return latest;
  }

  /** The consumer has gone. From now on the producer is answered with NO_INIT. */
  public synchronized void abandon() {
    abandoned = true;
  }

  public synchronized boolean isAbandoned() {
    return abandoned;
  }

  private void checkNotAbandoned() {
    if (abandoned) {
      throw Status.NO_INIT.because(
          "The surface was abandoned: its owner released or destroyed it.");
    }
  }
}
