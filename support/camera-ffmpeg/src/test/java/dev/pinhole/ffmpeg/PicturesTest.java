package dev.pinhole.ffmpeg;

import dev.pinhole.scene.Scene;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PicturesTest extends FootageTest {
  private static final String STILL = MOVING + ",trim=end_frame=1,format=rgb24";

  /** Clear at the left, half clear in the middle, and opaque at the right. */
  private static final String FADING =
      "color=c=0x0000FF:s=128x96,trim=end_frame=1,format=rgba,geq=r=0:g=0:b=255:a='min(255,2*X)'";

  @ParameterizedTest
  @CsvSource({
    "a.heic, heif-enc -q 90 ? -o ?",
    "a.avif, avifenc -s 10 ? ?",
    "deep.avif, avifenc -s 10 -d 10 -y 420 ? ?",
    "tiles.avif, avifenc -s 10 --grid 2x2 ? ?",
    "a.tif, ffmpeg -i ? ?",
    "deep.tif, ffmpeg -i ? -pix_fmt rgb48le -compression_algo lzw ?"
  })
  void aPictureLooksLikeItsOriginal(String name, String encoder) throws Exception {
    Path original = make("original.png", STILL, "");
    Path file = folder.resolve(name);
    run(encoder, original, file);
    assertLess(difference(look(file), decoded(original, 0)), 5);

    phone.show(Scene.image(Files.readAllBytes(file)).fit(WIDTH, HEIGHT));
    assertLess(difference(next(), decoded(original, 0)), 5);
  }

  @ParameterizedTest
  @CsvSource({
    "--irot 1, transpose=cclock",
    "--irot 2 --grid 2x2, 'hflip,vflip'",
    "--imir 1, hflip"
  })
  void aPictureIsTurnedUpright(String options, String turn) throws Exception {
    Path file = folder.resolve("turned.avif");
    run("avifenc -s 10 " + options + " ? ?", make("stored.png", STILL, ""), file);
    assertLess(difference(look(file), decoded(make("upright.png", STILL + "," + turn, ""), 0)), 5);
  }

  @ParameterizedTest
  @CsvSource({
    "a.heic, heif-enc -q 90 ? -o ?",
    "a.avif, avifenc -s 10 ? ?",
    "a.tif, ffmpeg -i ? ?",
    "raw.webp, cwebp -alpha_method 0 ? -o ?",
    "raw-filtered.webp, cwebp -alpha_method 0 -alpha_filter best ? -o ?"
  })
  void transparencyShowsWhite(String name, String encoder) throws Exception {
    Path file = folder.resolve(name);
    run(encoder, make("fading.png", FADING, ""), file);
    look(file)
        .assertColorAt(0.01, 0.5, 0xFFFFFF)
        .assertColorAt(0.5, 0.5, 0x8080FF)
        .assertColorAt(0.99, 0.5, 0x0000FF);
  }

  @Test
  void aJpegInsideATiffIsShown() throws Exception {
    Path original = make("original.png", STILL, "");
    Path file = folder.resolve("scan.tif");
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam jpeg = writer.getDefaultWriteParam();
    jpeg.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    jpeg.setCompressionType("JPEG");
    try (var out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(ImageIO.read(original.toFile()), null, null), jpeg);
    }
    assertLess(difference(look(file), decoded(original, 0)), 6);
  }

  @Test
  void aFolderMayMixWhatJavaAndFfmpegRead() throws Exception {
    make("1.png", "color=c=red:s=64x48,trim=end_frame=1", "");
    make("2.tif", "color=c=blue:s=64x48,trim=end_frame=1,format=rgb24", "");
    phone.show(Scene.slideshow(folder, Duration.ofSeconds(1)));
    next().assertColorAt(0.5, 0.5, 0xFF0000);
    phone.advanceFrames(30);
    next().assertColorAt(0.5, 0.5, 0x0000FF);
  }

  /** Each is in tiles, and one has a grey gain map. libheif leaves out the colour profile. */
  @ParameterizedTest
  @ValueSource(strings = {"pug.heic", "xiaomi.heic"})
  void aPhonesPhotoLooksAsLibheifDecodesIt(String name) throws Exception {
    Path file = corpus("media/" + name);
    Path converted = folder.resolve("converted.jpg");
    run("heif-convert -q 95 ? ?", file, converted);
    assertLess(difference(look(file), decoded(converted, 0)), 7);
  }
}
