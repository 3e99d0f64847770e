package dev.pinhole.internal.robolectric.recording;

import android.media.MediaCodecInfo.CodecProfileLevel;
import android.media.MediaFormat;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.imaging.SilentAac;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/**
 * AAC, of silence alone. An app with a callback gets each input buffer when the last one's sound
 * has had its time, so that it never has to wait for the microphone.
 */
final class AacEncoder extends Encoder {
  private static final int FRAME = SilentAac.FRAME_SAMPLES;

  private final SilentAac sound;
  private final Scheduler scheduler;
  private final StackQueue pacer;
  private long samplesWaiting;
  private long nextInput;

  private AacEncoder(Scheduler scheduler, SilentAac sound, int inputBytes) {
    super(inputBytes, FRAME);
    this.sound = sound;
    this.scheduler = scheduler;
    this.pacer = scheduler.newQueue("CodecLooper");
    outputFormat.putAll(
        Map.of(
            MediaFormat.KEY_MIME,
            MediaFormat.MIMETYPE_AUDIO_AAC,
            MediaFormat.KEY_SAMPLE_RATE,
            sound.sampleRate(),
            MediaFormat.KEY_CHANNEL_COUNT,
            sound.channels(),
            MediaFormat.KEY_AAC_PROFILE,
            CodecProfileLevel.AACObjectLC));
  }

  static AacEncoder configure(Platform platform, MediaFormat format) {
    SilentAac sound = soundOf(format);
    return new AacEncoder(
        platform.scheduler(),
        sound,
        Math.max(
            FRAME * Short.BYTES * sound.channels(),
            number(format, MediaFormat.KEY_MAX_INPUT_SIZE, 0)));
  }

  static SilentAac soundOf(MediaFormat format) {
    int rate = number(format, MediaFormat.KEY_SAMPLE_RATE, 0);
    int channels = number(format, MediaFormat.KEY_CHANNEL_COUNT, 0);
    if (!SilentAac.RATES.contains(rate) || channels < 1 || channels > 2) {
      throw new IllegalArgumentException(
          "AAC has one channel or two, at one of " + SilentAac.RATES + " Hz, not " + format + ".");
    }
    return new SilentAac(rate, channels);
  }

  @Override
  void refill() {
    if (isSynchronous()) {
      super.refill();
    } else if (input.withApp.isEmpty()) {
      pacer.clear();
      nextInput = Math.max(nextInput, scheduler.now());
      pacer.postAt(nextInput, "offer an input buffer", this::offerInput);
    }
  }

  @Override
  void encode(ByteBuffer data, long micros) {
    if (data.mismatch(ByteBuffer.allocate(data.remaining())) >= 0) {
      throw RobolectricHost.notEmulated("Pinhole's AAC encoder takes only silence.");
    }
    int samples = data.remaining() / Short.BYTES / sound.channels();
    nextInput += nanosOf(samples);
    long first = micros * 1000 - nanosOf(samplesWaiting);
    samplesWaiting += samples;
    for (long done = 0; samplesWaiting >= FRAME; done += FRAME, samplesWaiting -= FRAME) {
      emit(
          ByteBuffer.wrap(sound.frame()),
          (first + nanosOf(done)) / 1000,
          true,
          () -> List.of(ByteBuffer.allocate(Short.BYTES).putShort(0, (short) sound.config())));
    }
  }

  private long nanosOf(long samples) {
    return samples * 1_000_000_000 / sound.sampleRate();
  }

  @Override
  void restart() {
    samplesWaiting = 0;
    pacer.clear();
  }
}
