package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.*;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.params.StreamConfigurationMap;
import android.util.Size;
import dev.pinhole.CameraEmulator;
import java.nio.BufferUnderflowException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A camera under test: what it advertises, and the ways to try it. */
final class Subject {
  /** The body of a check that has the camera open. */
  interface Trial<S> {
    void run(S shoot) throws Exception;
  }

  /** The levels, from the least to the most able. */
  private static final List<Integer> LEVELS =
      List.of(
          INFO_SUPPORTED_HARDWARE_LEVEL_LEGACY,
          INFO_SUPPORTED_HARDWARE_LEVEL_EXTERNAL,
          INFO_SUPPORTED_HARDWARE_LEVEL_LIMITED,
          INFO_SUPPORTED_HARDWARE_LEVEL_FULL,
          INFO_SUPPORTED_HARDWARE_LEVEL_3);

  private static final Size SMALL = new Size(320, 240);

  final Bench bench;
  final CameraEmulator phone;
  final String id;
  final CameraCharacteristics characteristics;
  private final List<CaptureRequest.Key<?>> requestKeys;
  private final List<CaptureResult.Key<?>> resultKeys;

  Subject(Bench bench, String id) throws CameraAccessException {
    this.bench = bench;
    this.phone = bench.phone;
    this.id = id;
    this.characteristics = bench.manager.getCameraCharacteristics(id);
    this.requestKeys = characteristics.getAvailableCaptureRequestKeys();
    this.resultKeys = characteristics.getAvailableCaptureResultKeys();
  }

  void check(String name, Bench.Step step) {
    bench.check(id, name, step);
  }

  /** A check that opens the camera. */
  void open(String name, Trial<Shoot> trial) {
    check(
        name,
        () -> {
          try (var shoot = new Shoot(this)) {
            trial.run(shoot);
          }
        });
  }

  /** A check that opens the camera, with one small YUV stream. */
  void watch(String name, Trial<Shoot> trial) {
    open(name, shoot -> trial.run(shoot.configure(small(ImageFormat.YUV_420_888))));
  }

  /** A check that opens the camera through the old API. */
  void openOld(String name, Trial<OldShoot> trial) {
    check(
        name,
        () -> {
          try (var shoot = new OldShoot(this)) {
            trial.run(shoot);
          }
        });
  }

  /** Its number in the old API. */
  int number() {
    return bench.source.numberOf(id);
  }

  /** Null also where reading it throws, as it does for a value that is empty. */
  <T> @Nullable T find(CameraCharacteristics.Key<T> key) {
    try {
      return characteristics.get(key);
    } catch (BufferUnderflowException e) {
      return null;
    }
  }

  <T> T get(CameraCharacteristics.Key<T> key, T otherwise) {
    return Objects.requireNonNullElse(find(key), otherwise);
  }

  /** Fails if the key is missing, and blames whoever left it out. */
  <T> T need(CameraCharacteristics.Key<T> key) {
    T value = find(key);
    if (value == null) {
      throw Expect.failure(
          bench.source.leavesOut(id, key.getName()), key.getName() + " is missing");
    }
    return value;
  }

  List<Integer> modes(CameraCharacteristics.Key<int[]> key) {
    return Arrays.stream(get(key, new int[0])).boxed().toList();
  }

  List<Float> numbers(CameraCharacteristics.Key<float[]> key) {
    float[] values = get(key, new float[0]);
    return IntStream.range(0, values.length).mapToObj(i -> values[i]).toList();
  }

  boolean has(int capability) {
    return modes(REQUEST_AVAILABLE_CAPABILITIES).contains(capability);
  }

  boolean is(CameraCharacteristics.Key<Boolean> key) {
    return get(key, false);
  }

  boolean isAtLeast(int level) {
    return LEVELS.indexOf(need(INFO_SUPPORTED_HARDWARE_LEVEL)) >= LEVELS.indexOf(level);
  }

  boolean isLimited() {
    return isAtLeast(INFO_SUPPORTED_HARDWARE_LEVEL_LIMITED);
  }

  boolean isFull() {
    return isAtLeast(INFO_SUPPORTED_HARDWARE_LEVEL_FULL);
  }

  boolean canFocus() {
    return modes(CONTROL_AF_AVAILABLE_MODES).contains(CONTROL_AF_MODE_AUTO);
  }

  /** Whether the sensor has one of the four Bayer filters. */
  boolean isInColor() {
    return get(SENSOR_INFO_COLOR_FILTER_ARRANGEMENT, 0)
        <= SENSOR_INFO_COLOR_FILTER_ARRANGEMENT_BGGR;
  }

  boolean takes(CaptureRequest.Key<?> key) {
    return requestKeys.contains(key);
  }

  <T> CaptureRequest.Key<T> needRequestKey(CaptureRequest.Key<T> key) {
    if (!takes(key)) {
      throw unlisted("android.request.availableRequestKeys", key.getName(), " is no request key");
    }
    return key;
  }

  CaptureResult.Key<?> needResultKey(String name) {
    return resultKeys.stream()
        .filter(key -> key.getName().equals(name))
        .findFirst()
        .orElseThrow(
            () -> unlisted("android.request.availableResultKeys", name, " is no result key"));
  }

  private AssertionError unlisted(String list, String key, String problem) {
    return Expect.failure(bench.source.omits(id, list, key), key + problem);
  }

  StreamConfigurationMap streams() {
    return need(SCALER_STREAM_CONFIGURATION_MAP);
  }

  /** From the smallest up, with those that are too slow for a burst. */
  List<Size> sizes(int format) {
    return Stream.of(
            streams().getOutputSizes(format), streams().getHighResolutionOutputSizes(format))
        .filter(Objects::nonNull)
        .flatMap(Arrays::stream)
        .sorted(Output.BY_AREA)
        .toList();
  }

  Output small(int format) {
    return new Output(format, small(someSizes(format)));
  }

  /** Of a list from the smallest up, the cheapest size that is still large enough to measure. */
  static Size small(List<Size> sizes) {
    return sizes.stream()
        .filter(size -> Output.BY_AREA.compare(size, SMALL) >= 0)
        .findFirst()
        .orElse(sizes.get(sizes.size() - 1));
  }

  Output largest(int format) {
    return new Output(format, Collections.max(someSizes(format), Output.BY_AREA));
  }

  private List<Size> someSizes(int format) {
    List<Size> sizes = sizes(format);
    Expect.listing(!sizes.isEmpty(), "there is no " + Output.nameOf(format) + " size");
    return sizes;
  }

  /**
   * Pixels cost time, so of a list from the smallest up only these are read: both ends, the first
   * wide one, and any that a quirk names.
   */
  boolean isWorthALook(Size size, List<Size> sizes) {
    return size.equals(sizes.get(0))
        || size.equals(sizes.get(sizes.size() - 1))
        || sizes.stream()
            .filter(s -> s.getWidth() > 1.7 * s.getHeight())
            .limit(1)
            .anyMatch(size::equals)
        || bench.source.singlesOut(id, size);
  }

  /** The chart as this camera's buffers have it. */
  Chart chart() {
    Rect array = find(SENSOR_INFO_ACTIVE_ARRAY_SIZE);
    return new Chart(
        array == null ? largest(ImageFormat.JPEG).size() : new Size(array.width(), array.height()),
        need(SENSOR_ORIENTATION),
        false,
        1);
  }

  boolean facesFront() {
    return need(LENS_FACING) == LENS_FACING_FRONT;
  }
}
