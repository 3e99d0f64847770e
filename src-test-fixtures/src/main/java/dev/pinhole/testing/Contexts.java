package dev.pinhole.testing;

import android.hardware.camera2.CameraManager;
import dev.pinhole.api.SystemServices;
import org.mockito.Mockito;

/**
 * Makes a mock {@code Context} that leads to the emulator. It needs Mockito, and the SDK's classes,
 * on the class path.
 */
public final class Contexts {
  private Contexts() {}

  /**
   * A Mockito mock of {@code Context} or a subclass, which can be stubbed further. It gives the
   * camera service by name or by class, and is its own application context. Each permission check
   * says "granted".
   */
  public static <T> T mock(Class<T> contextClass) {
    return Mockito.mock(
        contextClass,
        call ->
            switch (call.getMethod().getName()) {
              case "getSystemService" ->
                  "camera".equals(call.getArguments()[0])
                          || call.getArguments()[0] == CameraManager.class
                      ? SystemServices.cameraManager()
                      : null;
              case "getApplicationContext" -> call.getMock();
              default -> Mockito.RETURNS_DEFAULTS.answer(call);
            });
  }
}
