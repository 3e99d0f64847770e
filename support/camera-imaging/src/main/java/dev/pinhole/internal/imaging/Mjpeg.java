package dev.pinhole.internal.imaging;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the frames in a file of JPEGs laid end to end. */
final class Mjpeg {
  private static final int START = 0xFFD8;
  private static final int END = 0xD9;
  private static final int EXIF_OR_XMP = 0xE1;
  private static final int APP2 = 0xE2;
  private static final int MULTI_PICTURE = 0x4D504600;

  private final InputStream in;
  private final byte[] buffer = new byte[65_536];
  private long position;
  private int next;
  private int end;
  private boolean describesItself;
  private boolean ownsWhatFollows;

  private Mjpeg(InputStream in) {
    this.in = in;
  }

  /** Empty for a photo, which may well carry a gain map, a depth map or a preview after its end. */
  static List<Source> framesOf(Source source) {
    List<Source> frames = new ArrayList<>();
    var bytes = new SourceBytes(source);
    try (InputStream in = source.opener().open()) {
      var file = new Mjpeg(in);
      while (file.startsPicture()) {
        long start = file.position - 2;
        file.skipPicture();
        if (file.ownsWhatFollows) {
          return List.of();
        }
        frames.add(
            part(
                source,
                bytes,
                Objects.checkIndex(frames.size(), Limits.VIDEO_FRAMES),
                start,
                Math.toIntExact(file.position - start)));
      }
      return frames.size() > (file.describesItself ? 2 : 1) ? frames : List.of();
    } catch (EOFException | RuntimeException e) {
      if (frames.size() > 1) {
        throw source.damaged("MJPEG", e);
      }
      return List.of();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static Source part(Source source, SourceBytes bytes, int index, long start, int length) {
    return new Source(
        source.name() + ", frame " + index + ",",
        null,
        () -> {
          try (bytes) {
            return new ByteArrayInputStream(bytes.read(start, length).array());
          }
        });
  }

  /** Webcams pad their frames. */
  private boolean startsPicture() throws IOException {
    try {
      int first = read();
      while (first == 0 || Character.isWhitespace(first)) {
        first = read();
      }
      return (first << 8 | read()) == START;
    } catch (EOFException e) {
      return false;
    }
  }

  /** Segments are passed over by their length, since a thumbnail in one has an end of its own. */
  private void skipPicture() throws IOException {
    for (int marker = nextMarker(); marker != END; marker = nextMarker()) {
      int length = (read() << 8 | read()) - 2;
      for (int i = 0, name = 0; i < length; i++) {
        name = name << 8 | read();
        ownsWhatFollows |= marker == APP2 && i == 3 && name == MULTI_PICTURE;
      }
      describesItself |= marker == EXIF_OR_XMP;
    }
  }

  /** The next marker that has a length, or the end. */
  private int nextMarker() throws IOException {
    for (int previous = 0, value = read(); ; previous = value, value = read()) {
      if (previous == 0xFF && value >= 0xC0 && value != 0xFF && (value < 0xD0 || value >= END)) {
        return value;
      }
    }
  }

  private int read() throws IOException {
    if (next == end) {
      next = 0;
      end = in.readNBytes(buffer, 0, buffer.length);
      if (end == 0) {
        throw new EOFException("its last frame is cut short");
      }
    }
    position++;
    return buffer[next++] & 255;
  }
}
