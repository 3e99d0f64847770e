package dev.pinhole.ffmpeg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class VideoTest extends FootageTest {
  static Stream<String> formats() {
    return Stream.of(
        "hevc.mp4 -c:v libx265 -tag:v hvc1 -g 12",
        "ten-bit.mov -c:v libx265 -pix_fmt yuv420p10le",
        "vp8.webm -c:v libvpx -b:v 1M -g 12",
        "vp9.webm -c:v libvpx-vp9 -cpu-used 8 -crf 10 -b:v 0 -g 12",
        "live.webm -c:v libvpx -b:v 1M -live 1 -g 12",
        "av1.mp4 -c:v libaom-av1 -usage realtime -cpu-used 8 -crf 10 -g 12",
        "h264.mkv -c:v libx264 -x264-params keyint=12:open-gop=1:scenecut=0",
        "h264.avi -c:v libx264 -g 12",
        "mjpeg.avi -c:v mjpeg -q:v 2",
        "mpeg4.avi -c:v mpeg4 -q:v 2 -bf 2",
        "fragments.mp4 -c:v libx264 -g 12 -movflags frag_keyframe+empty_moov",
        "full-chroma.mp4 -c:v libx264 -pix_fmt yuv444p",
        "temporal.mp4 -c:v libx264 -x264-params direct=temporal:cqm=jvt:constrained-intra=1");
  }

  private Path make(String format, String source) throws Exception {
    String[] nameAndOptions = format.split(" ", 2);
    return make(nameAndOptions[0], source, nameAndOptions[1]);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aVideoLooksAsFfmpegDecodesIt(String format) throws Exception {
    Path file = make(format, MOVING);
    look(file);
    phone.advanceFrames(12);
    Picture shown = next();
    double error = difference(shown, decoded(file, 14));
    assertLess(error, 3);
    assertLess(error, difference(shown, decoded(file, 13)));
    assertLess(error, difference(shown, decoded(file, 15)));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void anyFrameIsFoundAndTheVideoLoops(String format) throws Exception {
    phone.show(Scene.video(make(format, COUNTER)).fill());
    var random = new Random(15);
    int expected = nextCount();
    assertEquals(1, expected);
    for (int i = 0; i < 20; i++) {
      int skipped = i % 2 == 0 ? 0 : random.nextInt(70);
      phone.advanceFrames(skipped);
      expected = (expected + skipped + 1) % 60;
      assertEquals(expected, nextCount());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {90, 180, 270})
  void aRotationAndThePixelsShapeAreHonoured(int degrees) throws Exception {
    Path stored =
        make("stored.mp4", MOVING + ",trim=end_frame=1,scale=160:240,setsar=2", "-c:v libx265");
    Path turned = folder.resolve("turned.mp4");
    run("ffmpeg -i ? -c copy -metadata:s:v ? ?", stored, "rotate=" + degrees, turned);
    assumeTrue(
        difference(decoded(turned, 0), decoded(stored, 0)) > 20, "this ffmpeg writes no rotation");
    assertLess(difference(look(stored), decoded(stored, 0)), 4);
    assertLess(difference(look(turned), decoded(turned, 0)), 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"slow.mp4", "slow.mkv"})
  void eachFrameLastsAsLongAsTheFileSays(String name) throws Exception {
    Path file =
        make(name, COUNTER + ",select='lt(n,3)+eq(n,6)+gt(n,7)'", "-vsync vfr -c:v libx264");
    phone.show(Scene.video(file).fill());
    assertEquals(
        List.of(1, 2, 2, 2, 2, 6, 6, 8, 9, 10),
        Stream.generate(this::nextCount).limit(10).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "smpte170m, bt709, bt709, tv",
    "bt709, bt709, bt709, tv",
    "bt709, bt709, bt709, pc",
    "bt709, smpte432, bt709, tv",
    "bt2020nc, bt2020, bt709, tv",
    "bt2020nc, bt2020, smpte2084, tv",
    "bt2020nc, bt2020, arib-std-b67, tv"
  })
  void aSkinToneComesBackFromEachColourSpace(
      String matrix, String primaries, String transfer, String range) throws Exception {
    String options =
        "-vf zscale=pin=bt709:tin=bt709:npl=203:m=%s:p=%s:t=%s:r=%s,format=yuv420p10le -colorspace %1$s -color_primaries %2$s -color_trc %3$s -color_range %4$s -c:v libx265"
            .formatted(matrix, primaries, transfer, range);
    Path file = make("skin.mkv", "color=c=0xB07858:s=128x96:d=0.1,format=gbrp", options);
    assertLess(distance(0xB07858, look(file).rgb(320, 240)), 5);
  }

  @Test
  void moreVideosThanTheHelperKeepsOpenTakeTurns() throws Exception {
    Path file = make("count.webm", COUNTER, "-c:v libvpx");
    List<Scene> scenes = Stream.generate(() -> Scene.video(file).fill()).limit(7).toList();
    for (int turn = 0; turn < 14; turn++) {
      phone.show(scenes.get(turn % 7));
      phone.advanceFrames(turn);
      assertEquals(turn + 1, nextCount());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct-temporal.mp4", "anamorphic.mp4"})
  void whatJCodecMisreadsIsShownRightly(String name) throws Exception {
    Path file = corpus("media/" + name);
    look(file);
    phone.advanceFrames(9);
    Picture shown = next();
    double error = difference(shown, decoded(file, 11));
    assertLess(error, 6);
    assertLess(error, difference(shown, decoded(file, 12)));
  }
}
