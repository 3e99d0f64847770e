package dev.pinhole.internal.world;

import dev.pinhole.internal.imaging.Clip;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Painter;

/** A moving picture, which starts again at its end or else holds its last frame. */
public record ClipLook(Clip clip, boolean loops) implements Look {
  /** Frame periods are rounded, so a frame that is due within this much counts as due. */
  private static final long SLACK = 100_000;

  /** Only an index, so a frame that nobody reads is never decoded. */
  private record Frame(Clip clip, int index) implements Drawing {
    @Override
    public void paint(Painter painter) {
      clip.lend(index, picture -> painter.picture(picture, clip.aspect()));
    }

    @Override
    public Box extent() {
      return new Box(0, 0, 1, clip.aspect());
    }
  }

  @Override
  public double aspect() {
    return clip.aspect();
  }

  @Override
  public Drawing at(long nanos) {
    return new Frame(clip, clip.timeline().indexAt(ownTime(nanos)));
  }

  @Override
  public long ownTime(long nanos) {
    long length = clip.timeline().length();
    return loops ? (nanos + SLACK) % length : Math.min(nanos + SLACK, length - 1);
  }
}
