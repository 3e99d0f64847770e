package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.SENSOR_ORIENTATION;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import android.os.SystemClock;
import android.util.Size;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Each size, format and rate of the old API's previews and pictures. */
@SuppressWarnings("deprecation")
final class OldStreamChecks {
  private static final Size QUICK_TO_ENCODE = new Size(1920, 1080);

  private OldStreamChecks() {}

  static void run(Subject camera, Camera.Parameters listing) {
    previews(camera, listing);
    pictures(camera, listing);
  }

  private static void previews(Subject camera, Camera.Parameters listing) {
    for (Size size : OldShoot.sizes(listing.getSupportedPreviewSizes())) {
      camera.openOld(
          "a preview of " + size,
          shoot -> {
            shoot
                .plain()
                .set(parameters -> parameters.setPreviewSize(size.getWidth(), size.getHeight()));
            shoot.expectScene(
                camera.chart(),
                shoot.start().preview().assertSize(size.getWidth(), size.getHeight()));
          });
    }
    for (int format :
        formats(listing, "preview-format-values", listing::getSupportedPreviewFormats)) {
      camera.openOld(
          "a preview in " + Output.nameOf(format),
          shoot -> {
            shoot.plain().set(parameters -> parameters.setPreviewFormat(format));
            Expect.equal("the format", format, shoot.camera.getParameters().getPreviewFormat());
            shoot.expectScene(camera.chart(), shoot.start().preview());
          });
    }
    for (int[] range : OldShoot.listed(listing.getSupportedPreviewFpsRange())) {
      camera.openOld("the pace at " + Arrays.toString(range), shoot -> pace(camera, shoot, range));
    }
    if (!camera.bench.source.isStub()) {
      camera.openOld(
          "the preview on the screen",
          shoot -> {
            int mounting = camera.need(SENSOR_ORIENTATION);
            shoot.camera.setDisplayOrientation(
                camera.facesFront() ? (360 - mounting) % 360 : mounting);
            shoot.plain().start().look();
            camera
                .chart()
                .onScreen(camera.facesFront())
                .expectIn(camera.bench.screen.apply(shoot.texture));
          });
    }
  }

  /** As on Android, the getters throw where there is no list. */
  private static List<Integer> formats(
      Camera.Parameters listing, String key, Supplier<List<Integer>> getter) {
    return listing.get(key) == null ? List.of() : getter.get();
  }

  private static void pace(Subject camera, OldShoot shoot, int[] range) throws IOException {
    Expect.listing(range[0] <= range[1] && range[1] >= 1000, "it is no range in thousandths");
    List<Long> times = new ArrayList<>();
    shoot.plain().set(parameters -> parameters.setPreviewFpsRange(range[0], range[1])).start();
    shoot.camera.setPreviewCallback(
        (data, source) -> times.add(SystemClock.elapsedRealtimeNanos()));
    camera.bench.await("too few frames come", () -> times.size() > 5);
    double rate = 4e12 / (times.get(5) - times.get(1));
    Expect.that(rate > 0.98 * range[0] && rate < 1.02 * range[1], "it is " + Math.round(rate));
  }

  private static void pictures(Subject camera, Camera.Parameters listing) {
    List<Size> sizes = OldShoot.sizes(listing.getSupportedPictureSizes());
    for (Size size : sizes) {
      camera.openOld(
          "a picture of " + size,
          shoot -> {
            shoot
                .plain()
                .set(parameters -> parameters.setPictureSize(size.getWidth(), size.getHeight()));
            picture(camera, shoot.start(), size, camera.isWorthALook(size, sizes));
          });
    }
    for (int format :
        formats(listing, "picture-format-values", listing::getSupportedPictureFormats)) {
      camera.openOld(
          "a picture in " + Output.nameOf(format),
          shoot -> {
            byte[] data =
                shoot
                    .plain()
                    .set(parameters -> parameters.setPictureFormat(format))
                    .start()
                    .takePicture();
            Size size = Subject.small(sizes);
            shoot.expectScene(
                camera.chart(),
                format == ImageFormat.JPEG
                    ? Picture.ofJpeg(data)
                    : OldFrames.decode(data, format, size));
          });
    }
    for (Size size : OldShoot.sizes(listing.getSupportedJpegThumbnailSizes())) {
      camera.openOld(
          "a thumbnail of " + size,
          shoot -> {
            shoot
                .plain()
                .set(
                    parameters ->
                        parameters.setJpegThumbnailSize(size.getWidth(), size.getHeight()));
            Expect.equal(
                "its size",
                size,
                Headers.thumbnailSize(ByteBuffer.wrap(shoot.start().takePicture())));
          });
    }
    camera.openOld(
        "a turned picture",
        shoot -> {
          byte[] jpeg =
              shoot.plain().set(parameters -> parameters.setRotation(90)).start().takePicture();
          shoot.expectScene(camera.chart().turnedBy(90), Picture.ofJpeg(jpeg).upright());
        });
  }

  /** The old API encodes any picture that it hands over, so most large ones are not asked for. */
  private static void picture(Subject camera, OldShoot shoot, Size size, boolean look) {
    if (look) {
      Picture picture = Picture.ofJpeg(shoot.takePicture());
      shoot.expectScene(camera.chart(), picture.assertSize(size.getWidth(), size.getHeight()));
    } else if (Output.BY_AREA.compare(size, QUICK_TO_ENCODE) <= 0) {
      Expect.equal("its size", size, Headers.jpegSize(ByteBuffer.wrap(shoot.takePicture())));
    } else {
      Expect.equal("the size", size.toString(), shoot.camera.getParameters().get("picture-size"));
      shoot.camera.takePicture(shoot.heard, null, null);
      camera.bench.await(
          "the shutter is not heard", () -> shoot.heard.events().contains("shutter"));
    }
  }
}
