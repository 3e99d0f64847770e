package probes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.junit.AcrossProfiles;
import dev.pinhole.junit.EmulatedCamera;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

class JUnitVersionTest {
  private static final Map<String, Integer> CAMERAS = new TreeMap<>();

  @Test
  void theApiIsTheProjectsOwn() {
    assertEquals(
        System.getProperty("junit.version"), Test.class.getPackage().getImplementationVersion());
  }

  @AcrossProfiles({"omap4", "stub", "no-camera"})
  void eachRunHasItsOwnPhone(DeviceProfile profile, TestInfo run) {
    assertTrue(run.getDisplayName().contains(profile.name()), run.getDisplayName());
    CAMERAS.put(profile.name(), Camera.getNumberOfCameras());
  }

  @AfterAll
  static void thePhonesDiffered() {
    assertEquals(Map.of("omap4", 2, "stub", 1, "no-camera", 0), CAMERAS);
  }

  @Nested
  @EmulatedCamera(profile = "stub")
  class Annotated {
    @Test
    void hasThePhoneOfItsClass(CameraEmulator phone) {
      phone.advanceFrames(1);
      assertEquals(1, Camera.getNumberOfCameras());
    }
  }
}
