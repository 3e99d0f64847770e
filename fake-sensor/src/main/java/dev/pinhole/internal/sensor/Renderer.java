package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Sprite;
import dev.pinhole.internal.raster.YuvPlanes;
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
    if (plan.equals(previous)) {
      return image;
    }
    drawn = null; // A video can fail half way through a frame.
    if (previous == null || !plan.backdrop().equals(previous.backdrop())) {
      plan.backdrop().paintAsBackdrop(backdrop);
    }
    boolean graded = !plan.grade().equals(Grade.NONE);
    YuvPlanes picture = plan.props().isEmpty() && !graded ? backdrop : copyOfBackdrop();
    for (Sprite prop : plan.props()) {
      prop.paintOver(picture);
    }
    if (graded) {
      plan.grade().apply(picture);
    }
    interleave(picture);
    applyEffect(plan.effect());
    plan.noise().addTo(image);
    drawn = plan;
    return image;
  }

  private YuvPlanes copyOfBackdrop() {
    if (canvas == null) {
      canvas = YuvPlanes.yuv420(image.size().width(), image.size().height());
    }
    canvas.copyFrom(backdrop);
    return canvas;
  }

  private void interleave(YuvPlanes picture) {
    int width = image.size().width();
    byte[] out = image.data();
    for (int y = 0; y < image.size().height(); y++) {
      System.arraycopy(picture.y().data, y * width, out, image.lumaRow(y), width);
    }
    byte[] u = picture.u().data;
    byte[] v = picture.v().data;
    for (int y = 0, from = 0; y < image.size().height() / 2; y++) {
      for (int to = image.chromaRow(y), end = to + width; to < end; to += 2, from++) {
        out[to] = u[from];
        out[to + 1] = v[from];
      }
    }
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
