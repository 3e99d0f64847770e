package dev.pinhole.internal.ffmpeg;

import dev.pinhole.internal.ffmpeg.helper.Word;
import dev.pinhole.internal.imaging.Clip;
import dev.pinhole.internal.imaging.Ffmpeg;
import dev.pinhole.internal.imaging.FileKind;
import dev.pinhole.internal.imaging.Limits;
import dev.pinhole.internal.imaging.RgbRows;
import dev.pinhole.internal.imaging.Source;
import dev.pinhole.internal.imaging.VideoEncoder;
import dev.pinhole.internal.imaging.VideoFormat;
import dev.pinhole.internal.raster.Picture;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** What {@code META-INF/services} names. Making one loads nothing. */
public final class FfmpegService implements Ffmpeg {
  @Override
  public Picture readPicture(Source source, FileKind kind) {
    var file = new MediaFile(source, kind);
    HeifItems items;
    try (file.bytes) {
      items =
          kind == FileKind.HEIC || kind == FileKind.AVIF
              ? HeifItems.read(file.bytes)
              : HeifItems.NONE;
    } catch (IOException | RuntimeException e) {
      throw file.damaged(kind.label(), e);
    }
    return file.ask(
        Word.PICTURE,
        kind::label,
        out -> {
          file.writeTo(out);
          out.writeInt(items.picture());
          out.writeInt(items.alpha());
          out.writeLong(Limits.PICTURE_PIXELS);
          out.writeLong(Limits.KEPT_PIXELS);
        },
        FfmpegService::readPixels);
  }

  private static Picture readPixels(DataInputStream in) throws IOException {
    MediaFile.Layout layout = MediaFile.Layout.readFrom(in);
    byte[] profile = in.readNBytes(in.readInt());
    byte[] argb = new byte[Integer.BYTES * layout.size().width()];
    return layout.show(
        RgbRows.toPlanes(
            layout.size(),
            profile.length == 0 ? null : profile,
            (y, row) -> {
              in.readFully(argb);
              ByteBuffer.wrap(argb).asIntBuffer().get(row);
            }));
  }

  @Override
  public Clip openVideo(Source source, FileKind kind) {
    return FfmpegClip.open(new MediaFile(source, kind), kind.label());
  }

  @Override
  public void prepareToEncode() {
    Helper.ENCODING.greet();
  }

  @Override
  public VideoEncoder newEncoder(VideoFormat format) {
    return new FfmpegEncoder(format);
  }
}
