package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.CameraModule;
import dev.pinhole.trace.Layer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** CameraService.cpp. Every method needs the stack lock. */
public final class CameraService {
  public static final String NAME = "media.camera";

  /** {@code CAMERA_HAL_API_VERSION_1_0}, the only version that an app may insist on. */
  public static final int HAL_VERSION_1_0 = 0x100;

  private final Platform platform;
  private final CameraModule module;
  private final Tracer trace;
  private final SoundPlayer sounds;
  private final ServiceDump log;
  private final ClientManager<CameraClient> clients = new ClientManager<>();
  private final Map<Integer, AppProcess> processes = new HashMap<>();
  private boolean disabledByPolicy;

  public CameraService(Platform platform, CameraModule module, boolean shutterSoundForced) {
    this.platform = platform;
    this.module = module;
    this.trace = platform.tracer(Layer.SERVICE, "CameraService");
    this.sounds = new SoundPlayer(trace, shutterSoundForced);
    this.log = new ServiceDump(platform, module);
  }

  /** Registers the service, so that apps can find it. */
  public void publish() {
    platform.services().addService(NAME, this);
  }

  public void addProcess(AppProcess process) {
    processes.put(process.pid(), process);
  }

  public SoundPlayer sounds() {
    return sounds;
  }

  public int getNumberOfCameras() {
    try (var hop = trace.down("getNumberOfCameras")) {
      return module.getNumberOfCameras();
    }
  }

  public CameraSpec getCameraInfo(int cameraId) {
    try (var hop = trace.down("getCameraInfo", cameraId)) {
      return module.getCameraInfo(cameraId);
    }
  }

  /**
   * Opens a camera for an app, evicting whoever must go.
   *
   * @param halVersion negative if the app has no preference
   * @throws ServiceException if the app is refused
   */
  public CameraClient connect(ICameraClient remote, int cameraId, int halVersion, int pid) {
    AppProcess app = Objects.requireNonNull(processes.get(pid), "no such process");
    try (var hop = trace.down("connect", cameraId)) {
      CameraSpec camera = validateConnect(cameraId, app);
      var claim = new ClientManager.Claim(cameraId, camera.cost(), camera.conflicts(), app);
      List<CameraClient> losers = clients.wouldEvict(claim);
      if (disabledByPolicy) {
        throw ServiceError.DISABLED.because("The cameras are disabled by policy.");
      }
      if (halVersion >= 0 && halVersion != HAL_VERSION_1_0) {
        throw ServiceError.ILLEGAL_ARGUMENT.because(
            "Camera "
                + cameraId
                + " cannot be opened as HAL version 0x"
                + Integer.toHexString(halVersion)
                + ".");
      }
      for (CameraClient loser : losers) {
        log.event("EVICT device " + loser.cameraId() + " for " + app);
        loser.evict(
            CameraError.EVICTED, "Camera " + loser.cameraId() + " was taken by " + app + ".");
      }
      var client =
          new CameraClient(platform, this, openDevice(cameraId), cameraId, camera, remote, pid);
      clients.add(client, claim);
      log.event("CONNECT device " + cameraId + " client for " + app);
      return client;
    } catch (ServiceException e) {
      log.event("REJECT device " + cameraId + " client for " + app + ", reason: " + e.error());
      throw e;
    }
  }

  private CameraSpec validateConnect(int cameraId, AppProcess app) {
    if (!app.hasCameraPermission()) {
      throw ServiceError.PERMISSION_DENIED.because("The app lacks android.permission.CAMERA.");
    }
    if (app.isIdle()) {
      throw ServiceError.DISABLED.because("The app is idle in the background.");
    }
    int count = module.getNumberOfCameras();
    if (cameraId < 0 || cameraId >= count) {
      throw ServiceError.DISCONNECTED.because(
          "There is no camera " + cameraId + ". This phone has " + count + ".");
    }
    return module.getCameraInfo(cameraId);
  }

  private CameraHardwareInterface openDevice(int cameraId) {
    try {
      return CameraHardwareInterface.initialize(platform, module, cameraId);
    } catch (StatusException e) {
      throw ServiceError.ofHalFailure(e.status()).because("The HAL refused: " + e.getMessage());
    }
  }

  void onDisconnected(CameraClient client) {
    ClientManager.Claim claim = clients.active().get(client);
    if (claim != null) {
      clients.remove(client);
      log.event("DISCONNECT device " + client.cameraId() + " client for " + claim.owner());
    }
  }

  public void setDisabledByPolicy(boolean disabled) {
    disabledByPolicy = disabled;
    enforcePolicy();
  }

  /** Takes the camera from every app that could no longer open one. */
  public void enforcePolicy() {
    clients
        .active()
        .forEach(
            (client, claim) -> {
              if (disabledByPolicy
                  || !claim.owner().hasCameraPermission()
                  || claim.owner().isIdle()) {
                client.evict(CameraError.DISABLED, "The app's access to the camera was revoked.");
              }
            });
  }

  /** An app has died, so its cameras are freed. */
  public void binderDied(AppProcess app) {
    clients
        .active()
        .forEach(
            (client, claim) -> {
              if (claim.owner() == app) {
                client.disconnectBecause("The app died.");
              }
            });
  }

  /** Dies as a crashed process does. Until {@link #publish}, apps find no service. */
  public void kill() {
    platform.services().removeService(NAME);
    log.event("DIED");
    clients.active().keySet().forEach(CameraClient::onServiceDied);
  }

  /** Frees every camera, and tells nobody. */
  public void shutDown() {
    platform.services().removeService(NAME);
    clients
        .active()
        .keySet()
        .forEach(client -> client.disconnectBecause("The emulator is closed."));
  }

  /** What stands between each open camera and its next callback, as far as the stack can tell. */
  public List<String> waitingFor() {
    Set<CameraClient> open = clients.active().keySet();
    return open.isEmpty()
        ? List.of("no camera is open")
        : open.stream().flatMap(client -> client.waitingFor().stream()).toList();
  }

  /** How a camera's preview is shown on its app's screen. */
  public Transform displayTransform(CameraSpec camera) {
    return clients.active().keySet().stream()
        .filter(client -> module.getCameraInfo(client.cameraId()).equals(camera))
        .map(CameraClient::displayTransform)
        .findFirst()
        .orElse(Transform.NONE);
  }

  public String dump() {
    return log.dump(clients.active());
  }
}
