package dev.pinhole.internal.ffmpeg;

import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.ffmpeg.helper.Word;
import dev.pinhole.internal.imaging.FileKind;
import dev.pinhole.internal.imaging.Limits;
import dev.pinhole.internal.imaging.Source;
import dev.pinhole.internal.imaging.SourceBytes;
import dev.pinhole.internal.imaging.VideoTags;
import dev.pinhole.internal.raster.Picture;
import dev.pinhole.internal.raster.YuvPlanes;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Supplier;

/** A user's file as the helper is to see it, with the words for whatever goes wrong with it. */
final class MediaFile {
  /** How a frame is to be shown. */
  record Layout(Size size, double pixelShape, Transform upright) {
    static Layout readFrom(DataInput in) throws IOException {
      var size = new Size(in.readInt(), in.readInt());
      double pixelShape = in.readDouble();
      int[] matrix = new int[9];
      for (int i = 0; i < matrix.length; i++) {
        matrix[i] = in.readInt();
      }
      return new Layout(size, pixelShape, VideoTags.turnOf(matrix));
    }

    Picture show(YuvPlanes planes) {
      return Picture.of(planes, upright, pixelShape);
    }
  }

  final SourceBytes bytes;
  private final Source source;
  private final FileKind kind;
  private final long length;

  MediaFile(Source source, FileKind kind) {
    this.source = source;
    this.kind = kind;
    this.bytes = new SourceBytes(source);
    try (bytes) {
      length = bytes.size();
      DeclaredLength.check(bytes, kind);
    } catch (EOFException e) {
      throw damaged(kind.label(), e);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeUTF(
        switch (kind) {
          case MATROSKA -> "matroska";
          case AVI -> "avi";
          case TIFF -> "tiff_pipe";
          case WEBP -> "webp_pipe";
          default -> "mov";
        });
    out.writeLong(length);
  }

  /** Takes what to call the file if it is damaged. */
  <T> T ask(Word word, Supplier<String> what, Helper.Request request, Helper.Answer<T> answer) {
    try (bytes) {
      return Helper.DECODING.ask(word, bytes, request, answer);
    } catch (Helper.Failed e) {
      throw switch (e.word) {
        case REFUSED -> source.refusal(String.valueOf(e.getMessage()));
        case TOO_LARGE ->
            word == Word.PICTURE
                ? Limits.pictureTooLarge(source, e.size)
                : Limits.videoTooLarge(source, e.size);
        default -> damaged(what.get(), e);
      };
    } catch (UncheckedIOException e) {
      throw source.unreadable(Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  IllegalArgumentException damaged(String what, Exception cause) {
    return source.damaged(what, cause);
  }
}
