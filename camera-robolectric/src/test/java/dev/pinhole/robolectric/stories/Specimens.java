package dev.pinhole.robolectric.stories;

import static dev.pinhole.robolectric.stories.Arguments.pick;

import android.graphics.ImageFormat;
import android.graphics.Insets;
import android.graphics.Matrix;
import android.graphics.Point;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.DeviceStateSensorOrientationMap;
import android.hardware.camera2.params.Face;
import android.location.Location;
import android.media.AudioManager;
import android.media.CamcorderProfile;
import android.media.EncoderProfiles;
import android.media.Image;
import android.media.ImageReader;
import android.media.ImageWriter;
import android.media.MediaRecorder;
import android.os.Handler;
import android.os.Looper;
import android.util.Size;
import android.view.Surface;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** The objects that no constructor makes, or makes in too few states. It also closes them. */
@SuppressWarnings("deprecation")
final class Specimens {
  private final Camera2Story story;
  private final File folder;
  private final Deque<Story.Action> closers = new ArrayDeque<>();
  private final AudioManager.AudioRecordingCallback recordingCallback =
      new AudioManager.AudioRecordingCallback() {};
  private TotalCaptureResult result;
  private boolean mayHaveCallbacks;

  Specimens(Camera2Story story, File folder) {
    this.story = story;
    this.folder = folder;
  }

  /** Null if the type is left to its constructors. */
  Object of(Class<?> type, Random random) throws Exception {
    mayHaveCallbacks |=
        type.getName().startsWith("android.hardware.") && !type.getName().contains(".params.");
    return switch (Members.nameOf(type)) {
      case "Size" -> random.nextBoolean() ? new Size(640, 480) : null;
      case "Insets" -> Insets.of(1, 2, -3, random.nextInt(5));
      case "Matrix" -> matrix(random);
      case "Location" ->
          new Location("gps") {
            @Override
            public String toString() {
              return "Location";
            }
          };
      case "File" -> file(random);
      case "FileDescriptor" ->
          closeLater(new FileOutputStream(new File(folder, "open.mp4"))).getFD();
      case "Looper" -> Looper.getMainLooper();
      case "MessageQueue" -> Looper.getMainLooper().getQueue();
      case "Surface" -> surface(random);
      case "Camera" -> camera(random);
      case "Camera$Parameters" -> oddParameters(random);
      case "CameraManager" -> story.manager;
      case "CameraManager$AvailabilityCallback" -> {
        var callback = new CameraManager.AvailabilityCallback() {};
        closers.push(() -> story.manager.unregisterAvailabilityCallback(callback));
        yield callback;
      }
      case "CameraManager$TorchCallback" -> {
        var callback = new CameraManager.TorchCallback() {};
        closers.push(() -> story.manager.unregisterTorchCallback(callback));
        yield callback;
      }
      case "CameraCharacteristics" -> characteristics();
      case "CameraExtensionCharacteristics" -> story.manager.getCameraExtensionCharacteristics("0");
      case "StreamConfigurationMap" ->
          characteristics().get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP);
      case "CameraDevice" -> {
        openDevice();
        yield story.device;
      }
      case "CameraDevice$StateCallback" -> story.deviceLog;
      case "CameraCaptureSession" -> {
        openDevice();
        story.configure(Camera2Story.preview());
        yield story.session;
      }
      case "CameraConstrainedHighSpeedCaptureSession" -> {
        openDevice();
        story.device.createConstrainedHighSpeedCaptureSession(
            List.of(Camera2Story.preview()), story.sessionLog, null);
        story.pass(10);
        yield story.session;
      }
      case "CameraCaptureSession$StateCallback" -> story.sessionLog;
      case "CameraCaptureSession$CaptureCallback" -> story.captureLog;
      case "CaptureRequest$Builder" -> {
        openDevice();
        yield story.request();
      }
      case "CaptureRequest" -> result().getRequest();
      case "CaptureResult", "TotalCaptureResult" -> result();
      case "LensShadingMap" -> result().get(CaptureResult.STATISTICS_LENS_SHADING_CORRECTION_MAP);
      case "Face" -> face(random);
      case "Face$Builder" -> random.nextBoolean() ? new Face.Builder(face(random)) : null;
      case "DeviceStateSensorOrientationMap" ->
          new DeviceStateSensorOrientationMap.Builder()
              .addOrientationForState(4L * random.nextInt(2), 90L * random.nextInt(4))
              .build();
      case "ImageReader" -> ImageReader.newInstance(320, 240, ImageFormat.YUV_420_888, 2);
      case "ImageWriter" ->
          ImageWriter.newInstance(
              closeLater(ImageReader.newInstance(320, 240, ImageFormat.YUV_420_888, 2))
                  .getSurface(),
              1 + random.nextInt(2));
      case "Image" -> image(random);
      case "Image$Plane" -> closeLater(image(random)).getPlanes()[0];
      case "AudioManager$AudioRecordingCallback" -> recordingCallback;
      case "CamcorderProfile" -> CamcorderProfile.get(quality(random));
      case "EncoderProfiles" -> profiles(quality(random));
      case "EncoderProfiles$VideoProfile" -> profiles(quality(random)).getVideoProfiles().get(0);
      case "EncoderProfiles$AudioProfile" ->
          profiles(CamcorderProfile.QUALITY_LOW).getAudioProfiles().get(0);
      case "MediaRecorder" -> recorder(random);
      default -> null;
    };
  }

  /** Now and then it is in a folder that is not there. */
  File file(Random random) {
    return new File(folder, random.nextInt(4) == 0 ? "missing/video.mp4" : "video.mp4");
  }

  <T> T closeLater(T value) {
    if (value instanceof AutoCloseable closeable) {
      closers.push(closeable::close);
    } else if (value instanceof Camera camera) {
      closers.push(camera::release);
    } else if (value instanceof MediaRecorder recorder) {
      closers.push(() -> close(recorder));
    } else if (value instanceof Handler handler) {
      closers.push(() -> handler.removeCallbacksAndMessages(null));
    }
    return value;
  }

  void closeAll() throws Exception {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
    if (mayHaveCallbacks) {
      story.pass(1);
      mayHaveCallbacks = false;
    }
    if (story.device != null) {
      story.device.close();
      story.device = null;
    }
  }

  /** Google's recorder keeps a thread for as long as it has a callback. */
  private void close(MediaRecorder recorder) {
    try {
      recorder.unregisterAudioRecordingCallback(recordingCallback);
    } catch (IllegalArgumentException e) {
      // It had none.
    }
    recorder.release();
  }

  private static Matrix matrix(Random random) {
    var matrix = new Matrix();
    if (random.nextBoolean()) {
      matrix.setValues(new float[] {2, random.nextInt(2), 3, 0, -1, random.nextInt(5), 0, 0, 1});
    }
    return matrix;
  }

  private Surface surface(Random random) {
    if (random.nextInt(4) == 0) {
      return closeLater(
              ImageReader.newInstance(
                  640, 480, pick(List.of(ImageFormat.JPEG, ImageFormat.YUV_420_888), random), 1))
          .getSurface();
    }
    var texture = new SurfaceTexture(0);
    texture.setDefaultBufferSize(random.nextInt(4) == 0 ? 320 : 640, 480);
    var surface = new Surface(texture);
    if (random.nextInt(8) == 0) {
      texture.release();
    }
    return surface;
  }

  private static Camera camera(Random random) throws IOException {
    Camera camera = Camera.open();
    if (random.nextBoolean()) {
      camera.setPreviewTexture(new SurfaceTexture(0));
      camera.startPreview();
    }
    return camera;
  }

  /** Half of the values are odd or missing. */
  private Camera.Parameters oddParameters(Random random) {
    Camera.Parameters parameters = closeLater(Camera.open()).getParameters();
    var text = new StringJoiner(";");
    for (String pair : parameters.flatten().split(";", -1)) {
      text.add(
          pick(
              List.of(
                  pair, pair, "junk", pair.replaceAll("=.*", "=") + pick(Arguments.TEXTS, random)),
              random));
    }
    parameters.unflatten(text.toString());
    return parameters;
  }

  private CameraCharacteristics characteristics() throws Exception {
    return story.manager.getCameraCharacteristics("0");
  }

  /** A capture in mid-round would take the camera from the object under test. */
  void captureFirst() throws Exception {
    result();
    closeAll();
  }

  private void openDevice() throws Exception {
    if (story.device == null) {
      story.open();
      closeLater(story.device);
    }
  }

  private void capture(Surface target) throws Exception {
    story.open();
    story.configure(target);
    CaptureRequest.Builder request = story.request(target);
    request.set(
        CaptureRequest.STATISTICS_LENS_SHADING_MAP_MODE,
        CaptureRequest.STATISTICS_LENS_SHADING_MAP_MODE_ON);
    story.session.capture(request.build(), story.captureLog, null);
    story.pass(500);
    story.device.close();
    story.device = null;
  }

  private TotalCaptureResult result() throws Exception {
    if (result == null) {
      capture(Camera2Story.preview());
      result = story.result;
    }
    return result;
  }

  private Image image(Random random) throws Exception {
    Size size = pick(List.of(new Size(176, 144), new Size(320, 240)), random);
    int format = random.nextInt(4) == 0 ? ImageFormat.JPEG : ImageFormat.YUV_420_888;
    ImageReader reader =
        closeLater(ImageReader.newInstance(size.getWidth(), size.getHeight(), format, 1));
    capture(reader.getSurface());
    return reader.acquireNextImage();
  }

  private static Face face(Random random) {
    var face = new Face.Builder().setBounds(new Rect(1, 2, 3, 4)).setScore(1 + random.nextInt(100));
    if (random.nextBoolean()) {
      face.setId(7)
          .setLeftEyePosition(new Point(1, 2))
          .setRightEyePosition(new Point(3, 4))
          .setMouthPosition(new Point(5, 6));
    }
    return face.build();
  }

  private static int quality(Random random) {
    return pick(
        List.of(
            CamcorderProfile.QUALITY_LOW,
            CamcorderProfile.QUALITY_QVGA,
            CamcorderProfile.QUALITY_TIME_LAPSE_LOW),
        random);
  }

  private static EncoderProfiles profiles(int quality) {
    return CamcorderProfile.getAll("0", quality);
  }

  /** In any state from new to recording. */
  private MediaRecorder recorder(Random random) throws Exception {
    var recorder = new MediaRecorder();
    List<Story.Action> steps =
        List.of(
            () -> recorder.setAudioSource(MediaRecorder.AudioSource.MIC),
            () -> recorder.setVideoSource(MediaRecorder.VideoSource.SURFACE),
            () -> recorder.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4),
            () -> recorder.setAudioEncoder(MediaRecorder.AudioEncoder.AAC),
            () -> recorder.setVideoEncoder(MediaRecorder.VideoEncoder.H264),
            () -> recorder.setOutputFile(new File(folder, "first.mp4")),
            recorder::prepare,
            recorder::start);
    for (Story.Action step : steps.subList(0, random.nextInt(steps.size() + 1))) {
      step.run();
    }
    return recorder;
  }
}
