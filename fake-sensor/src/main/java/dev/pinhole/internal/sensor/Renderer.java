package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Filters;
import dev.pinhole.internal.raster.Region;
import dev.pinhole.internal.raster.Sprite;
import dev.pinhole.internal.raster.YuvPlanes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws frames of one size into memory that it keeps, redrawing only what has changed. */
final class Renderer {
  private final Nv12Image image;
  private final YuvPlanes backdrop;
  private @Nullable YuvPlanes canvas;
  private @Nullable Plan drawn;

  Renderer(Size size) {
    image = new Nv12Image(size);
    backdrop = YuvPlanes.yuv420(size.width(), size.height());
  }

  /** Draws a single frame, keeping nothing for a next one. */
  static Nv12Image drawOnce(Plan plan) {
    var renderer = new Renderer(plan.size());
    renderer.canvas = renderer.backdrop;
    return renderer.draw(plan);
  }

  /** The result is overwritten by the next call. */
  Nv12Image draw(Plan plan) {
    Plan previous = drawn;
    // The null check spares a test's first frame the linking of a record's equals.
    if (previous != null && plan.equals(previous)) {
      return image;
    }
    drawn = null; // A video can fail half way through a frame.
    boolean sameBackdrop = previous != null && plan.backdrop().equals(previous.backdrop());
    if (!sameBackdrop) {
      plan.backdrop().paintAsBackdrop(backdrop);
    }
    List<Region> changed =
        previous != null && sameBackdrop && previous.isPlain() && plan.isPlain()
            ? underProps(previous, plan)
            : List.of(backdrop.whole());
    YuvPlanes picture =
        plan.props().isEmpty() && !plan.isGraded() ? backdrop : clearedCanvas(changed);
    for (Sprite prop : plan.props()) {
      prop.paintOver(picture);
    }
    if (plan.isGraded()) {
      plan.grade().apply(picture);
    }
    for (Region region : changed) {
      picture.writeTo(image, region);
    }
    Filters.sharpen(image, plan.sharpening());
    applyEffect(plan.effect());
    plan.noise().addTo(image);
    drawn = plan;
    return image;
  }

  /** Where each prop was and is. One that has moved a little needs one region, not two. */
  private List<Region> underProps(Plan previous, Plan plan) {
    List<Region> regions = new ArrayList<>();
    for (Sprite prop : plan.props()) {
      regions.add(prop.regionOn(backdrop));
    }
    for (int i = 0; i < previous.props().size(); i++) {
      Region old = previous.props().get(i).regionOn(backdrop);
      if (i < plan.props().size() && old.overlaps(regions.get(i))) {
        regions.set(i, old.union(regions.get(i)));
      } else {
        regions.add(old);
      }
    }
    return regions;
  }

  /** The canvas, with the bare backdrop in some regions. Nothing outside them is looked at. */
  private YuvPlanes clearedCanvas(List<Region> regions) {
    if (canvas == null) {
      canvas = YuvPlanes.yuv420(image.size().width(), image.size().height());
    }
    for (Region region : regions) {
      canvas.copyFrom(backdrop, region);
    }
    return canvas;
  }

  private void applyEffect(Effect effect) {
    if (effect == Effect.NONE) {
      return;
    }
    byte[] luma = new byte[256];
    byte[][] chroma = new byte[2][256];
    for (int level = 0; level < 256; level++) {
      luma[level] = (byte) effect.luma(level);
      chroma[0][level] = (byte) effect.chroma(level, false);
      chroma[1][level] = (byte) effect.chroma(level, true);
    }
    byte[] data = image.data();
    int chromaStart = image.chromaRow(0);
    for (int i = 0; i < chromaStart; i++) {
      data[i] = luma[data[i] & 255];
    }
    for (int i = chromaStart; i < data.length; i++) {
      data[i] = chroma[i & 1][data[i] & 255];
    }
  }
}
