package android.view;

import android.graphics.SurfaceTexture;
import dev.pinhole.internal.api.HasBufferQueue;
import dev.pinhole.internal.api.NativeWindows;
import dev.pinhole.internal.core.NotOffered;
import dev.pinhole.internal.core.buffer.BufferQueue;
import org.jspecify.annotations.Nullable;

/** The producer's end of a {@link SurfaceTexture}, a view, a recorder or an image reader. */
public class Surface implements HasBufferQueue {
  public static final int ROTATION_0 = 0;
  public static final int ROTATION_90 = 1;
  public static final int ROTATION_180 = 2;
  public static final int ROTATION_270 = 3;
  public static final int FRAME_RATE_COMPATIBILITY_DEFAULT = 0;
  public static final int FRAME_RATE_COMPATIBILITY_FIXED_SOURCE = 1;
  public static final int CHANGE_FRAME_RATE_ONLY_IF_SEAMLESS = 0;
  public static final int CHANGE_FRAME_RATE_ALWAYS = 1;

  public static class OutOfResourcesException extends RuntimeException {
    public OutOfResourcesException() {}

    public OutOfResourcesException(String name) {
      super(name);
    }
  }

  private final BufferQueue queue;
  private volatile boolean released;

  public Surface(@Nullable SurfaceTexture surfaceTexture) {
    if (surfaceTexture == null) {
      throw new IllegalArgumentException("surfaceTexture must not be null");
    }
    if (surfaceTexture.isReleased()) {
      throw new IllegalArgumentException("SurfaceTexture has already been released");
    }
    queue = NativeWindows.of(surfaceTexture);
  }

  private Surface(BufferQueue queue) {
    this.queue = queue;
  }

  /** Not in the SDK. */
  @NotOffered
  public static Surface of(BufferQueue queue) {
    return new Surface(queue);
  }

  /** Not in the SDK. */
  @NotOffered
  @Override
  public BufferQueue bufferQueue() {
    return queue;
  }

  /** Drops this reference only. A camera that already draws on the surface goes on doing so. */
  public void release() {
    released = true;
  }

  public boolean isValid() {
    return !released;
  }

  public void setFrameRate(float frameRate, int compatibility) {
    setFrameRate(frameRate, compatibility, CHANGE_FRAME_RATE_ONLY_IF_SEAMLESS);
  }

  /** A hint, which a display with one refresh rate checks and then ignores. */
  public void setFrameRate(float frameRate, int compatibility, int changeFrameRateStrategy) {
    if (released) {
      throw new IllegalStateException("Surface has already been released.");
    }
    if (!Float.isFinite(frameRate)
        || frameRate < 0
        || (compatibility & ~1) != 0
        || (changeFrameRateStrategy & ~1) != 0) {
      throw new IllegalArgumentException("Invalid argument to Surface.setFrameRate()");
    }
  }

  public void clearFrameRate() {
    setFrameRate(0, FRAME_RATE_COMPATIBILITY_DEFAULT);
  }

  public int describeContents() {
    return 0;
  }

  @Override
  public String toString() {
    return "Surface(name=null)/@0x" + Integer.toHexString(System.identityHashCode(this));
  }
}
