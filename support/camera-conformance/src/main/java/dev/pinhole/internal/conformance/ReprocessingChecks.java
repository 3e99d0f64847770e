package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraMetadata.REQUEST_AVAILABLE_CAPABILITIES_PRIVATE_REPROCESSING;
import static android.hardware.camera2.CameraMetadata.REQUEST_AVAILABLE_CAPABILITIES_YUV_REPROCESSING;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.InputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import android.media.ImageWriter;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.scene.Scene;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** An image that is sent back through an {@code ImageWriter} comes out as the same picture. */
final class ReprocessingChecks {
  private ReprocessingChecks() {}

  static boolean isOffered(Subject camera) {
    return camera.has(REQUEST_AVAILABLE_CAPABILITIES_PRIVATE_REPROCESSING)
        || camera.has(REQUEST_AVAILABLE_CAPABILITIES_YUV_REPROCESSING);
  }

  static void run(Subject camera) {
    for (int format : camera.streams().getInputFormats()) {
      List<Integer> routes = outputsFor(camera, format);
      camera.check(
          "the outputs for " + Output.nameOf(format),
          () ->
              Expect.listing(
                  routes.containsAll(List.of(ImageFormat.YUV_420_888, ImageFormat.JPEG)),
                  "they lack YUV or JPEG"));
      List<Size> sizes =
          List.of(Expect.present("the input sizes", camera.streams().getInputSizes(format)));
      for (Size size : sizes) {
        var input = new Output(format, size);
        for (int route : routes) {
          boolean look =
              route != ImageFormat.PRIVATE && size.equals(Collections.min(sizes, Output.BY_AREA));
          camera.open(
              input + " into " + Output.nameOf(route),
              shoot -> roundTrip(camera, shoot, input, camera.small(route), look));
        }
      }
    }
  }

  private static void roundTrip(
      Subject camera, Shoot shoot, Output input, Output output, boolean look)
      throws CameraAccessException {
    Expect.listing(
        camera.sizes(input.format()).contains(input.size()), "no output can feed " + input);
    configure(shoot, input, List.of(input, output)).from(CameraDevice.TEMPLATE_ZERO_SHUTTER_LAG);
    TotalCaptureResult taken = shoot.capture();
    // A camera that exposed a new frame would now give itself away.
    camera.phone.show(Scene.colorBars());
    Sink target = shoot.sinks.get(1);
    TotalCaptureResult result = reprocess(shoot, taken, List.of(target));
    Expect.equal(
        "the timestamp",
        taken.get(CaptureResult.SENSOR_TIMESTAMP),
        result.get(CaptureResult.SENSOR_TIMESTAMP));
    if (look) {
      camera.chart().croppedTo(input.size()).expectIn(target.picture());
    }
  }

  static List<Integer> outputsFor(Subject camera, int input) {
    return Arrays.stream(camera.streams().getValidOutputFormatsForInput(input)).boxed().toList();
  }

  static Shoot configure(Shoot shoot, Output input, List<Output> outputs)
      throws CameraAccessException {
    SessionConfiguration session = shoot.describe(SessionConfiguration.SESSION_REGULAR, outputs);
    session.setInputConfiguration(
        new InputConfiguration(input.size().getWidth(), input.size().getHeight(), input.format()));
    return shoot.configure(session);
  }

  /** Sends the first sink's image back in. */
  static TotalCaptureResult reprocess(Shoot shoot, TotalCaptureResult taken, List<Sink> targets)
      throws CameraAccessException {
    Surface input = Expect.present("the input surface", shoot.heard.session().getInputSurface());
    try (ImageWriter writer = ImageWriter.newInstance(input, 1)) {
      writer.queueInputImage(shoot.sinks.get(0).image());
      CaptureRequest.Builder request = shoot.heard.device().createReprocessCaptureRequest(taken);
      targets.forEach(sink -> request.addTarget(sink.surface));
      return shoot.capture(request.build(), targets);
    }
  }
}
