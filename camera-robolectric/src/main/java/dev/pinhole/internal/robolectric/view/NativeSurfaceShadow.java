package dev.pinhole.internal.robolectric.view;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.os.SystemClock;
import android.view.Surface;
import android.view.SurfaceControl;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.Producer;
import dev.pinhole.internal.jni.Rgba;
import dev.pinhole.internal.robolectric.RobolectricHost;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.GraphicsShadowPicker;
import org.robolectric.shadows.ShadowNativeSurface;
import org.robolectric.shadows.ShadowSurface;
import org.robolectric.util.reflector.Direct;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;

/**
 * In native graphics mode, lets a {@code Surface} remember its texture, as the legacy shadow does,
 * and posts what a canvas draws on it.
 */
@Implements(
    className = "android.view.Surface",
    shadowPicker = NativeSurfaceShadow.Picker.class,
    callNativeMethodsByDefault = true)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class NativeSurfaceShadow extends ShadowNativeSurface {
  @RealObject private Surface surface;
  private @Nullable SurfaceTexture texture;
  private boolean released;
  private @Nullable Bitmap page;

  @Nullable SurfaceTexture texture() {
    return texture;
  }

  @Filter
  protected void __constructor__(SurfaceTexture from) {
    texture = from;
  }

  @Filter(order = Filter.Order.AFTER, minSdk = SurfaceControlShadow.PUBLIC_SDK)
  protected void __constructor__(SurfaceControl from) {
    SurfaceControlShadow.layerOf(from).connect(surface);
  }

  @Filter(order = Filter.Order.AFTER)
  @Override
  protected void release() {
    released = true;
    super.release();
  }

  /** From SDK 37, Robolectric gives each window a reader's surface this way. */
  @Filter(order = Filter.Order.AFTER)
  @Override
  protected void transferFrom(Surface other) {
    super.transferFrom(other);
    if (Shadow.extract(other) instanceof NativeSurfaceShadow source) {
      texture = source.texture;
      released = source.released;
    }
  }

  @Implementation
  protected boolean isValid() {
    return texture != null ? !released : Reflector.reflector(Real.class, surface).isValid();
  }

  /** Nothing of the last frame is kept, so all of the surface is dirty. */
  @Implementation
  protected Canvas lockCanvas(@Nullable Rect dirty) {
    if (texture == null) {
      return Reflector.reflector(Real.class, surface).lockCanvas(dirty);
    } else if (released || page != null) {
      throw new IllegalStateException(
          released ? "Surface has already been released." : "Surface was already locked");
    }
    Size size = Windows.of(texture).wishes().size();
    if (dirty != null) {
      dirty.set(0, 0, size.width(), size.height());
    }
    page = Bitmap.createBitmap(size.width(), size.height(), Bitmap.Config.ARGB_8888);
    return new Canvas(page);
  }

  @Implementation
  protected Canvas lockHardwareCanvas() {
    return texture == null
        ? Reflector.reflector(Real.class, surface).lockHardwareCanvas()
        : lockCanvas(null);
  }

  @Implementation
  @Override
  protected void unlockCanvasAndPost(Canvas canvas) {
    Bitmap drawn = page;
    page = null;
    if (texture == null || drawn == null) {
      Reflector.reflector(Real.class, surface).unlockCanvasAndPost(canvas);
      return;
    }
    if (RobolectricHost.find() == null || Windows.of(texture).isAbandoned()) {
      return; // Nobody is left to see it.
    }
    int[] pixels = new int[drawn.getWidth() * drawn.getHeight()];
    drawn.getPixels(pixels, 0, drawn.getWidth(), 0, 0, drawn.getWidth(), drawn.getHeight());
    new Producer(Windows.of(texture))
        .postRgba(
            Rgba.fromArgb(pixels),
            new Size(drawn.getWidth(), drawn.getHeight()),
            SystemClock.elapsedRealtimeNanos());
  }

  @ForType(className = "android.view.Surface")
  interface Real {
    @Direct
    boolean isValid();

    @Direct
    Canvas lockCanvas(@Nullable Rect dirty);

    @Direct
    Canvas lockHardwareCanvas();

    @Direct
    void unlockCanvasAndPost(Canvas canvas);
  }

  /** In legacy graphics mode. */
  @Implements(className = "android.view.Surface", shadowPicker = Picker.class)
  public static class Legacy extends ShadowSurface {
    @RealObject private Surface surface;

    @Filter(order = Filter.Order.AFTER, minSdk = SurfaceControlShadow.PUBLIC_SDK)
    protected void __constructor__(SurfaceControl from) {
      SurfaceControlShadow.layerOf(from).connect(surface);
    }
  }

  public static final class Picker extends GraphicsShadowPicker<Object> {
    public Picker() {
      super(Legacy.class, NativeSurfaceShadow.class);
    }
  }
}
