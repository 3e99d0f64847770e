package android.view;

import android.graphics.Canvas;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.os.Parcel;
import android.os.Parcelable;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.LinkOnly;
import dev.pinhole.internal.api.ParcelCreator;
import dev.pinhole.internal.api.SdkJar;
import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.NotOffered;
import dev.pinhole.internal.core.buffer.BufferQueue;
import org.jspecify.annotations.Nullable;

/** The producer's end of a {@link SurfaceTexture}, a view, a recorder or an image reader. */
@SuppressWarnings("DoNotCallSuggester") // Apps do call the methods that always throw.
public class Surface implements Parcelable {
  public static final Parcelable.Creator<Surface> CREATOR = new ParcelCreator<>(Surface.class);

  public static final int ROTATION_0 = 0;
  public static final int ROTATION_90 = 1;
  public static final int ROTATION_180 = 2;
  public static final int ROTATION_270 = 3;
  public static final int FRAME_RATE_COMPATIBILITY_DEFAULT = 0;
  public static final int FRAME_RATE_COMPATIBILITY_FIXED_SOURCE = 1;
  public static final int FRAME_RATE_COMPATIBILITY_AT_LEAST = 2;
  public static final int CHANGE_FRAME_RATE_ONLY_IF_SEAMLESS = 0;
  public static final int CHANGE_FRAME_RATE_ALWAYS = 1;

  public static class OutOfResourcesException extends RuntimeException {
    public OutOfResourcesException() {}

    public OutOfResourcesException(String name) {
      super(name);
    }
  }

  /** Null at first in a mock, which is made without a constructor. */
  private BufferQueue queue;

  private volatile boolean released;
  private boolean throttled = true;

  public Surface(@Nullable SurfaceTexture surfaceTexture) {
    queue = surfaceTexture == null ? new BufferQueue() : SurfaceTexture.queueOf(surfaceTexture);
    if (!SdkJar.isConstructing()) {
      Checks.argument(surfaceTexture != null, "surfaceTexture must not be null");
      Checks.argument(!queue.isAbandoned(), "SurfaceTexture has already been released");
    }
  }

  /** There is no compositor, so this is a surface that only a {@code Screenshot} shows. */
  @LinkOnly
  public Surface(SurfaceControl from) {
    this((Object) from);
  }

  /** Takes a {@code SurfaceControl}, and nothing else. */
  public Surface(Object from) {
    this(new BufferQueue());
    Checks.argument(
        from instanceof SurfaceControl, "Neither a SurfaceTexture nor a SurfaceControl");
  }

  private Surface(BufferQueue queue) {
    this.queue = queue;
  }

  /** Not in the SDK. */
  @NotOffered
  public static Surface of(BufferQueue queue) {
    return new Surface(queue);
  }

  /**
   * Not in the SDK: {@code ANativeWindow_fromSurface}. It calls no method of the surface, so a mock
   * of any make will do, and gets a queue that nobody looks at.
   */
  @NotOffered
  public static synchronized BufferQueue queueOf(Surface surface) {
    if (surface.queue == null) {
      surface.queue = new BufferQueue();
    }
    return surface.queue;
  }

  /** Not in the SDK. A released surface counts as none, as it does on a phone. */
  @NotOffered
  public static @Nullable BufferQueue queueIfValid(@Nullable Surface surface) {
    return surface == null || surface.released ? null : queueOf(surface);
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
        || compatibility < 0
        || compatibility > FRAME_RATE_COMPATIBILITY_AT_LEAST
        || (changeFrameRateStrategy & ~1) != 0) {
      throw new IllegalArgumentException("Invalid argument to Surface.setFrameRate()");
    }
  }

  /** A hint, which changes nothing for a camera. */
  public void setProducerThrottlingEnabled(boolean enabled) {
    throttled = enabled;
  }

  public boolean isProducerThrottlingEnabled() {
    return throttled;
  }

  /** This and the other canvas methods always throw, since nothing here can draw on a surface. */
  @YieldsToSdkJar
  public Canvas lockCanvas(@Nullable Rect inOutDirty) {
    throw noCanvas();
  }

  @YieldsToSdkJar
  public Canvas lockHardwareCanvas() {
    throw noCanvas();
  }

  @YieldsToSdkJar
  public void unlockCanvasAndPost(Canvas canvas) {
    throw noCanvas();
  }

  @YieldsToSdkJar
  public void unlockCanvas(Canvas canvas) {
    throw noCanvas();
  }

  private static UnsupportedOperationException noCanvas() {
    return new UnsupportedOperationException(
        "Pinhole has no Canvas to draw on a surface with. Mock the Surface or the SurfaceHolder.");
  }

  public void clearFrameRate() {
    setFrameRate(0, FRAME_RATE_COMPATIBILITY_DEFAULT);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  @YieldsToSdkJar
  public void writeToParcel(Parcel out, int flags) {
    throw ParcelCreator.refusal(Surface.class);
  }

  @YieldsToSdkJar
  public void readFromParcel(Parcel in) {
    throw ParcelCreator.refusal(Surface.class);
  }

  @Override
  public String toString() {
    return "Surface(name=null)/@0x" + Integer.toHexString(System.identityHashCode(this));
  }
}
