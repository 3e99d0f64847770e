package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.Picture;
import dev.pinhole.internal.raster.Plane;
import dev.pinhole.internal.raster.YuvPlanes;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A YUV4MPEG2 video: a line of settings, and then uncompressed frames that each follow a line. */
final class Y4mClip implements Clip {
  private static final int LONGEST_LINE = 1024;
  private static final Pattern SAMPLING =
      Pattern.compile("(420|422|444|411|mono)(?:jpeg|mpeg2|paldv|p?(9|1[0246]))?");

  private final Source source;
  private final SourceBytes bytes;
  private final Map<String, String> settings = new HashMap<>();
  private final Size size;
  private final String sampling;
  private final int bits;
  private final long[] offsets;
  private final Timeline timeline;
  private final VideoColors colors;
  private final ByteBuffer stored;
  private final Picture picture;

  Y4mClip(Source source) {
    this.source = source;
    this.bytes = new SourceBytes(source);
    try (bytes) {
      String header = lineAt(0);
      for (String word : header.trim().split(" +", -1)) {
        settings.put(word.startsWith("X") ? word : word.substring(0, 1), word.substring(1));
      }
      size = new Size(positive(settings.get("W")), positive(settings.get("H")));
      Matcher format = SAMPLING.matcher(settings.getOrDefault("C", "420"));
      if (size.area() > Limits.VIDEO_PIXELS) {
        throw Limits.videoTooLarge(source, size);
      } else if (!format.matches()) {
        throw source.refusal(
            "is a Y4M video of the kind C" + settings.get("C") + ". Export it as 4:2:0.");
      }
      sampling = format.group(1);
      bits = format.group(2) == null ? 8 : Integer.parseInt(format.group(2));
      stored =
          ByteBuffer.allocate((int) (size.area() + 2 * chromaSize().area()) * (bits > 8 ? 2 : 1))
              .order(ByteOrder.LITTLE_ENDIAN);
      offsets = findFrames(header.length() + 1);
      double period = 1e9 / ratio("F", 30);
      timeline =
          new Timeline(
              LongStream.range(0, offsets.length).map(i -> Math.round(i * period)).toArray(),
              Math.round(offsets.length * period));
      picture =
          Picture.of(YuvPlanes.yuv420(size.width(), size.height()), Transform.NONE, ratio("A", 1));
    } catch (IOException | NumberFormatException e) {
      throw source.damaged("Y4M", e);
    }
    boolean fullRange =
        settings.containsKey("XCOLORRANGE=FULL")
            || (sampling.equals("mono") && !settings.containsKey("XCOLORRANGE=LIMITED"));
    colors = VideoColors.of(VideoColors.UNSPECIFIED, fullRange, size);
  }

  private String lineAt(long position) throws IOException {
    ByteBuffer start = bytes.read(position, (int) Math.min(LONGEST_LINE, bytes.size() - position));
    String text = StandardCharsets.ISO_8859_1.decode(start).toString();
    if (!text.contains("\n")) {
      throw new EOFException("a line has no end");
    }
    return text.substring(0, text.indexOf('\n'));
  }

  private static int positive(@Nullable String number) {
    int value = Integer.parseInt(String.valueOf(number));
    if (value <= 0) {
      throw new NumberFormatException(number + " is not positive");
    }
    return value;
  }

  /** A ratio such as 30000:1001. With a 0 in it, it is unknown. */
  private double ratio(String name, double usual) {
    String[] parts = settings.getOrDefault(name, "0:0").split(":", -1);
    return List.of(parts).contains("0")
        ? usual
        : (double) positive(parts[0]) / positive(parts.length == 2 ? parts[1] : "");
  }

  private Size chromaSize() {
    return switch (sampling) {
      case "420" -> new Size((size.width() + 1) / 2, (size.height() + 1) / 2);
      case "422" -> new Size((size.width() + 1) / 2, size.height());
      case "411" -> new Size((size.width() + 3) / 4, size.height());
      case "444" -> size;
      default -> new Size(0, 0);
    };
  }

  private long[] findFrames(long first) throws IOException {
    LongStream.Builder found = LongStream.builder();
    long at = first;
    for (int count = 0; count == 0 || at < bytes.size(); count++) {
      String line = lineAt(at);
      at += line.length() + 1 + stored.capacity();
      if (!line.startsWith("FRAME") || at > bytes.size() || count == Limits.VIDEO_FRAMES) {
        throw new EOFException("frame " + count + " is not whole");
      }
      found.add(at - stored.capacity());
    }
    return found.build().toArray();
  }

  @Override
  public double aspect() {
    return picture.aspect();
  }

  @Override
  public Timeline timeline() {
    return timeline;
  }

  @Override
  public synchronized void lend(int index, Consumer<Picture> reader) {
    try (bytes) {
      bytes.read(offsets[index], stored.clear());
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    Size chroma = chromaSize();
    copy(0, size, picture.planes().y());
    copy((int) size.area(), chroma, picture.planes().u());
    copy((int) (size.area() + chroma.area()), chroma, picture.planes().v());
    colors.convert(picture.planes());
    reader.accept(picture);
  }

  /** Brings the samples from an index on to 8 bits, and averages them to the plane's size. */
  private void copy(int first, Size from, Plane to) {
    if (from.area() == 0) {
      Arrays.fill(to.data, (byte) 128);
    } else if (bits == 8 && from.width() == to.width && from.height() == to.height) {
      stored.get(first, to.data);
    } else {
      for (int y = 0; y < to.height; y++) {
        for (int x = 0; x < to.width; x++) {
          int sum = 2 << (bits - 8);
          for (int corner = 0; corner < 4; corner++) {
            int row = (2 * y + corner / 2) * from.height() / (2 * to.height);
            int at =
                first + row * from.width() + (2 * x + corner % 2) * from.width() / (2 * to.width);
            sum += bits == 8 ? stored.get(at) & 255 : stored.getChar(2 * at);
          }
          to.data[y * to.width + x] = (byte) Colors.clamp(sum >> (bits - 6));
        }
      }
    }
  }
}
