package dev.pinhole.demo;

import android.graphics.Rect;
import android.hardware.Camera;
import android.os.Handler;
import android.os.Looper;
import dev.pinhole.CameraEmulator;
import dev.pinhole.api.Screenshot;
import dev.pinhole.api.Viewfinder;
import dev.pinhole.trace.Trace;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The live viewfinder without its window. It drives {@link CameraApp} on the app's main looper, and
 * gets the camera back whenever it is lost. Its methods may be called on any thread.
 */
final class LiveCamera implements CameraApp.Listener {
  static final int WIDTH = 480;
  static final int HEIGHT = 640;

  private static final long RETRY_MILLIS = 1500;
  private static final long PATIENCE_MILLIS = 5000;

  /** The window. It is called on the app's main thread. */
  interface Screen {
    void showFrame(Screenshot picture, List<Rect> faces, Optional<Rect> tracked);

    void showStatus(String status);

    void showCall(Trace journey);

    /** Takes the hops that led to a callback. */
    void showCallback(Trace journey);
  }

  private final CameraEmulator phone;
  private final Screen screen;
  private final Path folder;
  private final Handler main = new Handler(Looper.getMainLooper());
  private final Runnable reopen = this::open;

  @SuppressWarnings("UnnecessaryLambda") // The handler removes it by identity.
  private final Runnable giveUpOnPhoto = () -> recover("The photo never came");

  private Viewfinder viewfinder = new Viewfinder(WIDTH, HEIGHT);
  private @Nullable CameraApp app;
  private int cameraId;
  private int zoomPercent;
  private boolean capturing;

  LiveCamera(CameraEmulator phone, Screen screen, Path folder) {
    this.phone = phone;
    this.screen = screen;
    this.folder = folder;
  }

  void start() {
    main.post(reopen);
  }

  void switchCamera() {
    main.post(
        () -> {
          cameraId = (cameraId + 1) % Math.max(1, Camera.getNumberOfCameras());
          open();
        });
  }

  /** Focuses on a point of the view, and tracks what is there. */
  void touch(int x, int y) {
    act(
        camera -> {
          screen.showStatus("Focusing...");
          camera.focusOn(x, y);
          showCall("Camera.autoFocus");
          if (camera.canTrack()) {
            camera.onFingerUp(x, y);
          }
        });
  }

  void zoom(int percent) {
    main.post(() -> zoomPercent = percent);
    act(
        camera -> {
          screen.showStatus(
              camera
                  .zoom(percent)
                  .map(ratio -> String.format(Locale.ROOT, "Zoom %.1fx", ratio))
                  .orElse("This camera has no zoom"));
          showCall("Camera.setParameters");
        });
  }

  void takePicture() {
    act(
        camera -> {
          camera.takePicture();
          capturing = true;
          main.postDelayed(giveUpOnPhoto, PATIENCE_MILLIS);
          screen.showStatus("Taking a photo...");
          showCall("Camera.takePicture");
        });
  }

  /** Releases the camera, and then runs {@code done}. */
  void stop(Runnable done) {
    main.post(
        () -> {
          release();
          done.run();
        });
  }

  private void open() {
    release();
    viewfinder = new Viewfinder(WIDTH, HEIGHT).show();
    try {
      app = new CameraApp(viewfinder, cameraId, this);
      app.zoom(zoomPercent);
      app.startPreview();
      app.initializeFirstTime();
      screen.showStatus(
          "Camera "
              + cameraId
              + ". Click the picture to focus"
              + (app.canTrack() ? " and track." : "."));
      showCall("Camera.startFaceDetection");
    } catch (RuntimeException refusal) {
      recover(explain(refusal));
    }
  }

  private void release() {
    main.removeCallbacks(reopen);
    main.removeCallbacks(giveUpOnPhoto);
    capturing = false;
    if (app != null) {
      app.release();
      app = null;
    }
  }

  private void recover(String why) {
    release();
    screen.showStatus(why + ". Opening the camera again...");
    main.postDelayed(reopen, RETRY_MILLIS);
  }

  /** An action is ignored while there is no camera, or it is taking a photo. */
  private void act(Consumer<CameraApp> action) {
    main.post(
        () -> {
          try {
            if (app != null && !capturing) {
              action.accept(app);
            }
          } catch (RuntimeException refusal) {
            screen.showStatus(explain(refusal));
          }
        });
  }

  private static String explain(RuntimeException refusal) {
    return refusal.getMessage()
        + (refusal.getCause() == null ? "" : " (" + refusal.getCause().getMessage() + ")");
  }

  private void showCall(String method) {
    Trace trace = phone.trace();
    trace.lastCall(method).ifPresent(hop -> screen.showCall(trace.journeyOf(hop)));
  }

  @Override
  public void onCallback() {
    Trace way = Trace.here();
    if (!way.hops().isEmpty()) {
      screen.showCallback(way);
    }
  }

  @Override
  public void onFrame() {
    if (app != null && viewfinder.hasFrame()) {
      screen.showFrame(Screenshot.of(viewfinder), app.faces(), app.trackedObject());
    }
  }

  @Override
  public void onFocus(boolean sharp) {
    screen.showStatus(sharp ? "In focus" : "Could not focus");
  }

  @Override
  public void onPhoto(byte[] jpeg) {
    main.removeCallbacks(giveUpOnPhoto);
    capturing = false;
    try {
      screen.showStatus("Saved " + new OutputFolder(folder).writeNumbered("photo", ".jpg", jpeg));
    } catch (UncheckedIOException e) {
      screen.showStatus(String.valueOf(e.getMessage()));
    }
    act(
        camera -> {
          camera.startPreview();
          camera.startFaceDetection();
        });
  }

  @Override
  public void onError(int error) {
    recover("Camera error " + error);
  }
}
