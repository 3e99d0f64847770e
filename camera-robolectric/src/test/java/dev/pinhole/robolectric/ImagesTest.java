package dev.pinhole.robolectric;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.BitmapRegionDecoder;
import android.graphics.ImageFormat;
import android.graphics.PixelFormat;
import android.graphics.Rect;
import android.graphics.YuvImage;
import android.hardware.camera2.CameraDevice;
import android.media.Image;
import android.media.ImageReader;
import android.media.ImageWriter;
import android.os.Handler;
import android.view.PixelCopy;
import android.view.SurfaceView;
import dev.pinhole.api.Screenshot;
import dev.pinhole.testing.Picture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.robolectric.Robolectric;
import org.robolectric.annotation.Config;

/** Images that the app writes, compresses, crops and copies. */
@SuppressWarnings("deprecation")
@Config(sdk = {33, 35, 36, 37})
public class ImagesTest extends RuleTest {
  @Test
  public void aWrittenImageCanBeReadAtOnce() {
    try (ImageReader reader = ImageReader.newInstance(4, 2, PixelFormat.RGBA_8888, 2);
        ImageWriter writer = ImageWriter.newInstance(reader.getSurface(), 2)) {
      List<String> heard = new ArrayList<>();
      reader.setOnImageAvailableListener(source -> heard.add("available"), null);
      writer.setOnImageReleasedListener(source -> heard.add("released"), null);
      Image blank = writer.dequeueInputImage();
      blank.getPlanes()[0].getBuffer().put(28, new byte[] {1, 2, 3, 4});
      blank.setTimestamp(77);
      writer.queueInputImage(blank);

      try (Image image = reader.acquireLatestImage()) {
        assertEquals(0x010203, Picture.of(image).assertSize(4, 2).rgb(3, 1));
        assertEquals(77, image.getTimestamp());
      }
      phone.advance(Duration.ZERO);
      assertEquals(List.of("available", "released"), heard);
    }
    phone.assertNothingOpen();
  }

  @Test
  public void aCamerasImageIsPassedOnWithTheAppsChanges() throws Exception {
    try (ImageReader first = ImageReader.newInstance(640, 480, ImageFormat.YUV_420_888, 2);
        ImageReader second = ImageReader.newInstance(640, 480, ImageFormat.YUV_420_888, 2);
        ImageWriter writer = ImageWriter.newInstance(second.getSurface(), 2);
        CameraDevice camera = stream(first.getSurface())) {
      Image taken = first.acquireNextImage();
      taken.getPlanes()[0].getBuffer().put(0, (byte) 250);
      Picture before = Picture.of(taken);
      writer.queueInputImage(taken);

      Picture after = Picture.of(second.acquireNextImage());
      assertEquals(Quadrants.SIDEWAYS, Quadrants.in(after));
      assertTrue(
          IntStream.range(0, 640 * 480)
              .allMatch(i -> before.rgb(i % 640, i / 640) == after.rgb(i % 640, i / 640)));
    }
  }

  @Test
  public void aWriterSaysWhenItsReaderHasGone() {
    ImageReader reader = ImageReader.newInstance(4, 2, ImageFormat.YUV_420_888, 2);
    try (ImageWriter writer = ImageWriter.newInstance(reader.getSurface(), 2)) {
      reader.close();

      assertThrows(IllegalStateException.class, writer::dequeueInputImage);
    }
  }

  @Test
  public void aFrameIsCompressedAndARegionOfItDecoded() throws IOException {
    phone.show(Quadrants.scene());
    preview();
    phone.advanceFrames(10);
    var out = new ByteArrayOutputStream();

    assertTrue(
        new YuvImage(frames.get(frames.size() - 1), ImageFormat.NV21, 640, 480, null)
            .compressToJpeg(new Rect(120, 40, 520, 440), 90, out));
    byte[] jpeg = out.toByteArray();
    assertEquals(Quadrants.SIDEWAYS, Quadrants.in(Picture.ofJpeg(jpeg).assertSize(400, 400)));

    var half = new BitmapFactory.Options();
    half.inSampleSize = 2;
    Bitmap right =
        BitmapRegionDecoder.newInstance(jpeg, 0, jpeg.length)
            .decodeRegion(new Rect(200, 0, 400, 400), half);
    assertEquals("YYBB", Quadrants.in(Quadrants.pictureOf(right).assertSize(100, 200)));
    assertThrows(IOException.class, () -> BitmapRegionDecoder.newInstance(new byte[99], 0, 99));
  }

  @Test
  public void aBitmapsBytesAreRgba() {
    Bitmap bitmap = Bitmap.createBitmap(1, 1, Bitmap.Config.ARGB_8888);
    byte[] rgba = {1, 2, 3, -1};
    bitmap.copyPixelsFromBuffer(ByteBuffer.wrap(rgba).order(ByteOrder.nativeOrder()));
    ByteBuffer copy = ByteBuffer.allocate(4);
    bitmap.copyPixelsToBuffer(copy);

    assertEquals(0xFF010203, bitmap.getPixel(0, 0));
    assertArrayEquals(rgba, copy.array());
  }

  @Test
  public void pixelCopyGivesWhatASurfaceViewShows() throws Exception {
    Activity activity = Robolectric.buildActivity(Activity.class).setup().get();
    var view = new SurfaceView(activity);
    view.getHolder().setFixedSize(640, 480);
    activity.setContentView(view);
    phone.advance(SECOND);
    Bitmap whole = Bitmap.createBitmap(30, 40, Bitmap.Config.ARGB_8888);
    Bitmap top = Bitmap.createBitmap(30, 40, Bitmap.Config.ARGB_8888);
    List<Integer> results = new ArrayList<>();

    PixelCopy.request(view, whole, results::add, new Handler());
    stream(view.getHolder().getSurface());
    PixelCopy.request(view, whole, results::add, new Handler());
    PixelCopy.request(view, new Rect(0, 0, 480, 320), top, results::add, new Handler());
    PixelCopy.request(
        activity.getWindow(),
        Bitmap.createBitmap(30, 40, Bitmap.Config.ARGB_8888),
        results::add,
        new Handler());
    phone.advance(Duration.ZERO);

    assertEquals(
        List.of(
            PixelCopy.ERROR_SOURCE_NO_DATA,
            PixelCopy.SUCCESS,
            PixelCopy.SUCCESS,
            PixelCopy.SUCCESS),
        results);
    assertEquals(
        List.of(Quadrants.UPRIGHT, "RGRG"), List.of(Quadrants.in(whole), Quadrants.in(top)));
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(Picture.of(Screenshot.of(view.getHolder()))));
  }
}
