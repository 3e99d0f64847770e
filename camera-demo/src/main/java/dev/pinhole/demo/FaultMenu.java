package dev.pinhole.demo;

import dev.pinhole.CameraEmulator;
import dev.pinhole.Faults;
import dev.pinhole.fault.Call;
import dev.pinhole.fault.Callback;
import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.Output;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** The faults that the live viewfinder offers, by name. */
final class FaultMenu {
  private FaultMenu() {}

  static Map<String, Runnable> of(CameraEmulator phone) {
    Faults faults = phone.faults();
    Map<String, Runnable> menu = new LinkedHashMap<>();
    menu.put("Another app takes the camera", faults::evict);
    menu.put(
        "The camera service dies for 3 s", () -> faults.killCameraService(Duration.ofSeconds(3)));
    menu.put(
        "The next 60 frames are scrambled",
        () -> faults.corrupt(Output.PREVIEW, Corruption.SCRAMBLED).times(60));
    menu.put("The next focus is refused", () -> faults.fail(Call.AUTO_FOCUS));
    menu.put("The next photo is refused", () -> faults.fail(Call.TAKE_PICTURE));
    menu.put("The next photo never comes", () -> faults.drop(Callback.PICTURE));
    return menu;
  }
}
