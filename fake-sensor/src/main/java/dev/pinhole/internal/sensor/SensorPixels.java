package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import java.util.function.Consumer;

/** An exposure as one stream sees it. */
record SensorPixels(Exposure exposure, Size stream, int degrees, Renderers renderers)
    implements Pixels {
  @Override
  public Size size() {
    return stream.turned(degrees);
  }

  @Override
  public Nv12Image borrow() {
    return renderers.draw(Plan.of(exposure, stream, degrees));
  }

  @Override
  public void lend(Consumer<Nv12Image> reader) {
    renderers.lend(Plan.of(exposure, stream, degrees), reader);
  }

  @Override
  public Nv12Image copy() {
    return Renderer.drawOnce(Plan.of(exposure, stream, degrees));
  }

  @Override
  public Pixels resized(Size size) {
    return new SensorPixels(exposure, size.turned(degrees), degrees, renderers);
  }

  @Override
  public Pixels turned(int further) {
    return new SensorPixels(exposure, stream, (degrees + further) % 360, renderers);
  }

  @Override
  public boolean isSlowToSeek() {
    return exposure.moment().world().showsVideo();
  }
}
