package dev.pinhole.internal.raster;

import java.util.Arrays;
import java.util.List;

/** A drawing with all that decides its pixels: where it lands, its light and its blur radius. */
public record Sprite(Drawing drawing, Mapping toPixels, Tone tone, int blur) {
  /** Paints a drawing that fills the canvas. */
  public void paintAsBackdrop(YuvPlanes canvas) {
    drawing.paint(new Painter(canvas, toPixels, tone));
    canvas.blur(blur);
  }

  /** Paints the drawing in front of what the canvas holds. */
  public void paintOver(YuvPlanes canvas) {
    if (blur == 0) {
      drawing.paint(new Painter(canvas, toPixels, tone));
      return;
    }
    Region region = regionOn(canvas);
    if (region.isEmpty()) {
      return;
    }
    // The difference between the drawing on all 0 and on all 255 is its transparency.
    List<Plane> onLow = blurredOn(0, region).planes();
    List<Plane> onHigh = blurredOn(255, region).planes();
    for (int i = 0; i < 3; i++) {
      blend(onLow.get(i), onHigh.get(i), canvas.planes().get(i), i == 0 ? region : region.halved());
    }
  }

  /** The part of a canvas that {@link #paintOver} may change. */
  public Region regionOn(YuvPlanes canvas) {
    Box box = toPixels.map(drawing.extent());
    int margin = 2 * blur + 4;
    return Region.nearestEven(
        Box.around(box.centerX(), box.centerY(), box.width() + margin, box.height() + margin),
        canvas.y());
  }

  private YuvPlanes blurredOn(int background, Region region) {
    YuvPlanes layer = YuvPlanes.yuv420(region.width(), region.height());
    layer.planes().forEach(plane -> Arrays.fill(plane.data, (byte) background));
    drawing.paint(new Painter(layer, toPixels.shifted(-region.left(), -region.top()), tone));
    layer.blur(blur);
    return layer;
  }

  private static void blend(Plane onLow, Plane onHigh, Plane target, Region region) {
    for (int y = 0, from = 0; y < onLow.height; y++) {
      int to = (region.top() + y) * target.width + region.left();
      for (int x = 0; x < onLow.width; x++, from++, to++) {
        int own = onLow.data[from] & 255;
        int transparency = (onHigh.data[from] & 255) - own;
        target.data[to] = (byte) (own + ((target.data[to] & 255) * transparency + 127) / 255);
      }
    }
  }
}
