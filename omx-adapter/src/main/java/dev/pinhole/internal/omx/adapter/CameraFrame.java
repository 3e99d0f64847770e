package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.imaging.JpegOptions;
import dev.pinhole.internal.imaging.ShotInfo;
import dev.pinhole.internal.omx.il.OMXBufferHeader;
import org.jspecify.annotations.Nullable;

/**
 * A buffer on loan to a subscriber, which must call {@code returnFrame} for it exactly once.
 *
 * @param moreToCome whether this image will be followed by others of the same capture
 * @param toEncode set if this image is still YUV: TI's {@code ENCODE_RAW_YUV422I_TO_JPEG} quirk
 */
public record CameraFrame(
    GraphicBuffer buffer,
    FrameType type,
    long timestamp,
    boolean moreToCome,
    @Nullable Encoding toEncode) {
  /** What the HAL needs to make the JPEG itself. */
  public record Encoding(JpegOptions options, ShotInfo shot) {}

  CameraFrame(OMXBufferHeader header, FrameType type) {
    this(header.buffer(), type, header.timestamp(), false, null);
  }

  @Override
  public String toString() {
    return type + " " + buffer;
  }
}
