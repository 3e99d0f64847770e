package dev.pinhole.internal.robolectric.pixels;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Colors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Textured triangles over a colour, drawn only when somebody reads them. Immutable. */
public final class Composition implements Pixels {
  /**
   * Each layer keeps a frame alive, so a target that is never cleared is flattened now and then.
   */
  private static final int MAX_LAYERS = 16;

  private static final Box ALL = new Box(0, 0, 1, 1);

  private final Size size;
  private final int background;
  private final List<Layer> layers;

  private Composition(Size size, int background, List<Layer> layers) {
    this.size = Nv12Image.sizeToHold(size);
    this.background = background;
    this.layers = layers;
  }

  /** One colour, as {@code 0xRRGGBB}. An odd side grows by a pixel. */
  public static Composition of(Size size, int rgb) {
    return new Composition(size, rgb, List.of());
  }

  /** An image that does not change. */
  private static Composition of(Size size, Supplier<Nv12Image> image) {
    var whole =
        List.of(
            new Layer.Corner(0, 0, 0, 0),
            new Layer.Corner(2, 0, 2, 0),
            new Layer.Corner(0, 2, 0, 2));
    return of(size, 0).with(new Layer(reader -> reader.accept(image.get()), whole, ALL));
  }

  public Composition with(Layer top) {
    if (layers.size() == MAX_LAYERS) {
      Nv12Image flat = copy();
      return of(size, () -> flat).with(top);
    }
    return new Composition(
        size, background, Stream.concat(layers.stream(), Stream.of(top)).toList());
  }

  @Override
  public Size size() {
    return size;
  }

  @Override
  public Nv12Image copy() {
    var image = new Nv12Image(size);
    byte[] data = image.data();
    Arrays.fill(data, 0, image.chromaRow(0), (byte) Colors.y(background));
    byte u = (byte) Colors.u(background);
    byte v = (byte) Colors.v(background);
    for (int at = image.chromaRow(0); at < data.length; at += 2) {
      data[at] = u;
      data[at + 1] = v;
    }
    layers.forEach(layer -> layer.drawOn(image));
    return image;
  }

  @Override
  public Composition resized(Size other) {
    return new Composition(other, background, layers);
  }

  @Override
  public Pixels turned(int degrees) {
    throw new UnsupportedOperationException("Only a camera's still is turned.");
  }
}
