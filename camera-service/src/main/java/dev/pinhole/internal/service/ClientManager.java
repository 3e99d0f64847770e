package dev.pinhole.internal.service;

import dev.pinhole.internal.core.camera.CameraSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** utils/ClientManager.h: who holds which camera, and who must go for a newcomer to get one. */
final class ClientManager<T> {
  private static final int MAX_COST = 100;

  /** {@code ClientDescriptor}. */
  record Claim(int cameraId, int cost, Set<Integer> conflicts, AppProcess owner) {
    boolean conflictsWith(Claim other) {
      return CameraSpec.conflict(cameraId, conflicts, other.cameraId, other.conflicts);
    }
  }

  private final Map<T, Claim> active = new LinkedHashMap<>();

  void add(T client, Claim claim) {
    active.put(client, claim);
  }

  void remove(T client) {
    active.remove(client);
  }

  /** A copy, oldest first. */
  Map<T, Claim> active() {
    return new LinkedHashMap<>(active);
  }

  /** The clients to evict. If the newcomer loses, this throws and nobody is evicted. */
  List<T> wouldEvict(Claim newcomer) {
    AppProcess app = newcomer.owner;
    boolean strongest = active.values().stream().noneMatch(held -> held.owner.isStrongerThan(app));
    int cost = newcomer.cost + active.values().stream().mapToInt(Claim::cost).sum();
    List<T> evicted = new ArrayList<>();
    for (Map.Entry<T, Claim> entry : active.entrySet()) {
      Claim held = entry.getValue();
      if (held.conflictsWith(newcomer)) {
        if (held.owner.isStrongerThan(app)) {
          throw inUse(held);
        }
        evicted.add(entry.getKey());
        cost -= held.cost;
      }
    }
    for (Map.Entry<T, Claim> entry : active.entrySet()) {
      Claim held = entry.getValue();
      boolean spared = held.owner.isStrongerThan(app) || (strongest && held.owner == app);
      if (cost > MAX_COST && held.cost > 0 && !spared && !held.conflictsWith(newcomer)) {
        evicted.add(entry.getKey());
        cost -= held.cost;
      }
    }
    if (cost > MAX_COST && !strongest) {
      throw inUse(
          active.values().stream()
              .filter(held -> held.owner.isStrongerThan(app))
              .findFirst()
              .orElseThrow());
    }
    return evicted;
  }

  private static ServiceException inUse(Claim held) {
    return ServiceError.CAMERA_IN_USE.because(
        "Camera " + held.cameraId + " is held by " + held.owner + ", which has a higher priority.");
  }
}
