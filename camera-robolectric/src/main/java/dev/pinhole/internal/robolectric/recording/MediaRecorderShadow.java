package dev.pinhole.internal.robolectric.recording;

import android.hardware.Camera;
import android.media.MediaRecorder;
import android.os.Handler;
import android.os.Looper;
import android.view.Surface;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.RecorderNatives;
import dev.pinhole.internal.media.OutputFile;
import dev.pinhole.internal.media.RecorderListener;
import dev.pinhole.internal.robolectric.CameraShadow;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.view.Windows;
import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowMediaRecorder;

/**
 * Passes each call to the same {@link RecorderNatives} as Pinhole's own class, and then to
 * Robolectric's shadow.
 */
@Implements(className = "android.media.MediaRecorder")
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class MediaRecorderShadow extends ShadowMediaRecorder {
  @RealObject private MediaRecorder recorder;
  private final Handler events =
      new Handler(Objects.requireNonNullElse(Looper.myLooper(), Looper.getMainLooper()));
  private @Nullable RecorderNatives natives;
  private RecorderNatives.@Nullable Output output;
  private @Nullable BufferQueue input;

  @Implementation
  @Override
  protected void setCamera(Camera camera) {
    natives().setCamera(Shadow.<CameraShadow>extract(camera).natives());
    super.setCamera(camera);
  }

  @Implementation
  @Override
  protected void setAudioSource(int source) {
    natives().setAudioSource();
    super.setAudioSource(source);
  }

  @Implementation
  @Override
  protected void setVideoSource(int source) {
    natives().setVideoSource(source == MediaRecorder.VideoSource.SURFACE);
    super.setVideoSource(source);
  }

  @Implementation
  @Override
  protected void setOutputFormat(int format) {
    natives()
        .setOutputFormat(
            format >= MediaRecorder.OutputFormat.AMR_NB
                && format <= MediaRecorder.OutputFormat.AAC_ADTS);
    super.setOutputFormat(format);
  }

  @Implementation
  @Override
  protected void setAudioEncoder(int encoder) {
    natives().setAudioEncoder();
    super.setAudioEncoder(encoder);
  }

  @Implementation
  @Override
  protected void setVideoEncoder(int encoder) {
    natives().setVideoEncoder();
    super.setVideoEncoder(encoder);
  }

  @Implementation
  @Override
  protected void setVideoSize(int width, int height) {
    natives().setVideoSize(new Size(positive(width), positive(height)));
    super.setVideoSize(width, height);
  }

  @Implementation
  @Override
  protected void setVideoFrameRate(int rate) {
    natives().setVideoFrameRate(Math.min(positive(rate), 1000));
    super.setVideoFrameRate(rate);
  }

  @Implementation
  @Override
  protected void setVideoEncodingBitRate(int rate) {
    natives().setVideoEncodingBitRate(positive(rate));
    super.setVideoEncodingBitRate(rate);
  }

  @Implementation
  @Override
  protected void setAudioSamplingRate(int rate) {
    natives().setAudioSamplingRate(positive(rate));
    super.setAudioSamplingRate(rate);
  }

  @Implementation
  @Override
  protected void setAudioChannels(int count) {
    natives().setAudioChannels(positive(count));
    super.setAudioChannels(count);
  }

  @Implementation
  @Override
  protected void setMaxDuration(int millis) {
    natives().setMaxDuration(millis);
    super.setMaxDuration(millis);
  }

  @Implementation
  @Override
  protected void setMaxFileSize(long bytes) {
    natives().setMaxFileSize(bytes);
    super.setMaxFileSize(bytes);
  }

  @Filter(order = Filter.Order.AFTER)
  protected void setCaptureRate(double fps) {
    natives().setCaptureRate(fps);
  }

  @Filter(order = Filter.Order.AFTER)
  protected void setOrientationHint(int degrees) {
    natives().setOrientationHint(degrees);
  }

  @Filter(order = Filter.Order.AFTER)
  protected void setLocation(float latitude, float longitude) {
    natives().setLocation(latitude, longitude);
  }

  @Implementation
  @Override
  protected void setOutputFile(String path) {
    output = () -> OutputFile.open(new File(path));
    super.setOutputFile(path);
  }

  @Implementation
  @Override
  protected void setOutputFile(FileDescriptor descriptor) {
    output = () -> DescriptorShadow.outputTo(descriptor);
    super.setOutputFile(descriptor);
  }

  @Filter(order = Filter.Order.AFTER, minSdk = 26)
  protected void setOutputFile(File file) {
    output = () -> OutputFile.open(file);
  }

  @Implementation(minSdk = 26)
  protected void setNextOutputFile(File file) throws IOException {
    natives().setNextOutputFile(() -> OutputFile.open(file));
  }

  @Implementation(minSdk = 26)
  protected void setNextOutputFile(FileDescriptor descriptor) throws IOException {
    natives().setNextOutputFile(() -> DescriptorShadow.outputTo(descriptor));
  }

  @Implementation
  protected void native_setInputSurface(Surface surface) {
    natives().setInputSurface(Windows.of(surface));
  }

  @Implementation(methodName = "prepare")
  protected void prepareToRecord() throws IOException {
    Surface preview = getPreviewDisplay();
    if (output == null) {
      throw new IOException("No valid output file");
    } else if (preview != null && !preview.isValid()) {
      throw new IOException("invalid preview surface");
    }
    natives().prepare(output, preview == null ? null : Windows.of(preview));
    prepare();
  }

  @Implementation
  @Override
  protected Surface getSurface() {
    BufferQueue queue = input == null || input.isAbandoned() ? new BufferQueue() : input;
    natives().getSurface(queue);
    input = queue;
    return Windows.surfaceFor(queue);
  }

  @Implementation
  @Override
  protected void start() {
    natives().start();
    super.start();
  }

  @Implementation
  protected void pause() {
    natives().pause();
  }

  @Implementation
  protected void resume() {
    natives().resume();
  }

  @Implementation
  @Override
  protected void stop() {
    natives().stop();
    super.stop();
  }

  @Implementation
  @Override
  protected void reset() {
    natives().native_reset();
    events.removeCallbacksAndMessages(null);
    super.reset();
  }

  @Implementation
  @Override
  protected void release() {
    if (natives != null) {
      natives.release();
    }
    events.removeCallbacksAndMessages(null);
    super.release();
  }

  private static int positive(int value) {
    if (value <= 0) {
      throw new IllegalArgumentException(value + " is not positive");
    }
    return value;
  }

  /** Made late, since a test's fields are set before its phone starts. */
  private synchronized RecorderNatives natives() {
    if (natives == null) {
      natives = new RecorderNatives(RobolectricHost.get().platform(), new EventPoster());
    }
    return natives;
  }

  private final class EventPoster implements RecorderListener {
    @Override
    public void onInfo(Info info) {
      events.post(
          () ->
              Optional.ofNullable(getInfoListener())
                  .ifPresent(listener -> listener.onInfo(recorder, info.code(), 0)));
    }

    @Override
    public void onError() {
      events.post(
          () ->
              Optional.ofNullable(getErrorListener())
                  .ifPresent(
                      listener ->
                          listener.onError(
                              recorder, MediaRecorder.MEDIA_RECORDER_ERROR_UNKNOWN, 0)));
    }
  }
}
