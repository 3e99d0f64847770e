package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.JPEG_AVAILABLE_THUMBNAIL_SIZES;
import static android.hardware.camera2.CameraCharacteristics.SCALER_AVAILABLE_STREAM_USE_CASES;
import static android.hardware.camera2.CameraMetadata.REQUEST_AVAILABLE_CAPABILITIES_BURST_CAPTURE;
import static android.hardware.camera2.CameraMetadata.SCALER_AVAILABLE_STREAM_USE_CASES_CROPPED_RAW;
import static android.hardware.camera2.CaptureRequest.JPEG_ORIENTATION;
import static android.hardware.camera2.CaptureRequest.JPEG_THUMBNAIL_SIZE;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraAccessException;
import android.util.Size;
import dev.pinhole.testing.Picture;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Each listed format, at each listed size. */
final class StreamChecks {
  private StreamChecks() {}

  static void run(Subject camera) {
    for (int format : camera.streams().getOutputFormats()) {
      List<Size> sizes = camera.sizes(format);
      for (Size size : sizes) {
        var output = new Output(format, size);
        camera.open(output.toString(), shoot -> deliver(camera, shoot, output));
        if (camera.isWorthALook(size, sizes) && !RawChecks.isRaw(format)) {
          Output seen = format == ImageFormat.PRIVATE ? new Output(Sink.TEXTURE, size) : output;
          camera.open("the picture in " + seen, shoot -> look(camera, shoot, seen));
        }
      }
    }
    for (long useCase : camera.get(SCALER_AVAILABLE_STREAM_USE_CASES, new long[0])) {
      boolean raw = useCase == SCALER_AVAILABLE_STREAM_USE_CASES_CROPPED_RAW;
      Output output =
          camera.small(raw ? ImageFormat.RAW_SENSOR : ImageFormat.YUV_420_888).usedFor(useCase);
      camera.open(output.toString(), shoot -> shoot.configure(output).capture());
    }
    for (int degrees = 90; degrees < 360; degrees += 90) {
      int turn = degrees;
      camera.open(
          "a JPEG turned by " + turn,
          shoot -> {
            shoot.configure(camera.small(ImageFormat.JPEG)).set(JPEG_ORIENTATION, turn).capture();
            camera.chart().turnedBy(turn).expectIn(shoot.sinks.get(0).picture().upright());
          });
    }
    for (Size size : camera.get(JPEG_AVAILABLE_THUMBNAIL_SIZES, new Size[0])) {
      camera.open(
          "a thumbnail of " + size,
          shoot -> {
            shoot.configure(camera.small(ImageFormat.JPEG)).set(JPEG_THUMBNAIL_SIZE, size);
            shoot.expectEcho(shoot.capture(), JPEG_THUMBNAIL_SIZE, size);
            ByteBuffer jpeg = shoot.sinks.get(0).image().getPlanes()[0].getBuffer();
            Expect.equal("the thumbnail's size", size, Headers.thumbnailSize(jpeg));
          });
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_BURST_CAPTURE)) {
      camera.open("a burst", shoot -> burst(camera, shoot));
    }
  }

  private static void deliver(Subject camera, Shoot shoot, Output output)
      throws CameraAccessException {
    Expect.that(camera.streams().isOutputSupportedFor(output.format()), "it is called unsupported");
    shoot.configure(output).capture();
  }

  private static void look(Subject camera, Shoot shoot, Output output)
      throws CameraAccessException {
    shoot.configure(output).capture();
    Picture picture = shoot.sinks.get(0).picture();
    if (output.format() == Sink.TEXTURE) {
      camera.chart().onScreen(camera.facesFront()).expectIn(picture);
    } else {
      camera
          .chart()
          .expectIn(picture.assertSize(output.size().getWidth(), output.size().getHeight()));
    }
  }

  /** The largest size that is not set apart as slow must keep up 20 frames a second. */
  private static void burst(Subject camera, Shoot shoot) throws CameraAccessException {
    List<Size> fast =
        List.of(
            Objects.requireNonNullElse(
                camera.streams().getOutputSizes(ImageFormat.YUV_420_888), new Size[0]));
    Expect.listing(!fast.isEmpty(), "no YUV size is fast enough");
    shoot.configure(new Output(ImageFormat.YUV_420_888, Collections.max(fast, Output.BY_AREA)));
    double period = Shoot.period(shoot.run(5));
    Expect.that(period <= 0.0501, "frames are " + period + " s apart");
  }
}
