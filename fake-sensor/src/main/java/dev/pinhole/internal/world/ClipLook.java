package dev.pinhole.internal.world;

import dev.pinhole.internal.imaging.Clip;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Painter;
import dev.pinhole.internal.vision.FoundFace;
import java.util.List;

/** A moving picture, which starts again at its end or else holds its last frame. */
public final class ClipLook implements Look {
  /** Frame periods are rounded, so a frame that is due within this much counts as due. */
  private static final long SLACK = 100_000;

  /**
   * A clip whose first frame lasts this long is a slide show, and each picture gets a thorough
   * search.
   */
  private static final long SLIDE = 250_000_000;

  /** Only an index, so a frame that nobody reads is never decoded. */
  private record Frame(Clip clip, int index, FaceMemory memory) implements Footage {
    @Override
    public List<FoundFace> faces() {
      return memory.facesIn(
          this, index, clip.timeline().length() > SLIDE && clip.timeline().indexAt(SLIDE - 1) == 0);
    }

    @Override
    public void paint(Painter painter) {
      clip.lend(index, picture -> painter.picture(picture, clip.aspect()));
    }

    @Override
    public Box extent() {
      return new Box(0, 0, 1, clip.aspect());
    }
  }

  private final Clip clip;
  private final boolean loops;
  private final FaceMemory memory = new FaceMemory();

  public ClipLook(Clip clip, boolean loops) {
    this.clip = clip;
    this.loops = loops;
  }

  public Clip clip() {
    return clip;
  }

  @Override
  public double aspect() {
    return clip.aspect();
  }

  @Override
  public Drawing at(long nanos) {
    return new Frame(clip, clip.timeline().indexAt(ownTime(nanos)), memory);
  }

  @Override
  public long ownTime(long nanos) {
    long length = clip.timeline().length();
    return loops ? (nanos + SLACK) % length : Math.min(nanos + SLACK, length - 1);
  }
}
