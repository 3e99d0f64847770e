package dev.pinhole.tests.support;

import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs its tests once on each built-in profile. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.pinhole.DeviceProfiles#names")
public abstract class EveryPhoneTest extends PhoneTest {
  @Parameter public String profileName;

  @Override
  public DeviceProfile profile() {
    return DeviceProfiles.named(profileName);
  }
}
