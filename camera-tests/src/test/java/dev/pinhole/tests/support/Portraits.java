package dev.pinhole.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import dev.pinhole.internal.vision.FaceFinder;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.testing.CameraRecorder;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Pictures with faces in them, made by photographing drawn ones. */
public final class Portraits {
  public static final Scene TWO =
      Scene.solid(0x90A8C0)
          .fill()
          .with(
              Thing.face().named("large").person(1).at(0.3, 0.45).width(0.2),
              Thing.face().named("small").person(2).at(0.72, 0.5).width(0.14));

  private Portraits() {}

  public static void assumeModel() {
    assumeTrue(FaceFinder.hasModel(), "needs the face model, which the build takes from npm");
  }

  /** An upright 4:3 JPEG. No other phone may be in use meanwhile. */
  public static byte[] photograph(Scene scene) {
    try (var phone = CameraEmulator.builder().scene(scene).start()) {
      phone.rotate(PhoneTest.UPRIGHT);
      Camera camera = Camera.open();
      camera.setPreviewTexture(new SurfaceTexture(0));
      camera.startPreview();
      var heard = new CameraRecorder();
      camera.takePicture(null, null, heard);
      phone.advanceUntil(() -> !heard.jpegs().isEmpty());
      return heard.jpegs().get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
