package dev.pinhole.internal.imaging;

import org.jspecify.annotations.Nullable;

/** A sound MP4 that JCodec cannot decode exactly, or a file that nothing can. */
final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean ffmpegCan;

  /** The text completes "The file is". */
  Unsupported(String what, boolean ffmpegCan) {
    super(what);
    this.ffmpegCan = ffmpegCan;
  }

  static void throwIfAny(@Nullable String problem) {
    if (problem != null) {
      throw new Unsupported(problem, true);
    }
  }

  IllegalArgumentException refusalOf(Source source) {
    String what = String.valueOf(getMessage());
    return ffmpegCan ? source.needsFfmpeg(what) : source.refusal("is " + what);
  }
}
