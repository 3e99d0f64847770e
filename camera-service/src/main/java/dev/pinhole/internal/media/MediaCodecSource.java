package dev.pinhole.internal.media;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.imaging.VideoEncoder;
import dev.pinhole.internal.imaging.VideoFormat;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * libstagefright/MediaCodecSource.cpp: feeds the encoder, which works outside the stack on one
 * frame at a time. One more may wait for it, and a newer frame takes that one's place, so a slow
 * encoder drops frames and the camera keeps its pace. Every method needs the stack lock.
 */
public final class MediaCodecSource {
  private static final Duration LONGEST_FRAME = Duration.ofMinutes(1);

  private final Scheduler scheduler;
  private final StackQueue looper;
  private final VideoFormat format;
  private final Consumer<RuntimeException> onError;
  private final byte[] input;
  private @Nullable VideoEncoder encoder;
  private @Nullable Runnable waiting;
  private boolean busy;

  public MediaCodecSource(
      Platform platform, VideoFormat format, Consumer<RuntimeException> onError) {
    this.scheduler = platform.scheduler();
    this.looper = scheduler.newQueue("CodecLooper");
    this.format = format;
    this.onError = onError;
    this.input = new byte[(int) format.size().area() * 3 / 2];
  }

  /** Runs a frame's turn as soon as the encoder is free, unless a later frame comes first. */
  public void offer(Runnable turn) {
    if (busy) {
      waiting = turn;
    } else {
      turn.run();
    }
  }

  /** Only in a frame's turn. */
  public void encode(Pixels pixels, long nanos, Consumer<VideoEncoder.Sample> then) {
    VideoEncoder.toPlanar(pixels.borrow(), input);
    VideoEncoder current = encoder == null ? VideoEncoder.open(format) : encoder;
    encoder = current;
    busy = true;
    scheduler.offload(
        looper,
        "MediaCodec",
        () -> {
          try {
            VideoEncoder.Sample sample = current.encode(input, nanos);
            return () -> onDone(() -> then.accept(sample));
          } catch (RuntimeException e) {
            return () -> onDone(() -> onError.accept(e));
          }
        });
  }

  private void onDone(Runnable outcome) {
    Runnable next = waiting;
    waiting = null;
    busy = false;
    outcome.run();
    if (next != null) {
      next.run();
    }
  }

  /** Waits until every frame that was not dropped has come out. */
  public void drain() {
    scheduler.await(() -> !busy, LONGEST_FRAME);
  }

  /** Frees the encoder. A further frame starts a new stream. */
  public void reset() {
    if (encoder != null) {
      encoder.close();
      encoder = null;
    }
  }
}
