package android.view;

import android.graphics.Rect;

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

  Rect getSurfaceFrame();

  Surface getSurface();
}
