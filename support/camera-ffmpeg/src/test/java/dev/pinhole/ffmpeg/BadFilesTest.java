package dev.pinhole.ffmpeg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BadFilesTest extends FootageTest {
  private static final String FORMATS =
      """
      a.mp4, -c:v libx265 -movflags +faststart
      fragments.mp4, -c:v libx264 -movflags frag_keyframe+empty_moov
      a.webm, -c:v libvpx
      a.avi, -c:v mpeg4
      a.avif, -frames:v 1 -cpu-used 8
      a.tif, -frames:v 1 -s 64x48 -pix_fmt rgb24
      """;

  @ParameterizedTest
  @CsvSource(textBlock = FORMATS)
  void aTruncatedFileIsRefusedAtOnce(String name, String options) throws Exception {
    Path file = make(name, MOVING, options);
    byte[] whole = Files.readAllBytes(file);
    for (int length : new int[] {whole.length * 2 / 3, 40, 14}) {
      assertRefused("truncated or damaged", Files.write(file, Arrays.copyOf(whole, length)));
    }
  }

  @ParameterizedTest
  @CsvSource(textBlock = FORMATS)
  void aDamagedFileIsShownOrRefusedButNothingElse(String name, String options) throws Exception {
    Path file = make(name, MOVING + ",trim=end_frame=5", options);
    byte[] whole = Files.readAllBytes(file);
    var random = new Random(15);
    int refused = 0;
    for (int i = 0; i < Integer.getInteger("pinhole.tries", 40); i++) {
      byte[] damaged = whole.clone();
      for (int hits = 0; hits < 8; hits++) {
        int at = random.nextInt(i % 2 == 0 ? whole.length : Math.min(900, whole.length));
        damaged[name.endsWith("tif") ? whole.length - 1 - at : at] = (byte) random.nextInt(256);
      }
      try {
        look(Files.write(file, damaged));
        next();
      } catch (IllegalArgumentException e) {
        assertTrue(e.getMessage().startsWith(file + " is "), e::getMessage);
        refused++;
      }
    }
    assertLess(3, refused);
    look(Files.write(file, whole)).assertNotBlank();
  }

  @Test
  void aPlaylistLeadsNowhereWhateverItsName() throws Exception {
    make("real.webm", MOVING, "-c:v libvpx");
    for (String text :
        List.of("ffconcat version 1.0\nfile real.webm\n", "#EXTM3U\n#EXTINF:1,\nreal.webm\n")) {
      assertRefused("playlist", Files.writeString(folder.resolve("list.webm"), text));
      assertRefused(
          "damaged", Files.writeString(folder.resolve("list.mp4"), "####ftypisom\n" + text));
    }
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(
      strings = {"-version", "concat:a|b", "pipe:0", "file:other.webm", "%d [x], 'y';.webm"})
  void aNameIsOnlyAName(String name) throws Exception {
    Path file =
        Files.move(
            make("red.webm", "color=c=red:s=64x48:d=0.1", "-c:v libvpx"), folder.resolve(name));
    look(file).assertColorAt(0.5, 0.5, 0xFF0000);
  }

  @Test
  void theLimitsOnSizeHold() throws Exception {
    assertRefused(
        "over 16 megapixels",
        make("big.mkv", "color=s=4352x4096", "-frames:v 1 -c:v libx264 -preset ultrafast"));

    Path picture = make("big.avif", "color=s=64x48", "-frames:v 1 -cpu-used 8");
    byte[] bytes = Files.readAllBytes(picture);
    int extent = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("ispe") + 8;
    ByteBuffer.wrap(bytes).putInt(extent, 20_000).putInt(extent + 4, 13_000);
    assertRefused("20000x13000, over the limit of 250 megapixels", Files.write(picture, bytes));
  }

  @Test
  void aFileWithOnlySoundIsNamed() throws Exception {
    assertRefused("no video track", make("sound.webm", "sine=d=0.2", ""));
  }

  @Test
  void aVideoThatHasGoneIsNamed() throws Exception {
    Path file = make("gone.mkv", "testsrc2=d=4", "-c:v ffv1");
    look(file);
    Files.delete(file);
    phone.advanceFrames(100);
    String message = assertThrows(UncheckedIOException.class, this::next).getMessage();
    assertEquals(file + " cannot be read: there is no such file or folder.", message);
  }
}
