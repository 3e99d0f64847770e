package dev.pinhole.internal.robolectric.view;

import android.graphics.Canvas;
import android.graphics.PixelFormat;
import android.graphics.Rect;
import android.view.Surface;
import android.view.SurfaceControl;
import android.view.SurfaceView;
import android.view.View;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadows.ShadowSurfaceView;
import org.robolectric.util.ReflectionHelpers;

/** The holder of a {@code SurfaceView}. It makes and destroys the surface, and tells the app. */
public final class ViewHolder extends ShadowSurfaceView.FakeSurfaceHolder {
  private final View view;
  private final Set<Callback> callbacks = new CopyOnWriteArraySet<>();
  private SurfaceLayer layer = new SurfaceLayer();
  private Surface surface = Windows.surfaceOf(layer.texture());
  private Rect frame = new Rect();
  private @Nullable Rect fixedSize;
  private int format;
  private boolean creating;

  ViewHolder(View view) {
    this.view = view;
    surface.release();
  }

  void update(boolean shows) {
    if (!shows) {
      destroy();
      return;
    }
    Rect wanted = fixedSize != null ? fixedSize : new Rect(0, 0, view.getWidth(), view.getHeight());
    creating = !surface.isValid();
    if (!creating && wanted.equals(frame) && format == getRequestedFormat()) {
      return;
    }
    try {
      frame = wanted;
      format = getRequestedFormat();
      if (creating) {
        layer = new SurfaceLayer();
        layer.visible = true;
        surface = Windows.surfaceOf(layer.texture());
        setSurfaceControl(layer);
      }
      layer.setBufferSize(frame.width(), frame.height());
      layer.opaque = !PixelFormat.formatHasAlpha(format);
      if (creating) {
        callbacks.forEach(callback -> callback.surfaceCreated(this));
      }
      emitSurfaceChanged(format, frame.width(), frame.height());
    } finally {
      creating = false;
    }
  }

  private void destroy() {
    if (surface.isValid()) {
      try {
        callbacks.forEach(callback -> callback.surfaceDestroyed(this));
      } finally {
        surface.release();
        layer.texture().release();
        setSurfaceControl(null);
      }
    }
  }

  private void setSurfaceControl(@Nullable SurfaceLayer controlled) {
    if (RuntimeEnvironment.getApiLevel() >= SurfaceControlShadow.PUBLIC_SDK) {
      SurfaceControl old = ((SurfaceView) view).getSurfaceControl();
      if (old != null) {
        old.release();
      }
      ReflectionHelpers.setField(
          SurfaceView.class,
          view,
          "mSurfaceControl",
          controlled == null ? null : SurfaceControlShadow.controlFor(controlled));
    }
  }

  SurfaceLayer layer() {
    return layer;
  }

  @Override
  public void emitSurfaceChanged(int newFormat, int width, int height) {
    for (Callback callback : callbacks) {
      callback.surfaceChanged(this, newFormat, width, height);
      if (callback instanceof Callback2 redrawable) {
        redrawable.surfaceRedrawNeeded(this);
      }
    }
  }

  @Override
  public void addCallback(Callback callback) {
    callbacks.add(callback);
  }

  @Override
  public void removeCallback(Callback callback) {
    callbacks.remove(callback);
  }

  @Override
  public Set<Callback> getCallbacks() {
    return callbacks;
  }

  @Override
  public boolean isCreating() {
    return creating;
  }

  @Override
  public void setFixedSize(int width, int height) {
    fixedSize = new Rect(0, 0, width, height);
    view.requestLayout();
  }

  @Override
  public void setSizeFromLayout() {
    fixedSize = null;
    view.requestLayout();
  }

  @Override
  public void setFormat(int newFormat) {
    super.setFormat(newFormat);
    view.requestLayout();
  }

  @Override
  public Rect getSurfaceFrame() {
    return frame;
  }

  @Override
  public Surface getSurface() {
    return surface;
  }

  @Override
  public @Nullable Canvas lockCanvas() {
    return lockCanvas(null);
  }

  @Override
  public @Nullable Canvas lockCanvas(@Nullable Rect dirty) {
    return surface.isValid() ? surface.lockCanvas(dirty) : null;
  }

  @Override
  public void unlockCanvasAndPost(Canvas canvas) {
    surface.unlockCanvasAndPost(canvas);
  }
}
