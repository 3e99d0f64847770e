package dev.pinhole.internal.service;

import dev.pinhole.fault.Call;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.CameraModule;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import dev.pinhole.trace.Layer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** CameraService.cpp. Every method needs the stack lock. */
public final class CameraService implements ICameraService {
  /** {@code CAMERA_HAL_API_VERSION_1_0}, the only version that an app may insist on. */
  static final int HAL_VERSION_1_0 = 0x100;

  /** How long a camera takes to pass from one client to the next, in real time. */
  private static final Duration HANDOVER = Duration.ofMillis(100);

  private final Platform platform;
  private final CameraModule module;
  private final Tracer trace;
  private final SoundPlayer sounds;
  private final ServiceDump log;
  private final ClientManager<BasicClient> clients = new ClientManager<>();
  private final Map<Integer, AppProcess> processes = new HashMap<>();
  private final Set<BasicClient> inUse = new HashSet<>();
  private final List<DeathRecipient> deathRecipients = new ArrayList<>();
  private final CameraProvider provider;
  private final CameraStatusBoard status;
  private boolean disabledByPolicy;
  private boolean alive;
  private boolean handingOver;

  /** How often the service has died or been shut down. */
  private int stops;

  public CameraService(
      Platform platform, CameraModule module, CameraProvider provider, boolean shutterSoundForced) {
    this.provider = provider;
    this.status = new CameraStatusBoard(module, provider);
    this.platform = platform;
    this.module = module;
    this.trace = platform.tracer(Layer.SERVICE, CameraService.class);
    this.sounds = new SoundPlayer(trace, shutterSoundForced);
    this.log = new ServiceDump(platform, module, provider);
  }

  /** Registers the service, so that apps can find it. */
  public void instantiate() {
    platform.services().addService(NAME, this);
    platform.services().addService(CameraStatusBoard.NAME, status);
    alive = true;
    updateStatus();
  }

  public void addProcess(AppProcess process) {
    processes.put(process.pid(), process);
  }

  @Override
  public void linkToDeath(DeathRecipient recipient) {
    deathRecipients.add(recipient);
  }

  @Override
  public void unlinkToDeath(DeathRecipient recipient) {
    deathRecipients.remove(recipient);
  }

  @Override
  public boolean isShutterSoundForced() {
    return sounds.isForced();
  }

  @Override
  public boolean hasMediaProfiles() {
    return module.phone().hal() != PhoneSpec.HalKind.STUB;
  }

  public SoundPlayer sounds() {
    return sounds;
  }

  @Override
  public int getNumberOfCameras() {
    try (var hop = trace.down("getNumberOfCameras")) {
      return module.getNumberOfCameras() - provider.hiddenFromOldApi();
    }
  }

  @Override
  public CameraSpec getCameraInfo(int cameraId) {
    try (var hop = trace.down("getCameraInfo", cameraId)) {
      if (isHiddenFromOldApi(cameraId)) {
        throw Status.BAD_VALUE.because(
            "Camera " + cameraId + " can be reached only through camera2.");
      }
      return module.getCameraInfo(cameraId);
    }
  }

  @Override
  public CameraSpec specOf(String cameraId) {
    return module.getCameraInfo(numberOf(cameraId));
  }

  @Override
  public ICamera connect(ICameraClient remote, int cameraId, int halVersion, int pid) {
    boolean hal3 = provider.servesOldApi();
    try (var hop = trace.down("connect", cameraId)) {
      if (isHiddenFromOldApi(cameraId)) {
        throw ServiceError.DISCONNECTED.because(
            "Camera " + cameraId + " can be reached only through camera2.");
      }
      return connectHelper(
          cameraId,
          halVersion,
          pid,
          hal3,
          camera ->
              hal3
                  ? new Camera2Client(platform, this, provider, cameraId, camera, remote, pid)
                  : new CameraClient(
                      platform,
                      this,
                      new CameraHardwareInterface(platform, module),
                      cameraId,
                      camera,
                      remote,
                      pid));
    }
  }

  @Override
  public CameraDeviceClient connectDevice(ICameraDeviceCallbacks remote, int cameraId, int pid) {
    try (var hop = trace.down("connectDevice", cameraId)) {
      return connectHelper(
          cameraId,
          -1,
          pid,
          true,
          camera -> new CameraDeviceClient(platform, this, provider, cameraId, camera, remote));
    }
  }

  private <T extends BasicClient> T connectHelper(
      int cameraId, int halVersion, int pid, boolean hal3, Function<CameraSpec, T> makeClient) {
    AppProcess app = Objects.requireNonNull(processes.get(pid), "no such process");
    try {
      while (handingOver) {
        awaitHandover();
      }
      CameraSpec camera = validateConnect(cameraId, app);
      var claim = new ClientManager.Claim(cameraId, camera.cost(), camera.conflicts(), app);
      List<BasicClient> losers = clients.wouldEvict(claim);
      checkEnabled();
      if (halVersion >= 0 && (hal3 || halVersion != HAL_VERSION_1_0)) {
        throw ServiceError.ILLEGAL_ARGUMENT.because(
            "Camera "
                + cameraId
                + " cannot be opened as HAL version 0x"
                + Integer.toHexString(halVersion)
                + ".");
      }
      if (!losers.isEmpty()) {
        handleEvictions(losers, app);
        // The app may have lost its right to a camera meanwhile.
        validateConnect(cameraId, app);
        checkEnabled();
      }
      // A HAL1 module counts its own devices, but cannot see those that camera2 has opened.
      if (provider.opensOneAtATime()
          && clients.active().keySet().stream()
              .anyMatch(other -> hal3 || other instanceof CameraDeviceClient)) {
        throw ServiceError.MAX_CAMERAS_IN_USE.because("This phone opens one camera at a time.");
      }
      T client = makeClient.apply(camera);
      initialize(client);
      clients.add(client, claim);
      log.event("CONNECT device " + cameraId + " client for " + app);
      return client;
    } catch (ServiceException e) {
      log.event("REJECT device " + cameraId + " client for " + app + ", reason: " + e.error());
      throw e;
    }
  }

  /**
   * {@code handleEvictionsLocked}. The losers' callbacks call into the stack, so the lock is given
   * up while they hear of it. Other opens wait their turn.
   */
  private void handleEvictions(List<BasicClient> losers, AppProcess winner) {
    for (BasicClient loser : losers) {
      log.event("EVICT device " + loser.cameraId() + " for " + winner);
      loser.evict(
          CameraError.EVICTED, "Camera " + loser.cameraId() + " was taken by " + winner + ".");
    }
    handingOver = true;
    try {
      awaitHandover();
    } finally {
      handingOver = false;
    }
  }

  private void awaitHandover() {
    int before = stops;
    platform.scheduler().stepOut(HANDOVER);
    if (stops != before) {
      throw ServiceError.DISCONNECTED.because("The camera service stopped during the open.");
    }
  }

  @Override
  public List<String> getCameraIds() {
    return module.phone().cameras().stream().map(CameraSpec::id).toList();
  }

  @Override
  public int numberOf(String cameraId) {
    int number = getCameraIds().indexOf(cameraId);
    if (number < 0) {
      throw unknown(cameraId);
    }
    return number;
  }

  private ServiceException unknown(String cameraId) {
    return ServiceError.ILLEGAL_ARGUMENT.because(
        "Unable to retrieve camera characteristics for unknown device "
            + Text.oneLine(cameraId)
            + ": this phone has "
            + getCameraIds());
  }

  @Override
  public int getTorchStrengthLevel(int cameraId) {
    if (!provider.getCameraCharacteristics(cameraId).is(Tag.FLASH_INFO_AVAILABLE, 1)) {
      throw ServiceError.ILLEGAL_ARGUMENT.because(
          "Camera \"" + getCameraIds().get(cameraId) + "\" does not have a flash unit");
    }
    return 1;
  }

  @Override
  public void turnOnTorchWithStrengthLevel(int cameraId, int strength) {
    getTorchStrengthLevel(cameraId);
    throw ServiceError.ILLEGAL_ARGUMENT.because(
        "Invalid torch strength level " + strength + " for camera " + getCameraIds().get(cameraId));
  }

  /** Takes an app's cameras from it, as a more important app would. */
  public void evictAll(AppProcess app) {
    clients
        .active()
        .forEach(
            (client, claim) -> {
              if (claim.owner() == app) {
                log.event("EVICT device " + client.cameraId() + " from " + app);
                client.evict(CameraError.EVICTED, "The camera was taken away.");
              }
            });
  }

  @Override
  public Metadata getCameraCharacteristics(String cameraId) {
    try (var hop = trace.down("getCameraCharacteristics", Text.oneLine(cameraId))) {
      Metadata camera = provider.getCameraCharacteristics(cameraId);
      if (camera == null) {
        throw unknown(cameraId);
      }
      return camera;
    }
  }

  @Override
  public Set<Set<String>> getConcurrentCameraIds() {
    return provider.getConcurrentCameraIds();
  }

  @Override
  public boolean isConcurrentSessionConfigurationSupported(
      Map<String, List<SessionStreams.Configuration>> sessions) {
    return getConcurrentCameraIds().stream().anyMatch(pair -> pair.containsAll(sessions.keySet()))
        && SessionStreams.passes(
            () ->
                sessions.forEach(
                    (id, outputs) -> SessionStreams.check(provider, numberOf(id), outputs, false)));
  }

  @Override
  public void setTorchMode(int cameraId, boolean on) {
    try (var hop = trace.down("setTorchMode", on)) {
      status.setTorchMode(cameraId, on);
    }
  }

  private boolean isHiddenFromOldApi(int cameraId) {
    int all = module.getNumberOfCameras();
    return cameraId < all && cameraId >= all - provider.hiddenFromOldApi();
  }

  private void updateStatus() {
    status.update(alive, inUse.stream().map(BasicClient::cameraId).collect(Collectors.toSet()));
  }

  private void checkEnabled() {
    if (disabledByPolicy) {
      throw ServiceError.DISABLED.because("The cameras are disabled by policy.");
    }
  }

  private CameraSpec validateConnect(int cameraId, AppProcess app) {
    if (!app.hasCameraPermission()) {
      throw ServiceError.PERMISSION_DENIED.because(
          "Caller cannot open camera without camera permission: the app lacks android.permission.CAMERA.");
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

  private void initialize(BasicClient client) {
    try {
      platform.faults().admit(Call.OPEN);
      client.initialize();
    } catch (StatusException e) {
      setInUse(client, false);
      throw ServiceError.ofHalFailure(e.status()).because("The HAL refused: " + e.getMessage());
    }
  }

  void setInUse(BasicClient client, boolean used) {
    if (used ? inUse.add(client) : inUse.remove(client)) {
      updateStatus();
    }
  }

  void onDisconnected(BasicClient client) {
    ClientManager.Claim claim = clients.active().get(client);
    if (claim != null) {
      clients.remove(client);
      log.event("DISCONNECT device " + client.cameraId() + " client for " + claim.owner());
      setInUse(client, false);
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
                client.disconnect("The app died.");
              }
            });
  }

  /** Dies as a crashed process does. Until {@link #instantiate}, apps find no service. */
  public void kill() {
    platform.services().removeService(NAME);
    log.event("DIED");
    stops++;
    alive = false;
    updateStatus();
    clients.active().keySet().forEach(BasicClient::onServiceDied);
    List.copyOf(deathRecipients).forEach(DeathRecipient::binderDied);
    deathRecipients.clear();
  }

  /** Frees every camera, and tells nobody. */
  public void shutDown() {
    platform.services().removeService(NAME);
    stops++;
    clients.active().keySet().forEach(client -> client.disconnect("The emulator is closed."));
  }

  /** What stands between each open camera and its next callback, as far as the stack can tell. */
  public List<String> waitingFor() {
    Set<BasicClient> open = clients.active().keySet();
    return open.isEmpty()
        ? List.of("no camera is open")
        : open.stream().flatMap(client -> client.waitingFor().stream()).toList();
  }

  /** How a camera's preview is shown on its app's screen. */
  public Transform displayTransform(CameraSpec camera) {
    return clients.active().keySet().stream()
        .filter(client -> module.getCameraInfo(client.cameraId()).equals(camera))
        .map(BasicClient::displayTransform)
        .findFirst()
        .orElse(Transform.NONE);
  }

  public String dump() {
    return log.dump(clients.active());
  }
}
