package dev.pinhole.tests.support;

import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import java.util.List;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs its tests once on each HAL that has a real sensor. The flagship has the same one as hal3.
 */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.pinhole.tests.support.FullPhoneTest#profiles")
public abstract class FullPhoneTest extends PhoneTest {
  @Parameter public String profileName;

  static List<String> profiles() {
    return DeviceProfiles.names().stream()
        .filter(name -> !List.of("stub", "flagship").contains(name))
        .toList();
  }

  @Override
  public DeviceProfile profile() {
    return DeviceProfiles.named(profileName);
  }
}
