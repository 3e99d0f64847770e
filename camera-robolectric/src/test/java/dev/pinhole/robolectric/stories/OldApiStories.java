package dev.pinhole.robolectric.stories;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.os.Handler;
import android.os.HandlerThread;
import android.view.Surface;
import dev.pinhole.fault.Call;
import dev.pinhole.fault.Callback;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

@SuppressWarnings("deprecation")
public final class OldApiStories extends Story {
  private final SurfaceTexture texture = new SurfaceTexture(0);

  public void describesItsCameras() {
    for (int id = -1; id <= Camera.getNumberOfCameras(); id++) {
      int cameraId = id;
      var info = new Camera.CameraInfo();
      attempt("info", () -> Camera.getCameraInfo(cameraId, info));
      log(info.facing, info.orientation, info.canDisableShutterSound);
      attempt(
          "open",
          () -> {
            Camera camera = Camera.open(cameraId);
            log(camera.getParameters().flatten());
            camera.release();
          });
    }
  }

  public void previewsInEachMode() throws Exception {
    Camera camera = preview();
    Camera.PreviewCallback frames = (data, source) -> log("frame", data);
    camera.setPreviewCallback(frames);
    pass(300);
    camera.setOneShotPreviewCallback(frames);
    pass(200);
    camera.setPreviewCallbackWithBuffer(frames);
    camera.addCallbackBuffer(new byte[640 * 480 * 3 / 2]);
    camera.addCallbackBuffer(new byte[1]);
    camera.addCallbackBuffer(null);
    pass(200);
    camera.stopPreview();
    camera.release();
  }

  public void drawsOnATexture() throws Exception {
    Camera camera = preview();
    camera.setDisplayOrientation(90);
    texture.setOnFrameAvailableListener(
        source -> {
          float[] matrix = new float[16];
          source.updateTexImage();
          source.getTransformMatrix(matrix);
          log(since(source.getTimestamp()), matrix);
        });
    pass(300);
    attempt("attach twice", () -> texture.attachToGLContext(1));
    texture.setOnFrameAvailableListener(null);
    texture.detachFromGLContext();
    attempt("detach twice", texture::detachFromGLContext);
    attempt("update detached", texture::updateTexImage);
    attempt("short matrix", () -> texture.getTransformMatrix(new float[9]));
    camera.stopPreview();
    texture.release();
    attempt("released texture", () -> camera.setPreviewTexture(texture));
    attempt("no texture", () -> new Surface((SurfaceTexture) null));
    camera.release();
  }

  public void findsFacesFocusesAndZooms() throws Exception {
    Camera camera = preview();
    camera.setFaceDetectionListener(
        (faces, source) ->
            Stream.of(faces)
                .forEach(
                    face ->
                        log(
                            face.id,
                            face.rect,
                            face.score,
                            face.leftEye,
                            face.rightEye,
                            face.mouth)));
    attempt("faces", camera::startFaceDetection);
    attempt("faces twice", camera::startFaceDetection);
    pass(300);
    attempt("stop faces", camera::stopFaceDetection);
    camera.autoFocus((success, source) -> log("cancelled focus", success));
    camera.cancelAutoFocus();
    camera.autoFocus((success, source) -> log("focus", success));
    pass(1500);
    camera.setZoomChangeListener((zoom, stopped, source) -> log("zoom", zoom, stopped));
    attempt("zoom", () -> camera.startSmoothZoom(4));
    pass(500);
    attempt("zoom too far", () -> camera.startSmoothZoom(9999));
    attempt(
        "focus moves",
        () -> camera.setAutoFocusMoveCallback((moving, source) -> log("moving", moving)));
    attempt("continuous", () -> change(camera, "focus-mode", "continuous-picture"));
    pass(1000);
    camera.release();
  }

  public void takesPictures() throws Exception {
    Camera camera = preview();
    pass(200);
    ask("silence", () -> camera.enableShutterSound(false));
    takePicture(camera);
    attempt("second picture", () -> takePicture(camera));
    pass(2000);
    attempt("no preview", () -> takePicture(camera));
    camera.enableShutterSound(true);
    change(camera, "rotation", "90");
    camera.startPreview();
    takePicture(camera);
    pass(2000);
    log(phone.sounds());
    camera.release();
  }

  public void refusesMisuse() throws Exception {
    Camera camera = Camera.open();
    Map<String, Action> calls = new LinkedHashMap<>();
    calls.put("focus", () -> camera.autoFocus(null));
    calls.put("cancel focus", camera::cancelAutoFocus);
    calls.put("picture", () -> takePicture(camera));
    calls.put("faces", camera::startFaceDetection);
    calls.put("stop faces", camera::stopFaceDetection);
    calls.put("stop zoom", camera::stopSmoothZoom);
    calls.put("orientation", () -> camera.setDisplayOrientation(45));
    calls.put("size", () -> change(camera, "preview-size", "7x5"));
    calls.put("no parameters", () -> camera.setParameters(camera.getParameters()));
    calls.put("no display", () -> camera.setPreviewDisplay(null));
    calls.put("callback", () -> camera.setPreviewCallback(null));
    calls.put("buffer", () -> camera.addCallbackBuffer(new byte[1]));
    calls.put("sound", () -> camera.enableShutterSound(true));
    calls.put("unlock", camera::unlock);
    calls.put("start unlocked", camera::startPreview);
    calls.put("reconnect", camera::reconnect);
    calls.put("lock", camera::lock);
    calls.put("stop", camera::stopPreview);
    calls.forEach(this::attempt);
    attempt("open twice", () -> Camera.open().release());
    camera.release();
    calls.forEach(this::attempt);
    attempt("release twice", camera::release);
  }

  public void losesTheCamera() throws Exception {
    List<Runnable> blows =
        List.of(
            phone.faults()::evict,
            () -> phone.faults().killCameraService(Duration.ofMillis(500)),
            () -> phone.setCamerasDisabled(true),
            () -> phone.app().setCameraPermission(false));
    for (Runnable blow : blows) {
      Camera camera = preview();
      camera.setErrorCallback((error, source) -> log("error", error));
      pass(100);
      blow.run();
      pass(100);
      attempt("parameters", camera::getParameters);
      camera.release();
      log(Camera.getNumberOfCameras());
      attempt("open", () -> Camera.open(0).release());
      phone.setCamerasDisabled(false);
      pass(1000);
    }
  }

  public void meetsFaultsOnABackgroundThread() throws Exception {
    var thread = new HandlerThread("camera");
    thread.start();
    var camera = new AtomicReference<Camera>();
    var handler = new Handler(thread.getLooper());
    phone.faults().delay(Call.OPEN, Duration.ofMillis(250));
    phone.faults().drop(Callback.PREVIEW_FRAME).after(2);
    phone.faults().delay(Callback.PICTURE, Duration.ofMillis(700));
    handler.post(
        () ->
            attempt(
                "open",
                () -> {
                  camera.set(preview());
                  camera
                      .get()
                      .setPreviewCallback(
                          (data, source) -> log(Thread.currentThread().getName(), data));
                  handler.postDelayed(() -> takePicture(camera.get()), 410);
                }));
    pass(3000);
    camera.get().release();
    thread.quitSafely();
  }

  private Camera preview() throws IOException {
    Camera camera = Camera.open();
    camera.setPreviewTexture(texture);
    camera.startPreview();
    return camera;
  }

  private void takePicture(Camera camera) {
    camera.takePicture(
        () -> log("shutter"),
        (data, source) -> log("raw", data),
        (data, source) -> log("postview", data),
        (data, source) -> log("jpeg", data));
  }

  private static void change(Camera camera, String key, String value) {
    Camera.Parameters parameters = camera.getParameters();
    parameters.set(key, value);
    camera.setParameters(parameters);
  }
}
