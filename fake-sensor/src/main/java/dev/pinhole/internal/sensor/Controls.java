package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.Area;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.FpsRange;
import dev.pinhole.internal.core.camera.Keys;
import java.util.List;
import java.util.Objects;

/**
 * All that an app has told the sensor, zoom apart.
 *
 * @param flickerHertz the mains frequency to keep exposures in step with; 0 for none
 */
public record Controls(
    FpsRange fps,
    double compensationStops,
    boolean exposureLocked,
    int flickerHertz,
    WhiteBalance whiteBalance,
    boolean whiteBalanceLocked,
    Effect effect,
    SceneMode sceneMode,
    FlashMode flash,
    FocusMode focusMode,
    List<Area> focusAreas,
    List<Area> meteringAreas,
    boolean stabilised) {

  /** From parameters that a HAL has accepted. */
  public static Controls of(CameraParameters parameters) {
    int rate = parameters.getInt(Keys.PREVIEW_FRAME_RATE, 30) * 1000;
    return new Controls(
        Objects.requireNonNullElse(parameters.getFpsRange(), new FpsRange(rate, rate)).sensible(),
        parameters.getInt(Keys.EXPOSURE_COMPENSATION, 0)
            * parameters.getDouble(Keys.EXPOSURE_COMPENSATION_STEP, 0),
        parameters.isTrue(Keys.AUTO_EXPOSURE_LOCK),
        flickerHertz(parameters.get(Keys.ANTIBANDING, "off")),
        Choice.of(parameters, Keys.WHITE_BALANCE, WhiteBalance.AUTO),
        parameters.isTrue(Keys.AUTO_WHITEBALANCE_LOCK),
        Choice.of(parameters, Keys.EFFECT, Effect.NONE),
        Choice.of(parameters, Keys.SCENE_MODE, SceneMode.AUTO),
        Choice.of(parameters, Keys.FLASH_MODE, FlashMode.OFF),
        Choice.of(parameters, Keys.FOCUS_MODE, FocusMode.FIXED),
        parameters.getAreas(Keys.FOCUS_AREAS),
        parameters.getAreas(Keys.METERING_AREAS),
        parameters.isTrue(Keys.VIDEO_STABILIZATION));
  }

  private static int flickerHertz(String antibanding) {
    return switch (antibanding) {
      case "off" -> 0;
      case "60hz" -> 60;
      default -> 50;
    };
  }
}
