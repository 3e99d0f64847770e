package dev.pinhole.internal.robolectric.view;

import android.graphics.SurfaceTexture;
import android.view.Surface;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadows.GraphicsShadowPicker;
import org.robolectric.shadows.ShadowNativeSurface;
import org.robolectric.shadows.ShadowSurface;
import org.robolectric.util.reflector.Direct;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;

/**
 * In native graphics mode, lets a {@code Surface} remember its texture, as the legacy shadow does.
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

  @Nullable SurfaceTexture texture() {
    return texture;
  }

  @Filter
  protected void __constructor__(SurfaceTexture from) {
    texture = from;
  }

  @Filter(order = Filter.Order.AFTER)
  @Override
  protected void release() {
    released = true;
    super.release();
  }

  @Implementation
  protected boolean isValid() {
    return texture != null ? !released : Reflector.reflector(Real.class, surface).isValid();
  }

  @ForType(className = "android.view.Surface")
  interface Real {
    @Direct
    boolean isValid();
  }

  public static final class Picker extends GraphicsShadowPicker<Object> {
    public Picker() {
      super(ShadowSurface.class, NativeSurfaceShadow.class);
    }
  }
}
