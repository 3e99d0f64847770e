package dev.pinhole.internal.robolectric.view;

import android.view.SurfaceHolder;
import android.view.View;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadows.ShadowSurfaceView;
import org.robolectric.util.ReflectionHelpers;

/**
 * A {@code SurfaceView} whose holder has a surface while the view shows. Robolectric's shadows of
 * {@code GLSurfaceView} and {@code VideoView} extend its own, so that is what is shadowed here.
 */
@Implements(className = "org.robolectric.shadows.ShadowSurfaceView", isInAndroidSdk = false)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class SurfaceViewShadow {
  @RealObject private ShadowSurfaceView robolectrics;
  private @Nullable ViewHolder holder;

  @Implementation
  protected void onAttachedToWindow() {
    OnScreen.watch(view(), holder()::update);
  }

  @Implementation
  protected SurfaceHolder getHolder() {
    return holder();
  }

  @Implementation
  protected ShadowSurfaceView.FakeSurfaceHolder getFakeSurfaceHolder() {
    return holder();
  }

  private ViewHolder holder() {
    if (holder == null) {
      holder = new ViewHolder(view());
    }
    return holder;
  }

  private View view() {
    return ReflectionHelpers.getField(robolectrics, "realView");
  }
}
