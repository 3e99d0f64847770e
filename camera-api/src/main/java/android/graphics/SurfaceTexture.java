package android.graphics;

import android.os.Handler;
import android.os.Looper;
import dev.pinhole.internal.core.NotOffered;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.jni.TextureConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A preview target. There is no OpenGL here, so no texture is made: a test sees the frames through
 * {@code dev.pinhole.api.Screenshot}.
 */
public class SurfaceTexture {
  public interface OnFrameAvailableListener {
    void onFrameAvailable(SurfaceTexture surfaceTexture);
  }

  public static class OutOfResourcesException extends Exception {
    public OutOfResourcesException() {}

    public OutOfResourcesException(String name) {
      super(name);
    }
  }

  /** Null at first in a mock, which is made without a constructor. */
  private BufferQueue queue = new BufferQueue();

  private final TextureConsumer consumer = new TextureConsumer(queue, true);
  private final @Nullable Handler onCreatorsLooper = Handler.beside(null);

  public SurfaceTexture(int texName) {}

  public SurfaceTexture(int texName, boolean singleBufferMode) {}

  /** Starts out detached. */
  public SurfaceTexture(boolean singleBufferMode) {
    consumer.setAttached(false);
  }

  /**
   * Not in the SDK. It calls no method of the texture, so a mock of any make will do, and gets a
   * queue that nobody looks at.
   */
  @NotOffered
  public static synchronized BufferQueue queueOf(SurfaceTexture texture) {
    if (texture.queue == null) {
      texture.queue = new BufferQueue();
    }
    return texture.queue;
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
    Handler wanted = handler != null ? Handler.beside(handler) : onCreatorsLooper;
    Handler poster = wanted != null ? wanted : new Handler(Looper.getMainLooper());
    queue.setFrameAvailableListener(frame -> poster.post(() -> listener.onFrameAvailable(this)));
  }

  /** Chooses the size of a camera2 stream. {@code Camera} sets the size of its buffers itself. */
  public void setDefaultBufferSize(int width, int height) {
    consumer.setDefaultBufferSize(width, height);
  }

  /** Takes the newest frame, whose timestamp and transform the getters then give. */
  public void updateTexImage() {
    consumer.updateTexImage();
  }

  public void releaseTexImage() {
    consumer.releaseTexImage();
  }

  public void detachFromGLContext() {
    if (!consumer.setAttached(false)) {
      throw new RuntimeException("Error during detachFromGLContext (see logcat for details)");
    }
  }

  public void attachToGLContext(int texName) {
    if (!consumer.setAttached(true)) {
      throw new RuntimeException("Error during attachToGLContext (see logcat for details)");
    }
  }

  /** A column-major 4x4 matrix from the view's texture coordinates to the buffer's. */
  public void getTransformMatrix(float[] mtx) {
    if (mtx.length != 16) {
      throw new IllegalArgumentException();
    }
    consumer.getTransformMatrix(mtx);
  }

  public long getTimestamp() {
    return consumer.getTimestamp();
  }

  public int getDataSpace() {
    return consumer.getDataSpace();
  }

  public void release() {
    queue.abandon();
  }

  public boolean isReleased() {
    return queue.isAbandoned();
  }
}
