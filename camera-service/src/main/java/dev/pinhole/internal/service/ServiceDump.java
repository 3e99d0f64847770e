package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.hal.CameraModule;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The service's event log, and its report in the manner of {@code dumpsys media.camera}. */
final class ServiceDump {
  private static final int MAX_EVENTS = 100;

  private record Event(ZonedDateTime date, String text) {}

  private final Platform platform;
  private final CameraModule module;
  private final CameraProvider provider;
  private final Deque<Event> events = new ArrayDeque<>();

  ServiceDump(Platform platform, CameraModule module, CameraProvider provider) {
    this.provider = provider;
    this.platform = platform;
    this.module = module;
  }

  void event(String text) {
    if (events.size() == MAX_EVENTS) {
      events.removeLast();
    }
    events.addFirst(new Event(platform.calendar().at(platform.scheduler().now()), text));
  }

  String dump(Map<BasicClient, ClientManager.Claim> active) {
    List<String> lines = new ArrayList<>();
    lines.add("== Service global info: ==");
    lines.add("");
    lines.add("Number of camera devices: " + module.getNumberOfCameras());
    for (int id = 0; id < module.phone().oldApiCameras(); id++) {
      lines.add("    Device " + id + " maps to \"" + module.getCameraInfo(id).id() + "\"");
    }
    new TreeMap<>(module.phone().build()).forEach((field, value) -> lines.add(field + "=" + value));
    lines.add("Graphic buffers: " + platform.gralloc());
    lines.add("Active Camera Clients:");
    for (ClientManager.Claim claim : active.values()) {
      lines.add(
          "  Camera ID: "
              + claim.cameraId()
              + ", Cost: "
              + claim.cost()
              + ", Score: "
              + claim.owner().score()
              + ", "
              + claim.owner());
    }
    lines.add("");
    lines.add("== Camera service events log (most recent at top): ==");
    var format = DateTimeFormatter.ofPattern("MM-dd HH:mm:ss", Locale.ROOT);
    events.forEach(event -> lines.add("  " + format.format(event.date) + " : " + event.text));
    for (int id = 0; id < module.getNumberOfCameras(); id++) {
      int cameraId = id;
      addCamera(
          lines,
          id,
          active.keySet().stream().filter(client -> client.cameraId() == cameraId).findFirst());
    }
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  private void addCamera(List<String> lines, int id, Optional<BasicClient> client) {
    CameraSpec camera = module.getCameraInfo(id);
    lines.add("");
    lines.add("== Camera device " + camera.id() + " dynamic info: ==");
    lines.add(
        "  Device "
            + id
            + client
                .map(open -> " is open. " + open.dump())
                .orElse(" is closed, no client instance"));
    String version = module.phone().hal() == PhoneSpec.HalKind.HAL3 ? "3.2" : "1.0";
    lines.add(
        "== Camera HAL device device@"
            + version
            + "/legacy/"
            + camera.id()
            + " (v"
            + version
            + ") static information: ==");
    lines.add("  Resource cost: " + camera.cost());
    lines.add(
        "  Conflicting devices: "
            + (camera.conflicts().isEmpty()
                ? "None"
                : camera.conflicts().stream()
                    .sorted()
                    .filter(other -> other < module.getNumberOfCameras())
                    .map(other -> module.getCameraInfo(other).id())
                    .toList()));
    lines.add("  Pinhole HAL: " + module.phone().hal());
    lines.add("  API1 info:");
    lines.add("    Has a flash unit: " + camera.hasFlash());
    lines.add("    Facing: " + (camera.facing() == Facing.BACK ? "Back" : "Front"));
    lines.add("    Orientation: " + camera.orientation());
    lines.add("  API2 camera characteristics:");
    MetadataDump.addTo(lines, provider.getCameraCharacteristics(id));
    Map<String, String> parameters =
        client.flatMap(BasicClient::currentParameters).orElse(camera.defaults()).asMap();
    lines.add("CameraParameters::dump: mMap.size = " + parameters.size());
    parameters.forEach((key, value) -> lines.add("\t" + Text.oneLine(key + ": " + value)));
    for (String lens : provider.getWorkingCharacteristics(id).physicalIds()) {
      if (module.phone().cameras().stream().noneMatch(other -> other.id().equals(lens))) {
        lines.add("  Physical camera " + lens + " characteristics:");
        MetadataDump.addTo(lines, Objects.requireNonNull(provider.getCameraCharacteristics(lens)));
      }
    }
  }
}
