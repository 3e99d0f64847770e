package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.FLASH_INFO_AVAILABLE;
import static android.hardware.camera2.CameraCharacteristics.FLASH_INFO_STRENGTH_MAXIMUM_LEVEL;
import static android.hardware.camera2.CameraCharacteristics.SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.params.SessionConfiguration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** What the {@code CameraManager} offers beside opening one camera. */
final class SharingChecks {
  private SharingChecks() {}

  static void run(Subject camera) throws CameraAccessException {
    CameraManager manager = camera.bench.manager;
    if (camera.is(FLASH_INFO_AVAILABLE)) {
      camera.check("the torch", () -> torch(camera));
      for (String id : manager.getCameraIdList()) {
        var other = new Subject(camera.bench, id);
        if (!id.equals(camera.id)
            && manager.getConcurrentCameraIds().stream()
                .anyMatch(set -> set.containsAll(List.of(id, camera.id)))) {
          other.watch(
              "the light of camera " + camera.id + "'s torch", shoot -> light(camera, shoot));
        }
      }
    } else if (camera.find(FLASH_INFO_AVAILABLE) != null) {
      camera.check(
          "no torch",
          () -> Expect.refused("the torch", () -> manager.setTorchMode(camera.id, true)));
    }
    for (Set<String> set : manager.getConcurrentCameraIds()) {
      List<String> ids = set.stream().sorted().toList();
      if (ids.get(0).equals(camera.id)) {
        camera.check(
            "cameras " + ids + " together",
            () -> together(camera.bench, ids, new LinkedHashMap<>()));
      }
    }
  }

  private static void torch(Subject camera) throws CameraAccessException {
    CameraManager manager = camera.bench.manager;
    var lit = new AtomicBoolean();
    var callback =
        new CameraManager.TorchCallback() {
          @Override
          public void onTorchModeChanged(String id, boolean enabled) {
            if (id.equals(camera.id)) {
              lit.set(enabled);
            }
          }
        };
    manager.registerTorchCallback(callback, camera.bench.handler);
    try {
      manager.setTorchMode(camera.id, true);
      camera.bench.await("it does not come on", lit::get);
      int most = camera.get(FLASH_INFO_STRENGTH_MAXIMUM_LEVEL, 1);
      if (most > 1) {
        manager.turnOnTorchWithStrengthLevel(camera.id, most);
        Expect.equal("its strength", most, manager.getTorchStrengthLevel(camera.id));
      }
    } finally {
      manager.setTorchMode(camera.id, false);
      camera.bench.await("it does not go off", () -> !lit.get());
      manager.unregisterTorchCallback(callback);
    }
  }

  /** Every camera sees the same scene, so one's torch lights it for another. */
  private static void light(Subject torch, Shoot other) throws CameraAccessException {
    torch.phone.show(Chart.DARK);
    double dark = other.look().brightness();
    torch.bench.manager.setTorchMode(torch.id, true);
    try {
      Expect.rising("brightness", dark, other.look().brightness());
    } finally {
      torch.bench.manager.setTorchMode(torch.id, false);
    }
  }

  /** Opens the cameras one after another, and then has all of them stream. */
  private static void together(Bench bench, List<String> ids, Map<Subject, Shoot> open)
      throws CameraAccessException {
    if (open.size() < ids.size()) {
      var next = new Subject(bench, ids.get(open.size()));
      try (var shoot = new Shoot(next)) {
        open.put(next, shoot);
        together(bench, ids, open);
      }
      return;
    }
    Map<String, SessionConfiguration> sessions = new HashMap<>();
    open.forEach(
        (camera, shoot) ->
            sessions.put(
                camera.id, shoot.describe(SessionConfiguration.SESSION_REGULAR, heaviest(camera))));
    Expect.that(
        bench.manager.isConcurrentSessionConfigurationSupported(sessions),
        "it is called unsupported");
    for (Map.Entry<Subject, Shoot> entry : open.entrySet()) {
      Shoot shoot =
          entry.getValue().configure(Objects.requireNonNull(sessions.get(entry.getKey().id)));
      shoot
          .heard
          .session()
          .setRepeatingRequest(
              shoot.request().build(), shoot.heard.captureCallback(), bench.handler);
    }
    open.forEach(
        (camera, shoot) -> {
          shoot.results(shoot.heard.results().size(), 3);
          camera.chart().expectIn(shoot.sinks.get(0).picture());
        });
  }

  /** The longest concurrent combination that starts with YUV, at its largest sizes. */
  private static List<Output> heaviest(Subject camera) {
    return Arrays.stream(
            Expect.present(
                "the table of camera " + camera.id,
                camera.find(SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS)))
        .map(row -> CombinationChecks.streams(row, false, Output.BY_AREA))
        .filter(outputs -> outputs.get(0).format() == ImageFormat.YUV_420_888)
        .max(Comparator.comparingInt(List::size))
        .orElseThrow(() -> new AssertionError("no concurrent combination has YUV"));
  }
}
