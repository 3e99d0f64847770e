package dev.pinhole.internal.core.buffer;

import dev.pinhole.internal.core.camera.Size;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One buffer from {@link Gralloc}. It has one owner at a time, and checks each hand-over. */
public final class GraphicBuffer {
  /** Who may touch a buffer. */
  public enum Owner {
    HAL,
    COMPONENT,
    WINDOW,
    FREED
  }

  private final int id;
  private final Size size;
  private volatile Owner owner;
  private @Nullable Pixels pixels;
  private @Nullable Supplier<byte[]> bytes;

  GraphicBuffer(int id, Size size, Owner owner) {
    this.id = id;
    this.size = size;
    this.owner = owner;
  }

  public Size size() {
    return size;
  }

  public Owner owner() {
    return owner;
  }

  public void handOver(Owner from, Owner to) {
    if (owner != from) {
      throw new IllegalStateException(this + " is with " + owner + ", not " + from);
    }
    owner = to;
  }

  public void fill(Pixels picture) {
    pixels = picture;
  }

  /** Fills the buffer with something other than a picture, to be made when it is read. */
  public void fillBytes(Supplier<byte[]> content) {
    bytes = content;
  }

  public Pixels pixels() {
    return Objects.requireNonNull(pixels, "the buffer holds no picture");
  }

  @Nullable Supplier<byte[]> content() {
    return bytes;
  }

  public byte[] bytes() {
    return Objects.requireNonNull(bytes, "the buffer holds no bytes").get();
  }

  @Override
  public String toString() {
    return "buffer " + id;
  }
}
