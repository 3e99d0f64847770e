package dev.pinhole.internal.emulator;

import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.service.AppProcess;
import java.time.Duration;

/** An Android system that the phone's camera stack is put under, such as Robolectric. */
public interface Host {
  Scheduler newScheduler(boolean realTime);

  /** The process of the app under test. */
  AppProcess app();

  /** How long the leak check lets the app's libraries go on closing what they have opened. */
  Duration closingTime();

  /** Called before the app can reach the phone. */
  void onBoot(Phone phone);

  /** Called outside the stack, with the degrees clockwise from portrait. */
  void onRotate(int degrees);
}
