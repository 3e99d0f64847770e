package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The native half of {@code SurfaceTexture}: libgui's {@code GLConsumer}. Safe on any thread. */
public final class TextureConsumer {
  private final BufferQueue queue;
  private volatile boolean attached;
  private volatile BufferQueue.@Nullable Frame latched;

  public TextureConsumer(BufferQueue queue, boolean attached) {
    this.queue = queue;
    this.attached = attached;
  }

  public BufferQueue queue() {
    return queue;
  }

  public void setDefaultBufferSize(int width, int height) {
    queue.setConsumer(BufferQueue.Usage.DISPLAY, new Size(Math.max(1, width), Math.max(1, height)));
  }

  public void updateTexImage() {
    if (queue.isAbandoned()) {
      throw new RuntimeException("Error during updateTexImage (see logcat for details)");
    }
    if (!attached) {
      throw new IllegalStateException("Unable to update texture contents (see logcat for details)");
    }
    latch();
  }

  /** Takes the newest frame, as a view's own context does. */
  public void latch() {
    latched = queue.latestFrame();
  }

  /** The frame that the texture holds. */
  public BufferQueue.@Nullable Frame latched() {
    return latched;
  }

  public void releaseTexImage() {
    latched = null;
  }

  /** Attaches to a context or detaches from it. False if it already is so, or was released. */
  public boolean setAttached(boolean wanted) {
    boolean possible = attached != wanted && !queue.isAbandoned();
    if (possible) {
      attached = wanted;
    }
    return possible;
  }

  public void getTransformMatrix(float[] matrix) {
    Arrays.fill(matrix, 0);
    matrix[0] = matrix[5] = matrix[10] = matrix[15] = 1;
    BufferQueue.Frame frame = latched;
    if (frame != null) {
      // OpenGL counts rows from the bottom, so its origin is the view's point (0, 1).
      Transform transform = frame.transform();
      matrix[12] = (float) transform.sourceX(0, 1);
      matrix[13] = (float) transform.sourceY(0, 1);
      matrix[0] = (float) transform.sourceX(1, 1) - matrix[12];
      matrix[1] = (float) transform.sourceY(1, 1) - matrix[13];
      matrix[4] = (float) transform.sourceX(0, 0) - matrix[12];
      matrix[5] = (float) transform.sourceY(0, 0) - matrix[13];
    }
  }

  public long getTimestamp() {
    BufferQueue.Frame frame = latched;
    return frame == null ? 0 : frame.timestamp();
  }

  public int getDataSpace() {
    return latched == null ? PublicFormats.DATASPACE_UNKNOWN : PublicFormats.DATASPACE_JFIF;
  }
}
