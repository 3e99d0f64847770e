package dev.pinhole.internal.robolectric.recording;

import android.media.AudioFormat;
import android.media.AudioRecord;
import android.media.AudioRecordingConfiguration;
import android.media.AudioTimestamp;
import android.os.SystemClock;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadows.ShadowAudioRecord;
import org.robolectric.shadows.ShadowAudioRecord.AudioRecordSource;
import org.robolectric.shadows.ShadowAudioRecord.AudioRecordSourceProvider;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/**
 * A silent microphone that keeps time. Robolectric's gives any amount of sound at once, so a
 * recording would never let the clock move. A source that the test has set is left as it is.
 */
@Implements(className = "android.media.AudioRecord")
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class AudioRecordShadow {
  /** How far ahead of the clock a reader may be, so that it need not wait at every turn. */
  private static final long HEAD_START = Duration.ofMillis(100).toNanos();

  @RealObject private AudioRecord record;
  private volatile long start;
  private volatile boolean recording;
  private long framesRead;

  @Implementation
  protected int native_start(int syncEvent, int session) {
    start = SystemClock.elapsedRealtimeNanos();
    framesRead = 0;
    recording = true;
    return AudioRecord.SUCCESS;
  }

  @Implementation
  protected static int native_get_min_buff_size(int rate, int channels, int encoding) {
    return ReflectionHelpers.callStaticMethod(
        ShadowAudioRecord.class,
        "native_get_min_buff_size",
        ClassParameter.from(int.class, rate),
        ClassParameter.from(int.class, channels),
        ClassParameter.from(int.class, encoding));
  }

  @Implementation
  protected boolean native_setInputDevice(int device) {
    return true;
  }

  /** Google's method trips over Robolectric's audio service. */
  @Implementation(minSdk = 29)
  protected @Nullable AudioRecordingConfiguration getActiveRecordingConfiguration() {
    return null;
  }

  @Implementation
  protected void native_stop() {
    recording = false;
  }

  @Implementation
  protected int native_get_timestamp(AudioTimestamp stamp, int timebase) {
    stamp.framePosition = 0;
    stamp.nanoTime = start;
    return AudioRecord.SUCCESS;
  }

  @Implementation
  protected int native_read_in_byte_array(byte[] data, int offset, int bytes, boolean blocking) {
    return source().readInByteArray(data, offset, await(bytes, 1, blocking), blocking);
  }

  @Implementation
  protected int native_read_in_short_array(short[] data, int offset, int count, boolean blocking) {
    return source().readInShortArray(data, offset, await(count, Short.BYTES, blocking), blocking);
  }

  @Implementation
  protected int native_read_in_float_array(float[] data, int offset, int count, boolean blocking) {
    return source().readInFloatArray(data, offset, await(count, Float.BYTES, blocking), blocking);
  }

  @Implementation
  protected int native_read_in_direct_buffer(Object buffer, int bytes, boolean blocking) {
    var direct = (ByteBuffer) buffer;
    return source()
        .readInDirectBuffer(
            direct, await(Math.min(bytes, direct.capacity()), 1, blocking), blocking);
  }

  /** How many of the values that are wanted have been heard. */
  private int await(int wanted, int bytesEach, boolean blocking) {
    RobolectricHost host = RobolectricHost.find();
    if (host == null
        || !source()
            .equals(ReflectionHelpers.getStaticField(ShadowAudioRecord.class, "DEFAULT_SOURCE"))) {
      return wanted;
    }
    int frameBytes =
        record.getChannelCount() * AudioFormat.getBytesPerSample(record.getAudioFormat());
    long frames = (long) wanted * bytesEach / frameBytes;
    if (blocking) {
      host.block(
          () -> !recording || framesWaiting() >= frames,
          Duration.ofNanos(
              1
                  + Math.max(0, frames - framesWaiting() + 1)
                      * 1_000_000_000
                      / record.getSampleRate()));
    }
    long taken = recording ? Math.min(frames, framesWaiting()) : 0;
    framesRead += taken;
    return (int) (taken * frameBytes / bytesEach);
  }

  private long framesWaiting() {
    return (SystemClock.elapsedRealtimeNanos() + HEAD_START - start)
            / 1000
            * record.getSampleRate()
            / 1_000_000
        - framesRead;
  }

  private AudioRecordSource source() {
    AtomicReference<AudioRecordSourceProvider> provider =
        ReflectionHelpers.getStaticField(ShadowAudioRecord.class, "audioRecordSourceProvider");
    return Objects.requireNonNull(provider.get()).get(record);
  }
}
