package dev.pinhole.tests.scenes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.graphics.Rect;
import android.media.MediaRecorder;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.PhoneTest;
import dev.pinhole.tests.support.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class VideoFileTest extends PhoneTest {
  /** Thirty frames in one second, whose luma counts up from 20 in steps of 7. */
  private static final String COUNTER =
      "color=s=96x64:r=30:d=1,format=yuv420p,geq=lum='20+7*N':cb=128:cr=128";

  @TempDir Path folder;

  @BeforeEach
  void start() {
    preview(Scene.demo());
    phone.advanceFrames(1);
  }

  private Path make(String name, String source, String... options) throws Exception {
    Path file = folder.resolve(name);
    List<Object> command =
        new ArrayList<>(List.of("ffmpeg", "-v", "error", "-f", "lavfi", "-i", source));
    command.addAll(List.of(options));
    command.add(file);
    Tools.run(command.toArray());
    return file;
  }

  private int nextCount() {
    return (int) Math.round((Frame.luma(nextFrame().centre()) * 219 / 255 + 16 - 20) / 7);
  }

  private List<Integer> counts(int frames) {
    return IntStream.range(0, frames).mapToObj(i -> nextCount()).toList();
  }

  private Path picture(String name, int grey) throws IOException {
    var image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, grey * 0x010101);
    return Files.write(folder.resolve(name), PictureFileTest.encode(image, "png"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bframes=3:b-adapt=0",
        "bframes=3:b-adapt=0:keyint=10:open-gop=1:slices=3",
        "bframes=0:keyint=1"
      })
  void framesComeInPresentationOrderAndLoopOrHold(String encoding) throws Exception {
    Scene video =
        Scene.video(
            make(
                "count.mp4",
                COUNTER,
                "-c:v",
                "libx264",
                "-qp",
                "5",
                "-x264-params",
                encoding + ":scenecut=0"));
    phone.show(video);
    assertEquals(
        IntStream.rangeClosed(1, 40).map(frame -> frame % 30).boxed().toList(), counts(40));

    phone.advanceFrames(17);
    assertEquals(28, nextCount(), "skipping ahead");
    phone.advanceFrames(20);
    assertEquals(19, nextCount(), "skipping round the loop");

    phone.show(video.holdingLastFrame());
    phone.advance(Duration.ofSeconds(5));
    assertEquals(29, nextCount());
  }

  @Test
  void aTrimmedVideoStartsWhereItWasCut() throws Exception {
    Path whole =
        make("count.mp4", COUNTER, "-c:v", "libx264", "-qp", "5", "-x264-params", "scenecut=0");
    Tools.run(
        "ffmpeg",
        "-v",
        "error",
        "-ss",
        "0.5",
        "-i",
        whole,
        "-c",
        "copy",
        folder.resolve("cut.mov"));
    phone.show(Scene.video(folder.resolve("cut.mov")));
    assertEquals(List.of(16, 17), counts(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180, 270})
  void aRecordingPlaysBackUprightByItsRotation(int hint) throws IOException {
    phone.show(CORNERS);
    phone.rotate(hint - 90);
    MediaRecorder recorder =
        recorder(folder.resolve("clip.mp4"), settings -> settings.setOrientationHint(hint));
    recorder.start();
    phone.advanceFrames(3);
    recorder.stop();
    phone.rotate(UPRIGHT);
    phone.show(Scene.video(folder.resolve("clip.mp4")));
    assertEquals("TL TR", PhoneTest.corners(nextFrame()));
  }

  @ParameterizedTest
  @CsvSource({"bt601, smpte170m, tv", "bt709, bt709, tv", "bt709, bt709, pc"})
  void coloursFollowTheVideosTags(String matrix, String tag, String range) throws Exception {
    String source =
        "color=c=0xE53935:s=100x70:d=0.1,format=rgb24,scale=out_color_matrix="
            + matrix
            + ":out_range="
            + range
            + ",format=yuv420p";
    phone.show(
        Scene.video(
            make("red.mp4", source, "-c:v", "libx264", "-colorspace", tag, "-color_range", range)));
    assertLess(Frame.distance(RED, nextFrame().centre()), 5);
  }

  @ParameterizedTest
  @CsvSource({
    "-c:v libx265 -x265-params log-level=none, HEVC",
    "-c:v libx264 -pix_fmt yuv444p, 4:4:4",
    "-c:v libx264 -pix_fmt yuv420p10le, 10-bit",
    "-c:v mpeg4, mp4v",
    "-c:v libx264 -flags +ildct, interlaced",
    "-c:v libx264 -movflags frag_keyframe+empty_moov, fragmented",
    "-c:v libx264 -movflags frag_keyframe -g 10, fragmented",
    "-c:v libx264 -f matroska, Matroska",
    "-c:v mpeg4 -f avi, AVI",
    "-c:v libx264 -x264-params direct=temporal, temporal direct",
    "-c:v libx264 -x264-params cqm=jvt, custom quantiser matrices",
    "-c:v libx264 -x264-params constrained-intra=1, constrained intra",
    "-c:v libx264 -color_trc smpte2084, HDR"
  })
  void aVideoThatCannotBeDecodedIsNamedWithTheRemedy(String options, String name) throws Exception {
    Path file = make("odd.mp4", "testsrc2=s=96x64:d=1,format=yuv420p", options.split(" ", -1));
    String message =
        assertThrows(IllegalArgumentException.class, () -> Scene.video(file)).getMessage();
    assertContains(name, message);
    assertContains("dev.pinhole:camera-ffmpeg", message);
    assertContains("ffmpeg -i", message);
  }

  /** The largest difference in luma from FFmpeg's decode, in each of a video's first frames. */
  private int worstErrorOf(Path file, int frames) throws Exception {
    byte[] direct =
        Tools.run(
            "ffmpeg",
            "-v",
            "error",
            "-i",
            file,
            "-vf",
            "scale=out_range=pc,format=gray",
            "-f",
            "rawvideo",
            "-");
    phone.show(Scene.video(file).fit(4, 3));
    int worst = 0;
    for (int frame = 1; frame <= frames; frame++) {
      byte[] shown = nextBytes();
      for (int i = 0; i < 640 * 480; i++) {
        worst = Math.max(worst, Math.abs((shown[i] & 255) - (direct[frame * 640 * 480 + i] & 255)));
      }
    }
    return worst;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-preset ultrafast",
        "-preset veryfast -profile:v baseline",
        "-preset medium",
        "-x264-params no-deblock=1",
        "-x264-params weightp=0:b-adapt=0",
        "-x264-params direct=none:b-adapt=0",
        "-x264-params cabac=0:slices=4:ref=6:partitions=all"
      })
  void whatIsNotRefusedIsDecodedExactly(String options) throws Exception {
    String source = "testsrc2=s=640x480:r=30:d=0.4,fade=in:0:20,format=yuv420p";
    Path file = make("exact.mp4", source, ("-c:v libx264 -crf 30 " + options).split(" ", -1));
    assertLess(worstErrorOf(file, 11), 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yuv420p", "yuv422p", "yuv444p", "yuv420p10le", "gray"})
  void aY4mIsShownInEachSampling(String samples) throws Exception {
    Path file = make("raw.y4m", "testsrc2=s=640x480:r=30:d=0.1,format=" + samples, "-strict", "-1");
    assertLess(worstErrorOf(file, 2), 3);

    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 1));
    assertContains(
        "truncated",
        assertThrows(IllegalArgumentException.class, () -> Scene.video(file)).getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"wide.mp4", "wide.y4m"})
  void pixelsThatAreNotSquareAreStretched(String name) throws Exception {
    phone.show(Scene.video(make(name, "color=c=0xE53935:s=64x64:d=0.1,setsar=2,format=yuv420p")));
    Rect shown = nextFrame().find(RED);
    assertEquals(2, (double) shown.width() / shown.height(), 0.03);
  }

  @Test
  void jpegsLaidEndToEndAreAVideoUnlessTheFirstIsAPhoto() throws Exception {
    Path file = make("chrome.mjpeg", COUNTER, "-q:v", "1");
    phone.show(Scene.from(file));
    assertEquals(List.of(1, 2, 3), counts(3));

    byte[] frames = Files.readAllBytes(file);
    byte[] multiPicture = HexFormat.of().parseHex("ffd8ffe200064d504600");
    phone.show(
        Scene.image(
            ByteBuffer.allocate(frames.length + 8)
                .put(multiPicture)
                .put(frames, 2, frames.length - 2)
                .array()));
    assertEquals(List.of(0, 0), counts(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"+faststart", "-faststart"})
  void aTruncatedVideoIsRefusedAtOnce(String layout) throws Exception {
    Path file =
        make(
            "cut.mp4",
            "testsrc=s=160x120:d=2,format=yuv420p",
            "-c:v",
            "libx264",
            "-movflags",
            layout);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) * 2 / 3));
    assertContains(
        "truncated",
        assertThrows(IllegalArgumentException.class, () -> Scene.video(file)).getMessage());
  }

  @Test
  @Tag("slow")
  void aDamagedIndexIsShownOrRefusedButNothingElse() throws Exception {
    Path file = make("whole.mp4", COUNTER, "-c:v", "libx264");
    byte[] whole = Files.readAllBytes(file);
    var random = new Random(16);
    int refused = 0;
    for (int i = 0; i < 400; i++) {
      byte[] damaged = whole.clone();
      damaged[whole.length - 1 - random.nextInt(1100)] = (byte) random.nextInt(256);
      try {
        Scene.video(Files.write(file, damaged));
      } catch (IllegalArgumentException e) {
        assertContains(file + " is ", e.getMessage());
        refused++;
      }
    }
    assertLess(30, refused);
  }

  @Test
  void anAnimatedGifKeepsItsTimingAndBuildsEachFrameOnTheLast() throws Exception {
    Path gif =
        make(
            "moving.gif",
            "color=c=black:s=60x60:r=10:d=0.3,drawbox=x=0:y=40:w=60:h=20:c=white:t=fill,drawbox=w=60:h=20:c=white:t=fill:enable='eq(n,1)'");
    phone.show(Scene.image(gif));
    List<String> seen = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      Frame frame = nextFrame();
      seen.add(
          (Frame.luma(frame.rgb(320, 120)) > 128 ? "T" : "-")
              + (Frame.luma(frame.rgb(320, 360)) > 128 ? "B" : "-"));
      phone.advanceFrames(2);
    }
    assertEquals(List.of("-B", "TB", "-B", "-B", "TB"), seen);
  }

  @Test
  void aFolderPlaysInNaturalOrderAndPassesOverStrayFiles() throws IOException {
    picture("shot10.png", 30);
    picture("Shot2.png", 20);
    picture("shot01", 10);
    picture("._shot1.png", 99);
    Files.writeString(folder.resolve("Thumbs.db"), "stray");
    phone.show(Scene.video(folder));
    assertEquals(
        List.of(20, 30, 10),
        IntStream.range(0, 3).mapToObj(i -> nextFrame().centre() & 255).toList());

    phone.show(Scene.slideshow(folder, SECOND));
    phone.advanceFrames(40);
    assertEquals(20, nextFrame().centre() & 255);
  }

  @Test
  void aFolderWithNothingToShowOrAPictureThatCannotBeShownIsRefused() throws IOException {
    assertContains(
        "no pictures",
        assertThrows(IllegalArgumentException.class, () -> Scene.video(folder)).getMessage());
    assertContains(
        "Scene.image()",
        assertThrows(IllegalArgumentException.class, () -> Scene.video(picture("1.png", 0)))
            .getMessage());
    Files.writeString(folder.resolve("2.heic"), "....ftypheic");
    assertContains(
        "2.heic is a HEIC",
        assertThrows(IllegalArgumentException.class, () -> Scene.video(folder)).getMessage());
  }

  @Test
  void aMarkOnAVideoStartsAgainWithIt() throws IOException {
    picture("1.png", 0);
    phone.show(
        Scene.slideshow(folder, SECOND)
            .with(Thing.markedObject(0, 0, 0.2, 0.2).moveTo(0.9, 0.1, SECOND)));
    phone.advanceFrames(45);
    assertEquals(320, phone.locate("object").orElseThrow().inFrame().centerX(), 1);
  }
}
