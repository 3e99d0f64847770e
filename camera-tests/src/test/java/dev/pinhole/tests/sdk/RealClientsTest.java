package dev.pinhole.tests.sdk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import android.graphics.Point;
import android.graphics.Rect;
import android.hardware.Camera;
import android.view.Surface;
import com.google.zxing.LuminanceSource;
import com.google.zxing.client.android.camera.CameraConfigurationUtils;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.FullPhoneTest;
import dev.pinhole.tests.support.Oracles;
import dev.pinhole.tests.support.Scanner;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URLClassLoader;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Other people's camera code, unmodified, from its published binaries. */
class RealClientsTest extends FullPhoneTest {
  /** The SDK's stubs come after our classes, as they do in an Android module's unit tests. */
  private static URLClassLoader load(String jar) throws IOException {
    return new URLClassLoader(
        Oracles.urls(jar, "android-stubs.jar"), RealClientsTest.class.getClassLoader());
  }

  @Test
  void zxingConfiguresACamera() {
    preview(Scene.qrCode("configured").distance(0.2));
    camera.stopPreview();
    Camera.Parameters parameters = camera.getParameters();
    Point best =
        CameraConfigurationUtils.findBestPreviewSizeValue(parameters, new Point(1280, 720));
    parameters.setPreviewSize(best.x, best.y);
    CameraConfigurationUtils.setFocus(parameters, true, false, false);
    CameraConfigurationUtils.setBestPreviewFPS(parameters);
    CameraConfigurationUtils.setBestExposure(parameters, false);
    CameraConfigurationUtils.setTorch(parameters, true);
    CameraConfigurationUtils.setFocusArea(parameters);
    CameraConfigurationUtils.setMetering(parameters);
    CameraConfigurationUtils.setVideoStabilization(parameters);
    CameraConfigurationUtils.setBarcodeSceneMode(parameters);
    CameraConfigurationUtils.setZoom(parameters, 1.1);
    camera.setParameters(parameters);
    camera.startPreview();

    assertContains("MANUFACTURER=Pinhole", CameraConfigurationUtils.collectStats(parameters));
    phone.advance(SECOND);
    assertEquals(15, framesInASecond());
    assertEquals("1280x720", nextFrame().size());
    assertEquals(Optional.of("configured"), nextFrame().scan());
  }

  @Test
  void webRtcEnumeratesCamerasAndFormats() throws Exception {
    try (var loader = load("webrtc.aar")) {
      Object enumerator = Oracles.make(loader, "org.webrtc.Camera1Enumerator");
      String[] names = (String[]) Oracles.call(enumerator, "getDeviceNames");
      assertArrayEquals(
          new String[] {
            "Camera 0, Facing back, Orientation 90", "Camera 1, Facing front, Orientation 270"
          },
          names);
      assertEquals(true, Oracles.call(enumerator, "isFrontFacing", names[1]));
      assertContains(
          "1280x720@[30.0:30.0], 960x720@",
          Oracles.call(enumerator, "getSupportedFormats", names[0]).toString());
    }
  }

  @Test
  void zxingEmbeddedGoesFromOpenToADecodedCode() throws Exception {
    phone.show(Scene.qrCode("embedded").distance(0.15));
    String in = "com.journeyapps.barcodescanner.";
    try (var loader = load("zxing-embedded.aar")) {
      Object manager = Oracles.make(loader, in + "camera.CameraManager", (Object) null);
      Object view = Oracles.make(loader, in + "Size", 720, 1280);
      Oracles.call(
          manager,
          "setDisplayConfiguration",
          Oracles.make(loader, in + "camera.DisplayConfiguration", Surface.ROTATION_0, view));
      Oracles.call(manager, "open");
      Oracles.call(manager, "configure");
      Oracles.call(
          manager, "setPreviewDisplay", Oracles.make(loader, in + "camera.CameraSurface", texture));
      Oracles.call(manager, "startPreview");

      Object callback =
          Proxy.newProxyInstance(
              loader,
              new Class<?>[] {loader.loadClass(in + "camera.PreviewCallback")},
              (self, method, arguments) -> {
                Oracles.call(arguments[0], "setCropRect", new Rect(0, 0, 720, 1280));
                heard.add(
                    Scanner.read((LuminanceSource) Oracles.call(arguments[0], "createSource"))
                        .orElse("blurred"));
                return heard.contains("embedded")
                    ? null
                    : Oracles.call(manager, "requestPreviewFrame", self);
              });
      Oracles.call(manager, "requestPreviewFrame", callback);
      phone.advanceUntil(() -> heard.contains("embedded"));
      assertEquals("blurred", heard.get(0), "its own autofocus loop had to do the focusing");
      Oracles.call(manager, "stopPreview");
      Oracles.call(manager, "close");
    }
  }
}
