package dev.pinhole.internal.media;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.imaging.Mp4Writer;
import dev.pinhole.internal.imaging.VideoEncoder;
import dev.pinhole.internal.imaging.VideoFormat;
import dev.pinhole.internal.media.RecorderListener.Info;
import dev.pinhole.trace.Layer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** libstagefright/MPEG4Writer.cpp: writes frames to the output, within the app's limits. */
final class MPEG4Writer {
  private final Platform platform;
  private final Tracer trace;
  private final RecorderSettings settings;
  private final VideoFormat format;
  private final RecorderListener listener;
  private final MediaCodecSource codec;
  private OutputFile file;
  private @Nullable OutputFile nextFile;
  private @Nullable Mp4Writer writer;

  /** Why the file is of no use. */
  private @Nullable String failure;

  private long largestFrame;
  private boolean warned;
  private boolean ended;
  private int frames;

  MPEG4Writer(
      Platform platform,
      RecorderSettings settings,
      int frameRate,
      OutputFile file,
      RecorderListener listener) {
    this.platform = platform;
    this.trace = platform.tracer(Layer.SERVICE, MPEG4Writer.class);
    this.settings = settings;
    this.format =
        new VideoFormat(
            settings.size,
            frameRate,
            settings.bitRate,
            settings.orientation,
            settings.location,
            settings.sound());
    this.codec =
        new MediaCodecSource(platform, format, e -> fail("The encoder failed: " + e.getMessage()));
    this.file = file;
    this.listener = listener;
  }

  void setNextFile(OutputFile next) throws IOException {
    if (nextFile != null || ended) {
      next.close();
      throw Status.INVALID_OPERATION.because(
          "The next file is already set, or recording has ended.");
    }
    nextFile = next;
  }

  void offer(Pixels pixels, long nanos) {
    codec.offer(() -> addSample(pixels, nanos));
  }

  private void addSample(Pixels pixels, long nanos) {
    if (ended) {
      return;
    }
    try (var hop = trace.up("addSample", frames)) {
      if (settings.maxNanos > 0 && nanos + 1_000_000 > settings.maxNanos) {
        end(Info.MAX_DURATION_REACHED);
      } else if (hasRoom()) {
        codec.encode(pixels, nanos, sample -> write(sample, nanos));
      } else if (nextFile == null) {
        end(Info.MAX_FILESIZE_REACHED);
      } else {
        finishFile();
        file = nextFile;
        nextFile = null;
        warned = false;
        listener.onInfo(Info.NEXT_OUTPUT_FILE_STARTED);
        codec.encode(pixels, nanos, sample -> write(sample, nanos));
      }
    } catch (IOException e) {
      fail(OutputFile.unwritable(e));
    }
  }

  private void fail(String reason) {
    failure = reason;
    ended = true;
    listener.onError();
  }

  private boolean hasRoom() throws IOException {
    return settings.maxBytes <= 0
        || writer == null
        || writer.size() + 2 * largestFrame <= settings.maxBytes;
  }

  private void write(VideoEncoder.Sample sample, long nanos) {
    try {
      if (writer == null) {
        writer = new Mp4Writer(file.channel(), format);
      }
      long before = writer.size();
      writer.add(sample, nanos);
      frames++;
      largestFrame = Math.max(largestFrame, writer.size() - before);
      boolean nearlyFull = writer.size() + 2 * largestFrame > settings.maxBytes * 0.9;
      if (settings.maxBytes > 0 && nearlyFull && !warned) {
        warned = true;
        listener.onInfo(Info.MAX_FILESIZE_APPROACHING);
      }
    } catch (IOException e) {
      fail(OutputFile.unwritable(e));
    }
  }

  private void end(Info why) throws IOException {
    ended = true;
    finishFile();
    listener.onInfo(why);
  }

  private void finishFile() throws IOException {
    Mp4Writer finished = writer;
    writer = null;
    codec.reset();
    try {
      if (finished != null) {
        finished.finish(platform.dateAt(platform.scheduler().now()));
      }
    } finally {
      file.close();
    }
  }

  /** Finishes the file, and throws if it is of no use. */
  void stop() {
    try (var hop = trace.down("stop", frames)) {
      codec.drain();
      ended = true;
      if (nextFile != null) {
        nextFile.close();
      }
      finishFile();
    } catch (IOException e) {
      failure = failure == null ? OutputFile.unwritable(e) : failure;
    }
    if (failure != null) {
      throw Status.UNKNOWN_ERROR.because(failure);
    }
    if (frames == 0) {
      throw Status.ERROR_MALFORMED.because(
          "No frame was recorded. Let some time pass between start() and stop().");
    }
  }
}
