package dev.pinhole.tests.profiles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The old API on a made-up phone whose dump has characteristics alone. */
class ParametersFromCharacteristicsTest {
  private static final String JSON =
      """
      {"android.scaler.availableStreamConfigurations": [
        33, 4000, 2250, 0, 34, 4000, 3000, 0, 34, 3840, 2160, 0, 34, 1920, 1440, 0,
        34, 1600, 900, 0, 34, 640, 480, 0],
       "android.jpeg.availableThumbnailSizes": [0, 0, 256, 144, 512, 288, 512, 384],
       "android.control.aeAvailableTargetFpsRanges": [15, 30, 30, 30, 15, 60],
       "android.control.aeCompensationStep": [1, 6],
       "android.control.aeLockAvailable": [1],
       "android.control.aeAvailableModes": [1, 2, 3, 4],
       "android.flash.info.available": [1],
       "android.control.availableSceneModes": [0, 1, 18],
       "android.lens.info.availableFocalLengths": [2],
       "android.sensor.info.physicalSize": [4, 3],
       "android.sensor.info.pixelArraySize": [4000, 3000],
       "android.sensor.info.activeArraySize": [0, 0, 4000, 3000]}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "preview-size-values|1920x1440,1600x900,640x480",
        "preview-size|1600x900",
        "preferred-preview-size-for-video|1600x900",
        "video-size|1600x900",
        "video-size-values|3840x2160,1920x1440,1600x900,640x480",
        "jpeg-thumbnail-width|512",
        "jpeg-thumbnail-height|288",
        "preview-fps-range|15000,30000",
        "exposure-compensation-step|0.166667",
        "horizontal-view-angle|90",
        "vertical-view-angle|58.7155",
        "flash-mode-values|off,auto,on,torch,red-eye",
        "scene-mode-values|",
        "auto-exposure-lock|false",
        "auto-whitebalance-lock|",
        "focus-areas|(0,0,0,0,0)",
        "metering-areas|(0,0,0,0,0)",
        "recording-hint|false",
        "rotation|0",
        "video-frame-format|android-opaque",
        "video-stabilization|false"
      })
  void aParameterIsWhatAndroidWouldMake(String key, String value) {
    try (var phone = CameraEmulator.builder().profile(DeviceProfiles.parse(JSON)).start()) {
      assertEquals(value, Camera.open(0).getParameters().get(key));
    }
  }
}
