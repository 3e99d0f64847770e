package dev.pinhole.internal.imaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** What a file is, going by its first bytes. */
public enum FileKind {
  JPEG("\u00FF\u00D8\u00FF", Shows.PICTURE, "a JPEG"),
  PNG("\u0089PNG", Shows.PICTURE, "a PNG"),
  GIF("GIF8[79]a", Shows.PICTURE, "a GIF"),
  WEBP("RIFF....WEBP", Shows.PICTURE, "a WebP"),
  BMP("BM.{12}[\\x0C\\x28\\x34\\x38\\x40\\x6C\\x7C]\\x00", Shows.PICTURE, "a BMP"),
  HEIC("....ftyp(hei[cxms]|hev[cx]|m[is]f1(?!.*avi[fs]))", Shows.PICTURE, "a HEIC picture"),
  AVIF("....ftyp.*avi[fs]", Shows.PICTURE, "an AVIF picture"),
  TIFF("II\\*\\x00|MM\\x00\\*", Shows.PICTURE, "a TIFF picture"),
  MP4("....(ftyp|moov|mdat|wide|free)", Shows.VIDEO, "an MP4"),
  MATROSKA("\\x1AE\u00DF\u00A3", Shows.VIDEO, "a WebM or Matroska video"),
  AVI("RIFF....AVI ", Shows.VIDEO, "an AVI video"),
  Y4M("YUV4MPEG2 ", Shows.VIDEO, "a Y4M video"),
  PDF("%PDF", Shows.NOTHING, "a PDF, not a picture. Export a page as a PNG."),
  ZIP("PK\\x03\\x04", Shows.NOTHING, "a ZIP archive, not a picture. Unpack it first."),
  LFS_POINTER(
      "version https://git-lfs",
      Shows.NOTHING,
      "a Git LFS pointer, not the file itself. Run git lfs pull."),
  PLAYLIST(
      "(\u00EF\u00BB\u00BF)?(#EXTM3U|ffconcat |.*<MPD\\b)",
      Shows.NOTHING,
      "a playlist, not a video. Name the video's own file."),
  SVG(".*<svg", Shows.NOTHING, "an SVG drawing. Export it as a PNG."),
  HTML(
      "(?i).{0,20}<(!doctype html|html)",
      Shows.NOTHING,
      "a web page, not a picture. Perhaps a download went wrong; save the picture itself."),
  EMPTY("\\z", Shows.NOTHING, "empty. Copy or export it again."),
  UNKNOWN(
      "", Shows.NOTHING, "not a picture or a video that Pinhole knows. Use a JPEG, PNG or MP4.");

  /** What a kind of file holds. */
  enum Shows {
    PICTURE,
    VIDEO,
    NOTHING
  }

  private static final int HEAD = 512;

  final Shows shows;

  /** Completes "The file is". */
  final String description;

  private final String start;

  FileKind(String start, Shows shows, String description) {
    this.start = start;
    this.shows = shows;
    this.description = description;
  }

  static FileKind of(Source source) {
    try (InputStream in = source.opener().open()) {
      String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
      return Arrays.stream(values())
          .filter(kind -> Pattern.compile(kind.start, Pattern.DOTALL).matcher(head).lookingAt())
          .findFirst()
          .orElseThrow();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** What messages call it. */
  public String label() {
    return switch (this) {
      case WEBP -> "WebP";
      case MATROSKA -> "WebM or Matroska video";
      default -> name();
    };
  }
}
