package dev.pinhole.internal.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pinhole.internal.service.ClientManager.Claim;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ClientManagerTest {
  private final AppProcess strong = process(1, 0);
  private final AppProcess middling = process(2, 100);
  private final AppProcess weak = process(3, 900);
  private final ClientManager<String> manager = new ClientManager<>();

  private static AppProcess process(int pid, int score) {
    var process = new AppProcess(pid, "app");
    process.setPriority(score, false);
    return process;
  }

  private static Claim claim(int cameraId, int cost, AppProcess owner, Integer... conflicts) {
    return new Claim(cameraId, cost, Set.of(conflicts), owner);
  }

  @Test
  void aConflictCountsWhicheverCameraListsIt() {
    manager.add("lists it", claim(0, 10, middling, 2));
    manager.add("is listed", claim(1, 10, middling));
    assertEquals(List.of("lists it", "is listed"), manager.wouldEvict(claim(2, 10, middling, 1)));
    assertEquals(List.of(), manager.wouldEvict(claim(3, 10, weak)));
    assertThrows(ServiceException.class, () -> manager.wouldEvict(claim(2, 10, weak)));
  }

  @Test
  void overBudgetTheOldestCostlyHoldersGoUntilItFits() {
    manager.add("free", claim(0, 0, weak));
    manager.add("older", claim(1, 50, weak));
    manager.add("newer", claim(2, 50, weak));
    assertEquals(List.of("older"), manager.wouldEvict(claim(3, 50, middling)));
  }

  @Test
  void theStrongestProcessSparesItsOwnCamerasAndMayExceedTheBudget() {
    manager.add("own", claim(0, 100, strong));
    assertEquals(List.of(), manager.wouldEvict(claim(1, 100, strong)));
  }

  @Test
  void anyOtherNewcomerThatCannotFitIsRefused() {
    manager.add("stronger", claim(0, 60, strong));
    manager.add("weaker", claim(1, 40, weak));
    assertThrows(ServiceException.class, () -> manager.wouldEvict(claim(2, 50, middling)));
  }
}
