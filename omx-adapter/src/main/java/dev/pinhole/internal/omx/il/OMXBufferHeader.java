package dev.pinhole.internal.omx.il;

import dev.pinhole.internal.core.buffer.GraphicBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code OMX_BUFFERHEADERTYPE}: a buffer as one port knows it. */
public final class OMXBufferHeader {
  private final Port port;
  private final GraphicBuffer buffer;
  private boolean filled;
  private long timestamp;
  private List<ExtraData> extraData = List.of();

  public OMXBufferHeader(Port port, GraphicBuffer buffer) {
    this.port = port;
    this.buffer = buffer;
  }

  public Port port() {
    return port;
  }

  /** {@code pAppPrivate}: the way back to the HAL's buffer. */
  public GraphicBuffer buffer() {
    return buffer;
  }

  /** False when {@code nFilledLen} is 0, as on a buffer that was flushed. */
  public boolean isFilled() {
    return filled;
  }

  /** In nanoseconds, where OMX has microseconds. */
  public long timestamp() {
    return timestamp;
  }

  /** Walks the chain behind {@code pPlatformPrivate} for a record of one type. */
  public <T extends ExtraData> @Nullable T find(Class<T> type) {
    for (ExtraData data : extraData) {
      if (type.isInstance(data)) {
        return type.cast(data);
      }
    }
    return null;
  }

  public void markFilled(long nanos, List<ExtraData> records) {
    filled = true;
    timestamp = nanos;
    extraData = records;
  }

  public void markEmpty() {
    filled = false;
    extraData = List.of();
  }

  @Override
  public String toString() {
    return port + " " + buffer;
  }
}
