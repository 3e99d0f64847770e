package dev.pinhole.internal.robolectric.view;

import android.graphics.Canvas;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.view.Surface;
import android.view.View;
import dev.pinhole.fault.Callback;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.robolectric.shadows.ShadowSurfaceView;

/** The holder of a {@code SurfaceView}. It makes and destroys the surface, and tells the app. */
public final class ViewHolder extends ShadowSurfaceView.FakeSurfaceHolder {
  private final View view;
  private final Set<Callback> callbacks = new CopyOnWriteArraySet<>();
  private SurfaceTexture texture = new SurfaceTexture(0);
  private Surface surface = Windows.surfaceOf(texture);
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
        texture = new SurfaceTexture(0);
        surface = Windows.surfaceOf(texture);
      }
      texture.setDefaultBufferSize(frame.width(), frame.height());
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
        texture.release();
      }
    }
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
