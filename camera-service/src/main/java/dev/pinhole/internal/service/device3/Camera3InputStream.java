package dev.pinhole.internal.service.device3;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.hal.hal3.Hal3;
import java.util.Optional;

/** The input of a reprocessing session: the queue that the app's {@code ImageWriter} fills. */
final class Camera3InputStream {

  final Hal3.Stream description;
  final BufferQueue queue;

  Camera3InputStream(Hal3.Stream description) {
    this.description = description;
    this.queue =
        new BufferQueue(
            new BufferQueue.Wishes(
                BufferQueue.Usage.READER,
                description.size(),
                description.format().imageFormat(),
                /* maxHeld= */ 1));
  }

  /** The oldest image. Throws BAD_VALUE if there is none, or it is not of this stream's kind. */
  BufferQueue.Frame getInputBuffer() {
    BufferQueue.Frame image = queue.acquireBuffer();
    if (image == null) {
      throw Status.BAD_VALUE.because(
          "A reprocess request has no image. Call queueInputImage before capture.");
    }
    if (image.format() != description.format()
        || !image.buffer().size().equals(description.size())) {
      returnInputBuffer(image);
      throw Status.BAD_VALUE.because(
          "An image of "
              + image.format()
              + " "
              + image.buffer().size()
              + " does not fit the session's "
              + description
              + ".");
    }
    return image;
  }

  void returnInputBuffer(BufferQueue.Frame image) {
    queue.releaseBuffer(image.buffer());
  }

  void discardInputBuffer() {
    Optional.ofNullable(queue.acquireBuffer()).ifPresent(this::returnInputBuffer);
  }
}
