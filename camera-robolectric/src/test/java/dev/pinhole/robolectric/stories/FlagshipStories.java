package dev.pinhole.robolectric.stories;

import android.graphics.ImageFormat;
import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraExtensionCharacteristics;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.params.InputConfiguration;
import android.hardware.camera2.params.OutputConfiguration;
import android.media.Image;
import android.media.ImageReader;
import android.media.ImageWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;

@SuppressWarnings("deprecation")
public final class FlagshipStories extends Camera2Story {
  public void reprocessesAnOpaqueImage() throws Exception {
    reprocess(ImageFormat.PRIVATE);
  }

  public void reprocessesAYuvImage() throws Exception {
    reprocess(ImageFormat.YUV_420_888);
  }

  private void reprocess(int format) throws Exception {
    ImageReader ring = ImageReader.newInstance(4000, 3000, format, 2);
    ImageReader photos = reader(ImageFormat.JPEG);
    open();
    device.createReprocessableCaptureSession(
        new InputConfiguration(4000, 3000, format),
        List.of(ring.getSurface(), photos.getSurface()),
        sessionLog,
        null);
    pass(10);
    CaptureRequest.Builder first =
        device.createCaptureRequest(CameraDevice.TEMPLATE_ZERO_SHUTTER_LAG);
    first.addTarget(ring.getSurface());
    session.capture(first.build(), captureLog, null);
    pass(300);

    ImageWriter writer = ImageWriter.newInstance(session.getInputSurface(), 2);
    writer.setOnImageReleasedListener(source -> logOn("writer", "released"), null);
    log(session.isReprocessable(), writer.getFormat(), writer.getWidth(), writer.getHeight());
    Image image = ring.acquireNextImage();
    writer.queueInputImage(image);
    ask("closed", image::getWidth);
    CaptureRequest.Builder again = device.createReprocessCaptureRequest(result);
    again.addTarget(photos.getSurface());
    again.set(CaptureRequest.JPEG_QUALITY, (byte) 80);
    CaptureRequest request = again.build();
    attempt("repeat", () -> session.setRepeatingRequest(request, null, null));
    log(request.isReprocess(), session.capture(request, captureLog, null));
    pass(300);
    log(result.get(CaptureResult.JPEG_QUALITY));
    log("with no image", session.capture(request, captureLog, null));
    pass(300);

    device.createReprocessableCaptureSession(
        new InputConfiguration(4000, 3000, format),
        List.of(ring.getSurface(), photos.getSurface()),
        sessionLog,
        null);
    pass(10);
    attempt("in the next session", () -> session.capture(request, null, null));
    configure(photos.getSurface());
    attempt("in a plain session", () -> session.capture(request, null, null));
    log(session.isReprocessable(), session.getInputSurface());
    attempt(
        "small input",
        () ->
            device.createReprocessableCaptureSession(
                new InputConfiguration(640, 480, format),
                List.of(photos.getSurface()),
                sessionLog,
                null));
    writer.close();
    device.close();
  }

  /** The words of a refusal depend on whether the phone has a service for extensions at all. */
  public void hasNoExtension() throws Exception {
    CameraExtensionCharacteristics extensions = manager.getCameraExtensionCharacteristics("0");
    for (int each = CameraExtensionCharacteristics.EXTENSION_AUTOMATIC;
        each <= CameraExtensionCharacteristics.EXTENSION_NIGHT;
        each++) {
      int extension = each;
      for (Callable<?> question :
          List.<Callable<?>>of(
              () -> extensions.getExtensionSupportedSizes(extension, ImageFormat.JPEG),
              () -> extensions.getExtensionSupportedSizes(extension, SurfaceTexture.class),
              () -> extensions.getAvailableCaptureRequestKeys(extension),
              () -> extensions.getAvailableCaptureResultKeys(extension))) {
        try {
          log(extension, question.call());
        } catch (IllegalArgumentException refusal) {
          log(extension, "refused");
        }
      }
    }
  }

  public void streamsFromEachLens() throws Exception {
    List<OutputConfiguration> outputs = new ArrayList<>();
    for (String id : List.of("3", "4")) {
      var output = new OutputConfiguration(reader(ImageFormat.YUV_420_888).getSurface());
      output.setPhysicalCameraId(id);
      output.setStreamUseCase(CameraMetadata.SCALER_AVAILABLE_STREAM_USE_CASES_PREVIEW);
      outputs.add(output);
    }
    open();
    device.createCaptureSessionByOutputConfigurations(outputs, sessionLog, null);
    pass(10);
    CaptureRequest.Builder builder =
        device.createCaptureRequest(CameraDevice.TEMPLATE_MANUAL, Set.of("4"));
    outputs.forEach(output -> builder.addTarget(output.getSurface()));
    builder.set(CaptureRequest.CONTROL_ZOOM_RATIO, 0.5f);
    builder.setPhysicalCameraKey(CaptureRequest.SENSOR_SENSITIVITY, 200, "4");
    attempt(
        "other lens",
        () -> builder.setPhysicalCameraKey(CaptureRequest.SENSOR_SENSITIVITY, 200, "3"));
    log(
        builder.getPhysicalCameraKey(CaptureRequest.SENSOR_SENSITIVITY, "4"),
        builder.getPhysicalCameraKey(CaptureRequest.SENSOR_SENSITIVITY, "0"));
    session.capture(builder.build(), captureLog, null);
    pass(300);
    log(result.get(CaptureResult.LOGICAL_MULTI_CAMERA_ACTIVE_PHYSICAL_ID));
    new TreeMap<>(result.getPhysicalCameraTotalResults())
        .forEach(
            (id, own) ->
                log(
                    id,
                    own.getCameraId(),
                    own.get(CaptureResult.SENSOR_SENSITIVITY),
                    own.get(CaptureResult.LENS_FOCAL_LENGTH)));
    attempt("prepare", () -> session.prepare(outputs.get(0).getSurface()));
    device.close();
  }

  public void packsTenBits() throws Exception {
    ImageReader raw = ImageReader.newInstance(4000, 3000, ImageFormat.RAW10, 1);
    open();
    configure(raw.getSurface());
    session.capture(request(raw.getSurface()).build(), captureLog, null);
    pass(300);
    try (Image image = raw.acquireNextImage()) {
      Image.Plane plane = image.getPlanes()[0];
      log(image.getFormat(), plane.getRowStride(), plane.getPixelStride(), plane.getBuffer());
    }
    device.close();
  }
}
