package dev.pinhole.testing;

import dev.pinhole.internal.fixtures.ContextAnswers;
import dev.pinhole.internal.fixtures.Mocks;

/**
 * Makes a mock {@code Context} that leads to the emulator. It needs the SDK's classes, and Mockito
 * or MockK, on the class path.
 */
public final class Contexts {
  private Contexts() {}

  /**
   * A mock of {@code Context} or a subclass, which is its own application context. It answers for:
   *
   * <ul>
   *   <li>the camera, window and display services, by name or by class;
   *   <li>the main looper and executor;
   *   <li>the camera permission as it stands, with all others granted;
   *   <li>the camera's system features;
   *   <li>the display's rotation, which follows {@code CameraEmulator.rotate}.
   * </ul>
   *
   * <p>With Mockito it is Mockito's, and can be stubbed further. With MockK alone, wrap it in
   * {@code spyk} for that.
   */
  public static <T> T mock(Class<T> contextClass) {
    return Mocks.of(contextClass, new ContextAnswers(contextClass));
  }
}
