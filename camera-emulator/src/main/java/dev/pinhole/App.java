package dev.pinhole;

import dev.pinhole.internal.emulator.Phone;

/** How the system treats the app under test. It starts in the foreground, with permission. */
public final class App {
  private final Phone phone;

  App(Phone phone) {
    this.phone = phone;
  }

  /** Grants or revokes {@code android.permission.CAMERA}. Revoking takes an open camera away. */
  public void setCameraPermission(boolean granted) {
    try (var stack = phone.enter()) {
      phone.app().setCameraPermission(granted);
      phone.service().enforcePolicy();
    }
  }

  /** Going {@link Importance#IDLE} takes an open camera away. */
  public void setImportance(Importance importance) {
    try (var stack = phone.enter()) {
      importance.applyTo(phone.app());
      phone.service().enforcePolicy();
    }
  }
}
