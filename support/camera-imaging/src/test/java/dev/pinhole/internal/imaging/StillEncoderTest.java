package dev.pinhole.internal.imaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StillEncoderTest {
  private static final int GREY = 128;

  /** Grey where the picture is, and green in the margins of its memory. */
  private record Grey(Size size) implements Pixels {
    @Override
    public Nv12Image copy() {
      var image = new Nv12Image(size);
      for (int y = 0; y < size.height(); y++) {
        for (int row : new int[] {image.lumaRow(y), image.chromaRow(y / 2)}) {
          Arrays.fill(image.data(), row, row + size.width(), (byte) GREY);
        }
      }
      return image;
    }

    @Override
    public Pixels resized(Size other) {
      return new Grey(other);
    }

    @Override
    public Pixels turned(int degrees) {
      return new Grey(size.turned(degrees));
    }
  }

  @ParameterizedTest
  @CsvSource({"5328, 2997, 0", "333, 187, 0", "333, 188, 90", "334, 187, 270", "1, 1, 180"})
  void anOddSideIsKeptAndFilledToItsEdge(int width, int height, int rotation) {
    var size = new Size(width, height);
    var nowhere = new JpegOptions.Gps(null, null, null, null, null);
    var shot =
        new ShotInfo(
            "A", "B", LocalDateTime.of(2020, 1, 1, 0, 0), 4, 0.01, 2, 100, 0, false, 1, true);

    byte[] jpeg =
        StillEncoder.encode(
            new Grey(size), new JpegOptions(size, 90, rotation, new Size(0, 0), 0, nowhere), shot);

    Size turned = size.turned(rotation);
    StoredJpeg stored = StoredJpeg.decode(jpeg);
    assertEquals(turned, stored.size());
    int corner = stored.rgb().applyAsInt(turned.width() - 1, turned.height() - 1);
    assertEquals(GREY * 0x010101, corner & 0xFFFFFF);
    List<List<String>> tags = ExifTags.of(jpeg);
    assertTrue(tags.contains(List.of("ExifImageWidth", "" + turned.width())), tags::toString);
    assertTrue(tags.contains(List.of("ExifImageLength", "" + turned.height())), tags::toString);
  }
}
