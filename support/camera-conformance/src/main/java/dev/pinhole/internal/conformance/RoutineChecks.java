package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.*;
import static android.hardware.camera2.CaptureRequest.*;

import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.params.Face;
import android.hardware.camera2.params.MeteringRectangle;
import android.util.Size;
import dev.pinhole.Sighting;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import java.util.LinkedHashSet;
import java.util.Set;

/** Autofocus, metering, the locks and face detection reach the states that they promise. */
final class RoutineChecks {
  private static final int MOST_FRAMES = 200;

  /** Off the middle in both directions. */
  private static final Thing BALL = Thing.ball().at(0.2, 0.2).width(0.4);

  private RoutineChecks() {}

  static void run(Subject camera) {
    for (int mode : camera.modes(CONTROL_AF_AVAILABLE_MODES)) {
      if (mode != CONTROL_AF_MODE_OFF && mode != CONTROL_AF_MODE_EDOF) {
        camera.watch(
            "focusing in mode " + mode,
            shoot -> focus(shoot, mode, CONTROL_AF_STATE_FOCUSED_LOCKED));
      }
    }
    if (camera.canFocus() && camera.get(CONTROL_MAX_REGIONS_AF, 0) > 0) {
      camera.watch(
          "focusing on a region",
          shoot -> {
            // The ball is too near for any lens, and all else is far enough.
            aim(camera, shoot, BALL.distance(0.02), CONTROL_AF_REGIONS);
            focus(shoot, CONTROL_AF_MODE_AUTO, CONTROL_AF_STATE_NOT_FOCUSED_LOCKED);
          });
    }
    if (camera.get(CONTROL_MAX_REGIONS_AE, 0) > 0) {
      camera.watch(
          "metering a region",
          shoot -> {
            double usual = shoot.look().brightness();
            aim(camera, shoot, BALL.shaded(3), CONTROL_AE_REGIONS);
            Expect.rising(
                "brightness as a shadow is metered", 1.5 * usual, shoot.look().brightness());
          });
    }
    if (camera.isLimited()) {
      states(camera);
    }
    for (int mode : camera.modes(STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES)) {
      if (mode != STATISTICS_FACE_DETECT_MODE_OFF) {
        camera.watch("a face in mode " + mode, shoot -> face(camera, shoot, mode));
      }
    }
  }

  private static void focus(Shoot shoot, int mode, int outcome) throws CameraAccessException {
    shoot.set(CONTROL_AF_MODE, mode).settle();
    shoot.set(CONTROL_AF_TRIGGER, CONTROL_AF_TRIGGER_START).capture();
    reach(
        shoot.set(CONTROL_AF_TRIGGER, CONTROL_AF_TRIGGER_IDLE),
        CaptureResult.CONTROL_AF_STATE,
        outcome);
  }

  /** Shows the ball, and puts a routine's region on the middle of it. */
  private static void aim(
      Subject camera, Shoot shoot, Thing ball, CaptureRequest.Key<MeteringRectangle[]> regions)
      throws CameraAccessException {
    camera.phone.show(Scene.solid(Chart.WALL).with(ball));
    shoot.settle();
    Size array = camera.chart().sensor();
    Sighting.Bounds box = camera.phone.locate("ball").orElseThrow().inCameraCoordinates();
    int side = array.getHeight() / 20;
    int x = (int) ((box.centerX() + 1000) / 2000 * array.getWidth());
    int y = (int) ((box.centerY() + 1000) / 2000 * array.getHeight());
    shoot.set(
        regions,
        new MeteringRectangle[] {
          new MeteringRectangle(x - side / 2, y - side / 2, side, side, 1000)
        });
  }

  private static void states(Subject camera) {
    camera.watch(
        "precapture metering",
        shoot -> {
          shoot.set(CONTROL_AE_PRECAPTURE_TRIGGER, CONTROL_AE_PRECAPTURE_TRIGGER_START);
          reach(shoot, CaptureResult.CONTROL_AE_STATE, CONTROL_AE_STATE_PRECAPTURE);
          shoot.set(CONTROL_AE_PRECAPTURE_TRIGGER, CONTROL_AE_PRECAPTURE_TRIGGER_IDLE);
          reach(shoot, CaptureResult.CONTROL_AE_STATE, CONTROL_AE_STATE_CONVERGED);
        });
    if (camera.is(CONTROL_AE_LOCK_AVAILABLE)) {
      camera.watch(
          "the exposure lock",
          shoot ->
              reach(
                  shoot.set(CONTROL_AE_LOCK, true),
                  CaptureResult.CONTROL_AE_STATE,
                  CONTROL_AE_STATE_LOCKED));
    }
    if (camera.is(CONTROL_AWB_LOCK_AVAILABLE)) {
      camera.watch(
          "the white balance lock",
          shoot ->
              reach(
                  shoot.set(CONTROL_AWB_LOCK, true),
                  CaptureResult.CONTROL_AWB_STATE,
                  CONTROL_AWB_STATE_LOCKED));
    }
    camera.watch(
        "the flash's state",
        shoot ->
            reach(
                shoot.set(FLASH_MODE, FLASH_MODE_TORCH),
                CaptureResult.FLASH_STATE,
                camera.need(FLASH_INFO_AVAILABLE) ? FLASH_STATE_FIRED : FLASH_STATE_UNAVAILABLE));
  }

  private static void reach(Shoot shoot, CaptureResult.Key<Integer> key, int state)
      throws CameraAccessException {
    Set<Integer> seen = new LinkedHashSet<>();
    for (int frame = 0; frame < MOST_FRAMES && !seen.contains(state); frame++) {
      seen.add(shoot.read(shoot.capture(), key));
    }
    Expect.that(
        seen.contains(state), key.getName() + " goes through " + seen + ", and never " + state);
  }

  private static void face(Subject camera, Shoot shoot, int mode) throws CameraAccessException {
    Expect.listing(camera.need(STATISTICS_INFO_MAX_FACE_COUNT) > 0, "there is room for no face");
    camera.phone.show(Chart.PORTRAIT);
    Face[] faces =
        shoot.read(
            shoot.set(STATISTICS_FACE_DETECT_MODE, mode).settle(), CaptureResult.STATISTICS_FACES);
    Expect.equal("the number of faces", 1, faces.length);
    Size array = camera.chart().sensor();
    Expect.that(
        faces[0].getBounds().contains(array.getWidth() / 2, array.getHeight() / 2),
        "the face is at " + faces[0].getBounds() + ", not in the middle");
    if (mode == STATISTICS_FACE_DETECT_MODE_FULL) {
      Expect.present("the mouth", faces[0].getMouthPosition());
    }
  }
}
