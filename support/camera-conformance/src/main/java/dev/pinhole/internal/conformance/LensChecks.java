package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.CONTROL_ZOOM_RATIO_RANGE;
import static android.hardware.camera2.CameraCharacteristics.LENS_INFO_AVAILABLE_FOCAL_LENGTHS;
import static android.hardware.camera2.CameraCharacteristics.SENSOR_INFO_PHYSICAL_SIZE;
import static android.hardware.camera2.CaptureRequest.CONTROL_ZOOM_RATIO;
import static android.hardware.camera2.CaptureRequest.SENSOR_EXPOSURE_TIME;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.util.Range;
import dev.pinhole.scene.Scene;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The physical cameras behind a logical one. */
final class LensChecks {
  private LensChecks() {}

  static void run(Subject camera) {
    Set<String> ids = new TreeSet<>(camera.characteristics.getPhysicalCameraIds());
    if (ids.isEmpty()) {
      return;
    }
    camera.check(
        "a logical camera has several lenses",
        () -> Expect.listing(ids.size() > 1, "it has only " + ids));
    for (String id : ids) {
      camera.open(
          "the stream of physical camera " + id,
          shoot -> stream(camera, shoot, new Subject(camera.bench, id)));
    }
    List<CaptureRequest.Key<?>> ownKeys =
        camera.characteristics.getAvailablePhysicalCameraRequestKeys();
    if (ownKeys != null && ownKeys.contains(SENSOR_EXPOSURE_TIME)) {
      camera.open(
          "each lens has its own exposure",
          shoot -> exposures(camera, shoot, ids.stream().limit(2).toList()));
    }
    camera.watch("the active lens follows the zoom", shoot -> zoom(camera, shoot, ids));
  }

  /** One logical stream may be swapped for a physical one of the same format and size. */
  private static void stream(Subject camera, Shoot shoot, Subject lens)
      throws CameraAccessException {
    Expect.listing(lens.facesFront() == camera.facesFront(), "it faces the other way");
    Output logical = camera.small(ImageFormat.YUV_420_888);
    Expect.listing(lens.sizes(logical.format()).contains(logical.size()), "it lacks " + logical);
    camera.phone.show(Chart.smallerBy(magnification(camera, lens)));
    TotalCaptureResult result = shoot.configure(logical.through(lens.id), logical).capture();
    camera.chart().expectIn(shoot.sinks.get(0).picture());

    CaptureResult own =
        Expect.present("its result", result.getPhysicalCameraTotalResults().get(lens.id));
    Expect.equal(
        "its focal length",
        lens.need(LENS_INFO_AVAILABLE_FOCAL_LENGTHS)[0],
        own.get(CaptureResult.LENS_FOCAL_LENGTH));
    camera.phone.show(Chart.SCENE);
    shoot.capture();
    camera.chart().expectIn(shoot.sinks.get(1).picture());
  }

  private static void exposures(Subject camera, Shoot shoot, List<String> ids)
      throws CameraAccessException {
    camera.phone.show(Scene.solid(Chart.WALL));
    Output logical = camera.small(ImageFormat.YUV_420_888);
    shoot.configure(ids.stream().map(logical::through).toArray(Output[]::new));
    CaptureRequest.Builder request =
        shoot.heard.device().createCaptureRequest(CameraDevice.TEMPLATE_MANUAL, Set.copyOf(ids));
    for (int i = 0; i < ids.size(); i++) {
      request.addTarget(shoot.sinks.get(i).surface);
      request.setPhysicalCameraKey(SENSOR_EXPOSURE_TIME, 2_000_000L * (1 + 3 * i), ids.get(i));
    }
    shoot.capture(request.build(), shoot.sinks);
    Expect.rising(
        "brightness over " + ids,
        shoot.sinks.stream().mapToDouble(sink -> sink.picture().brightness()).toArray());
  }

  /** At each end of the range, and just past each lens's own ratio, the longest that covers it. */
  private static void zoom(Subject camera, Shoot shoot, Set<String> ids)
      throws CameraAccessException {
    Range<Float> range = camera.get(CONTROL_ZOOM_RATIO_RANGE, new Range<>(1f, 1f));
    Map<String, Double> lenses = new HashMap<>();
    Set<Float> ratios = new TreeSet<>(List.of(range.getLower(), range.getUpper()));
    for (String id : ids) {
      double magnification = magnification(camera, new Subject(camera.bench, id));
      lenses.put(id, magnification);
      ratios.add(range.clamp((float) (1.05 * magnification)));
    }
    for (float ratio : ratios) {
      TotalCaptureResult result = shoot.set(CONTROL_ZOOM_RATIO, ratio).settle();
      String active = shoot.read(result, CaptureResult.LOGICAL_MULTI_CAMERA_ACTIVE_PHYSICAL_ID);
      double best =
          lenses.values().stream()
              .filter(own -> own <= 1.01 * ratio)
              .max(Double::compare)
              .orElse(Collections.min(lenses.values()));
      Expect.near(
          "at " + ratio + ", the magnification of camera " + active,
          best,
          Expect.present("camera " + active, lenses.get(active)),
          best / 50);
    }
  }

  private static double magnification(Subject camera, Subject lens) {
    return reach(lens) / reach(camera);
  }

  /** The focal length, in widths of the sensor. */
  private static double reach(Subject camera) {
    return camera.need(LENS_INFO_AVAILABLE_FOCAL_LENGTHS)[0]
        / camera.need(SENSOR_INFO_PHYSICAL_SIZE).getWidth();
  }
}
