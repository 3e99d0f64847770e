package dev.pinhole.internal.sensor;

import dev.pinhole.fault.Corruption;
import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import java.util.Arrays;

/**
 * A picture as a faulty image processor spoils it.
 *
 * @param sensorShape the sensor's size, turned as the picture is
 */
record CorruptPixels(Pixels good, Corruption corruption, Size sensorShape) implements Pixels {
  private static final int NEUTRAL = 128;
  private static final int SHEAR = 16;

  @Override
  public Size size() {
    return good.size();
  }

  @Override
  public Nv12Image copy() {
    var out = new Nv12Image(size());
    switch (corruption) {
      case GREEN -> {}
      case BLACK -> Arrays.fill(out.data(), out.chromaRow(0), out.data().length, (byte) NEUTRAL);
      case STRETCHED -> resample(good.resized(wholeView()).copy(), out, 1);
      case ZOOMED -> resample(good.copy(), out, 1.5);
      case OVEREXPOSED, SCRAMBLED -> resample(good.copy(), out, 1);
    }
    return out;
  }

  private Size wholeView() {
    long height = (long) size().width() * sensorShape.height() / sensorShape.width();
    return new Size(size().width(), (int) Math.max(2, height & ~1));
  }

  private void resample(Nv12Image in, Nv12Image out, double zoom) {
    int width = size().width();
    int height = size().height();
    int gain = corruption == Corruption.OVEREXPOSED ? 3 : 1;
    for (int y = 0; y < height; y++) {
      int row = (int) (in.size().height() * (0.5 + ((y + 0.5) / height - 0.5) / zoom));
      int shift = corruption == Corruption.SCRAMBLED ? SHEAR * y : 0;
      for (int x = 0; x < width; x++) {
        int column = ((int) (width * (0.5 + ((x + 0.5) / width - 0.5) / zoom)) + shift) % width;
        out.data()[out.lumaRow(y) + x] =
            (byte) Math.min(255, gain * (in.data()[in.lumaRow(row) + column] & 255));
        out.data()[out.chromaRow(y / 2) + x] =
            in.data()[in.chromaRow(row / 2) + (column & ~1) + x % 2];
      }
    }
  }

  @Override
  public Pixels resized(Size size) {
    return new CorruptPixels(good.resized(size), corruption, sensorShape);
  }

  @Override
  public Pixels turned(int degrees) {
    return new CorruptPixels(good.turned(degrees), corruption, sensorShape.turned(degrees));
  }

  @Override
  public boolean isSlowToSeek() {
    return good.isSlowToSeek();
  }
}
