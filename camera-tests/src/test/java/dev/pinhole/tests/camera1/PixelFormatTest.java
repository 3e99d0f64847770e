package dev.pinhole.tests.camera1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.graphics.YuvImage;
import android.hardware.Camera;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.Exif;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import dev.pinhole.tests.support.PhoneTest;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PixelFormatTest extends FullPhoneTest {
  private static final int W = 176;
  private static final int H = 144;

  private byte[] frameIn(int format) {
    phone.rotate(UPRIGHT);
    phone.show(CORNERS);
    open(0);
    set(
        parameters -> {
          parameters.setPreviewSize(W, H);
          parameters.setPreviewFormat(format);
        });
    camera.startPreview();
    return nextBytes();
  }

  private static void assertShowsCorners(IntBinaryOperator pixels) {
    var frame = new Frame(W, H, pixels);
    assertEquals("TL TR", PhoneTest.corners(frame));
    Frame.assertColor(GREY, frame.rgb(W - 1, H - 1));
  }

  @Test
  void nv21() {
    assertShowsCorners(Frame.nv21(frameIn(ImageFormat.NV21), W, H)::rgb);
  }

  @Test
  void yv12HasPaddedRows() {
    byte[] data = frameIn(ImageFormat.YV12);
    assertEquals(39168, data.length);
    assertShowsCorners(
        (x, y) -> {
          int v = W * H + y / 2 * 96 + x / 2;
          return Frame.yuv(data[y * W + x], data[v + 96 * H / 2], data[v]);
        });
  }

  @Test
  void yv12sPaddingIsZeroEvenInAUsedBuffer() {
    byte[] used = frameIn(ImageFormat.YV12);
    Arrays.fill(used, (byte) 0x55);
    List<byte[]> frames = new ArrayList<>();
    camera.setPreviewCallbackWithBuffer((data, source) -> frames.add(data));
    camera.addCallbackBuffer(used);

    phone.advanceUntil(() -> !frames.isEmpty());

    for (int row = W * H; row < used.length; row += 96) {
      assertArrayEquals(new byte[8], Arrays.copyOfRange(frames.get(0), row + W / 2, row + 96));
    }
  }

  @Test
  void nv16() {
    assumeHal1();
    byte[] data = frameIn(ImageFormat.NV16);
    assertEquals(2 * W * H, data.length);
    assertShowsCorners(
        (x, y) ->
            Frame.yuv(data[y * W + x], data[(H + y) * W + (x & ~1)], data[(H + y) * W + (x | 1)]));
  }

  @Test
  void yuy2() {
    assumeHal1();
    byte[] data = frameIn(ImageFormat.YUY2);
    assertEquals(2 * W * H, data.length);
    assertShowsCorners(
        (x, y) -> {
          int pair = 2 * (y * W + (x & ~1));
          return Frame.yuv(data[2 * (y * W + x)], data[pair + 1], data[pair + 3]);
        });
  }

  @Test
  void rgb565() {
    assumeHal1();
    var data = ByteBuffer.wrap(frameIn(ImageFormat.RGB_565)).order(ByteOrder.LITTLE_ENDIAN);
    assertEquals(2 * W * H, data.capacity());
    assertShowsCorners(
        (x, y) -> {
          int word = data.getChar(2 * (y * W + x));
          return (word >> 11) << 19 | (word >> 5 & 63) << 10 | (word & 31) << 3;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {ImageFormat.NV21, ImageFormat.YUY2})
  void yuvImageSavesACropAsAJpeg(int format) {
    assumeHal1();
    var image = new YuvImage(frameIn(format), format, W, H, null);
    var jpeg = new ByteArrayOutputStream();
    assertTrue(image.compressToJpeg(new Rect(W / 2 + 1, 0, W, H), 95, jpeg));
    Frame half = Frame.decode(jpeg.toByteArray());
    assertEquals("86x144", half.size());
    assertTrue(half.find(RED).isEmpty());
    assertFalse(half.find(BLUE).isEmpty());
    assertThrows(
        IllegalArgumentException.class,
        () -> image.compressToJpeg(new Rect(0, 0, W + 1, H), 95, jpeg));
  }

  @Test
  void everyListedSizeWorks() {
    phone.show(Scene.solid(BLUE));
    open(0);
    for (Camera.Size size : camera.getParameters().getSupportedPreviewSizes()) {
      set(parameters -> parameters.setPreviewSize(size.width, size.height));
      camera.startPreview();
      Frame.assertColor(BLUE, nextFrame().rgb(size.width - 1, size.height - 1));
      camera.stopPreview();
    }
    for (Camera.Size size : camera.getParameters().getSupportedPictureSizes()) {
      set(parameters -> parameters.setPictureSize(size.width, size.height));
      camera.startPreview();
      Exif exif = new Exif(takeJpeg());
      assertEquals(size.width + " pixels", exif.get("JPEG", "Image Width"));
      assertEquals(size.height + " pixels", exif.get("JPEG", "Image Height"));
    }
  }
}
