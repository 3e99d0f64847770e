package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Picture;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An H.264 MP4, decoded in Java. Frames come out of the decoder in another order than they are
 * shown, so the few that are early wait here. The file is open only while frames are being read
 * from it.
 */
final class H264Clip implements Clip {
  /** H.264 reorders across no more frames than this. */
  private static final int MAX_REORDERING = 16;

  private final Source source;
  private final SourceBytes file;
  private final Mp4Track track;
  private final double aspect;
  private final Map<Integer, Picture> bySample = new HashMap<>();
  private @Nullable JCodecDecoder decoder;
  private int nextSample;

  /** Decodes the first frame, so that a video that cannot be shown is refused at once. */
  H264Clip(Source source) {
    this.source = source;
    this.file = new SourceBytes(source);
    Size size;
    try (file) {
      track = Mp4Track.read(file);
      size = JCodecDecoder.codedSize(track.format);
      if (size.area() <= Limits.VIDEO_PIXELS) {
        new H264Slices(track).survey(file);
      }
    } catch (Unsupported e) {
      throw e.refusalOf(source);
    } catch (IOException | RuntimeException e) {
      throw source.damaged("MP4", e);
    }
    if (size.area() > Limits.VIDEO_PIXELS) {
      throw Limits.videoTooLarge(source, size);
    }
    this.aspect = frame(0).aspect();
  }

  @Override
  public double aspect() {
    return aspect;
  }

  @Override
  public Timeline timeline() {
    return track.timeline;
  }

  @Override
  public boolean isSlowToSeek() {
    return true;
  }

  @Override
  public void lend(int index, Consumer<Picture> reader) {
    reader.accept(frame(index));
  }

  private synchronized Picture frame(int index) {
    int wanted = track.shown[index];
    bySample.keySet().removeIf(sample -> !isWorthKeeping(sample, wanted));
    if (!bySample.containsKey(wanted)) {
      try (file) {
        decodeUpTo(wanted);
        Objects.requireNonNull(bySample.get(wanted), "the frame is timed before its key frame");
      } catch (IOException e) {
        decoder = null;
        throw source.unreadable(e);
      } catch (RuntimeException e) {
        decoder = null;
        throw e instanceof Unsupported known
            ? known.refusalOf(source)
            : source.damaged("video at frame " + index, e);
      }
    }
    return Objects.requireNonNull(bySample.get(wanted));
  }

  private boolean isWorthKeeping(int sample, int wanted) {
    return track.times[sample] >= track.times[wanted]
        && Math.abs(sample - wanted) <= MAX_REORDERING;
  }

  private void decodeUpTo(int wanted) throws IOException {
    int key = Math.max(0, track.keyFrames.previousSetBit(wanted));
    if (key > 0 && track.times[key] > track.times[wanted]) {
      // In an open group of pictures, a frame shown before its key frame needs the group before.
      key = Math.max(0, track.keyFrames.previousSetBit(key - 1));
    }
    if (decoder == null || wanted < nextSample || key > nextSample + MAX_REORDERING) {
      decoder = new JCodecDecoder(track);
      nextSample = key;
    }
    for (; nextSample <= wanted; nextSample++) {
      if (nextSample > key && track.times[nextSample] < track.times[key]) {
        continue; // It leans on the group before, and nothing later leans on it.
      }
      decoder.decode(file.read(track.offsets[nextSample], track.sizes[nextSample]));
      if (isWorthKeeping(nextSample, wanted)) {
        bySample.put(nextSample, decoder.toPicture());
      }
    }
  }
}
