package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.params.MeteringRectangle;
import android.media.Image;
import android.media.ImageReader;
import android.util.Range;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.fault.FrameError;
import dev.pinhole.tests.support.Camera2Test;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Throws random calls and faults at camera2, and checks that every frame and sequence is accounted
 * for.
 */
@net.jqwik.api.Tag("slow")
class RandomCamera2CallsTest extends Camera2Test {
  private final Set<Integer> submitted = new TreeSet<>();
  private Random random;
  private List<ImageReader> readers;
  private List<Surface> outputs;

  @Property(seed = "20261220", tries = 200)
  void everySequenceEndsOnceAndNothingLeaks(@ForAll long seed) throws Exception {
    random = new Random(seed);
    phone =
        CameraEmulator.builder()
            .profile(DeviceProfiles.named(pick(DeviceProfiles.names())))
            .start();
    try {
      readers = List.of(yuvReader(2), ImageReader.newInstance(320, 240, ImageFormat.JPEG, 1));
      outputs = List.of(display, readers.get(0).getSurface(), readers.get(1).getSurface());
      device = null;
      frames.clear();
      submitted.clear();
      configure(outputs.toArray(Surface[]::new));
      for (int i = 0; i < 60; i++) {
        try {
          callAtRandom();
        } catch (IllegalStateException | IllegalArgumentException refused) {
          assertTrue(
              refused
                  .getMessage()
                  .matches("Session has been closed.*|CaptureRequest contains unconfigured.*"),
              refused::toString);
        }
        phone.advance(Duration.ofMillis(random.nextBoolean() ? 0 : random.nextInt(120)));
      }
      assertFalse(heard.stream().anyMatch(event -> event.startsWith("error")), heard::toString);
      configure(display);
      assertEquals(List.copyOf(submitted), numbersIn("sequence"));
      List<Integer> finished = numbersIn("completed|failed");
      assertEquals(IntStream.range(0, finished.size()).boxed().toList(), finished);
    } finally {
      closePhoneAndCountBuffers();
    }
  }

  private List<Integer> numbersIn(String kinds) {
    return frames.stream()
        .map(event -> event.split(" ", -1))
        .filter(words -> words[0].matches(kinds))
        .map(words -> Integer.valueOf(words[1]))
        .sorted()
        .toList();
  }

  private void callAtRandom() throws CameraAccessException {
    switch (random.nextInt(12)) {
      case 0, 1 -> submitted.add(submit(anyRequest()));
      case 2, 3 -> submitted.add(repeat(anyRequest()));
      case 4 ->
          submitted.add(
              session.captureBurst(
                  List.of(anyRequest().build(), anyRequest().build()), frameEvents, null));
      case 5 ->
          submitted.add(
              session.setRepeatingBurst(
                  List.of(anyRequest().build(), anyRequest().build()), frameEvents, null));
      case 6 -> session.stopRepeating();
      case 7 -> session.abortCaptures();
      case 8 ->
          phone
              .faults()
              .failNextFrame(
                  pick(List.of(FrameError.REQUEST, FrameError.RESULT, FrameError.BUFFER)));
      case 9 -> Optional.ofNullable(pick(readers).acquireLatestImage()).ifPresent(Image::close);
      case 10 ->
          device.createCaptureSession(
              outputs.subList(0, 2 + random.nextInt(2)), sessionEvents, null);
      default -> {
        if (random.nextInt(4) == 0) {
          session.close();
        }
      }
    }
  }

  /** Any value of any number key is clamped or ignored. */
  private CaptureRequest.Builder anyRequest() throws CameraAccessException {
    CaptureRequest.Builder builder = request(pick(outputs), pick(outputs));
    for (int i = 0; i < 4; i++) {
      CaptureRequest.Key<?> key = pick(builder.build().getKeys());
      Object old = builder.get(key);
      int n = pick(List.of(0, 1, 2, 3, -1, 90, 5000, Integer.MAX_VALUE));
      int small = n % 10_000;
      Object value =
          random.nextInt(8) == 0
              ? null
              : old instanceof Integer
                  ? (Object) n
                  : old instanceof Float
                      ? (Object) (n == 90 ? Float.NaN : n)
                      : old instanceof Long
                          ? (Object) (long) small
                          : old instanceof Byte
                              ? (Object) (byte) n
                              : old instanceof Rect
                                  ? new Rect(small, small, 2 * small, 3)
                                  : old instanceof Size
                                      ? new Size(n, 3)
                                      : old instanceof Range
                                          ? new Range<>(n, n)
                                          : old instanceof MeteringRectangle[]
                                              ? new MeteringRectangle[] {
                                                new MeteringRectangle(
                                                    Math.abs(small), 0, Math.abs(small), 1, 1)
                                              }
                                              : old;
      builder.set(new CaptureRequest.Key<>(key.getName(), Object.class), value);
    }
    return builder;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
