package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jspecify.annotations.Nullable;

/**
 * How an H.264 track is to be shown, by its own tags and by the MP4's.
 *
 * @param pixelShape how many times wider than high each sample is
 */
public record VideoTags(
    Transform upright,
    double pixelShape,
    int primaries,
    int transfer,
    int matrix,
    boolean fullRange) {
  /** H.264's table of pixel shapes, as widths and heights. */
  private static final int[] SHAPES = {
    1, 1, 1, 1, 12, 11, 10, 11, 16, 11, 40, 33, 24, 11, 20, 11, 32, 11, 80, 33, 18, 11, 15, 11, 64,
    33, 160, 99, 4, 3, 3, 2, 2, 1
  };

  /** Takes the boxes of the track's header and of its sample entry, with the size in that. */
  static VideoTags of(Mp4Box header, Mp4Box entry, Size size, SeqParameterSet format) {
    int[] cells = new int[11];
    header.from(header.isWide() ? 52 : 40).asIntBuffer().get(cells);
    Transform upright = turnOf(cells);
    VUIParameters own = Objects.requireNonNullElseGet(format.vuiParams, VUIParameters::new);
    Mp4Box pasp = entry.find("pasp");
    double shape =
        pasp != null
            ? ratio(pasp.bytes().getInt(0), pasp.bytes().getInt(4))
            : ratio((cells[9] >>> 16) * size.height(), (cells[10] >>> 16) * size.width());
    shape = shape == 1 && pasp == null ? shapeOf(own) : shape;
    Mp4Box colr = entry.find("colr");
    if (own.colourDescriptionPresentFlag) {
      return new VideoTags(
          upright,
          shape,
          own.colourPrimaries,
          own.transferCharacteristics,
          own.matrixCoefficients,
          own.videoFullRangeFlag);
    } else if (colr != null && Mp4Box.typeAt(colr.from(0)).startsWith("ncl")) {
      ByteBuffer in = colr.from(4);
      return new VideoTags(
          upright,
          shape,
          in.getShort(),
          in.getShort(),
          in.getShort(),
          own.videoSignalTypePresentFlag
              ? own.videoFullRangeFlag
              : in.hasRemaining() && in.get() < 0);
    }
    int none = VideoColors.UNSPECIFIED;
    return new VideoTags(upright, shape, none, none, none, own.videoFullRangeFlag);
  }

  /** Of a display matrix, whose first row is where x goes, and whose second is where y goes. */
  public static Transform turnOf(int[] matrix) {
    boolean mirrored = (long) matrix[0] * matrix[4] < (long) matrix[1] * matrix[3];
    int degrees = matrix[3] < 0 ? 90 : matrix[3] > 0 ? 270 : matrix[4] < 0 ? 180 : 0;
    return new Transform(mirrored, degrees);
  }

  private static double shapeOf(VUIParameters tags) {
    int index = tags.aspectRatioInfoPresentFlag ? 2 * tags.aspectRatio.getValue() : 0;
    return index < SHAPES.length
        ? ratio(SHAPES[index], SHAPES[index + 1])
        : ratio(tags.sarWidth, tags.sarHeight);
  }

  private static double ratio(int width, int height) {
    return width > 0 && height > 0 ? (double) width / height : 1;
  }

  /** What {@link VideoColors} cannot show rightly; null if there is nothing. */
  @Nullable String problem() {
    if (transfer == 16 || transfer == 18) {
      return "an HDR video";
    }
    boolean wideGamut = primaries >= 9 && primaries <= 12;
    return wideGamut || matrix == 0 || matrix == 8 || matrix > 9
        ? "a video with wide or unusual colours"
        : null;
  }
}
