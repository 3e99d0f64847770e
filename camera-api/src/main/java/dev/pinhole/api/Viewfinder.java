package dev.pinhole.api;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.view.Surface;
import android.view.SurfaceHolder;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Stands in for a {@code SurfaceView}'s holder. It starts hidden, with no valid surface. Its
 * callbacks run on the thread that shows, hides or resizes it.
 */
public final class Viewfinder implements SurfaceHolder {
  private final List<Callback> callbacks = new CopyOnWriteArrayList<>();
  private final Rect layout;
  private Rect frame;
  private int format = ImageFormat.RGB_565;
  private SurfaceTexture texture = new SurfaceTexture(0);
  private Surface surface = new Surface(texture);
  private boolean creating;

  /** Takes the size that the view would be laid out at. */
  public Viewfinder(int width, int height) {
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException(
          "A viewfinder needs a positive size, not " + width + "x" + height + ".");
    }
    layout = new Rect(0, 0, width, height);
    frame = layout;
    surface.release();
  }

  /** Makes a new surface, and calls {@code surfaceCreated} and {@code surfaceChanged}. */
  public Viewfinder show() {
    if (!surface.isValid()) {
      texture = new SurfaceTexture(0);
      texture.setDefaultBufferSize(frame.width(), frame.height());
      surface = new Surface(texture);
      creating = true;
      try {
        callbacks.forEach(callback -> callback.surfaceCreated(this));
        onChanged();
      } finally {
        creating = false;
      }
    }
    return this;
  }

  /** Calls {@code surfaceDestroyed}, and then destroys the surface. */
  public void hide() {
    if (surface.isValid()) {
      try {
        callbacks.forEach(callback -> callback.surfaceDestroyed(this));
      } finally {
        surface.release();
        texture.release();
      }
    }
  }

  /** Whether a camera has drawn on the surface, so that there is a {@link Screenshot} to take. */
  public boolean hasFrame() {
    return Surface.queueOf(surface).latestFrame() != null;
  }

  @Override
  public void addCallback(Callback callback) {
    if (!callbacks.contains(callback)) {
      callbacks.add(callback);
    }
  }

  @Override
  public void removeCallback(Callback callback) {
    callbacks.remove(callback);
  }

  @Override
  public boolean isCreating() {
    return creating;
  }

  /** Ignored, as it has been on phones since Android 3. */
  @Override
  public void setType(int type) {}

  /** Ignored, since this screen never goes off. */
  @Override
  public void setKeepScreenOn(boolean screenOn) {}

  @Override
  public void setFixedSize(int width, int height) {
    change(new Rect(0, 0, width, height), format);
  }

  @Override
  public void setSizeFromLayout() {
    change(layout, format);
  }

  @Override
  public void setFormat(int newFormat) {
    change(frame, newFormat);
  }

  @Override
  public Rect getSurfaceFrame() {
    return new Rect(frame);
  }

  @Override
  public Surface getSurface() {
    return surface;
  }

  private void change(Rect newFrame, int newFormat) {
    boolean changed = !newFrame.equals(frame) || newFormat != format;
    frame = newFrame;
    format = newFormat;
    texture.setDefaultBufferSize(frame.width(), frame.height());
    if (changed && surface.isValid()) {
      onChanged();
    }
  }

  private void onChanged() {
    for (Callback callback : callbacks) {
      callback.surfaceChanged(this, format, frame.width(), frame.height());
      if (callback instanceof Callback2 redrawable) {
        redrawable.surfaceRedrawNeededAsync(this, () -> {});
      }
    }
  }
}
