package dev.pinhole.internal.hal.hal3;

import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.JpegBlob;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.imaging.Bayer;
import dev.pinhole.internal.imaging.StillEncoder;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.StillCamera;
import java.time.Duration;

/** Puts an exposure into a stream's buffer. The bytes are made only if somebody reads them. */
record StreamFiller(Metadata camera, Sensor sensor, StillCamera stills) {
  static final Duration JPEG_TIME = Duration.ofMillis(90);

  void fill(GraphicBuffer buffer, Hal3.Stream stream, Exposure frame, FrameSettings settings) {
    Pixels pixels =
        sensor.pixels(
            stream.format() == StreamFormat.RAW_SENSOR ? frame.raw() : frame,
            stream.size(),
            outputOf(stream));
    buffer.fill(pixels);
    switch (stream.format()) {
      case JPEG -> buffer.fillBytes(() -> jpegBlob(pixels, frame, settings));
      case RAW_SENSOR -> buffer.fillBytes(() -> Bayer.of(camera).mosaic(pixels.copy()));
      default -> {}
    }
  }

  private Output outputOf(Hal3.Stream stream) {
    return switch (stream.format()) {
      case PRIVATE, RGBA_8888 -> Output.PREVIEW;
      case YUV_420_888 -> stream.forOldApi() ? Output.PREVIEW : Output.YUV;
      case JPEG -> Output.JPEG;
      case RAW_SENSOR, RAW10, RAW12 -> Output.RAW;
    };
  }

  /** A picture that would overflow its buffer is encoded again, more coarsely. */
  private byte[] jpegBlob(Pixels pixels, Exposure frame, FrameSettings settings) {
    var table = new StreamTable(camera);
    int capacity =
        JpegBlob.capacity(camera.getInt(Tag.JPEG_MAX_SIZE, 0), pixels.size(), table.activeArray());
    for (int cap = 100; ; cap /= 2) {
      byte[] jpeg =
          StillEncoder.encode(
              pixels, settings.jpegOptions(pixels.size(), cap), stills.describe(frame));
      if (JpegBlob.fits(jpeg, capacity) || cap == 0) {
        return JpegBlob.pack(jpeg, capacity);
      }
    }
  }
}
