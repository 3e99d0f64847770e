package android.view;

import android.graphics.Canvas;
import android.graphics.Rect;
import org.jspecify.annotations.Nullable;

/** Holds a view's surface, and tells of its coming and going. */
public interface SurfaceHolder {
  int SURFACE_TYPE_NORMAL = 0;
  int SURFACE_TYPE_HARDWARE = 1;
  int SURFACE_TYPE_GPU = 2;
  int SURFACE_TYPE_PUSH_BUFFERS = 3;

  class BadSurfaceTypeException extends RuntimeException {
    public BadSurfaceTypeException() {}

    public BadSurfaceTypeException(String name) {
      super(name);
    }
  }

  interface Callback {
    void surfaceCreated(SurfaceHolder holder);

    void surfaceChanged(SurfaceHolder holder, int format, int width, int height);

    void surfaceDestroyed(SurfaceHolder holder);
  }

  interface Callback2 extends Callback {
    void surfaceRedrawNeeded(SurfaceHolder holder);

    default void surfaceRedrawNeededAsync(SurfaceHolder holder, Runnable drawingFinished) {
      surfaceRedrawNeeded(holder);
      drawingFinished.run();
    }
  }

  void addCallback(Callback callback);

  void removeCallback(Callback callback);

  boolean isCreating();

  void setType(int type);

  void setFixedSize(int width, int height);

  void setSizeFromLayout();

  void setFormat(int format);

  void setKeepScreenOn(boolean screenOn);

  /** The canvas methods are abstract in the SDK. Here a holder need not write them. */
  default Canvas lockCanvas() {
    return lockCanvas(null);
  }

  default Canvas lockCanvas(@Nullable Rect dirty) {
    return getSurface().lockCanvas(dirty);
  }

  default Canvas lockHardwareCanvas() {
    return getSurface().lockHardwareCanvas();
  }

  default void unlockCanvasAndPost(Canvas canvas) {
    getSurface().unlockCanvasAndPost(canvas);
  }

  Rect getSurfaceFrame();

  Surface getSurface();
}
