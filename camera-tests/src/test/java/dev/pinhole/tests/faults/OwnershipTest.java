package dev.pinhole.tests.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.Importance;
import dev.pinhole.tests.support.EveryPhoneTest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class OwnershipTest extends EveryPhoneTest {
  @Test
  void lockIsHarmlessForTheOwnerAndASecondUnlockFails() {
    open(0);
    camera.lock();
    camera.unlock();
    assertFails("unlock failed", camera::unlock);
  }

  @Test
  void lockDoesNotBringTheCallbacksBackButReconnectDoes() throws IOException {
    preview();
    camera.unlock();
    camera.lock();
    assertEquals(0, framesInASecond());
    camera.reconnect();
    assertLess(10, framesInASecond());
  }

  @Test
  void reconnectingSwitchesThePreviewCallbackOff() throws IOException {
    preview();
    camera.setPreviewCallback((data, source) -> heard.add("frame"));
    camera.unlock();
    camera.reconnect();
    phone.advanceFrames(3);
    assertEquals(List.of(), heard);
    assertTrue(camera.previewEnabled());
  }

  @Test
  void releasingAnUnlockedCameraFreesIt() {
    preview();
    camera.unlock();
    camera.release();
    assertContains("Device 0 is closed", phone.dump());
  }

  @Test
  void aLostCameraCannotBeLockedOrReconnected() {
    open(0);
    phone.startOtherApp(Importance.SYSTEM).openCamera(0);
    assertFails("lock failed", camera::lock);
    assertEquals(
        "reconnect failed", assertThrows(IOException.class, camera::reconnect).getMessage());
  }
}
