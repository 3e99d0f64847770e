package dev.pinhole.internal.ffmpeg;

import dev.pinhole.internal.imaging.Mp4Box;
import dev.pinhole.internal.imaging.SourceBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Which item of a HEIC or AVIF is the picture, and which its transparency. FFmpeg lists those
 * beside gain maps, depth maps and thumbnails, and does not tell them apart.
 */
record HeifItems(int picture, int alpha) {
  static final HeifItems NONE = new HeifItems(-1, -1);

  private static final int VERSION_BYTES = 4;
  private static final Pattern ALPHA =
      Pattern.compile("urn:mpeg:(hevc:2015:auxid:1|mpegB:cicp:systems:auxiliary:alpha)\\x00");

  /** A damaged index throws a runtime exception. */
  static HeifItems read(SourceBytes file) throws IOException {
    Mp4Box whole = Mp4Box.read(file, "meta");
    if (whole == null) {
      return NONE; // A sequence, of which the first frame is shown.
    }
    var meta = new Mp4Box(whole.type(), whole.from(VERSION_BYTES).slice());
    Mp4Box primary = meta.get("pitm");
    int picture = number(primary.from(VERSION_BYTES), primary);
    Mp4Box references = meta.find("iref");
    if (references != null) {
      for (Mp4Box reference : references.children(VERSION_BYTES)) {
        ByteBuffer in = reference.from(0);
        int item = number(in, references);
        for (int left = reference.type().equals("auxl") ? in.getChar() : 0; left > 0; left--) {
          if (number(in, references) == picture && isAlpha(item, meta.get("iprp"))) {
            return new HeifItems(picture, item);
          }
        }
      }
    }
    return new HeifItems(picture, -1);
  }

  private static boolean isAlpha(int item, Mp4Box properties) {
    List<Mp4Box> all = properties.get("ipco").children(0);
    Mp4Box table = properties.get("ipma");
    boolean wideIndexes = (table.bytes().getInt(0) & 1) == 1;
    ByteBuffer in = table.from(VERSION_BYTES);
    for (int rows = in.getInt(); rows > 0; rows--) {
      int owner = number(in, table);
      for (int left = in.get() & 255; left > 0; left--) {
        int index = (wideIndexes ? in.getShort() & 0x7FFF : in.get() & 0x7F) - 1;
        if (owner == item
            && index >= 0
            && all.get(index).type().equals("auxC")
            && ALPHA
                .matcher(StandardCharsets.ISO_8859_1.decode(all.get(index).from(VERSION_BYTES)))
                .lookingAt()) {
          return true;
        }
      }
    }
    return false;
  }

  /** An item's number is 16 bits wide in the first version of a box, and 32 after that. */
  private static int number(ByteBuffer in, Mp4Box box) {
    return box.bytes().get(0) == 0 ? in.getChar() : in.getInt();
  }
}
