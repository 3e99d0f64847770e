package dev.pinhole.internal.sensor;

import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Area;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.time.PhoneCalendar;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.world.Placed;
import dev.pinhole.trace.Layer;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One camera's lens, sensor and 3A. It has no counterpart in Android: on a phone this is hardware
 * and closed firmware. Frames are made on the {@code Sensor} queue.
 */
public final class Sensor {
  private static final List<Area> WHOLE_VIEW = List.of(new Area(-1000, -1000, 1000, 1000, 1));
  private static final List<Area> CENTRE = List.of(new Area(-150, -150, 150, 150, 1));

  private final Tracer trace;
  private final PhoneCalendar calendar;
  private final FramePacer pacer;
  private final CameraSpec spec;
  private final Size sensorSize;
  private final Surroundings surroundings;
  private final Renderers renderers = new Renderers();
  private final AutoExposure autoExposure = new AutoExposure();
  private final AutoWhiteBalance autoWhiteBalance = new AutoWhiteBalance();
  private final AutoFocus autoFocus;
  private final Flaws flaws;
  private final ObjectTracker tracker = new ObjectTracker();

  private Controls controls;
  private Box crop;
  private Manual manual = Manual.NONE;
  private Set<Algorithm> facePriority = Set.of();
  private Set<Algorithm> regionPriority = EnumSet.allOf(Algorithm.class);
  private Size viewfinder;
  private Size meteringView;
  private @Nullable Exposure latest;

  public Sensor(Platform platform, CameraSpec spec, Surroundings surroundings) {
    this.trace = platform.tracer(Layer.SENSOR, Sensor.class);
    this.calendar = platform.calendar();
    this.pacer = new FramePacer(platform.scheduler(), "Sensor", surroundings);

    this.spec = spec;
    this.sensorSize = spec.sensorSize();
    this.viewfinder = sensorSize;
    this.meteringView = sensorSize;
    this.crop = centredCrop(1);
    this.surroundings = surroundings;
    this.controls = Controls.of(spec.defaults());
    this.autoFocus = new AutoFocus(controls.focusMode());
    this.flaws = new Flaws(platform, spec);
    autoFocus.setScanListener(flaws::onScanStart);
  }

  public void setControls(Controls newControls) {
    controls = newControls;
    autoFocus.setMode(newControls.focusMode());
  }

  public void setZoom(double ratio) {
    crop = centredCrop(ratio);
  }

  /** The part of the sensor to read out. The sensor's centre is the origin, and its width is 1. */
  public void setCrop(Box part) {
    crop = part;
  }

  private Box centredCrop(double ratio) {
    return Box.around(0, 0, 1 / ratio, sensorSize.height() / ratio / sensorSize.width());
  }

  public void setManual(Manual values) {
    manual = values;
    if (values.dioptres() != null) {
      autoFocus.moveTo(values.dioptres());
    }
  }

  /** Makes areas refer to a stream of this shape, in place of the viewfinder's. */
  public void setMeteringView(Size shape) {
    meteringView = shape;
  }

  /** How far 3A had got on the latest frame. */
  public Convergence convergence() {
    return new Convergence(
        autoExposure.isSettled(),
        autoExposure.needsFlash(),
        autoWhiteBalance.isSettled(),
        Exposure.warmth(-autoWhiteBalance.miredsAboveDaylight()));
  }

  /** The algorithms that follow the largest face, and ignore the app's choices to do so. */
  public void setFacePriority(Set<Algorithm> algorithms) {
    facePriority = algorithms;
  }

  /** The algorithms that follow the app's areas. At first all do. */
  public void setRegionPriority(Set<Algorithm> algorithms) {
    regionPriority = algorithms;
  }

  public AutoFocus autoFocus() {
    return autoFocus;
  }

  /** Picks the thing under a point of the view, from -1000 to 1000, for {@link #trackObject}. */
  public void selectObject(int x, int y) {
    try (var hop = trace.down("selectObject", x + "," + y)) {
      tracker.select(x, y, latest, viewfinder);
    }
  }

  public void clearTrackedObject() {
    tracker.clear();
  }

  /** Where the selected thing is in a frame. Null if none is selected. */
  public @Nullable TrackingResult trackObject(Exposure exposure) {
    return tracker.track(exposure, viewfinder);
  }

  /** Starts making frames. Areas are taken to be in a stream of the viewfinder's shape. */
  public void startStreaming(Size viewfinderSize, Consumer<Exposure> listener) {
    try (var hop = trace.down("startStreaming", viewfinderSize)) {
      viewfinder = viewfinderSize;
      meteringView = viewfinderSize;
      latest = null;
      pacer.start(1_000_000_000_000L / controls.fps().max(), new Exposer(listener));
    }
  }

  /** Stops making frames. The 3A algorithms keep their state for the next start. */
  public void stopStreaming() {
    try (var hop = trace.down("stopStreaming")) {
      pacer.stop();
      surroundings.setTorch(spec.id(), false);
      flaws.dischargeFlash();
      renderers.clear();
    }
  }

  /** An exposure's pixels for a stream. Nothing is drawn until they are read. */
  public Pixels pixels(Exposure exposure, Size stream, Output output) {
    return spoil(new SensorPixels(exposure, stream, 0, renderers), output);
  }

  /** Pixels as they come out, if a fault or a quirk corrupts such an output. */
  public Pixels spoil(Pixels good, Output output) {
    return flaws.spoil(good, output);
  }

  /** Whether a still of this frame must wait for a slow flash. The HAL asks again on each frame. */
  public boolean isFlashCharging(Exposure frame) {
    return flaws.hasSlowFlash() && lampFor(meter(frame)) == Lamp.FLASH && flaws.isFlashCharging();
  }

  private Lamp lampFor(Reading reading) {
    return switch (controls.flash()) {
      case OFF -> Lamp.OFF;
      case TORCH -> Lamp.TORCH;
      case ON -> Lamp.FLASH;
      case AUTO, RED_EYE -> AutoExposure.needsFlash(reading) ? Lamp.FLASH : Lamp.OFF;
    };
  }

  /** Exposes the moment of a preview frame as a still: with flash if due, and maybe bracketed. */
  public Exposure exposeStill(Exposure frame, double bracketStops) {
    Reading reading = meter(frame);
    Lamp lamp = lampFor(reading);
    flaws.dischargeFlash();
    try (var hop = trace.up("exposeStill", lamp == Lamp.OFF ? "" : lamp)) {
      Shutter shutter =
          Objects.requireNonNullElseGet(
              manual.shutter(), () -> autoExposure.forStill(reading, lamp, bracketStops, controls));
      return new Exposure(
          frame.timestamp(),
          frame.moment(),
          frame.optics(),
          controls,
          shutter,
          lamp,
          frame.lens(),
          frame.castMireds(),
          controls.effect(),
          manual.processing());
    }
  }

  private Exposure runAlgorithms(long now) {
    Moment moment = surroundings.at(now, calendar.at(now), spec.id());
    int uprightTurn = spec.facing().uprightTurn(spec.orientation(), moment.tilt());
    Optics optics =
        Optics.of(moment, uprightTurn, sensorSize, crop, controls.stabilised(), manual.steadied());
    Lamp lamp = controls.flash() == FlashMode.TORCH ? Lamp.TORCH : Lamp.OFF;
    surroundings.setTorch(spec.id(), lamp == Lamp.TORCH);

    Placed face = largestFace();
    autoExposure.onFrame(
        read(Algorithm.EXPOSURE, moment, optics, face), lamp, controls.exposureLocked());
    Reading subject = read(Algorithm.FOCUS, moment, optics, face);
    flaws.stepLens(autoFocus, subject.metres(), subject.lux() + lamp.luxAt(subject.metres()));
    WhiteBalance whiteBalance =
        manual.whiteBalanceOff()
            ? WhiteBalance.DAYLIGHT
            : facePriority.contains(Algorithm.WHITE_BALANCE)
                ? WhiteBalance.AUTO
                : controls.whiteBalance();
    double kelvin = moment.world().conditions().kelvin();
    double cast = autoWhiteBalance.onFrame(kelvin, whiteBalance, controls.whiteBalanceLocked());

    Shutter shutter =
        manual.shutter() != null ? manual.shutter() : autoExposure.forPreview(controls);
    return new Exposure(
        now,
        moment,
        optics,
        controls,
        shutter,
        lamp,
        autoFocus.lens(),
        cast,
        controls.effect(),
        manual.processing());
  }

  private Reading meter(Exposure frame) {
    return read(Algorithm.EXPOSURE, frame.moment(), frame.optics(), largestFace());
  }

  /** Meters whatever steers an algorithm: a face, the app's areas, or the camera's own choice. */
  private Reading read(Algorithm algorithm, Moment moment, Optics optics, @Nullable Placed face) {
    boolean forFocus = algorithm == Algorithm.FOCUS;
    List<Area> chosen =
        forFocus ? flaws.focusAreas(controls.focusAreas()) : controls.meteringAreas();
    List<Area> areas = forFocus ? CENTRE : WHOLE_VIEW;
    if (facePriority.contains(algorithm)) {
      if (face != null) {
        return Reading.of(moment, face);
      }
    } else if (regionPriority.contains(algorithm) && !chosen.isEmpty()) {
      areas = chosen;
    }
    return Reading.of(moment, optics, meteringView, areas);
  }

  /** From the frame before, as a real detector's results are. */
  private @Nullable Placed largestFace() {
    Placed largest = null;
    for (SeenFace face :
        latest == null || facePriority.isEmpty()
            ? List.<SeenFace>of()
            : latest.faces(meteringView)) {
      if (largest == null || face.placed().box().width() >= largest.box().width()) {
        largest = face.placed();
      }
    }
    return largest;
  }

  private final class Exposer implements FramePacer.Maker {
    private final Consumer<Exposure> listener;

    Exposer(Consumer<Exposure> listener) {
      this.listener = listener;
    }

    @Override
    public long prepare() {
      Exposure exposure = runAlgorithms(pacer.frameTime());
      latest = exposure;
      surroundings.setLatestView(new Surroundings.View(spec, exposure, viewfinder));
      return exposure.shutter().frameNanos();
    }

    @Override
    public void deliver(long frameNumber) {
      expose(frameNumber);
    }

    private void expose(long frameNumber) {
      try (var hop = trace.up("expose", frameNumber)) {
        listener.accept(Objects.requireNonNull(latest));
      }
    }
  }
}
