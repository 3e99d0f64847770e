package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.time.Scope;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.imaging.VideoEncoder;
import dev.pinhole.internal.imaging.VideoFormat;
import dev.pinhole.internal.media.MediaProfiles;
import dev.pinhole.internal.media.OutputFile;
import dev.pinhole.internal.media.RecorderListener;
import dev.pinhole.internal.media.RecorderSettings;
import dev.pinhole.internal.media.StagefrightRecorder;
import dev.pinhole.internal.service.ICameraService;
import dev.pinhole.trace.Layer;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The native half of {@code MediaRecorder}: android_media_MediaRecorder.cpp, and the state machine
 * of libmedia/mediarecorder.cpp. A call in the wrong state is an {@link IllegalStateException}.
 */
public final class RecorderNatives {
  /** {@code media_recorder_states}. */
  private enum State {
    IDLE,
    INITIALIZED,
    DATASOURCE_CONFIGURED,
    PREPARED,
    RECORDING,
    ERROR,
    RELEASED
  }

  /** What an app may choose only once for a recording. */
  private enum Part {
    AUDIO_SOURCE,
    VIDEO_SOURCE,
    AUDIO_ENCODER,
    VIDEO_ENCODER
  }

  /** Opens the app's output. */
  public interface Output {
    OutputFile open() throws IOException;
  }

  // Of the constants in MediaRecorder's nested classes, those that the native half tells apart.
  private static final int AUDIO_SOURCE_CAMCORDER = 5;
  private static final int AUDIO_SOURCE_VOICE_COMMUNICATION = 7;
  private static final int LAST_AUDIO_SOURCE = 10;
  private static final int VIDEO_SOURCE_SURFACE = 2;
  private static final int FIRST_AUDIO_ONLY_FORMAT = 3;
  private static final int LAST_AUDIO_ONLY_FORMAT = 6;
  private static final int LAST_FORMAT = 11;
  private static final int LAST_AUDIO_ENCODER = 7;
  private static final int LAST_VIDEO_ENCODER = 9;

  private static final int MAX_FRAME_RATE = 1000;
  private static final double MIN_CAPTURE_RATE = 1.0 / 86_400;

  private static final State[] UNPREPARED = {
    State.IDLE, State.INITIALIZED, State.DATASOURCE_CONFIGURED
  };

  private final Platform platform;
  private final Tracer trace;
  private final RecorderListener listener;
  private final Set<Part> chosen = EnumSet.noneOf(Part.class);
  private State state = State.IDLE;
  private RecorderSettings settings = new RecorderSettings();
  private @Nullable CameraProxy appsCamera;
  private @Nullable CameraProxy ownCamera;
  private @Nullable BufferQueue inputSurface;
  private @Nullable BufferQueue persistentSurface;
  private @Nullable StagefrightRecorder recorder;
  private boolean fromSurface;
  private boolean privacySensitive;

  public RecorderNatives(Platform platform, RecorderListener listener) {
    this.platform = platform;
    this.trace = platform.tracer(Layer.JNI, "MediaRecorderJNI", RecorderNatives.class);
    this.listener = listener;
    platform.openResources().opened(this, "A MediaRecorder is still open: call release()");
  }

  /** Empty if the camera has no such profile. */
  public static Optional<MediaProfiles.Profile> camcorderProfile(
      Platform platform, int cameraId, int quality) {
    return camcorderProfile(platform, service -> service.getCameraInfo(cameraId), quality);
  }

  /** The same, for a camera2 id. */
  public static Optional<MediaProfiles.Profile> camcorderProfile(
      Platform platform, String cameraId, int quality) {
    return camcorderProfile(platform, service -> service.specOf(cameraId), quality);
  }

  private static Optional<MediaProfiles.Profile> camcorderProfile(
      Platform platform, Function<ICameraService, CameraSpec> camera, int quality) {
    try (var stack = platform.scheduler().enterStack()) {
      ICameraService service = CameraProxy.findService(platform);
      return service.hasMediaProfiles()
          ? MediaProfiles.find(camera.apply(service), quality)
          : Optional.empty();
    } catch (StatusException e) {
      return Optional.empty();
    }
  }

  public static RuntimeException noProfile(int cameraId, int quality) {
    var advice =
        new IllegalArgumentException(
            "Camera "
                + cameraId
                + " has no profile of quality "
                + quality
                + ". Ask hasProfile() first.");
    return new RuntimeException("Error retrieving camcorder profile params", advice);
  }

  public void setCamera(CameraNatives camera) {
    try (var call = enter("setCamera", State.IDLE)) {
      appsCamera = camera.camera();
    }
  }

  public void setAudioSource(int source) {
    check(source >= 0 && source <= LAST_AUDIO_SOURCE, "Invalid audio source");
    try (var call = enter("setAudioSource", State.IDLE, State.INITIALIZED)) {
      choose(Part.AUDIO_SOURCE);
      settings.hasAudio = true;
      privacySensitive =
          source == AUDIO_SOURCE_CAMCORDER || source == AUDIO_SOURCE_VOICE_COMMUNICATION;
      state = State.INITIALIZED;
    }
  }

  public void setVideoSource(int source) {
    check(source >= 0 && source <= VIDEO_SOURCE_SURFACE, "Invalid video source");
    try (var call = enter("setVideoSource", State.IDLE, State.INITIALIZED)) {
      choose(Part.VIDEO_SOURCE);
      fromSurface = source == VIDEO_SOURCE_SURFACE;
      state = State.INITIALIZED;
    }
  }

  public void setOutputFormat(int format) {
    check(format >= 0 && format <= LAST_FORMAT, "Invalid output format");
    boolean audioOnly = format >= FIRST_AUDIO_ONLY_FORMAT && format <= LAST_AUDIO_ONLY_FORMAT;
    try (var call = enter("setOutputFormat", State.INITIALIZED)) {
      if (audioOnly && chosen.contains(Part.VIDEO_SOURCE)) {
        throw illegal("The output format is for audio only, but a video source is set.");
      }
      state = State.DATASOURCE_CONFIGURED;
    }
  }

  public void setAudioEncoder(int encoder) {
    check(encoder >= 0 && encoder <= LAST_AUDIO_ENCODER, "Invalid audio encoder");
    try (var call = enter("setAudioEncoder", State.DATASOURCE_CONFIGURED)) {
      require(Part.AUDIO_SOURCE, "setAudioEncoder");
      choose(Part.AUDIO_ENCODER);
    }
  }

  public void setVideoEncoder(int encoder) {
    check(encoder >= 0 && encoder <= LAST_VIDEO_ENCODER, "Invalid video encoder");
    try (var call = enter("setVideoEncoder", State.DATASOURCE_CONFIGURED)) {
      require(Part.VIDEO_SOURCE, "setVideoEncoder");
      choose(Part.VIDEO_ENCODER);
    }
  }

  public void setVideoSize(int width, int height) {
    check(width > 0 && height > 0, "invalid video size");
    try (var call = enter("setVideoSize", State.DATASOURCE_CONFIGURED)) {
      require(Part.VIDEO_SOURCE, "setVideoSize");
      settings.size = new Size(width, height);
    }
  }

  public void setVideoFrameRate(int rate) {
    check(rate > 0, "invalid frame rate");
    try (var call = enter("setVideoFrameRate", State.DATASOURCE_CONFIGURED)) {
      require(Part.VIDEO_SOURCE, "setVideoFrameRate");
      settings.frameRate = Math.min(rate, MAX_FRAME_RATE);
    }
  }

  public void setVideoEncodingBitRate(int bitRate) {
    try (var call = enter("setVideoEncodingBitRate", UNPREPARED)) {
      settings.bitRate = bitRate;
    }
  }

  public void setCaptureRate(double fps) {
    try (var call = enter("setCaptureRate", UNPREPARED)) {
      if (!(fps >= MIN_CAPTURE_RATE)) {
        throw new RuntimeException(
            "setParameter failed.",
            Status.BAD_VALUE.because("A capture rate must be at least one frame a day."));
      }
      settings.captureRate = fps;
    }
  }

  public void setOrientationHint(int degrees) {
    try (var call = enter("setOrientationHint", UNPREPARED)) {
      settings.orientation = degrees;
    }
  }

  public void setLocation(float latitude, float longitude) {
    try (var call = enter("setLocation", UNPREPARED)) {
      settings.location =
          VideoFormat.iso6709(
              Float.isNaN(latitude) ? 0 : latitude, Float.isNaN(longitude) ? 0 : longitude);
    }
  }

  public void setMaxDuration(int millis) {
    try (var call = enter("setMaxDuration", UNPREPARED)) {
      if (millis > 0 && millis <= 100) {
        throw tooSmall("setMaxDuration", "100 ms");
      }
      settings.maxNanos = millis * 1_000_000L;
    }
  }

  public void setMaxFileSize(long bytes) {
    try (var call = enter("setMaxFileSize", UNPREPARED)) {
      if (bytes > 0 && bytes <= 1024) {
        throw tooSmall("setMaxFileSize", "1024 bytes");
      }
      settings.maxBytes = bytes;
    }
  }

  private static RuntimeException tooSmall(String method, String least) {
    return new RuntimeException(
        method + " failed.",
        Status.BAD_VALUE.because("A limit must be more than " + least + ", or else 0 for none."));
  }

  public void setAudioSamplingRate(int rate) {
    try (var call = enter("setAudioSamplingRate", UNPREPARED)) {
      settings.sampleRate = rate;
    }
  }

  public void setAudioChannels(int count) {
    try (var call = enter("setAudioChannels", UNPREPARED)) {
      settings.channels = count;
    }
  }

  // These three are checked for their state, and change nothing in the file.

  public void setVideoEncodingProfileLevel() {
    enter("setVideoEncodingProfileLevel", UNPREPARED).close();
  }

  public void setVideoEncodingQuality() {
    enter("setVideoEncodingQuality", UNPREPARED).close();
  }

  public void setAudioEncodingBitRate() {
    enter("setAudioEncodingBitRate", UNPREPARED).close();
  }

  public void setPrivacySensitive(boolean sensitive) {
    try (var call = enter("setPrivacySensitive", State.INITIALIZED)) {
      require(Part.AUDIO_SOURCE, "setPrivacySensitive");
      privacySensitive = sensitive;
    }
  }

  public boolean isPrivacySensitive() {
    try (var call =
        enter(
            "isPrivacySensitive",
            State.INITIALIZED,
            State.DATASOURCE_CONFIGURED,
            State.PREPARED,
            State.RECORDING)) {
      require(Part.AUDIO_SOURCE, "isPrivacySensitive");
      return privacySensitive;
    }
  }

  /**
   * Opens the output.
   *
   * @param hasPreview whether the app has given a preview surface
   * @param previewTarget that surface's queue, or null if the surface is not valid
   */
  public void prepare(
      @Nullable Output output, boolean hasPreview, @Nullable BufferQueue previewTarget)
      throws IOException {
    if (output == null) {
      throw new IOException("No valid output file");
    } else if (hasPreview && previewTarget == null) {
      throw new IOException("invalid preview surface");
    }
    StagefrightRecorder.prepareEncoder();
    try (var call = enter("prepare", State.DATASOURCE_CONFIGURED)) {
      if (chosen.contains(Part.AUDIO_SOURCE)) {
        require(Part.AUDIO_ENCODER, "prepare");
      }
      if (!chosen.contains(Part.VIDEO_SOURCE)) {
        throw cannotPrepare("Pinhole has no microphone, so a recording needs a video source.");
      }
      require(Part.VIDEO_ENCODER, "prepare");
      Size size = settings.size;
      if (fromSurface && !VideoEncoder.takes(size)) {
        throw cannotPrepare(VideoEncoder.refusalOf(size));
      }
      settings.previewTarget = previewTarget;
      recorder = new StagefrightRecorder(platform, settings, output.open(), listener);
      state = State.PREPARED;
      if (persistentSurface != null) {
        listenTo(persistentSurface);
      }
    }
  }

  private IOException cannotPrepare(String reason) {
    state = State.ERROR;
    return new IOException("prepare failed.", Status.BAD_VALUE.because(reason));
  }

  /** Makes a new queue the recording's input. */
  public void getSurface(BufferQueue queue) {
    try (var call = enter("getSurface", State.PREPARED, State.RECORDING)) {
      if (!fromSurface) {
        throw illegal("The video source is not SURFACE.");
      }
      inputSurface = queue;
      listenTo(queue);
    }
  }

  /** Takes a queue that outlives the recording. */
  public void setInputSurface(BufferQueue queue) {
    try (var call = enter("setInputSurface", State.DATASOURCE_CONFIGURED)) {
      require(Part.VIDEO_SOURCE, "setInputSurface");
      persistentSurface = queue;
    }
  }

  private void listenTo(BufferQueue queue) {
    queue.setConsumer(BufferQueue.Usage.ENCODER, settings.size);
    queue.setFrameAvailableListener(recorder()::onSurfaceFrame);
  }

  public void start() {
    try (var call = enter("start", State.PREPARED)) {
      state = State.ERROR;
      recorder().start(fromSurface ? null : appsCamera != null ? appsCamera : openOwnCamera());
      state = State.RECORDING;
    } catch (StatusException e) {
      trace.warn("start failed: " + e.status().code());
      throw new RuntimeException("start failed.", e);
    }
  }

  private CameraProxy openOwnCamera() {
    var camera = new CameraProxy(platform);
    camera.connect(0, CameraNatives.NORMAL_CONNECT);
    ownCamera = camera;
    camera.unlock();
    return camera;
  }

  public void pause() {
    try (var call = enter("pause", State.RECORDING)) {
      recorder().setPaused(true);
    }
  }

  public void resume() {
    try (var call = enter("resume", State.RECORDING)) {
      recorder().setPaused(false);
    }
  }

  public void setNextOutputFile(Output output) throws IOException {
    try (var call = enter("setNextOutputFile", State.RECORDING)) {
      recorder().setNextOutputFile(output.open());
    } catch (StatusException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  public void stop() {
    try (var call = enter("stop", State.RECORDING)) {
      state = State.ERROR;
      tearDown();
      state = State.IDLE;
    } catch (StatusException e) {
      trace.warn("stop failed: " + e.status().code());
      throw new RuntimeException("stop failed.", e);
    }
  }

  public void native_reset() {
    try (var call = trace.enter("native_reset")) {
      if (state == State.RELEASED) {
        throw illegal("reset called after release().");
      }
      abandon(State.IDLE);
    }
  }

  public void release() {
    try (var call = trace.enter("release")) {
      platform.openResources().closed(this);
      abandon(State.RELEASED);
    }
  }

  private void abandon(State next) {
    try {
      tearDown();
    } catch (StatusException e) {
      trace.warn("The recording was of no use: " + e.getMessage());
    }
    state = next;
  }

  private void tearDown() {
    try {
      if (recorder != null) {
        recorder.stop();
      }
    } finally {
      if (ownCamera != null) {
        ownCamera.disconnect();
      }
      if (inputSurface != null) {
        inputSurface.abandon();
      }
      recorder = null;
      ownCamera = null;
      appsCamera = null;
      inputSurface = null;
      persistentSurface = null;
      settings = new RecorderSettings();
      chosen.clear();
    }
  }

  private StagefrightRecorder recorder() {
    return Objects.requireNonNull(recorder);
  }

  private static void check(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }

  private void choose(Part part) {
    if (!chosen.add(part)) {
      throw illegal("The " + part + " has already been set.");
    }
  }

  private void require(Part part, String method) {
    if (!chosen.contains(part)) {
      throw illegal(method + " needs the " + part + " to be set first.");
    }
  }

  private Scope enter(String method, State... legal) {
    var call = trace.enter(method);
    State now = state;
    if (!Arrays.asList(legal).contains(now)) {
      call.close();
      throw illegal(
          method
              + " called in an invalid state: "
              + now
              + ". It needs "
              + Arrays.toString(legal)
              + ".");
    }
    return call;
  }

  /** Android's has no message, so the explanation is all in the cause. */
  private static IllegalStateException illegal(String reason) {
    return new IllegalStateException(null, Status.INVALID_OPERATION.because(reason));
  }
}
