package dev.pinhole.internal.conformance;

import android.hardware.Camera;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Each mode of the old API is taken, and zoom, exposure, focus and faces do their work. */
@SuppressWarnings("deprecation")
final class OldModeChecks {
  private static final List<String> MODES =
      List.of("antibanding", "effect", "flash-mode", "focus-mode", "scene-mode", "whitebalance");

  /** The effects that Android defines. A vendor's own need only be taken. */
  private static final List<String> EFFECTS =
      List.of(
          "mono", "negative", "solarize", "sepia", "posterize", "whiteboard", "blackboard", "aqua");

  private final Subject camera;
  private final Camera.Parameters listing;

  private OldModeChecks(Subject camera, Camera.Parameters listing) {
    this.camera = camera;
    this.listing = listing;
  }

  static void run(Subject camera, Camera.Parameters listing) {
    var checks = new OldModeChecks(camera, listing);
    checks.modes();
    checks.pixels();
    checks.routines();
    if (listing.isZoomSupported()) {
      checks.zoom();
    }
  }

  private void modes() {
    for (String key : MODES) {
      for (String mode : modesOf(key)) {
        taken(key, mode);
      }
    }
    for (String key :
        List.of("auto-exposure-lock", "auto-whitebalance-lock", "video-stabilization")) {
      if ("true".equals(listing.get(key + "-supported"))) {
        taken(key, "true");
      }
    }
    areas("focus-areas", listing.getMaxNumFocusAreas());
    areas("metering-areas", listing.getMaxNumMeteringAreas());
  }

  private void areas(String key, int most) {
    if (most > 0) {
      taken(key, String.join(",", Collections.nCopies(most, "(-100,-100,100,100,500)")));
    }
  }

  private void taken(String key, String value) {
    camera.openOld(
        key + " = " + value,
        shoot -> {
          shoot.plain().start().set(parameters -> parameters.set(key, value)).preview();
          Expect.equal(key, value, shoot.camera.getParameters().get(key));
        });
  }

  private void pixels() {
    for (String effect : among("effect", EFFECTS)) {
      camera.openOld(
          "effect " + effect + " shows",
          shoot ->
              Chart.expectChanged(
                  shoot.plain().start().look(),
                  shoot.set(parameters -> parameters.setColorEffect(effect)).look()));
    }
    rises(
        "warmth",
        Measures::warmth,
        "whitebalance",
        among(
            "whitebalance",
            List.of("incandescent", "fluorescent", "daylight", "cloudy-daylight", "shade")),
        Chart.SCENE);
    rises(
        "brightness",
        Picture::brightness,
        "flash-mode",
        among("flash-mode", List.of("off", "torch")),
        Chart.DARK);
    rises(
        "brightness",
        Picture::brightness,
        "exposure-compensation",
        Stream.of(listing.getMinExposureCompensation(), 0, listing.getMaxExposureCompensation())
            .distinct()
            .map(Object::toString)
            .toList(),
        Chart.SCENE);
  }

  private void rises(
      String what,
      ToDoubleFunction<Picture> measure,
      String key,
      List<String> values,
      Scene scene) {
    if (values.size() > 1) {
      camera.openOld(
          key + " shows",
          shoot -> {
            camera.phone.show(scene);
            shoot.plain().start();
            Expect.rising(
                what + " over " + values,
                values.stream()
                    .map(value -> shoot.set(parameters -> parameters.set(key, value)).look())
                    .mapToDouble(measure)
                    .toArray());
          });
    }
  }

  private void routines() {
    for (String mode :
        among(
            "focus-mode",
            List.of(
                "auto",
                "macro",
                "continuous-picture",
                "continuous-video",
                "fixed",
                "infinity",
                "edof"))) {
      camera.openOld(
          "focusing in mode " + mode,
          shoot -> {
            shoot.plain().set(parameters -> parameters.setFocusMode(mode)).start().look();
            shoot.camera.autoFocus(shoot.heard);
            camera.bench.await("no answer comes", () -> !shoot.heard.events().isEmpty());
            Expect.equal("the answer", List.of("focus true"), shoot.heard.events());
          });
    }
    if (listing.getMaxNumDetectedFaces() > 0) {
      camera.openOld(
          "a face",
          shoot -> {
            camera.phone.show(Chart.PORTRAIT);
            shoot.plain().start().camera.setFaceDetectionListener(shoot.heard);
            shoot.camera.startFaceDetection();
            camera.bench.await(
                "none is found",
                () ->
                    shoot.heard.faces().stream()
                        .flatMap(Arrays::stream)
                        .anyMatch(face -> face.rect != null && face.rect.contains(0, 0)));
          });
    }
  }

  private void zoom() {
    List<Integer> ratios = OldShoot.listed(listing.getZoomRatios());
    int most = listing.getMaxZoom();
    for (int step : new TreeSet<>(List.of(most / 2, most))) {
      camera.openOld(
          "zoom step " + step,
          shoot -> {
            Expect.listing(step < ratios.size(), "it has no ratio");
            camera.phone.show(Chart.smallerBy(ratios.get(step) / 100.0));
            shoot.plain().set(parameters -> parameters.setZoom(step)).start();
            shoot.expectScene(camera.chart(), shoot.preview());
          });
    }
    if (listing.isSmoothZoomSupported() && most > 0) {
      camera.openOld(
          "smooth zoom",
          shoot -> {
            List<Integer> stops = new ArrayList<>();
            shoot
                .plain()
                .start()
                .camera
                .setZoomChangeListener(
                    (step, stopped, source) -> {
                      if (stopped) {
                        stops.add(step);
                      }
                    });
            shoot.camera.startSmoothZoom(most);
            camera.bench.await("it never stops", () -> !stops.isEmpty());
            Expect.equal("where it stops", List.of(most), stops);
          });
    }
  }

  private List<String> modesOf(String key) {
    String list = Objects.requireNonNullElse(listing.get(key + "-values"), "");
    return Stream.of(list.split(",", -1)).filter(mode -> !mode.isEmpty()).toList();
  }

  private List<String> among(String key, List<String> modes) {
    return modes.stream().filter(modesOf(key)::contains).toList();
  }
}
