package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * An animated GIF. Each frame is a patch on the ones before, so going back starts from the first.
 */
final class GifClip implements Clip {
  private static final long MAX_PIXELS = 16_000_000;
  private static final long CENTISECOND = 10_000_000;

  /** Browsers show a frame for 100 ms if it asks for 10 ms or less. */
  private static final int DEFAULT_DELAY = 10;

  private record Patch(int left, int top, String disposal, long nanos) {}

  private record Layout(Size size, List<Patch> patches) {}

  private final Source source;
  private final Size size;
  private final List<Patch> patches;
  private final Timeline timeline;
  private final int[] canvas;
  private final ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
  private int nextIndex;
  private @Nullable Picture current;

  private GifClip(Source source, Layout layout) {
    this.source = source;
    this.size = layout.size;
    this.patches = layout.patches;
    this.timeline = Timeline.ofDurations(patches.stream().mapToLong(Patch::nanos));
    this.canvas = new int[(int) size.area()];
    try (InputStream in = source.opener().open()) {
      reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(in.readAllBytes())));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** Null if the GIF has a single frame. */
  static @Nullable Clip openIfAnimated(Source source) {
    Layout layout = PictureReader.withReader(source, FileKind.GIF, GifClip::readLayout);
    if (layout.patches.size() < 2) {
      return null;
    }
    if (layout.size.area() > MAX_PIXELS) {
      throw source.refusal(
          "is "
              + layout.size
              + ", over the limit of 16 megapixels for an animation. Scale it down.");
    }
    return new GifClip(source, layout);
  }

  private static Layout readLayout(ImageReader reader) throws IOException {
    Element screen =
        child(
            reader.getStreamMetadata().getAsTree("javax_imageio_gif_stream_1.0"),
            "LogicalScreenDescriptor");
    int width = Math.max(reader.getWidth(0), number(screen, "logicalScreenWidth"));
    int height = Math.max(reader.getHeight(0), number(screen, "logicalScreenHeight"));
    List<Patch> patches = new ArrayList<>();
    for (int i = 0, count = reader.getNumImages(true); i < count; i++) {
      var tree = reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
      Element place = child(tree, "ImageDescriptor");
      Element control = child(tree, "GraphicControlExtension");
      int delay = number(control, "delayTime");
      patches.add(
          new Patch(
              number(place, "imageLeftPosition"),
              number(place, "imageTopPosition"),
              control.getAttribute("disposalMethod"),
              (delay <= 1 ? DEFAULT_DELAY : delay) * CENTISECOND));
      if ((long) reader.getWidth(i) * reader.getHeight(i)
          > Math.max(MAX_PIXELS, (long) width * height)) {
        throw new IOException("frame " + i + " is far larger than the picture");
      }
    }
    if (patches.size() > 1 && (long) width * height <= MAX_PIXELS) {
      reader.read(patches.size() - 1); // A file that was cut short fails here, and not in mid-test.
    }
    return new Layout(new Size(width, height), patches);
  }

  private static Element child(Node tree, String name) {
    return (Element) ((IIOMetadataNode) tree).getElementsByTagName(name).item(0);
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  @Override
  public double aspect() {
    return (double) size.height() / size.width();
  }

  @Override
  public Timeline timeline() {
    return timeline;
  }

  @Override
  public synchronized void lend(int index, Consumer<Picture> reader) {
    reader.accept(frame(index));
  }

  private Picture frame(int index) {
    if (current != null && index == nextIndex - 1) {
      return current;
    }
    if (index < nextIndex) {
      Arrays.fill(canvas, 0);
      nextIndex = 0;
    }
    var shown = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
    try {
      while (nextIndex <= index) {
        apply(patches.get(nextIndex), reader.read(nextIndex), shown);
        nextIndex++;
      }
      current = new Picture(AwtImages.toPlanes(shown, null));
    } catch (IOException | RuntimeException e) {
      throw source.damaged("GIF", e);
    }

    return current;
  }

  /** Draws the canvas and a patch into {@code shown}, and leaves the canvas ready for the next. */
  private void apply(Patch patch, BufferedImage pixels, BufferedImage shown) {
    shown.getRaster().setDataElements(0, 0, size.width(), size.height(), canvas);
    for (int y = 0; y < pixels.getHeight() && patch.top + y < size.height(); y++) {
      for (int x = 0; x < pixels.getWidth() && patch.left + x < size.width(); x++) {
        int argb = pixels.getRGB(x, y);
        int at = (patch.top + y) * size.width() + patch.left + x;
        if (argb >>> 24 != 0) {
          shown.setRGB(patch.left + x, patch.top + y, argb);
        }
        if (patch.disposal.equals("restoreToBackgroundColor")) {
          canvas[at] = 0;
        } else if (!patch.disposal.equals("restoreToPrevious") && argb >>> 24 != 0) {
          canvas[at] = argb;
        }
      }
    }
  }
}
