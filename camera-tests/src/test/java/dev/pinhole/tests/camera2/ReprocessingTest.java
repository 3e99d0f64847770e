package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.InputConfiguration;
import android.media.Image;
import android.media.ImageReader;
import android.media.ImageWriter;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Frame;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReprocessingTest extends Camera2Test {
  private static final Rect MIDDLE = new Rect(-400, -400, 400, 400);

  private final ImageReader output = yuvReader(2);
  private ImageReader ring;
  private ImageWriter writer;

  /** A small sensor, since an input is always of the largest size. */
  @Override
  public DeviceProfile profile() {
    return DeviceProfiles.named("flagship")
        .withEachCamera(
            camera ->
                camera
                    .parameter("picture-size", "640x480")
                    .parameter("picture-size-values", "640x480,320x240")
                    .parameter("preview-size-values", "640x480,320x240")
                    .parameter("preferred-preview-size-for-video", "640x480"));
  }

  private void start(Scene scene, int format, Surface result) throws Exception {
    phone.rotate(UPRIGHT);
    phone.show(scene);
    ring = ImageReader.newInstance(640, 480, format, 4);
    openDevice("0");
    device.createReprocessableCaptureSession(
        new InputConfiguration(640, 480, format),
        List.of(ring.getSurface(), display, result),
        sessionEvents,
        null);
    settle();
    writer = ImageWriter.newInstance(session.getInputSurface(), 2);
    writer.setOnImageReleasedListener(source -> heard.add("released"), null);
  }

  private TotalCaptureResult shoot() throws Exception {
    CaptureRequest.Builder request =
        device.createCaptureRequest(CameraDevice.TEMPLATE_ZERO_SHUTTER_LAG);
    request.addTarget(ring.getSurface());
    return capture(request);
  }

  private CaptureRequest.Builder again(TotalCaptureResult result, Surface target) throws Exception {
    CaptureRequest.Builder request = device.createReprocessCaptureRequest(result);
    request.addTarget(target);
    return request;
  }

  private Frame reprocessed(CaptureRequest.Key<Integer> key, int mode) throws Exception {
    CaptureRequest.Builder request = again(shoot(), output.getSurface());
    writer.queueInputImage(nextImage(ring));
    request.set(key, mode);
    capture(request);
    try (Image image = nextImage(output)) {
      return frameOf(image);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {ImageFormat.PRIVATE, ImageFormat.YUV_420_888})
  void aPhotoIsMadeOfAMomentThatHasPassed(int format) throws Exception {
    ImageReader photos = ImageReader.newInstance(320, 240, ImageFormat.JPEG, 1);
    start(CORNERS, format, photos.getSurface());
    TotalCaptureResult past = shoot();
    phone.show(Scene.solid(0x00FF00));
    repeat(request(display));
    phone.advance(SECOND);

    writer.queueInputImage(nextImage(ring));
    CaptureRequest.Builder request = again(past, photos.getSurface());
    request.set(CaptureRequest.JPEG_ORIENTATION, 90);
    TotalCaptureResult result = capture(request);

    Image photo = nextImage(photos);
    assertEquals(past.get(CaptureResult.SENSOR_TIMESTAMP), photo.getTimestamp());
    assertEquals(photo.getTimestamp(), result.get(CaptureResult.SENSOR_TIMESTAMP));
    assertEquals(new Size(120, 160), result.get(CaptureResult.JPEG_THUMBNAIL_SIZE));
    Frame picture = Frame.decode(bytesOf(photo));
    assertEquals("240x320", picture.size());
    assertEquals("top right", cornerOf(RED, picture));
    assertEquals(1, Collections.frequency(heard, "released"));

    phone.advance(SECOND);
    long[] beats =
        results.stream()
            .filter(each -> !each.getRequest().isReprocess())
            .skip(1)
            .mapToLong(each -> each.get(CaptureResult.SENSOR_TIMESTAMP))
            .toArray();
    for (int i = 1; i < beats.length; i++) {
      assertEquals(
          33_333_333, (double) (beats[i] - beats[i - 1]), 10, "the preview misses no frame");
    }
  }

  @Test
  void whatTheAppDrawsOnTheImageIsInTheResult() throws Exception {
    start(Scene.solid(GREY), ImageFormat.YUV_420_888, output.getSurface());
    TotalCaptureResult past = shoot();
    Image image = nextImage(ring);
    Image.Plane luma = image.getPlanes()[0];
    luma.getBuffer().put(0, new byte[luma.getRowStride() * 100]);
    writer.queueInputImage(image);
    capture(again(past, output.getSurface()));

    Frame frame = frameOf(nextImage(output));
    Frame.assertColor(0, frame.at(0.5, 0.1));
    Frame.assertColor(GREY, frame.centre());
  }

  @Test
  void anImageOfTheAppsOwnCanBeQueued() throws Exception {
    start(Scene.solid(RED), ImageFormat.YUV_420_888, output.getSurface());
    TotalCaptureResult past = shoot();
    Image image = writer.dequeueInputImage();
    for (Image.Plane plane : image.getPlanes()) {
      while (plane.getBuffer().hasRemaining()) {
        plane.getBuffer().put((byte) 128);
      }
    }
    writer.queueInputImage(image);
    capture(again(past, output.getSurface()));

    Frame.assertColor(0x808080, frameOf(nextImage(output)).centre());
    assertThrows(IllegalStateException.class, image::getPlanes);
  }

  @Test
  void edgesAreEnhancedOnTheSecondPass() throws Exception {
    start(Scene.qrCode("reprocess"), ImageFormat.PRIVATE, output.getSurface());
    double soft =
        reprocessed(CaptureRequest.EDGE_MODE, CameraMetadata.EDGE_MODE_OFF).sharpness(MIDDLE);
    double sharp =
        reprocessed(CaptureRequest.EDGE_MODE, CameraMetadata.EDGE_MODE_HIGH_QUALITY)
            .sharpness(MIDDLE);
    assertTrue(sharp > 1.1 * soft, soft + " to " + sharp);
  }

  @Test
  void noiseIsReducedOnTheSecondPass() throws Exception {
    start(Scene.solid(GREY).noise(6), ImageFormat.PRIVATE, output.getSurface());
    double grainy =
        reprocessed(CaptureRequest.NOISE_REDUCTION_MODE, CameraMetadata.NOISE_REDUCTION_MODE_OFF)
            .sharpness(MIDDLE);
    double smooth =
        reprocessed(
                CaptureRequest.NOISE_REDUCTION_MODE,
                CameraMetadata.NOISE_REDUCTION_MODE_HIGH_QUALITY)
            .sharpness(MIDDLE);
    assertTrue(smooth < 0.7 * grainy, grainy + " to " + smooth);
  }

  @Test
  void aRequestFailsWithNoImageOrOneOfAnotherSize() throws Exception {
    start(CORNERS, ImageFormat.YUV_420_888, output.getSurface());
    CaptureRequest.Builder request = again(shoot(), output.getSurface());
    submit(request);
    settle();
    writer.close();
    try (ImageWriter small =
        new ImageWriter.Builder(session.getInputSurface()).setWidthAndHeight(320, 240).build()) {
      small.queueInputImage(small.dequeueInputImage());
      submit(request);
      phone.advance(SECOND);
    }

    assertEquals(
        List.of("failed 1 reason 0 image false", "failed 2 reason 0 image false"),
        frames.stream().filter(event -> event.startsWith("failed")).toList());
    assertNull(output.acquireNextImage());
  }

  @Test
  void onlyListedOutputsCanBeMadeOfAnInput() throws Exception {
    start(CORNERS, ImageFormat.PRIVATE, output.getSurface());
    CaptureRequest.Builder request = again(shoot(), display);
    assertRefused(
        IllegalArgumentException.class,
        "can be reprocessed to [YUV_420_888, JPEG]",
        () -> submit(request));
  }

  @Test
  void theInputIsAbandonedWithItsCamera() throws Exception {
    start(CORNERS, ImageFormat.PRIVATE, output.getSurface());
    shoot();
    Image image = nextImage(ring);
    device.close();
    assertRefused(IllegalStateException.class, "abandoned", () -> writer.queueInputImage(image));
  }
}
