package dev.pinhole.tests.trace;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import android.hardware.camera2.CameraCaptureSession;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.trace.Hop;
import dev.pinhole.trace.Trace;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One wake-up of a thread may serve several calls. Each call's work must still be its own. */
class CausesTest extends Camera2Test {
  private int requestsUnder(Hop call) {
    return (int)
        phone.trace().journeyOf(call).hops().stream()
            .filter(hop -> hop.calls("processCaptureRequest"))
            .count();
  }

  private Hop last(String method) {
    return phone.trace().lastCall(method).orElseThrow();
  }

  @Test
  void aPreviewThatStartsInOnConfiguredIsNotTheSessions() throws Exception {
    openDevice("0");
    device.createCaptureSession(
        List.of(display),
        new CameraCaptureSession.StateCallback() {
          @Override
          public void onConfigured(CameraCaptureSession configured) {
            session = configured;
            assertDoesNotThrow(() -> repeat(request(display)));
          }

          @Override
          public void onConfigureFailed(CameraCaptureSession failed) {}
        },
        null);
    phone.advanceFrames(5);

    assertEquals(0, requestsUnder(last("createCaptureSession")));
    assertLess(0, requestsUnder(last("setRepeatingRequest")));
  }

  @Test
  void eachCaptureReachesTheHalOnceEvenBehindAPreview() throws Exception {
    configure(display);
    repeat(request(display));
    phone.advanceFrames(5);
    submit(request(display));
    Hop first = last("capture");
    submit(request(display));
    phone.advanceFrames(10);

    assertEquals(List.of(1, 1), List.of(requestsUnder(first), requestsUnder(last("capture"))));
  }

  @Test
  void theOldApisCallsReachHal3() {
    restart(CameraEmulator.builder().profile(DeviceProfiles.named("hal3")));
    preview();
    phone.advanceFrames(5);
    camera.autoFocus(null);
    phone.advanceFrames(10);

    assertLess(0, requestsUnder(last("Camera.startPreview")));
    assertEquals(1, requestsUnder(last("Camera.autoFocus")));
  }

  @Test
  void eachResultComesFromItsOwnFrame() throws Exception {
    configure(display);
    repeat(request(display));
    phone.advanceFrames(5);
    session.abortCaptures();
    phone.advanceFrames(1);

    Trace trace = phone.trace();
    List<Hop> results = trace.filter(hop -> hop.calls("processSingleFrame")).hops();
    assertLess(6, results.size());
    for (Hop result : results) {
      List<Hop> chain = trace.chainTo(result);
      assertEquals(result.detail(), "frame " + chain.get(chain.size() - 2).detail());
    }
  }
}
