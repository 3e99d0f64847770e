package dev.pinhole.internal.robolectric.view;

import android.view.SurfaceHolder;
import android.view.SurfaceView;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadows.ShadowSurfaceView;

/** A {@code SurfaceView} whose holder has a surface while the view shows. */
@Implements(className = "android.view.SurfaceView")
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class SurfaceViewShadow extends ShadowSurfaceView {
  @RealObject private SurfaceView view;
  private @Nullable ViewHolder holder;

  @Implementation
  @Override
  protected void onAttachedToWindow() {
    OnScreen.watch(view, getFakeSurfaceHolder()::update);
  }

  @Implementation
  @Override
  protected SurfaceHolder getHolder() {
    return getFakeSurfaceHolder();
  }

  @Override
  public ViewHolder getFakeSurfaceHolder() {
    if (holder == null) {
      holder = new ViewHolder(view);
    }
    return holder;
  }
}
