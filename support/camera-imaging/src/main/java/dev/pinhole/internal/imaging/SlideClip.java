package dev.pinhole.internal.imaging;

import dev.pinhole.internal.raster.Picture;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Still pictures in turn. The first one decides the shape of the stage. */
final class SlideClip implements Clip {
  private final List<Source> pictures;
  private final Timeline timeline;
  private final double aspect;
  private int currentIndex;
  private Picture current;

  SlideClip(List<Source> pictures, long nanosEach) {
    this.pictures = pictures;
    timeline = Timeline.ofDurations(LongStream.generate(() -> nanosEach).limit(pictures.size()));
    current = Media.picture(pictures.get(0));
    aspect = current.aspect();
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
  public synchronized void lend(int index, Consumer<Picture> reader) {
    if (index != currentIndex) {
      current = Media.picture(pictures.get(index));
      currentIndex = index;
    }
    reader.accept(current);
  }
}
