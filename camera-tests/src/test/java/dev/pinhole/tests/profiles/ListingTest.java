package dev.pinhole.tests.profiles;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraConstrainedHighSpeedCaptureSession;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.media.ImageReader;
import android.os.Build;
import android.util.Range;
import android.util.Rational;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up phones, as scrcpy and the Camera2 API Probe app list them. */
class ListingTest extends Camera2Test {
  private static final String SCRCPY =
      """
      scrcpy 3.1 <https://github.com/Genymobile/scrcpy>
      [server] INFO: Device: [Acme Ltd] acme Road Runner 5 (Android 15)
      [server] INFO: List of cameras:
          --camera-id=0    (back, 1600x1200, fps={15, 30, 60}, zoom-range=[0.6, 10])
              - 1600x1200
              - 1280x720
              - 640x480
            High speed capture (--camera-high-speed):
              - 1280x720 (fps={120, 240})
          --video-source=camera --camera-id=1    (front, 2000x1500, fps=[15, 30])
              - 2000x1500
          --camera-id=20    (external, 1281x961)
      [server] INFO: Texture: 800x600
      """;
  private static final String PROBE =
      """
      Model:Coyote 2
      Manufacturer:Acme
      Build:11
      SDK:30
      ----------
      Camera ID: 0
      Camera Facing: BACK
      Hardware Support Level:FULL
      Manual exposure:1
      Auto exposure:1
      Auto exposure, auto flash:1
      Auto exposure, always flash:1
      Auto exposure, auto flash redeye:0
      AE Lock:0
      Compensation Range: [-4, 4]
      Compensation Step: 1/2
      Target FPS  Range: [10, 24]
      Auto focus:1
      Auto focus macro:0
      Automatic whitebalance:1
      WB: shade:1
      RawCapture:1
      Stabilization Mode: Video
      previewSize: 1280 * 720 (16:9)
      previewSize: 640 * 480 (4:3)
      ----------
      Camera ID: 1
      Camera Facing: FRONT
      Hardware Support Level:LEGACY
      Auto exposure:1
      Auto focus:0
      previewSize: 2048 * 1536 (4:3)
      previewSize: 320 * 240 (4:3)
      """;

  static String sizesOf(CameraCharacteristics traits, int format) {
    return Arrays.stream(
            traits
                .get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP)
                .getOutputSizes(format))
        .map(Size::toString)
        .collect(Collectors.joining(","));
  }

  private DeviceProfile become(String text) {
    DeviceProfile profile = DeviceProfiles.parse(text);
    restart(CameraEmulator.builder().profile(profile).scene(Scene.solid(RED)));
    return profile;
  }

  @Test
  void scrcpyGivesCamerasSizesRatesAndZoom() throws Exception {
    DeviceProfile profile = become(SCRCPY);

    assertEquals(List.of(), profile.dropped());
    assertEquals(List.of("0", "1", "20"), profile.cameraIds());
    assertEquals(
        "Acme Ltd/Road Runner 5/35",
        Build.MANUFACTURER + "/" + Build.MODEL + "/" + Build.VERSION.SDK_INT);
    assertEquals("1600x1200,1280x720,640x480", sizesOf(traits("0"), ImageFormat.YUV_420_888));
    assertEquals("2000x1500,640x480", sizesOf(traits("1"), ImageFormat.JPEG));
    assertEquals("1282x962,1280x720,640x480", sizesOf(traits("20"), ImageFormat.JPEG));
    assertEquals(
        new Range<>(0.6f, 10f), traits("0").get(CameraCharacteristics.CONTROL_ZOOM_RATIO_RANGE));
    assertEquals(
        CameraCharacteristics.LENS_FACING_FRONT,
        traits("1").get(CameraCharacteristics.LENS_FACING));
    assertTrue(
        profile
            .assumed()
            .containsAll(
                List.of(
                    "Camera 0: its hardware level is LIMITED",
                    "Camera 1: it zooms to 4x",
                    "Camera 20: its sizes are 1282x962,1280x720,640x480")));
    Camera.Parameters parameters = Camera.open(0).getParameters();
    assertEquals("15000,30000", parameters.get("preview-fps-range"));
    assertEquals(List.of(15, 30, 60), parameters.getSupportedPreviewFrameRates());
    assertEquals(1000, parameters.getZoomRatios().get(parameters.getMaxZoom()));
  }

  @Test
  void aZoomRatioBelowOneIsTaken() throws Exception {
    become(SCRCPY);
    CaptureRequest.Builder builder = look(Scene.solid(RED));
    builder.set(CaptureRequest.CONTROL_ZOOM_RATIO, 0.6f);

    assertEquals(0.6f, capture(builder).get(CaptureResult.CONTROL_ZOOM_RATIO));
    Frame.assertColor(RED, screen().centre());
  }

  @Test
  void scrcpysHighSpeedSizesRunAtTheirRate() throws Exception {
    become(SCRCPY);
    Surface screen = display(1280, 720);
    openDevice("0");
    device.createConstrainedHighSpeedCaptureSession(List.of(screen), sessionEvents, null);
    settle();
    var fast = (CameraConstrainedHighSpeedCaptureSession) session;
    CaptureRequest.Builder builder = request(screen);
    builder.set(CaptureRequest.CONTROL_AE_TARGET_FPS_RANGE, new Range<>(240, 240));

    assertEquals(8, fast.createHighSpeedRequestList(builder.build()).size());
    assertEquals(
        0,
        traits("1")
            .get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP)
            .getHighSpeedVideoSizes()
            .length);
  }

  @Test
  void theProbeGivesLevelsModesAndRanges() throws Exception {
    DeviceProfile profile = become(PROBE);
    CameraCharacteristics back = traits("0");

    assertEquals(List.of(), profile.dropped());
    assertEquals(
        "Coyote 2/11/30", Build.MODEL + "/" + Build.VERSION.RELEASE + "/" + Build.VERSION.SDK_INT);
    assertEquals(
        CameraCharacteristics.INFO_SUPPORTED_HARDWARE_LEVEL_FULL,
        back.get(CameraCharacteristics.INFO_SUPPORTED_HARDWARE_LEVEL));
    assertEquals(new Rational(1, 2), back.get(CameraCharacteristics.CONTROL_AE_COMPENSATION_STEP));
    assertFalse(back.get(CameraCharacteristics.CONTROL_AE_LOCK_AVAILABLE));
    assertArrayEquals(
        new int[] {0, 1, 2, 3, 5, 6},
        back.get(CameraCharacteristics.REQUEST_AVAILABLE_CAPABILITIES));
    assertEquals("1280x720", sizesOf(back, ImageFormat.RAW_SENSOR));
    assertEquals("2048x1536,320x240", sizesOf(traits("1"), ImageFormat.YUV_420_888));
    open(0);
    assertEquals(
        List.of("off,auto,on,torch", "infinity,auto", "auto,shade", "10000,24000", "true"),
        Stream.of(
                "flash-mode-values",
                "focus-mode-values",
                "whitebalance-values",
                "preview-fps-range",
                "video-stabilization-supported")
            .map(camera.getParameters()::get)
            .toList());
    camera.release();
    open(1);
    assertNull(camera.getParameters().getFlashMode());
    assertEquals("fixed", camera.getParameters().getFocusMode());
  }

  @ParameterizedTest
  @ValueSource(strings = {SCRCPY, PROBE})
  void everyListedCameraTakesPicturesThroughBothApis(String text) throws Exception {
    List<String> ids = become(text).cameraIds();
    for (int number = 0; number < ids.size(); number++) {
      open(number);
      camera.startPreview();
      Frame.assertColor(RED, settledFrame().centre());
      Camera.Size size = camera.getParameters().getPictureSize();
      assertEquals(size.width + "x" + size.height, Frame.decode(takeJpeg()).size());
      camera.release();
      try (var reader = ImageReader.newInstance(size.width, size.height, ImageFormat.JPEG, 1)) {
        openDevice(ids.get(number));
        configure(display, reader.getSurface());
        submit(request(display, reader.getSurface()));
        assertEquals(
            size.width + "x" + size.height, Frame.decode(bytesOf(nextImage(reader))).size());
        device.close();
      }
    }
  }

  static Stream<UnaryOperator<String>> pastes() {
    return Stream.of(
        text -> text.replace("\n", "\r\n\r\n"),
        text -> text.replaceAll("(?m)^ +", "").replace("- ", "").replace(" * ", "  "),
        text -> text.replaceAll("(?m)^", "> "),
        text -> text.replaceAll("(?m)^", "01-02 03:04:05.678  1  2 I Tag: "),
        text -> text.replace("0.6", "0,6").replace(" * ", " \u00D7 "),
        text -> "Hello!\n```\n" + text + "```\nIt fails at 176x144\n",
        text -> text + text);
  }

  @ParameterizedTest
  @MethodSource("pastes")
  void howAListingIsPastedChangesNothing(UnaryOperator<String> paste) {
    assertEquals(DeviceProfiles.parse(SCRCPY), DeviceProfiles.parse(paste.apply(SCRCPY)));
    assertEquals(DeviceProfiles.parse(PROBE), DeviceProfiles.parse(paste.apply(PROBE)));
  }

  @Test
  void whatCannotBeUsedIsNoted() throws Exception {
    String dropped =
        become(
                PROBE
                    + "RawCapture:1\nLaser auto focus:1\nTarget FPS Range: [15, 3\npreviewSize: 176 * 14")
            .dropped()
            .toString();
    for (String part : List.of("Laser auto focus:1", "[15, 3", "176x14")) {
      assertContains(part, dropped);
    }
    assertArrayEquals(
        new int[] {0, 3}, traits("1").get(CameraCharacteristics.REQUEST_AVAILABLE_CAPABILITIES));

    dropped = become(SCRCPY.replace("1    (front, ", "")).dropped().toString();
    assertContains("describes no camera", dropped);
    assertEquals("1600x1200,1280x720,640x480", sizesOf(traits("0"), ImageFormat.JPEG));
  }

  @Test
  void aLogThatNamesItsCameraIsNoListing() {
    String flat = "camera-id=1;preview-size-values=640x480;picture-size-values=640x480;\n";
    DeviceProfile profile = become("Build: 77\nCamera ID: 1\nCamera Facing: FRONT\n" + flat);

    assertEquals(DeviceProfiles.parse(flat), profile);
    assertEquals("1", Camera.open(0).getParameters().get("camera-id"));
  }

  @Property(seed = "20261224", tries = 300)
  @net.jqwik.api.Tag("slow")
  void aMutatedListingIsRefusedClearlyOrMakesAPhoneThatBootsAndSaves(@ForAll long seed)
      throws Exception {
    var random = new Random(seed);
    DumpReadingTest.assertSurvivesMutation(random.nextBoolean() ? SCRCPY : PROBE, random);
  }
}
