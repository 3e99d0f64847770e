package dev.pinhole.internal.media;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.imaging.Ffmpeg;
import dev.pinhole.trace.Layer;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * StagefrightRecorder.cpp: one recording, from {@code prepare} to {@code stop}. Frames go to the
 * encoder on the {@code VideoEncoder} queue, and then handed back. Every instance method needs the
 * stack lock.
 */
public final class StagefrightRecorder {
  private static final int SURFACE_FRAME_RATE = 30;

  private final Platform platform;
  private final Tracer trace;
  private final StackQueue encoderThread;
  private final RecorderSettings settings;
  private final OutputFile file;
  private final RecorderListener listener;
  private @Nullable CameraSource source;
  private @Nullable RecordingClock clock;
  private @Nullable MPEG4Writer writer;

  public StagefrightRecorder(
      Platform platform, RecorderSettings settings, OutputFile file, RecorderListener listener) {
    this.platform = platform;
    this.trace = platform.tracer(Layer.SERVICE, StagefrightRecorder.class);
    this.encoderThread = platform.scheduler().newQueue("VideoEncoder");
    this.settings = settings;
    this.file = file;
    this.listener = listener;
  }

  /** Has the encoder get ready, which may take a second. Call it without the stack lock. */
  public static void prepareEncoder() {
    Ffmpeg.find().ifPresent(Ffmpeg::prepareToEncode);
  }

  /** Records from a camera, or from frames given to {@link #onSurfaceFrame} if that is null. */
  public void start(@Nullable RecordingProxy camera) {
    try (var hop = trace.down("start", settings.size)) {
      int rate = settings.frameRate > 0 ? settings.frameRate : SURFACE_FRAME_RATE;
      if (camera != null) {
        var cameraSource = new CameraSource(platform, camera);
        rate = cameraSource.init(settings.size, settings.frameRate, settings.previewTarget);
        cameraSource.start(
            frame ->
                encodeLater(
                    frame.pixels(),
                    frame.timestamp(),
                    () -> cameraSource.signalBufferReturned(frame)));
        source = cameraSource;
      }
      clock = new RecordingClock(rate, settings.captureRate);
      writer = new MPEG4Writer(platform, settings, rate, file, listener);
    } catch (StatusException e) {
      // Whatever is wrong with the camera, all that the recorder learns is that its source failed.
      throw Status.NO_INIT.because("The camera could not be used for recording: " + e.getMessage());
    }
  }

  public void onSurfaceFrame(BufferQueue.Frame frame) {
    encodeLater(frame.pixels().resized(settings.size), frame.timestamp(), () -> {});
  }

  private void encodeLater(Pixels pixels, long timestamp, Runnable handBack) {
    encoderThread.post(
        "encode a frame",
        () -> {
          try {
            if (clock != null && writer != null) {
              MPEG4Writer target = writer;
              clock.place(timestamp).ifPresent(nanos -> target.offer(pixels, nanos));
            }
          } finally {
            handBack.run();
          }
        });
  }

  public void setPaused(boolean paused) {
    Objects.requireNonNull(clock).setPaused(paused);
  }

  public void setNextOutputFile(OutputFile next) throws IOException {
    Objects.requireNonNull(writer).setNextFile(next);
  }

  /** Ends the recording if it began, and closes the output either way. */
  public void stop() {
    try (var hop = trace.down("stop")) {
      MPEG4Writer stopped = writer;
      writer = null;
      if (source != null) {
        source.stop();
        source = null;
      }
      encoderThread.clear();
      if (stopped != null) {
        stopped.stop();
      } else {
        file.close();
      }
    } catch (IOException e) {
      throw Status.UNKNOWN_ERROR.because("The output could not be closed: " + Text.reason(e));
    }
  }
}
