package dev.pinhole.internal.robolectric.recording;

import android.hardware.Camera;
import android.media.MediaRecorder;
import android.os.Handler;
import android.os.Looper;
import android.view.Surface;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.jni.RecorderNatives;
import dev.pinhole.internal.media.OutputFile;
import dev.pinhole.internal.media.RecorderListener;
import dev.pinhole.internal.robolectric.CameraShadow;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.platform.DescriptorShadow;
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
 * Robolectric's shadow. A method that is Java in Google's class runs first, with its checks.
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
  private boolean released;

  @Implementation
  @Override
  protected void setCamera(Camera camera) {
    natives().setCamera(Shadow.<CameraShadow>extract(camera).natives());
    super.setCamera(camera);
  }

  @Implementation
  @Override
  protected void setAudioSource(int source) {
    natives().setAudioSource(source);
    super.setAudioSource(source);
  }

  @Implementation
  @Override
  protected void setVideoSource(int source) {
    natives().setVideoSource(source);
    super.setVideoSource(source);
  }

  @Implementation
  @Override
  protected void setOutputFormat(int format) {
    natives().setOutputFormat(format);
    super.setOutputFormat(format);
  }

  @Implementation
  @Override
  protected void setAudioEncoder(int encoder) {
    natives().setAudioEncoder(encoder);
    super.setAudioEncoder(encoder);
  }

  @Implementation
  @Override
  protected void setVideoEncoder(int encoder) {
    natives().setVideoEncoder(encoder);
    super.setVideoEncoder(encoder);
  }

  @Implementation
  @Override
  protected void setVideoSize(int width, int height) {
    natives().setVideoSize(width, height);
    super.setVideoSize(width, height);
  }

  @Implementation
  @Override
  protected void setVideoFrameRate(int rate) {
    natives().setVideoFrameRate(rate);
    super.setVideoFrameRate(rate);
  }

  @Filter(order = Filter.Order.AFTER)
  @Override
  protected void setVideoEncodingBitRate(int rate) {
    natives().setVideoEncodingBitRate(rate);
    super.setVideoEncodingBitRate(rate);
  }

  @Filter(order = Filter.Order.AFTER)
  @Override
  protected void setAudioSamplingRate(int rate) {
    natives().setAudioSamplingRate(rate);
    super.setAudioSamplingRate(rate);
  }

  @Filter(order = Filter.Order.AFTER)
  @Override
  protected void setAudioChannels(int count) {
    natives().setAudioChannels(count);
    super.setAudioChannels(count);
  }

  @Filter(order = Filter.Order.AFTER)
  @Override
  protected void setAudioEncodingBitRate(int rate) {
    natives().setAudioEncodingBitRate();
    super.setAudioEncodingBitRate(rate);
  }

  @Filter(order = Filter.Order.AFTER, minSdk = 26)
  protected void setVideoEncodingProfileLevel(int profile, int level) {
    natives().setVideoEncodingProfileLevel();
  }

  @Implementation(minSdk = 30)
  protected void setPrivacySensitive(boolean sensitive) {
    natives().setPrivacySensitive(sensitive);
  }

  @Implementation(minSdk = 30)
  protected boolean isPrivacySensitive() {
    return natives().isPrivacySensitive();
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

  @Filter(order = Filter.Order.AFTER)
  @Override
  protected void setOutputFile(String path) {
    output = () -> OutputFile.open(new File(path));
    super.setOutputFile(path);
  }

  @Filter(order = Filter.Order.AFTER)
  @Override
  protected void setOutputFile(FileDescriptor descriptor) {
    output = () -> DescriptorShadow.outputTo(descriptor);
    super.setOutputFile(descriptor);
  }

  @Filter(order = Filter.Order.AFTER, minSdk = 26)
  protected void setOutputFile(File file) {
    output = () -> OutputFile.open(file);
  }

  @Filter(order = Filter.Order.AFTER, minSdk = 26)
  protected void setNextOutputFile(File file) throws IOException {
    natives().setNextOutputFile(() -> OutputFile.open(file));
  }

  @Filter(order = Filter.Order.AFTER, minSdk = 26)
  protected void setNextOutputFile(FileDescriptor descriptor) throws IOException {
    natives().setNextOutputFile(() -> DescriptorShadow.outputTo(descriptor));
  }

  /** There is no audio device, so only 0, which stands for none, can be chosen. */
  @Implementation(minSdk = 28)
  protected boolean native_setInputDevice(int deviceId) {
    return deviceId == 0;
  }

  @Implementation(minSdk = 29)
  protected int native_setPreferredMicrophoneDirection(int direction) {
    return Status.INVALID_OPERATION.code();
  }

  @Implementation(minSdk = 29)
  protected int native_setPreferredMicrophoneFieldDimension(float zoom) {
    return Status.INVALID_OPERATION.code();
  }

  @Implementation
  protected void native_setInputSurface(Surface surface) {
    natives().setInputSurface(Windows.of(surface));
  }

  @Filter(order = Filter.Order.AFTER)
  @Override
  protected void prepare() {
    super.prepare();
  }

  @Implementation
  protected void _prepare() throws IOException {
    Surface preview = getPreviewDisplay();
    natives()
        .prepare(
            output,
            preview != null,
            preview != null && preview.isValid() ? Windows.of(preview) : null);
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
    released = true;
    if (natives != null) {
      natives.release();
    }
    events.removeCallbacksAndMessages(null);
    super.release();
  }

  /** Made late, since a test's fields are set before its phone starts. */
  private synchronized RecorderNatives natives() {
    if (natives == null) {
      natives = new RecorderNatives(RobolectricHost.get().platform(), new EventPoster());
      if (released) {
        natives.release();
      }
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
