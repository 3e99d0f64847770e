package dev.pinhole.internal.robolectric.media;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.BitmapRegionDecoder;
import android.graphics.Rect;
import android.os.ParcelFileDescriptor;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.GraphicsShadowPicker;
import org.robolectric.shadows.ShadowBitmapRegionDecoder;
import org.robolectric.shadows.ShadowNativeBitmapRegionDecoder;

/** In legacy graphics mode, gives a region its pixels. Robolectric's own shadow leaves it blank. */
@Implements(
    className = "android.graphics.BitmapRegionDecoder",
    shadowPicker = RegionDecoderShadow.Picker.class)
@SuppressWarnings("NullAway.Init") // Every factory sets the picture.
public class RegionDecoderShadow extends ShadowBitmapRegionDecoder {
  private Bitmap whole;

  @Implementation(minSdk = 31)
  protected static BitmapRegionDecoder newInstance(byte[] data, int offset, int length)
      throws IOException {
    return newInstance(data, offset, length, false);
  }

  @Implementation(minSdk = 31)
  protected static BitmapRegionDecoder newInstance(InputStream in) throws IOException {
    return newInstance(in, false);
  }

  @Implementation(minSdk = 31)
  protected static BitmapRegionDecoder newInstance(ParcelFileDescriptor file) throws IOException {
    return newInstance(file.getFileDescriptor(), false);
  }

  @Implementation
  protected static BitmapRegionDecoder newInstance(FileDescriptor file, boolean shared)
      throws IOException {
    return newInstance(new FileInputStream(file), shared);
  }

  @Implementation
  protected static BitmapRegionDecoder newInstance(String path, boolean shared) throws IOException {
    try (var in = new FileInputStream(path)) {
      return newInstance(in, shared);
    }
  }

  @Implementation
  protected static BitmapRegionDecoder newInstance(InputStream in, boolean shared)
      throws IOException {
    byte[] data = in.readAllBytes();
    return newInstance(data, 0, data.length, shared);
  }

  @Implementation
  protected static BitmapRegionDecoder newInstance(
      byte[] data, int offset, int length, boolean shared) throws IOException {
    BitmapRegionDecoder decoder =
        ShadowBitmapRegionDecoder.newInstance(data, offset, length, shared);
    Bitmap whole = BitmapFactory.decodeByteArray(data, offset, length);
    if (whole == null || whole.getWidth() != decoder.getWidth()) {
      throw new IOException("Image format not supported");
    }
    Shadow.<RegionDecoderShadow>extract(decoder).whole = whole;
    return decoder;
  }

  @Implementation
  @Override
  protected Bitmap decodeRegion(Rect rect, BitmapFactory.@Nullable Options options) {
    var region = new Rect(rect);
    if (!region.intersect(0, 0, whole.getWidth(), whole.getHeight())) {
      throw new IllegalArgumentException("rectangle is outside the image");
    }
    int step = options == null ? 1 : Math.max(1, options.inSampleSize);
    int[] all = new int[region.width() * region.height()];
    whole.getPixels(
        all, 0, region.width(), region.left, region.top, region.width(), region.height());
    int width = Math.max(1, region.width() / step);
    int height = Math.max(1, region.height() / step);
    int[] pixels = new int[width * height];
    Arrays.setAll(pixels, i -> all[(i / width * region.width() + i % width) * step]);
    Bitmap.Config wanted = options == null ? null : options.inPreferredConfig;
    Bitmap bitmap =
        Bitmap.createBitmap(width, height, wanted == null ? Bitmap.Config.ARGB_8888 : wanted);
    bitmap.setPixels(pixels, 0, width, 0, 0, width, height);
    return bitmap;
  }

  public static final class Picker extends GraphicsShadowPicker<Object> {
    public Picker() {
      super(RegionDecoderShadow.class, ShadowNativeBitmapRegionDecoder.class);
    }
  }
}
