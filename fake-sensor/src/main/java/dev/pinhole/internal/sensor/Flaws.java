package dev.pinhole.internal.sensor;

import dev.pinhole.fault.Call;
import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.FaultBoard;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Area;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.trace.Layer;
import java.time.Duration;
import java.util.List;

/**
 * What is wrong with one camera's hardware: its profile's quirks, and the faults that a test has
 * set.
 */
final class Flaws {
  private static final long NOT_CHARGING = -1;

  private final Platform platform;
  private final CameraSpec camera;
  private long lensFreeAt;
  private boolean scanFails;
  private long flashReadyAt = NOT_CHARGING;

  Flaws(Platform platform, CameraSpec camera) {
    this.platform = platform;
    this.camera = camera;
  }

  void onScanStart() {
    FaultBoard.Blow blow = platform.faults().strike(Call.FOCUS_SCAN, Layer.SENSOR);
    scanFails = blow != null && blow.effect() == FaultBoard.Effect.FAIL;
    lensFreeAt =
        blow != null && blow.effect() == FaultBoard.Effect.DROP
            ? Long.MAX_VALUE
            : platform
                .scheduler()
                .after(
                    camera.quirks().focusDelay().plus(blow == null ? Duration.ZERO : blow.delay()));
  }

  /**
   * Gives the lens its step for one frame, unless it is held up. A scan that is to fail sees no
   * light.
   */
  void stepLens(AutoFocus lens, double metres, double lux) {
    boolean scanning = lens.state().isScanning();
    if (!scanning || platform.scheduler().now() >= lensFreeAt) {
      lens.onFrame(metres, scanning && scanFails ? 0 : lux);
    }
  }

  boolean hasSlowFlash() {
    return !camera.quirks().flashDelay().isZero();
  }

  /** The first call starts the wait. */
  boolean isFlashCharging() {
    if (flashReadyAt == NOT_CHARGING) {
      flashReadyAt = platform.scheduler().after(camera.quirks().flashDelay());
    }
    return platform.scheduler().now() < flashReadyAt;
  }

  void dischargeFlash() {
    flashReadyAt = NOT_CHARGING;
  }

  List<Area> focusAreas(List<Area> asked) {
    return camera.quirks().mirrorsRegions()
        ? asked.stream()
            .map(
                area ->
                    new Area(-area.right(), area.top(), -area.left(), area.bottom(), area.weight()))
            .toList()
        : asked;
  }

  Pixels spoil(Pixels good, Output output) {
    FaultBoard.Blow blow = platform.faults().strike(output, Layer.SENSOR);
    Corruption corruption =
        blow != null ? blow.corruption() : camera.quirks().corruptionOf(output, good.size());
    return corruption == null ? good : new CorruptPixels(good, corruption, camera.sensorSize());
  }
}
