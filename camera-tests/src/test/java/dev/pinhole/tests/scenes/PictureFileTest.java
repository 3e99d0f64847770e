package dev.pinhole.tests.scenes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Rect;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.PhoneTest;
import dev.pinhole.tests.support.Tools;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFileTest extends PhoneTest {
  @TempDir Path folder;

  @BeforeEach
  void start() {
    preview(Scene.demo());
  }

  /** Red at the top left and blue at the top right, on grey. */
  private static BufferedImage corners(int width, int height, int type) {
    var image = new BufferedImage(width, height, type);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(
            x,
            y,
            0xFF000000
                | (y >= height / 3 || (x >= width / 3 && x < 2 * width / 3)
                    ? GREY
                    : x < width / 3 ? RED : BLUE));
      }
    }
    return image;
  }

  static byte[] encode(BufferedImage image, String format) throws IOException {
    var bytes = new ByteArrayOutputStream();
    assertTrue(ImageIO.write(image, format, bytes));
    return bytes.toByteArray();
  }

  private static byte[] corners(String format) throws IOException {
    return encode(corners(90, 60, BufferedImage.TYPE_INT_RGB), format);
  }

  private Frame look(Scene scene) {
    phone.show(scene);
    return nextFrame();
  }

  private String refusal(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("picture.jpg"), content);
    String message =
        assertThrows(IllegalArgumentException.class, () -> Scene.image(file)).getMessage();
    assertTrue(message.startsWith(file + " is "), message);
    return message;
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpeg", "png", "bmp", "gif"})
  void aPictureIsReadByItsContentFromAPathOrBytes(String format) throws IOException {
    Path misnamed = Files.write(folder.resolve("ünï cödé.txt"), corners(format));
    assertEquals("TL TR", PhoneTest.corners(look(Scene.image(misnamed))));
    assertEquals("TL TR", PhoneTest.corners(look(Scene.image(corners(format)))));
  }

  @Test
  void aPictureIsReadFromTheClassPath() throws IOException {
    Files.write(folder.resolve("corners.png"), corners("png"));
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, own)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertEquals("TL TR", PhoneTest.corners(look(Scene.imageResource("/corners.png"))));
      assertEquals(
          "TL TR",
          PhoneTest.corners(look(Scene.solid(GREY).with(Thing.pictureResource("corners.png")))));
      assertContains(
          "missing.png cannot be read",
          assertThrows(UncheckedIOException.class, () -> Scene.imageResource("missing.png"))
              .getMessage());
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, TL TR",
    "2, TR TL",
    "3, BR BL",
    "4, BL BR",
    "5, TL BL",
    "6, TR BR",
    "7, BR TR",
    "8, BL TL"
  })
  void exifOrientationIsApplied(int tag, String expected) throws IOException {
    byte[] plain = corners("jpeg");
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "ffe10022457869660000"
                    + "4d4d002a000000080001"
                    + "011200030000000100"
                    + "0"
                    + tag
                    + "0000"
                    + "00000000");
    byte[] tagged =
        ByteBuffer.allocate(plain.length + exif.length)
            .put(plain, 0, 20)
            .put(exif)
            .put(plain, 20, plain.length - 20)
            .array();
    assertEquals(expected, PhoneTest.corners(look(Scene.image(tagged))));
  }

  @ParameterizedTest
  @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY})
  void greySamplesKeepTheirLevel(int type) throws IOException {
    var image = new BufferedImage(1, 1, type);
    image.getRaster().setSample(0, 0, 0, type == BufferedImage.TYPE_BYTE_GRAY ? 0x40 : 0x4040);
    assertEquals(0x404040, look(Scene.image(encode(image, "png"))).centre());
  }

  @Test
  void transparencyShowsWhite() throws IOException {
    var image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 0x80000000);
    assertEquals(0x7F7F7F, look(Scene.image(encode(image, "png"))).centre());
  }

  @ParameterizedTest
  @CsvSource({"640, 480, 0", "1280, 720, 0", "1280, 720, 90"})
  @Tag("slow")
  void aFittedPictureIsWhollySeenAndAFilledOneCoversTheView(int width, int height, int tilt)
      throws IOException {
    var image = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 3, 2, new int[] {RED, RED, RED, RED, RED, RED}, 0, 3);
    Scene scene = Scene.image(encode(image, "png"));
    camera.stopPreview();
    set(parameters -> parameters.setPreviewSize(width, height));
    camera.startPreview();
    phone.rotate(tilt);
    Rect fitted = look(scene).find(RED);
    assertTrue(new Rect(1, 1, width - 1, height - 1).contains(fitted));
    assertEquals(tilt == 0 ? 2 / 3.0 : 1.5, (double) fitted.width() / fitted.height(), 0.02);
    assertEquals(new Rect(0, 0, width, height), look(scene.fill()).find(RED));
  }

  @ParameterizedTest
  @CsvSource({"640, 480, 270, 640, 426", "1280, 720, 270, 1080, 720", "1280, 720, 0, 480, 720"})
  void aPictureFittedToTheStreamHasNoMargin(int width, int height, int tilt, int across, int down)
      throws IOException {
    var image = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 3, 2, new int[] {RED, RED, RED, RED, RED, RED}, 0, 3);
    Scene scene = Scene.image(encode(image, "png"));
    camera.stopPreview();
    set(parameters -> parameters.setPreviewSize(width, height));
    camera.startPreview();
    phone.rotate(tilt);
    Rect shown = look(scene.fit(width, height)).find(RED);
    assertEquals(across, shown.width(), 2);
    assertEquals(down, shown.height(), 2);
    assertContains(
        "0 by 3", assertThrows(IllegalArgumentException.class, () -> scene.fit(0, 3)).getMessage());
  }

  @Test
  void aPngsColourProfileIsApplied() throws IOException {
    var image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 0x373737);
    byte[] plain = encode(image, "png");
    var chunk = new ByteArrayOutputStream();
    chunk.write("iCCPlinear\0\0".getBytes(StandardCharsets.US_ASCII));
    try (var packed = new DeflaterOutputStream(chunk)) {
      ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).write(packed);
    }
    var check = new CRC32();
    check.update(chunk.toByteArray());
    ByteBuffer tagged = ByteBuffer.allocate(plain.length + chunk.size() + 8).put(plain, 0, 33);
    tagged.putInt(chunk.size() - 4).put(chunk.toByteArray()).putInt((int) check.getValue());
    tagged.put(plain, 33, plain.length - 33);
    assertLess(Frame.distance(0x808080, look(Scene.image(tagged.array())).centre()), 3);
  }

  /** Each shape of transparency makes libwebp choose another filter. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2*X",
        "2*Y",
        "X+Y",
        "X*Y/64",
        "128+99*sin(X/3)+Y/5",
        "128+99*sin(Y/3)+X/5",
        "128+60*sin(X)+60*sin(Y)"
      })
  void aWebPsTransparencyIsExactOrRefused(String alpha) throws Exception {
    Path png = folder.resolve("clear.png");
    Path webp = folder.resolve("clear.webp");
    String source = "color=s=128x96,format=rgba,geq=r=0:g=0:b=0:a=" + alpha;
    Tools.run("ffmpeg", "-v", "error", "-f", "lavfi", "-i", source, "-frames:v", 1, png);
    Frame expected = look(Scene.image(png).fill());
    for (String options :
        List.of(
            "-alpha_filter none", "-alpha_filter fast", "-alpha_filter best", "-lossless -exact")) {
      String[] words = options.split(" ", -1);
      Tools.run("cwebp", "-quiet", words[0], words[1], png, "-o", webp);
      assertLess(look(Scene.image(webp).fill()).differenceFrom(expected), 1);
    }
    Tools.run("cwebp", "-quiet", "-alpha_method", 0, png, "-o", webp);
    assertContains(
        "uncompressed transparency, which Pinhole decodes only with FFmpeg",
        refusal(Files.readAllBytes(webp)));
  }

  @Test
  void aMarkOnAPictureIsDetectedWhereItsPixelsAre() throws IOException {
    List<Rect> found = new ArrayList<>();
    camera.setFaceDetectionListener((faces, source) -> found.add(faces[0].rect));
    camera.startFaceDetection();
    phone.rotate(0);
    Frame frame = look(Scene.image(corners("png")).with(Thing.markedFace(2 / 3.0, 0, 1, 1 / 3.0)));
    Rect box = frame.toPixels(found.get(0));
    assertLess(0.9, frame.share(box, BLUE));
    box.inset(-2, -2);
    assertTrue(box.contains(frame.find(BLUE)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpeg", "png", "bmp", "gif"})
  void aTruncatedPictureIsRefused(String format) throws IOException {
    byte[] whole = encode(corners(600, 400, BufferedImage.TYPE_INT_RGB), format);
    assertContains("truncated or damaged", refusal(Arrays.copyOf(whole, whole.length * 2 / 3)));
    assertContains("truncated or damaged", refusal(Arrays.copyOf(whole, 20)));
  }

  @ParameterizedTest
  @CsvSource({
    "'....ftypheic....mif1heic', HEIC picture", "'....ftypmif1....avif', AVIF",
        "'....ftypisom', Use Scene.video()", "'', empty",
    "'%PDF-1.7', PDF", "'<!DOCTYPE html>', web page",
        "'version https://git-lfs.github', git lfs pull", "'BMW price list', not a picture"
  })
  void anythingElseIsNamed(String content, String expected) throws IOException {
    assertContains(expected, refusal(content.getBytes(StandardCharsets.US_ASCII)));
  }

  @Test
  void aHugePictureIsRefusedFromItsHeader() throws IOException {
    ByteBuffer png = ByteBuffer.wrap(corners("png")).putInt(16, 20_000).putInt(20, 13_000);
    assertContains(
        "20000x13000, over the limit of 250 megapixels", refusal(Arrays.copyOf(png.array(), 50)));
  }

  @Test
  void aMissingFileOrAFolderIsNamed() {
    Path missing = folder.resolve("missing.png");
    assertEquals(
        missing + " cannot be read: there is no such file or folder.",
        assertThrows(UncheckedIOException.class, () -> Scene.image(missing)).getMessage());
    assertContains(
        "it is a folder",
        assertThrows(UncheckedIOException.class, () -> Scene.image(folder)).getMessage());
  }

  @Test
  void aDamagedPictureIsShownOrRefusedButNothingElse() throws IOException {
    var random = new Random(15);
    int refused = 0;
    for (String format : List.of("jpeg", "png", "bmp", "gif")) {
      byte[] whole = corners(format);
      for (int i = 0; i < 40; i++) {
        byte[] damaged = whole.clone();
        damaged[random.nextInt(Math.min(300, whole.length))] ^= (byte) (1 << random.nextInt(8));
        try {
          look(Scene.image(damaged));
        } catch (IllegalArgumentException e) {
          assertContains("The array of", e.getMessage());
          refused++;
        }
      }
    }
    assertLess(20, refused);
  }
}
