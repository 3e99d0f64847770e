package dev.pinhole.internal.ffmpeg;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.ffmpeg.helper.Word;
import dev.pinhole.internal.imaging.Clip;
import dev.pinhole.internal.imaging.Limits;
import dev.pinhole.internal.imaging.Timeline;
import dev.pinhole.internal.imaging.VideoColors;
import dev.pinhole.internal.raster.Picture;
import dev.pinhole.internal.raster.YuvPlanes;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A video that the helper decodes. Each frame arrives in the memory of the one before. */
final class FfmpegClip implements Clip {
  /** The samples' meaning, which a video may change as it goes. */
  private record Format(Size size, int matrix, boolean fullRange) {}

  private record Memory(Format format, YuvPlanes planes, VideoColors colors) {}

  private final long number = Helper.newNumber();
  private final MediaFile file;
  private final Timeline timeline;

  /** For each frame, its time and its key frame's, as the helper counts them. */
  private final long[] times;

  private double aspect;
  private @Nullable Memory memory;
  private @Nullable Picture current;
  private int currentIndex;

  private FfmpegClip(MediaFile file, DataInputStream index) throws IOException {
    this.file = file;
    long length = index.readLong();
    long[] starts = new long[index.readInt()];
    times = new long[2 * starts.length];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = index.readLong();
      times[2 * i] = index.readLong();
      times[2 * i + 1] = index.readLong();
    }
    timeline = new Timeline(starts, length);
  }

  /** Decodes the first frame, so that a video that cannot be shown is refused at once. */
  static Clip open(MediaFile file, String label) {
    FfmpegClip clip =
        file.ask(
            Word.INDEX,
            () -> label,
            out -> {
              file.writeTo(out);
              out.writeInt(Limits.VIDEO_FRAMES);
            },
            in -> new FfmpegClip(file, in));
    clip.lend(0, first -> clip.aspect = first.aspect());
    return clip;
  }

  @Override
  public double aspect() {
    return aspect;
  }

  @Override
  public Timeline timeline() {
    return timeline;
  }

  @Override
  public boolean isSlowToSeek() {
    return true;
  }

  @Override
  public synchronized void lend(int index, Consumer<Picture> reader) {
    if (current == null || index != currentIndex) {
      current = null;
      current =
          file.ask(
              Word.FRAME,
              () -> "video at frame " + index,
              out -> {
                out.writeLong(number);
                file.writeTo(out);
                out.writeLong(Limits.VIDEO_PIXELS);
                out.writeLong(times[2 * index]);
                out.writeLong(times[2 * index + 1]);
              },
              this::readFrame);
      currentIndex = index;
    }
    reader.accept(current);
  }

  private Picture readFrame(DataInputStream in) throws IOException {
    MediaFile.Layout layout = MediaFile.Layout.readFrom(in);
    Size size = layout.size();
    var format = new Format(size, in.readInt(), in.readBoolean());
    if (memory == null || !memory.format.equals(format)) {
      memory =
          new Memory(
              format,
              YuvPlanes.yuv420(size.width(), size.height()),
              VideoColors.of(format.matrix, format.fullRange, size));
    }
    Helper.readFully(in, memory.planes.y().data);
    Helper.readFully(in, memory.planes.u().data);
    Helper.readFully(in, memory.planes.v().data);
    memory.colors.convert(memory.planes);
    return layout.show(memory.planes);
  }
}
