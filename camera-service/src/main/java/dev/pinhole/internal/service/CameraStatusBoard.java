package dev.pinhole.internal.service;

import dev.pinhole.internal.hal.CameraModule;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Which cameras and torches are free: {@code CameraFlashlight}, and the status that {@code
 * ICameraServiceListener} reports. It outlives a crash of the service, as an app's listeners do.
 * Every method needs the stack lock.
 */
public final class CameraStatusBoard {
  public static final String NAME = "media.camera.status";

  /** {@code TORCH_STATUS_*}. */
  public enum Torch {
    NOT_AVAILABLE,
    OFF,
    ON
  }

  /** It is told the present state as it is added, and after that each change. */
  public interface Listener {
    default void onStatusChanged(String cameraId, boolean available) {}

    default void onTorchStatusChanged(String cameraId, Torch status) {}

    /** Comes after the changes that the death brought. */
    default void onServiceDied() {}
  }

  private final CameraModule module;
  private final CameraProvider provider;
  private final Map<Object, Listener> listeners = new LinkedHashMap<>();
  private final Map<Integer, Boolean> available = new TreeMap<>();
  private final Map<Integer, Torch> torches = new TreeMap<>();

  CameraStatusBoard(CameraModule module, CameraProvider provider) {
    this.module = module;
    this.provider = provider;
  }

  /** A second listener under one key takes the place of the first, and is told only of changes. */
  public void addListener(Object key, Listener listener) {
    if (listeners.put(key, listener) == null) {
      available.forEach((camera, free) -> listener.onStatusChanged(idOf(camera), free));
      torches.forEach((camera, torch) -> listener.onTorchStatusChanged(idOf(camera), torch));
    }
  }

  public void removeListener(Object key) {
    listeners.remove(key);
  }

  void update(boolean serviceAlive, Set<Integer> open) {
    for (int id = 0; id < module.getNumberOfCameras(); id++) {
      int cameraId = id;
      boolean free = serviceAlive && !open.contains(id);
      if (!Objects.equals(available.put(id, free), free)) {
        listeners.values().forEach(listener -> listener.onStatusChanged(idOf(cameraId), free));
      }
      if (!module.getCameraInfo(id).hasFlash()) {
        continue;
      }
      if (!free || (provider.opensOneAtATime() && !open.isEmpty())) {
        setTorch(id, Torch.NOT_AVAILABLE);
      } else if (torches.get(id) != Torch.ON) {
        setTorch(id, Torch.OFF);
      }
    }
    if (!serviceAlive) {
      listeners.values().forEach(Listener::onServiceDied);
    }
  }

  void setTorchMode(int cameraId, boolean on) {
    Torch now = torches.get(cameraId);
    if (now == null) {
      throw ServiceError.ILLEGAL_ARGUMENT.because(
          "Camera \"" + idOf(cameraId) + "\" does not have a flash unit");
    } else if (!available.getOrDefault(cameraId, false)) {
      throw ServiceError.CAMERA_IN_USE.because(
          "Torch for camera \"" + cameraId + "\" is not available due to an existing camera user");
    } else if (now == Torch.NOT_AVAILABLE) {
      throw ServiceError.MAX_CAMERAS_IN_USE.because(
          "Torch for camera \"" + cameraId + "\" is not available due to insufficient resources");
    }
    setTorch(cameraId, on ? Torch.ON : Torch.OFF);
  }

  private String idOf(int cameraId) {
    return module.getCameraInfo(cameraId).id();
  }

  private void setTorch(int cameraId, Torch status) {
    if (torches.put(cameraId, status) != status) {
      provider.setTorchMode(cameraId, status == Torch.ON);
      listeners.values().forEach(listener -> listener.onTorchStatusChanged(idOf(cameraId), status));
    }
  }
}
