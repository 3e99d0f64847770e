package dev.pinhole.internal.core.buffer;

import dev.pinhole.internal.core.camera.Size;
import java.util.function.Consumer;

/** A picture that is drawn only when somebody reads it. Immutable. */
public interface Pixels {
  Size size();

  /**
   * The pixels, good until the stack next reads any. Needs the stack lock; do not write to them.
   */
  default Nv12Image borrow() {
    return copy();
  }

  /** As {@link #borrow}, from any thread: the pixels are good only while the reader runs. */
  default void lend(Consumer<Nv12Image> reader) {
    reader.accept(copy());
  }

  /** The pixels in memory of the caller's own. Any thread, at any time. */
  Nv12Image copy();

  /**
   * Whether drawing this out of turn may take seconds, as a video must be decoded from a key frame.
   */
  default boolean isSlowToSeek() {
    return false;
  }

  /** The same moment as a stream of another size sees it. */
  Pixels resized(Size size);

  /** The same picture turned clockwise by a multiple of 90 degrees. */
  Pixels turned(int degrees);
}
