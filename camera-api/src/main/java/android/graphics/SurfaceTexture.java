package android.graphics;

import android.os.Handler;
import android.os.Looper;
import dev.pinhole.internal.api.HasBufferQueue;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A preview target. There is no OpenGL here, so no texture is made: a test sees the frames through
 * {@code dev.pinhole.api.Screenshot}.
 */
public class SurfaceTexture implements HasBufferQueue {
  private static final int DATASPACE_UNKNOWN = 0;
  private static final int DATASPACE_JFIF = 146931712;

  public interface OnFrameAvailableListener {
    void onFrameAvailable(SurfaceTexture surfaceTexture);
  }

  public static class OutOfResourcesException extends Exception {
    public OutOfResourcesException() {}

    public OutOfResourcesException(String name) {
      super(name);
    }
  }

  private final BufferQueue queue = new BufferQueue();
  private final @Nullable Looper creatorLooper = Looper.myLooper();
  private volatile boolean attached = true;
  private volatile BufferQueue.@Nullable Frame latched;

  public SurfaceTexture(int texName) {}

  public SurfaceTexture(int texName, boolean singleBufferMode) {}

  /** Starts out detached. */
  public SurfaceTexture(boolean singleBufferMode) {
    attached = false;
  }

  @Override
  public BufferQueue bufferQueue() {
    return queue;
  }

  public void setOnFrameAvailableListener(@Nullable OnFrameAvailableListener listener) {
    setOnFrameAvailableListener(listener, null);
  }

  public void setOnFrameAvailableListener(
      @Nullable OnFrameAvailableListener listener, @Nullable Handler handler) {
    if (listener == null) {
      queue.setFrameAvailableListener(null);
      return;
    }
    var poster =
        new Handler(
            handler != null
                ? handler.getLooper()
                : Objects.requireNonNullElse(creatorLooper, Looper.getMainLooper()));
    queue.setFrameAvailableListener(frame -> poster.post(() -> listener.onFrameAvailable(this)));
  }

  /** Chooses the size of a camera2 stream. {@code Camera} sets the size of its buffers itself. */
  public void setDefaultBufferSize(int width, int height) {
    queue.setConsumer(BufferQueue.Usage.DISPLAY, new Size(Math.max(1, width), Math.max(1, height)));
  }

  /** Takes the newest frame, whose timestamp and transform the getters then give. */
  public void updateTexImage() {
    if (isReleased()) {
      throw new RuntimeException("Error during updateTexImage (see logcat for details)");
    }
    if (!attached) {
      throw new IllegalStateException("Unable to update texture contents (see logcat for details)");
    }
    latched = queue.latestFrame();
  }

  public void releaseTexImage() {
    latched = null;
  }

  public void detachFromGLContext() {
    if (!attached || isReleased()) {
      throw new RuntimeException("Error during detachFromGLContext (see logcat for details)");
    }
    attached = false;
  }

  public void attachToGLContext(int texName) {
    if (attached || isReleased()) {
      throw new RuntimeException("Error during attachToGLContext (see logcat for details)");
    }
    attached = true;
  }

  /** A column-major 4x4 matrix from the view's texture coordinates to the buffer's. */
  public void getTransformMatrix(float[] mtx) {
    if (mtx.length != 16) {
      throw new IllegalArgumentException();
    }
    Arrays.fill(mtx, 0);
    mtx[0] = mtx[5] = mtx[10] = mtx[15] = 1;
    BufferQueue.Frame frame = latched;
    if (frame != null) {
      // OpenGL counts rows from the bottom, so its origin is the view's point (0, 1).
      Transform transform = frame.transform();
      mtx[12] = (float) transform.sourceX(0, 1);
      mtx[13] = (float) transform.sourceY(0, 1);
      mtx[0] = (float) transform.sourceX(1, 1) - mtx[12];
      mtx[1] = (float) transform.sourceY(1, 1) - mtx[13];
      mtx[4] = (float) transform.sourceX(0, 0) - mtx[12];
      mtx[5] = (float) transform.sourceY(0, 0) - mtx[13];
    }
  }

  public long getTimestamp() {
    BufferQueue.Frame frame = latched;
    return frame == null ? 0 : frame.timestamp();
  }

  public int getDataSpace() {
    return latched == null ? DATASPACE_UNKNOWN : DATASPACE_JFIF;
  }

  public void release() {
    queue.abandon();
  }

  public boolean isReleased() {
    return queue.isAbandoned();
  }
}
