package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.params.StreamConfigurationMap;
import android.media.CamcorderProfile;
import dev.pinhole.CameraEmulator;
import dev.pinhole.CameraProfile;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.tests.support.Camera2Test;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** What a profile lists is either emulated, or is absent and named. */
class WithheldTest extends Camera2Test {
  private static final String CAPABILITIES = "android.request.availableCapabilities";

  private String boot(UnaryOperator<CameraProfile> change) {
    DeviceProfile changed = DeviceProfiles.named("hal3").withCamera("0", change);
    restart(CameraEmulator.builder().profile(changed));
    return changed.describe();
  }

  @Test
  void noBuiltInPhoneHasAnythingToWithhold() {
    for (String name : DeviceProfiles.names()) {
      assertContains("does not emulate it: nothing", DeviceProfiles.named(name).describe());
    }
  }

  @Test
  void depthAndTenBitsAreInNoCapabilityKeyOrStream() throws Exception {
    String depth = "android.depth.maxDepthSamples";
    String report =
        boot(
            camera ->
                camera
                    .characteristic(CAPABILITIES, 0, 8, 18)
                    .characteristic(depth, 16)
                    .characteristic(
                        "android.scaler.availableStreamConfigurations",
                        0x22,
                        640,
                        480,
                        0,
                        0x36,
                        640,
                        480,
                        0,
                        0x22,
                        640,
                        480,
                        1));

    assertArrayEquals(
        new int[] {0}, traits("0").get(CameraCharacteristics.REQUEST_AVAILABLE_CAPABILITIES));
    StreamConfigurationMap map =
        traits("0").get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP);
    assertArrayEquals(new int[] {ImageFormat.PRIVATE}, map.getOutputFormats());
    assertArrayEquals(new int[0], map.getInputFormats());
    assertFalse(phone.dump().contains(depth));
    assertContains(
        "stream format 0x36; input format 0x22; DEPTH_OUTPUT; DYNAMIC_RANGE_TEN_BIT; depth streams",
        report);
  }

  @Test
  void aCapabilityWithNothingBehindItIsWithheld() throws Exception {
    String report =
        boot(
            camera ->
                camera
                    .characteristic(CAPABILITIES, 0, 3, 4, 11)
                    .characteristic(
                        "android.scaler.availableStreamConfigurations", 0x22, 640, 480, 0));

    assertArrayEquals(
        new int[] {0}, traits("0").get(CameraCharacteristics.REQUEST_AVAILABLE_CAPABILITIES));
    assertContains("RAW (the profile lists no sizes for it)", report);
    assertContains("LOGICAL_MULTI_CAMERA (the profile lists no physical cameras for it)", report);
  }

  @Test
  void modesThatWouldDoNothingAreLeftOutOfTheirLists() throws Exception {
    String report =
        boot(
            camera ->
                camera
                    .characteristic("android.sensor.availableTestPatternModes", 0, 2, 4, 256)
                    .characteristic("android.flash.info.strengthMaximumLevel", 45));

    assertArrayEquals(
        new int[] {0, 2},
        traits("0").get(CameraCharacteristics.SENSOR_AVAILABLE_TEST_PATTERN_MODES));
    assertEquals(1, traits("0").get(CameraCharacteristics.FLASH_INFO_STRENGTH_MAXIMUM_LEVEL));
    assertContains("android.sensor.availableTestPatternModes [4, 256]; torch strength", report);
  }

  @Test
  void theOldApisIdleValuesAreNamedToo() {
    assertContains(
        "Camera 0, old API: effect neon",
        boot(camera -> camera.parameter("effect-values", "none,neon")));
  }

  @Test
  void aPhoneThatCannotRecordHasNoCamcorderProfile() {
    restart(CameraEmulator.builder().profile(DeviceProfiles.named("stub")));
    assertFalse(CamcorderProfile.hasProfile(0, CamcorderProfile.QUALITY_LOW));
    assertNull(CamcorderProfile.getAll("0", CamcorderProfile.QUALITY_HIGH));
  }
}
