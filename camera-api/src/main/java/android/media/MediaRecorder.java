package android.media;

import android.content.Context;
import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.media.metrics.LogSessionId;
import android.os.Handler;
import android.os.Looper;
import android.os.PersistableBundle;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.SdkJar;
import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.jni.RecorderNatives;
import dev.pinhole.internal.media.MediaProfiles;
import dev.pinhole.internal.media.OutputFile;
import dev.pinhole.internal.media.RecorderListener;
import dev.pinhole.trace.Layer;
import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Records a camera of the running emulator. Whichever video format and encoder are chosen, the file
 * is an MP4 with an H.264 track. An audio source adds an AAC track of silence.
 */
@YieldsToSdkJar
public class MediaRecorder implements AudioRouting, AudioRecordingMonitor, MicrophoneDirection {
  public static final int MEDIA_RECORDER_ERROR_UNKNOWN = 1;
  public static final int MEDIA_ERROR_SERVER_DIED = 100;
  public static final int MEDIA_RECORDER_INFO_UNKNOWN = 1;
  public static final int MEDIA_RECORDER_INFO_MAX_DURATION_REACHED = 800;
  public static final int MEDIA_RECORDER_INFO_MAX_FILESIZE_REACHED = 801;
  public static final int MEDIA_RECORDER_INFO_MAX_FILESIZE_APPROACHING = 802;
  public static final int MEDIA_RECORDER_INFO_NEXT_OUTPUT_FILE_STARTED = 803;

  /** A recorder's ties to its emulator. */
  private record Ties(Tracer trace, RecorderNatives natives, Handler events) {}

  private final Set<Object> recordingCallbacks = ConcurrentHashMap.newKeySet();
  private @Nullable Ties ties;
  private volatile @Nullable OnInfoListener infoListener;
  private volatile @Nullable OnErrorListener errorListener;
  private RecorderNatives.@Nullable Output output;
  private @Nullable File outputFile;
  private @Nullable Surface previewSurface;
  private @Nullable SurfaceTexture input;
  private @Nullable LogSessionId logSession;

  public MediaRecorder() {
    if (!SdkJar.isConstructing()) {
      ties();
    }
  }

  public MediaRecorder(Context context) {
    if (!SdkJar.isConstructing()) {
      Objects.requireNonNull(context);
      ties();
    }
  }

  /** One that was made as the SDK jar would make it joins the emulator that it is first used in. */
  private synchronized Ties ties() {
    if (ties == null) {
      Platform platform = Platform.current();
      var events =
          new Handler(Objects.requireNonNullElse(Looper.myLooper(), Looper.getMainLooper()));
      ties =
          new Ties(
              platform.tracer(Layer.API, MediaRecorder.class),
              new RecorderNatives(platform, new EventPoster(events)),
              events);
    }
    return ties;
  }

  public static int getAudioSourceMax() {
    return AudioSource.VOICE_PERFORMANCE;
  }

  public void setCamera(Camera c) {
    ties()
        .natives
        .setCamera(Camera.nativesOf(Objects.requireNonNull(c, "camera object is a NULL pointer")));
  }

  public void setPreviewDisplay(@Nullable Surface sv) {
    previewSurface = sv;
  }

  /** The input of a prepared recorder whose video source is {@code SURFACE}. */
  public Surface getSurface() {
    SurfaceTexture texture = input == null || input.isReleased() ? new SurfaceTexture(0) : input;
    ties().natives.getSurface(SurfaceTexture.queueOf(texture));
    input = texture;
    return new Surface(texture);
  }

  /** Always throws, since only {@code MediaCodec} makes the kind of surface that it takes. */
  public void setInputSurface(Surface surface) {
    throw new IllegalArgumentException("not a PersistentSurface");
  }

  public void setAudioSource(int audioSource) {
    ties().natives.setAudioSource(audioSource);
  }

  public void setVideoSource(int videoSource) {
    ties().natives.setVideoSource(videoSource);
  }

  public void setProfile(CamcorderProfile profile) {
    setOutputFormat(profile.fileFormat);
    setVideoFrameRate(profile.videoFrameRate);
    setVideoSize(profile.videoFrameWidth, profile.videoFrameHeight);
    setVideoEncodingBitRate(profile.videoBitRate);
    setVideoEncoder(profile.videoCodec);
    if (!MediaProfiles.isTimeLapse(profile.quality)) {
      setAudioEncodingBitRate(profile.audioBitRate);
      setAudioChannels(profile.audioChannels);
      setAudioSamplingRate(profile.audioSampleRate);
      setAudioEncoder(profile.audioCodec);
    }
  }

  public void setVideoProfile(EncoderProfiles.VideoProfile profile) {
    setVideoFrameRate(profile.getFrameRate());
    setVideoSize(profile.getWidth(), profile.getHeight());
    setVideoEncodingBitRate(profile.getBitrate());
    setVideoEncoder(profile.getCodec());
  }

  public void setAudioProfile(EncoderProfiles.AudioProfile profile) {
    setAudioEncodingBitRate(profile.getBitrate());
    setAudioChannels(profile.getChannels());
    setAudioSamplingRate(profile.getSampleRate());
    setAudioEncoder(profile.getCodec());
  }

  public void setOutputFormat(int outputFormat) {
    ties().natives.setOutputFormat(outputFormat);
  }

  public void setAudioEncoder(int audioEncoder) {
    ties().natives.setAudioEncoder(audioEncoder);
  }

  public void setVideoEncoder(int videoEncoder) {
    ties().natives.setVideoEncoder(videoEncoder);
  }

  public void setVideoSize(int width, int height) {
    ties().natives.setVideoSize(width, height);
  }

  public void setVideoFrameRate(int rate) {
    ties().natives.setVideoFrameRate(rate);
  }

  public void setVideoEncodingBitRate(int bitRate) {
    Checks.argument(bitRate > 0, "Video encoding bit rate is not positive");
    ties().natives.setVideoEncodingBitRate(bitRate);
  }

  /** Ignored, as it is by a phone whose encoder lacks the profile. */
  public void setVideoEncodingProfileLevel(int profile, int level) {
    Checks.argument(profile >= 0, "Video encoding profile is not positive");
    Checks.argument(level >= 0, "Video encoding level is not positive");
    ties().natives.setVideoEncodingProfileLevel();
  }

  /** Ignored, as it is by a phone whose encoder has no constant-quality mode. */
  public void setVideoEncodingQuality(int quality) {
    Checks.argument(quality >= 0, "Video encoding quality is negative");
    ties().natives.setVideoEncodingQuality();
  }

  public void setCaptureRate(double fps) {
    ties().natives.setCaptureRate(fps);
  }

  public void setOrientationHint(int degrees) {
    Checks.argument(
        degrees >= 0 && degrees <= 270 && degrees % 90 == 0, "Unsupported angle: " + degrees);
    ties().natives.setOrientationHint(degrees);
  }

  public void setLocation(float latitude, float longitude) {
    Checks.argument(isWithin(latitude, 90), "Latitude: " + latitude + " out of range.");
    Checks.argument(isWithin(longitude, 180), "Longitude: " + longitude + " out of range");
    ties().natives.setLocation(latitude, longitude);
  }

  /** A place is kept in whole ten-thousandths of a degree, and is checked as that. */
  private static boolean isWithin(float degrees, int limit) {
    return Math.abs((long) (int) (degrees * 10_000 + 0.5)) <= limit * 10_000L;
  }

  public void setMaxDuration(int maxDurationMs) {
    ties().natives.setMaxDuration(maxDurationMs);
  }

  public void setMaxFileSize(long maxFileSizeBytes) {
    ties().natives.setMaxFileSize(maxFileSizeBytes);
  }

  public void setAudioSamplingRate(int samplingRate) {
    Checks.argument(samplingRate > 0, "Audio sampling rate is not positive");
    ties().natives.setAudioSamplingRate(samplingRate);
  }

  public void setAudioChannels(int numChannels) {
    Checks.argument(numChannels > 0, "Number of channels is not positive");
    ties().natives.setAudioChannels(numChannels);
  }

  public void setAudioEncodingBitRate(int bitRate) {
    Checks.argument(bitRate > 0, "Audio encoding bit rate is not positive");
    ties().natives.setAudioEncodingBitRate();
  }

  public void setPrivacySensitive(boolean privacySensitive) {
    ties().natives.setPrivacySensitive(privacySensitive);
  }

  public boolean isPrivacySensitive() {
    return ties().natives.isPrivacySensitive();
  }

  /** Returns 0, since the microphone hears nothing. */
  public int getMaxAmplitude() {
    return 0;
  }

  /** Empty. On a phone its elements are {@code MicrophoneInfo}s. */
  public List<Object> getActiveMicrophones() {
    return new ArrayList<>();
  }

  /** Returns false, since there is no microphone to steer. */
  @Override
  public boolean setPreferredMicrophoneDirection(int direction) {
    return false;
  }

  /** Returns false, since there is no microphone to steer. */
  @Override
  public boolean setPreferredMicrophoneFieldDimension(float zoom) {
    Checks.argument(zoom >= -1 && zoom <= 1, "Argument must fall between -1 & 1 (inclusive)");
    return false;
  }

  /** Takes only null, since there is no audio device. */
  @Override
  public boolean setPreferredDevice(@Nullable AudioDeviceInfo deviceInfo) {
    return deviceInfo == null;
  }

  @Override
  public @Nullable AudioDeviceInfo getPreferredDevice() {
    return null;
  }

  @Override
  public @Nullable AudioDeviceInfo getRoutedDevice() {
    return null;
  }

  @Override
  public List<AudioDeviceInfo> getRoutedDevices() {
    return new ArrayList<>();
  }

  /** It is never called, since no route ever changes. */
  @Override
  public void addOnRoutingChangedListener(
      OnRoutingChangedListener listener, @Nullable Handler handler) {}

  @Override
  public void removeOnRoutingChangedListener(OnRoutingChangedListener listener) {}

  /** It is never called, since no audio is captured. */
  @Override
  public void registerAudioRecordingCallback(
      Executor executor, AudioManager.AudioRecordingCallback cb) {
    Checks.given(cb, "Illegal null AudioRecordingCallback");
    Checks.given(executor, "Illegal null Executor");
    Checks.argument(recordingCallbacks.add(cb), "AudioRecordingCallback already registered");
  }

  @Override
  public void unregisterAudioRecordingCallback(AudioManager.AudioRecordingCallback cb) {
    Checks.given(cb, "Illegal null AudioRecordingCallback argument");
    Checks.argument(recordingCallbacks.remove(cb), "AudioRecordingCallback was not registered");
  }

  @Override
  public @Nullable AudioRecordingConfiguration getActiveRecordingConfiguration() {
    return null;
  }

  public void setLogSessionId(LogSessionId id) {
    logSession = Objects.requireNonNull(id);
  }

  public LogSessionId getLogSessionId() {
    return logSession != null ? logSession : LogSessionId.LOG_SESSION_ID_NONE;
  }

  /** Null, as on a phone that keeps none: the SDK jar's {@code PersistableBundle} holds nothing. */
  public @Nullable PersistableBundle getMetrics() {
    return null;
  }

  /**
   * The descriptor may be closed after {@link #prepare}. On Windows, where Java cannot duplicate
   * one, it must stay open until {@link #stop}.
   */
  public void setOutputFile(@Nullable FileDescriptor fd) {
    outputFile = null;
    output = fd == null ? null : () -> OutputFile.of(fd);
  }

  public void setOutputFile(@Nullable File file) {
    outputFile = file;
    output = file == null ? null : () -> OutputFile.open(file);
  }

  public void setOutputFile(@Nullable String path) {
    setOutputFile(path == null ? null : new File(path));
  }

  public void setNextOutputFile(FileDescriptor fd) throws IOException {
    ties().natives.setNextOutputFile(() -> OutputFile.of(fd));
  }

  public void setNextOutputFile(File file) throws IOException {
    checkWritable(file);
    ties().natives.setNextOutputFile(() -> OutputFile.open(file));
  }

  /** Android opens a file, and so creates it, before the recorder's state is looked at. */
  private static void checkWritable(File file) throws IOException {
    new RandomAccessFile(file, "rw").close();
  }

  public void prepare() throws IOException {
    try (var hop = ties().trace.down("prepare")) {
      if (outputFile != null) {
        checkWritable(outputFile);
      }
      ties().natives.prepare(output, previewSurface != null, Surface.queueIfValid(previewSurface));
    }
  }

  public void start() {
    try (var hop = ties().trace.down("start")) {
      ties().natives.start();
    }
  }

  public void stop() {
    try (var hop = ties().trace.down("stop")) {
      ties().natives.stop();
    }
  }

  public void pause() {
    try (var hop = ties().trace.down("pause")) {
      ties().natives.pause();
    }
  }

  public void resume() {
    try (var hop = ties().trace.down("resume")) {
      ties().natives.resume();
    }
  }

  public void reset() {
    try (var hop = ties().trace.down("reset")) {
      ties().natives.native_reset();
      ties().events.removeCallbacksAndMessages(null);
    }
  }

  public void release() {
    try (var hop = ties().trace.down("release")) {
      ties().natives.release();
      ties().events.removeCallbacksAndMessages(null);
    }
  }

  public void setOnErrorListener(@Nullable OnErrorListener l) {
    errorListener = l;
  }

  public void setOnInfoListener(@Nullable OnInfoListener listener) {
    infoListener = listener;
  }

  private final class EventPoster implements RecorderListener {
    private final Handler events;

    EventPoster(Handler events) {
      this.events = events;
    }

    @Override
    public void onInfo(Info info) {
      events.post(
          () -> {
            OnInfoListener listener = infoListener;
            if (listener != null) {
              listener.onInfo(MediaRecorder.this, info.code(), 0);
            }
          });
    }

    @Override
    public void onError() {
      events.post(
          () -> {
            OnErrorListener listener = errorListener;
            if (listener != null) {
              listener.onError(MediaRecorder.this, MEDIA_RECORDER_ERROR_UNKNOWN, 0);
            }
          });
    }
  }

  public interface OnErrorListener {
    void onError(MediaRecorder mr, int what, int extra);
  }

  public interface OnInfoListener {
    void onInfo(MediaRecorder mr, int what, int extra);
  }

  public static class AudioSource {
    public static final int DEFAULT = 0;
    public static final int MIC = 1;
    public static final int VOICE_UPLINK = 2;
    public static final int VOICE_DOWNLINK = 3;
    public static final int VOICE_CALL = 4;
    public static final int CAMCORDER = 5;
    public static final int VOICE_RECOGNITION = 6;
    public static final int VOICE_COMMUNICATION = 7;
    public static final int REMOTE_SUBMIX = 8;
    public static final int UNPROCESSED = 9;
    public static final int VOICE_PERFORMANCE = 10;

    private AudioSource() {}
  }

  public static class VideoSource {
    public static final int DEFAULT = 0;
    public static final int CAMERA = 1;
    public static final int SURFACE = 2;

    private VideoSource() {}
  }

  public static class OutputFormat {
    public static final int DEFAULT = 0;
    public static final int THREE_GPP = 1;
    public static final int MPEG_4 = 2;
    public static final int RAW_AMR = 3;
    public static final int AMR_NB = 3;
    public static final int AMR_WB = 4;
    public static final int AAC_ADTS = 6;
    public static final int MPEG_2_TS = 8;
    public static final int WEBM = 9;
    public static final int OGG = 11;

    private OutputFormat() {}
  }

  public static class AudioEncoder {
    public static final int DEFAULT = 0;
    public static final int AMR_NB = 1;
    public static final int AMR_WB = 2;
    public static final int AAC = 3;
    public static final int HE_AAC = 4;
    public static final int AAC_ELD = 5;
    public static final int VORBIS = 6;
    public static final int OPUS = 7;

    private AudioEncoder() {}
  }

  public static class VideoEncoder {
    public static final int DEFAULT = 0;
    public static final int H263 = 1;
    public static final int H264 = 2;
    public static final int MPEG_4_SP = 3;
    public static final int VP8 = 4;
    public static final int HEVC = 5;
    public static final int VP9 = 6;
    public static final int DOLBY_VISION = 7;
    public static final int AV1 = 8;
    public static final int APV = 9;

    private VideoEncoder() {}
  }

  public static class MetricsConstants {
    public static final String AUDIO_BITRATE = "android.media.mediarecorder.audio-bitrate";
    public static final String AUDIO_CHANNELS = "android.media.mediarecorder.audio-channels";
    public static final String AUDIO_SAMPLERATE = "android.media.mediarecorder.audio-samplerate";
    public static final String AUDIO_TIMESCALE = "android.media.mediarecorder.audio-timescale";
    public static final String CAPTURE_FPS = "android.media.mediarecorder.capture-fps";
    public static final String CAPTURE_FPS_ENABLE = "android.media.mediarecorder.capture-fpsenable";
    public static final String FRAMERATE = "android.media.mediarecorder.frame-rate";
    public static final String HEIGHT = "android.media.mediarecorder.height";
    public static final String MOVIE_TIMESCALE = "android.media.mediarecorder.movie-timescale";
    public static final String ROTATION = "android.media.mediarecorder.rotation";
    public static final String VIDEO_BITRATE = "android.media.mediarecorder.video-bitrate";
    public static final String VIDEO_IFRAME_INTERVAL =
        "android.media.mediarecorder.video-iframe-interval";
    public static final String VIDEO_LEVEL = "android.media.mediarecorder.video-encoder-level";
    public static final String VIDEO_PROFILE = "android.media.mediarecorder.video-encoder-profile";
    public static final String VIDEO_TIMESCALE = "android.media.mediarecorder.video-timescale";
    public static final String WIDTH = "android.media.mediarecorder.width";

    private MetricsConstants() {}
  }
}
