package dev.pinhole.internal.sensor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.Handles;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.FocusState;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Painter;
import dev.pinhole.internal.world.Look;
import dev.pinhole.internal.world.World;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensorTest {
  private static final Size VGA = new Size(640, 480);

  private final Platform platform = new Platform(new SteppedScheduler());
  private final AtomicInteger paints = new AtomicInteger();
  private final List<Pixels> frames = new ArrayList<>();

  private record Counted(AtomicInteger paints) implements Look, Drawing {
    @Override
    public double aspect() {
      return 1;
    }

    @Override
    public Drawing at(long nanos) {
      return this;
    }

    @Override
    public void paint(Painter painter) {
      paints.incrementAndGet();
    }

    @Override
    public Box extent() {
      return new Box(0, 0, 1, 1);
    }
  }

  private void stream(World world, long seed) {
    var spec =
        new CameraSpec(
            Facing.BACK,
            90,
            CameraParameters.unflatten("picture-size-values=640x480"),
            100,
            Set.of(),
            true);
    var sensor =
        new Sensor(platform, spec, new Surroundings(world, platform.scheduler().now(), seed));
    sensor.startStreaming(
        VGA, exposure -> frames.add(sensor.pixels(exposure, VGA, Output.PREVIEW)));
    platform.scheduler().advance(() -> false, Duration.ofSeconds(1));
    sensor.stopStreaming();
  }

  @Test
  void nothingIsDrawnUntilItIsReadAndThenOnlyOnce() {
    stream(World.of("a test", new Counted(paints), 0), 0);
    assertEquals(List.of(30, 0), List.of(frames.size(), paints.get()));
    frames.forEach(Pixels::borrow);
    assertEquals(1, paints.get());
  }

  @Test
  void aFrameIsTheSameHoweverAndWheneverItIsDrawn() {
    stream(Handles.unwrap(Scene.demo().noise(3)), 0);
    byte[] fresh = frames.get(5).copy().data();
    frames.forEach(Pixels::borrow);
    assertArrayEquals(fresh, frames.get(5).borrow().data());
    assertFalse(Arrays.equals(fresh, frames.get(6).borrow().data()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 0.15})
  void redrawingOnlyWhatMovedGivesTheWholePicture(double metres) {
    Thing passing =
        Thing.qrCode("x")
            .width(0.2)
            .distance(metres)
            .at(-0.5, 0.2)
            .moveTo(1.6, 0.9, Duration.ofMillis(600));
    Thing brief =
        Thing.face()
            .person(3)
            .turned(60)
            .width(0.4)
            .at(0.5, 0.5)
            .enteringAt(Duration.ofMillis(200))
            .leavingAt(Duration.ofMillis(700));
    stream(Handles.unwrap(Scene.demo().with(passing, brief)), 0);
    for (Pixels frame : frames) {
      assertArrayEquals(frame.copy().data(), frame.borrow().data());
    }
  }

  @Property(seed = "20261220", tries = 50)
  void theGridFindsTheSameHiddenPropsAsAskingEach(
      @ForAll long seed, @ForAll @IntRange(max = 80) int count) {
    var random = new Random(seed);
    Thing[] things = new Thing[count];
    Arrays.setAll(
        things,
        i ->
            (i % 2 == 0 ? Thing.face() : Thing.ball())
                .at(2 * random.nextDouble() - 0.5, 2 * random.nextDouble() - 0.5)
                .width(0.02 + 0.3 * random.nextDouble()));
    Moment moment =
        new Surroundings(Handles.unwrap(Scene.solid(0).with(things)), 0, 0)
            .at(0, platform.calendar().at(0), "0");
    var hidden = new BitSet();
    for (int i = 0; i < count; i++) {
      Box box = moment.props().get(i).box();
      hidden.set(i, moment.indexAt(box.centerX(), box.centerY()) > i);
    }
    assertEquals(hidden, Occlusion.hiddenIn(moment));
  }

  @Property(seed = "11")
  void theFrameRateStaysInItsRangeAndTheShutterInItsFrame(
      @ForAll @DoubleRange(max = 200_000) double lux,
      @ForAll @IntRange(min = 1, max = 30) int min,
      @ForAll @IntRange(max = 30) int spread,
      @ForAll SceneMode mode,
      @ForAll @IntRange(min = -3, max = 3) int stops) {
    var exposure = new AutoExposure();
    exposure.onFrame(new Reading(lux, 2), Lamp.OFF, false);
    String text =
        String.format(
            Locale.ROOT,
            "antibanding=60hz;exposure-compensation-step=1;exposure-compensation=%d;scene-mode=%s;preview-fps-range=%d000,%d000",
            stops,
            mode,
            min,
            min + spread);
    Shutter shutter = exposure.forPreview(Controls.of(CameraParameters.unflatten(text)));
    double rate = 1e9 / shutter.frameNanos();
    assertTrue(rate > min - 0.001 && rate < min + spread + 0.001, "rate " + rate);
    assertTrue(shutter.seconds() > 0 && shutter.seconds() * rate < 1.001, shutter.toString());
  }

  @Property(seed = "12")
  void aTriggerAlwaysEndsInALockThatTellsTheTruth(@ForAll FocusMode mode, @ForAll long seed) {
    var random = new Random(seed);
    var focus = new AutoFocus(mode);
    double metres = 2;
    for (int step = random.nextInt(30); step > 0; step--) {
      metres = 0.03 + Math.pow(random.nextDouble(), 3);
      switch (random.nextInt(6)) {
        case 0 -> focus.trigger();
        default -> focus.onFrame(metres, 400);
      }
    }
    focus.cancel();
    focus.onFrame(metres, 400);
    focus.trigger();
    for (int frame = 0; frame < AutoFocus.SCAN_FRAMES; frame++) {
      focus.onFrame(metres, 400);
    }
    FocusState locked =
        focus.lens().isSharp(metres) ? FocusState.FOCUSED_LOCKED : FocusState.NOT_FOCUSED_LOCKED;
    assertEquals(mode.movesLens() ? locked : FocusState.INACTIVE, focus.state());
  }
}
