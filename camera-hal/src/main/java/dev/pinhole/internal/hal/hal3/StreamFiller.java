package dev.pinhole.internal.hal.hal3;

import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.JpegBlob;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.imaging.Bayer;
import dev.pinhole.internal.imaging.ShotInfo;
import dev.pinhole.internal.imaging.StillEncoder;
import dev.pinhole.internal.raster.StoredPixels;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.StillCamera;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Puts a frame into a stream's buffer. The bytes are made only if somebody reads them. */
record StreamFiller(Metadata camera, PhysicalCameras physical, Sensor sensor, StillCamera stills) {
  static final Duration JPEG_TIME = Duration.ofMillis(90);

  private static final long PREVIEW_AREA = 1920 * 1080;

  void fill(GraphicBuffer buffer, Hal3.Stream stream, Exposure frame, FrameSettings settings) {
    PhysicalCameras.Member lens = physical.behind(stream);
    FrameSettings own = lens == null ? settings : lens.settingsIn(settings);
    Exposure seen = lens == null ? frame : lens.see(frame, settings);
    if (stream.format().isRaw()) {
      seen = lens == null ? seen.raw() : seen.raw().through(lens.view(own));
    } else if (own.used.is(Tag.EDGE_MODE, Values.EDGE_MODE_ZERO_SHUTTER_LAG)
        || own.used.is(Tag.NOISE_REDUCTION_MODE, Values.NOISE_REDUCTION_MODE_ZERO_SHUTTER_LAG)) {
      seen =
          seen.with(
              seen.shutter(),
              seen.lamp(),
              Detail.applied(own.used, mayBeReprocessed(stream), seen.processing()));
    }
    put(buffer, stream, sensor.pixels(seen, stream.size(), outputOf(stream)), seen, settings);
  }

  /** Fills the buffer from a picture that the app has sent back. The frame only describes it. */
  void refill(
      GraphicBuffer buffer,
      Hal3.Stream stream,
      Pixels input,
      Exposure frame,
      FrameSettings settings) {
    put(
        buffer,
        stream,
        sensor.spoil(
            new StoredPixels(() -> Detail.reprocess(settings.used, input.copy()), stream.size(), 0),
            outputOf(stream)),
        frame,
        settings);
  }

  private boolean mayBeReprocessed(Hal3.Stream stream) {
    return stream.format().isProcessed()
        && (stream.size().area() > PREVIEW_AREA
            || new StreamTable(camera).inputSizes(stream.format()).contains(stream.size()));
  }

  private void put(
      GraphicBuffer buffer,
      Hal3.Stream stream,
      Pixels pixels,
      Exposure frame,
      FrameSettings settings) {
    buffer.fill(pixels);
    PhysicalCameras.Member lens = physical.behind(stream);
    if (stream.format() == StreamFormat.JPEG) {
      buffer.fillBytes(
          () ->
              jpegBlob(
                  pixels,
                  describe(frame, settings, lens != null ? lens : physical.active(settings)),
                  settings));
    } else if (stream.format().isRaw()) {
      buffer.fillBytes(
          () ->
              Bayer.of(lens == null ? camera : lens.camera())
                  .mosaic(pixels.copy(), stream.format()));
    }
  }

  private ShotInfo describe(
      Exposure frame, FrameSettings settings, PhysicalCameras.@Nullable Member lens) {
    return lens == null
        ? stills.describe(
            frame,
            settings.used.getDouble(Tag.LENS_FOCAL_LENGTH, 0),
            settings.used.getDouble(Tag.LENS_APERTURE, StillCamera.F_NUMBER),
            1)
        : stills.describe(
            frame,
            lens.camera().getDouble(Tag.LENS_INFO_AVAILABLE_FOCAL_LENGTHS, 0),
            lens.camera().getDouble(Tag.LENS_INFO_AVAILABLE_APERTURES, StillCamera.F_NUMBER),
            lens.magnification());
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
  private byte[] jpegBlob(Pixels pixels, ShotInfo shot, FrameSettings settings) {
    int capacity =
        JpegBlob.capacity(
            camera.getInt(Tag.JPEG_MAX_SIZE, 0),
            pixels.size(),
            new StreamTable(camera).activeArray());
    for (int cap = 100; ; cap /= 2) {
      byte[] jpeg = StillEncoder.encode(pixels, settings.jpegOptions(pixels.size(), cap), shot);
      if (JpegBlob.fits(jpeg, capacity) || cap == 0) {
        return JpegBlob.pack(jpeg, capacity);
      }
    }
  }
}
