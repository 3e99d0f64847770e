package dev.pinhole.internal.imaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a file is, going by its first bytes. */
public enum FileKind {
  JPEG("\u00FF\u00D8\u00FF", null),
  PNG("\u0089PNG", null),
  GIF("GIF8[79]a", null),
  WEBP("RIFF....WEBP", null),
  BMP("BM.{12}[\\x0C\\x28\\x34\\x38\\x40\\x6C\\x7C]\\x00", null),
  HEIC(
      "....ftyp(hei[cxms]|hev[cx]|m[is]f1(?!.*avi[fs]))",
      "is a HEIC picture, which Java cannot decode. Export it as a JPEG."),
  AVIF(
      "....ftyp.*avi[fs]",
      "is an AVIF picture, which Java cannot decode. Export it as a JPEG or PNG."),
  MP4("....(ftyp|moov|mdat|wide|free)", null),
  TIFF("II\\*\\x00|MM\\x00\\*", "is a TIFF or a camera's raw file. Export it as a JPEG or PNG."),
  MATROSKA("\\x1AE\u00DF\u00A3", "is a WebM or Matroska video. " + Advice.TRANSCODE),
  AVI("RIFF....AVI ", "is an AVI video. " + Advice.TRANSCODE),
  PDF("%PDF", "is a PDF, not a picture. Export a page as a PNG."),
  ZIP("PK\\x03\\x04", "is a ZIP archive, not a picture. Unpack it first."),
  LFS_POINTER(
      "version https://git-lfs", "is a Git LFS pointer, not the file itself. Run git lfs pull."),
  SVG(".*<svg", "is an SVG drawing. Export it as a PNG."),
  HTML(
      "(?i).{0,20}<(!doctype html|html)",
      "is a web page, not a picture. Perhaps a download went wrong; save the picture itself."),
  EMPTY("\\z", "is empty. Copy or export it again."),
  UNKNOWN("", "is not a picture or a video. Use a JPEG, PNG, WebP, BMP, GIF or H.264 MP4.");

  /** Apart from the enum, whose constants cannot use its own static fields. */
  static final class Advice {
    static final String TRANSCODE =
        "Convert it with: ffmpeg -i IN -c:v libx264 -pix_fmt yuv420p OUT.mp4";

    private Advice() {}
  }

  private static final int HEAD = 512;

  private final String start;
  private final @Nullable String refusal;

  FileKind(String start, @Nullable String refusal) {
    this.start = start;
    this.refusal = refusal;
  }

  public static FileKind of(Source source) {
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

  /** Throws, saying what the file is and what to do, unless Pinhole can show its kind. */
  FileKind requireSupported(Source source) {
    if (refusal != null) {
      throw source.refusal(refusal);
    }
    return this;
  }
}
