package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CaptureRequest.CONTROL_AE_TARGET_FPS_RANGE;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraConstrainedHighSpeedCaptureSession;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.params.SessionConfiguration;
import android.util.Range;
import android.util.Size;
import java.util.List;

/** Each high-speed size runs at each of its rates. */
final class HighSpeedChecks {
  private HighSpeedChecks() {}

  static void run(Subject camera) {
    for (Size size : camera.streams().getHighSpeedVideoSizes()) {
      for (Range<Integer> range : camera.streams().getHighSpeedVideoFpsRangesFor(size)) {
        camera.open(
            size + " at " + range,
            shoot -> {
              Expect.listing(range.getUpper() >= 120, "high speed starts at 120 frames a second");
              Expect.listing(
                  camera.sizes(ImageFormat.PRIVATE).contains(size), size + " is no PRIVATE size");
              configure(shoot, size)
                  .from(CameraDevice.TEMPLATE_RECORD)
                  .set(CONTROL_AE_TARGET_FPS_RANGE, range);
              var session = (CameraConstrainedHighSpeedCaptureSession) shoot.heard.session();
              List<CaptureRequest> batch =
                  session.createHighSpeedRequestList(shoot.request().build());
              session.setRepeatingBurst(batch, shoot.heard.captureCallback(), camera.bench.handler);
              double rate = 1 / Shoot.period(shoot.results(0, 2 * batch.size() + 1));
              Expect.that(range.contains((int) Math.round(rate)), "it runs at " + rate);
              Expect.that(shoot.sinks.get(0).frames() > 0, "the preview gets no frame");
            });
      }
    }
  }

  static Shoot configure(Shoot shoot, Size size) throws CameraAccessException {
    return shoot.configure(
        shoot.describe(
            SessionConfiguration.SESSION_HIGH_SPEED, List.of(new Output(Sink.TEXTURE, size))));
  }
}
