package dev.pinhole.tests.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import android.hardware.Camera;
import android.os.SystemClock;
import dev.pinhole.fault.Call;
import dev.pinhole.fault.Callback;
import dev.pinhole.fault.Fault;
import dev.pinhole.tests.support.FullPhoneTest;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultsTest extends FullPhoneTest {
  @Test
  void eachCallFailsWithAndroidsMessageAndThenWorksAgain() {
    phone.faults().fail(Call.OPEN);
    assertContains(
        "The test made OPEN fail", assertFails("Fail to connect to camera service", () -> open(0)));
    open(0);
    Camera.Parameters parameters = camera.getParameters();
    check(Call.GET_PARAMETERS, "getParameters failed (empty parameters)", camera::getParameters);
    check(Call.SET_PARAMETERS, "setParameters failed", () -> camera.setParameters(parameters));
    check(Call.START_PREVIEW, "startPreview failed", camera::startPreview);
    check(Call.CANCEL_AUTO_FOCUS, "cancelAutoFocus failed", camera::cancelAutoFocus);
    check(Call.TAKE_PICTURE, "takePicture failed", this::takeJpeg);
  }

  private void check(Call call, String message, Runnable body) {
    phone.faults().fail(call).times(2);
    assertFails(message, body::run);
    assertFails(message, body::run);
    body.run();
  }

  @Test
  void aCallCanBlockOrBeIgnored() {
    open(0);
    phone.faults().delay(Call.START_PREVIEW, SECOND);
    long start = SystemClock.uptimeMillis();
    camera.startPreview();
    assertEquals(1000, (double) (SystemClock.uptimeMillis() - start), 50);
    phone.faults().drop(Call.TAKE_PICTURE);
    assertThrows(AssertionError.class, this::takeJpeg);
    assertLess(0, takeJpeg().length);
    assertThrows(IllegalArgumentException.class, () -> phone.faults().drop(Call.OPEN));
  }

  @Test
  void aFaultLastsUntilItIsCancelled() {
    preview();
    Fault fault = phone.faults().drop(Callback.PREVIEW_FRAME).always();
    assertEquals(0, framesInASecond());
    fault.cancel();
    assertEquals(30, framesInASecond());
    phone.faults().drop(Callback.PREVIEW_FRAME).always();
    phone.faults().clear();
    assertEquals(30, framesInASecond());
  }

  @Test
  void theCameraIsTakenAwayJustBeforeItsPictureArrives() {
    preview();
    hearErrors();
    phone.faults().evictBefore(Callback.PICTURE);
    camera.takePicture(
        null,
        null,
        (jpeg, source) ->
            heard.add(assertThrows(RuntimeException.class, source::startPreview).getMessage()));
    phone.advance(SECOND);
    assertEquals(List.of("startPreview failed", "error 2"), heard);
  }

  @Test
  void aLostFirmwareCommandKillsTisCameraUntilItIsReopened() {
    assumeTrue(profile().name().equals("omap4"));
    open(0);
    phone.faults().drop(Call.FIRMWARE_COMMAND).after(1); // Idle is reached, and Executing is not.

    assertContains(
        "did not complete in 3 s", assertFails("startPreview failed", camera::startPreview));
    assertContains("open it again", assertFails("startPreview failed", camera::startPreview));
    camera.release();
    preview();
    assertEquals(30, framesInASecond(), 1);
  }
}
