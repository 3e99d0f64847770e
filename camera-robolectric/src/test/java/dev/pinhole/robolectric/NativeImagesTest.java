package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.PixelFormat;
import android.media.ImageReader;
import android.view.PixelCopy;
import android.view.Surface;
import dev.pinhole.testing.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.Test;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

@GraphicsMode(GraphicsMode.Mode.NATIVE)
public class NativeImagesTest extends ImagesTest {
  @Test
  public void aCanvasDrawsOnAReadersSurface() {
    try (ImageReader reader = ImageReader.newInstance(5, 3, PixelFormat.RGBA_8888, 1)) {
      Canvas canvas = reader.getSurface().lockHardwareCanvas();
      canvas.drawColor(0xFF102030);
      reader.getSurface().unlockCanvasAndPost(canvas);

      assertEquals(0x102030, Picture.of(reader.acquireNextImage()).rgb(4, 2));
    }
  }

  @Test
  @Config(sdk = {35, 37})
  public void aPixelCopyRequestMakesItsOwnBitmap() throws Exception {
    texture.setDefaultBufferSize(640, 480);
    var surface = new Surface(texture);
    stream(surface);
    List<Bitmap> copies = new ArrayList<>();

    PixelCopy.request(
        PixelCopy.Request.Builder.ofSurface(surface).build(), Runnable::run, takeInto(copies));

    assertEquals(
        Quadrants.UPRIGHT, Quadrants.in(Quadrants.pictureOf(copies.get(0)).assertSize(480, 640)));
  }

  /** Not a lambda, whose parameter JUnit would look for on SDK 33. */
  private static Consumer<PixelCopy.Result> takeInto(List<Bitmap> copies) {
    return new Consumer<>() {
      @Override
      public void accept(PixelCopy.Result result) {
        copies.add(result.getBitmap());
      }
    };
  }
}
