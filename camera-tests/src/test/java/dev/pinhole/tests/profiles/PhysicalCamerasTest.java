package dev.pinhole.tests.profiles;

import static dev.pinhole.tests.support.Camera2Test.assertRefused;
import static dev.pinhole.tests.support.PhoneTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraManager;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.api.SystemServices;
import dev.pinhole.tests.support.Corpus;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a dump says of the cameras behind a logical one. */
class PhysicalCamerasTest {
  private static final String IDS = "android.logicalMultiCamera.physicalIds";
  private static final String FOCAL_LENGTHS = "android.lens.info.availableFocalLengths";
  private static final String STREAMS = "android.scaler.availableStreamConfigurations";

  /** Camera 0 is over the ordinary camera 1, lenses 2 and 3, and 41, which has no block. */
  static final String LOGICAL =
      """
      == Camera HAL device device@3.7/internal/0 (v3.7) static information: ==
          Orientation: 270
            android.lens.facing (80005): byte[1]
              [BACK ]
            android.info.supportedHardwareLevel (150000): byte[1]
              [FULL ]
            android.request.availableCapabilities (c000c): byte[2]
              [BACKWARD_COMPATIBLE LOGICAL_MULTI_CAMERA ]
            android.logicalMultiCamera.physicalIds (1a0000): byte[9]
              [49 0 50 0 51 0 52 49 0 ]
            android.request.availablePhysicalCameraRequestKeys (c0011): int32[2]
              [917506 917504 ]
            android.lens.info.availableFocalLengths (90002): float[1]
              [4.5 ]
            android.scaler.availableStreamConfigurations (d000a): int32[12]
              [34 640 480 OUTPUT ]
              [35 640 480 OUTPUT ]
              [33 1280 960 OUTPUT ]
        Physical camera 2 characteristics:
            android.info.supportedHardwareLevel (150000): byte[1]
              [LIMITED ]
            android.lens.info.availableFocalLengths (90002): float[1]
              [2.25 ]
            android.scaler.availableStreamConfigurations (d000a): int32[8]
              [34 640 480 OUTPUT ]
              [35 640 480 OUTPUT ]
        Physical camera 3 static information:
            Resource cost: 7
            android.lens.info.availableFocalLengths (90002): float[1]
              [9.0 ]
      == Camera HAL device device@3.7/internal/1 (v3.7) static information: ==
          Facing: Back
            android.lens.info.availableFocalLengths (90002): float[1]
              [5.5 ]
            android.scaler.availableStreamConfigurations (d000a): int32[4]
              [34 320 240 OUTPUT ]
      """;

  private final DeviceProfile profile = DeviceProfiles.parse(LOGICAL);

  @Test
  void eachBlockGoesToItsOwnCamera() {
    assertEquals(List.of("0", "1"), profile.cameraIds());
    assertEquals(List.of(), profile.dropped());
    Map.of(
            "camera 0",
            "4.5",
            "camera 1",
            "5.5",
            "physical-camera 2",
            "2.25",
            "physical-camera 3",
            "9")
        .forEach(
            (heading, length) ->
                assertEquals(length, Saved.section(profile, heading).get(FOCAL_LENGTHS), heading));
    assertEquals(
        "34 640 480 0 35 640 480 0", Saved.section(profile, "physical-camera 2").get(STREAMS));
    assertEquals("100", Saved.section(profile, "camera 0").get("cost"));
    assertEquals(Map.of(), Saved.section(profile, "physical-camera 41"));
  }

  @Test
  void whatALensLacksIsTheLogicalCameras() {
    Map<String, String> bare = Saved.section(profile, "physical-camera 3");

    assertEquals("270", bare.get("orientation"));
    assertEquals("FULL", bare.get("hardware-level"));
    assertEquals("true", bare.get("derive-characteristics"));
    assertEquals("1280x960", bare.get("parameter picture-size-values"));
    assertEquals("LIMITED", Saved.section(profile, "physical-camera 2").get("hardware-level"));
    assertContains("Physical camera 3: its streams are made from", profile.assumed().toString());
  }

  @ParameterizedTest
  @CsvSource({"1,5.5", "2,2.25", "3,9", "41,4.5"})
  void anAppSeesEachPhysicalCamera(String id, float focalLength) throws Exception {
    try (var phone = CameraEmulator.builder().profile(profile).start()) {
      CameraManager manager = SystemServices.cameraManager();

      assertArrayEquals(new String[] {"0", "1"}, manager.getCameraIdList());
      assertEquals(
          Set.of("1", "2", "3", "41"),
          manager.getCameraCharacteristics("0").getPhysicalCameraIds());
      assertArrayEquals(
          new float[] {focalLength},
          manager
              .getCameraCharacteristics(id)
              .get(CameraCharacteristics.LENS_INFO_AVAILABLE_FOCAL_LENGTHS));
    }
  }

  @Test
  void idsMayBePrintedAsText() {
    assertEquals(
        profile, DeviceProfiles.parse(LOGICAL.replace("49 0 50 0 51 0 52 49 0", "1 2 3 41")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|Physical camera 1, since the block of camera 1 counts",
        "7|Physical camera 7, which no camera lists among its physical ids"
      })
  void aBlockThatIsNoLensIsNoted(String id, String note) {
    DeviceProfile odd = DeviceProfiles.parse(LOGICAL.replace("camera 3", "camera " + id));

    assertEquals(List.of(note), odd.dropped());
    assertEquals(Map.of(), Saved.section(odd, "physical-camera " + id));
    assertEquals("5.5", Saved.section(odd, "camera 1").get(FOCAL_LENGTHS));
  }

  @Test
  void aLensCanBeChangedAlone() {
    DeviceProfile changed = profile.withCamera("2", lens -> lens.characteristic(FOCAL_LENGTHS, 2));

    assertEquals("2", Saved.section(changed, "physical-camera 2").get(FOCAL_LENGTHS));
    assertEquals(Saved.section(profile, "camera 0"), Saved.section(changed, "camera 0"));
    assertRefused(
        IllegalArgumentException.class,
        "This phone has [0, 1, 2, 3]",
        () -> profile.withCamera("41", lens -> lens));
  }

  @ParameterizedTest
  @CsvSource({
    "more-devices/xreal-beam-pro.cameras-0-and-3.txt,3,48 0 50 0",
    "devices/poco-f2.dumpsys-utf16.txt,5,48 0 51 0"
  })
  void realLogicalCamerasKeepTheirIds(String dump, String id, String bytes) {
    assertEquals(
        bytes, Saved.section(DeviceProfiles.read(Corpus.file(dump)), "camera " + id).get(IDS));
  }
}
