package dev.pinhole.tests.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.params.MeteringRectangle;
import android.media.Image;
import android.media.ImageReader;
import android.media.MediaRecorder;
import android.os.SystemClock;
import dev.pinhole.CameraEmulator;
import dev.pinhole.CameraProfile;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.Importance;
import dev.pinhole.api.Screenshot;
import dev.pinhole.fault.Call;
import dev.pinhole.fault.Callback;
import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.Fault;
import dev.pinhole.fault.Output;
import dev.pinhole.image.YuvLayout;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.Scanner;
import dev.pinhole.trace.Layer;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Failures that apps meet on real phones: in each test, naive code breaks as it was reported to.
 */
class FieldFailuresTest extends Camera2Test {
  private static final Scene BALL = Scene.solid(GREY).with(Thing.ball(RED).at(0.5, 0.5).width(0.3));

  @TempDir Path folder;

  private void become(DeviceProfile profile) {
    restart(CameraEmulator.builder().profile(profile));
  }

  private void become(String name) {
    become(DeviceProfiles.named(name));
  }

  private void becomeWith(UnaryOperator<CameraProfile> trait) {
    become(profile().withEachCamera(trait));
  }

  private Image yuv(int width, int height) throws CameraAccessException {
    ImageReader reader = ImageReader.newInstance(width, height, ImageFormat.YUV_420_888, 1);
    configure(reader.getSurface());
    submit(request(reader.getSurface()));
    return nextImage(reader);
  }

  @Test
  void aHardCodedSizeIsRefused() {
    becomeWith(camera -> camera.parameter("preview-size-values", "640x480,320x240"));
    open(0);
    assertContains(
        "preview-size=1280x720",
        assertFails(
            "setParameters failed", () -> set(parameters -> parameters.setPreviewSize(1280, 720))));
  }

  @Test
  void aSecondPictureWithoutANewPreviewFails() {
    preview();
    takeJpeg();
    assertFails("takePicture failed", this::takeJpeg);
  }

  @ParameterizedTest
  @ValueSource(strings = {"omap4", "qcamera", "hal3"})
  void autoFocusNowAndThenThrows(String name) {
    become(name);
    Fault fault = phone.faults().fail(Call.AUTO_FOCUS).after(1);
    preview();
    assertTrue(focus());
    assertFails("autoFocus failed", this::focus);
    assertTrue(focus());
    assertEquals(1, fault.count());
    assertTrue(
        phone.trace().hops().stream()
            .anyMatch(hop -> hop.layer() == Layer.HAL && hop.method().equals("Fault.fail")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"omap4", "qcamera", "hal3"})
  void focusFailsIsLateOrNeverAnswers(String name) {
    become(name);
    preview();
    phone.faults().fail(Call.FOCUS_SCAN);
    assertFalse(focus());
    phone.faults().delay(Callback.AUTO_FOCUS, Duration.ofSeconds(4));
    long start = SystemClock.uptimeMillis();
    assertTrue(focus());
    assertLess(4000, (double) (SystemClock.uptimeMillis() - start));
    phone.faults().drop(Callback.AUTO_FOCUS);
    assertThrows(AssertionError.class, this::focus);
  }

  @ParameterizedTest
  @CsvSource({"fixed-focus, 0", "omap4, 3"})
  void waitingForAFocusLockHangs(String name, int stuckAt) throws Exception {
    become(name);
    phone.faults().drop(Call.FOCUS_SCAN).always();
    CaptureRequest.Builder builder = look(BALL);
    builder.set(CaptureRequest.CONTROL_AF_MODE, CameraMetadata.CONTROL_AF_MODE_AUTO);
    CaptureRequest plain = builder.build();
    builder.set(CaptureRequest.CONTROL_AF_TRIGGER, CameraMetadata.CONTROL_AF_TRIGGER_START);
    submit(builder);
    session.setRepeatingRequest(plain, frameEvents, null);
    phone.advance(Duration.ofSeconds(10));
    assertEquals(List.of(stuckAt), changesOf(CaptureResult.CONTROL_AF_STATE));
  }

  @ParameterizedTest
  @CsvSource({
    "34, Camera is being used after Camera.release() was called",
    "19, Method called after release()"
  })
  void aQueuedCallbackOutlivesRelease(String sdk, String message) {
    become(profile().withBuildField("VERSION.SDK_INT", sdk));
    preview();
    camera.takePicture(null, null, (jpeg, source) -> source.startPreview());
    SystemClock.sleep(1000);
    camera.release();
    assertFails(message, this::settle);
  }

  @Test
  void theServiceDiesAndAnImmediateReopenFails() {
    preview();
    camera.setErrorCallback((error, source) -> Camera.open(0));
    phone.faults().killCameraService(SECOND);
    assertFails("Fail to connect to camera service", this::settle);
  }

  @Test
  void anotherAppHoldsTheCamera() {
    phone.startOtherApp(Importance.SYSTEM).openCamera(0);
    assertFails("Fail to connect to camera service", () -> Camera.open(0));
  }

  @Test
  void theCameraIsGoneInsideOnConfigured() throws Exception {
    phone.faults().evictBefore(Callback.SESSION_CONFIGURED);
    openDevice("0");
    CaptureRequest request = request(display).build();
    device.createCaptureSession(
        List.of(display),
        new CameraCaptureSession.StateCallback() {
          @Override
          public void onConfigured(CameraCaptureSession configured) {
            assertRefused(
                CameraAccessException.class,
                "CAMERA_DISCONNECTED",
                () -> configured.setRepeatingRequest(request, null, null));
            heard.add("threw");
          }

          @Override
          public void onConfigureFailed(CameraCaptureSession failed) {}
        },
        null);
    settle();
    assertEquals(List.of("opened", "threw", "disconnected"), heard);
  }

  @Test
  void aFixedDisplayAngleShowsAnUpsideDownPreview() {
    become("upside-down");
    phone.show(CORNERS);
    preview();
    camera.setDisplayOrientation(90);
    phone.advanceFrames(2);
    assertEquals("bottom right", cornerOf(RED, Frame.of(Screenshot.of(texture))));
  }

  @Test
  void aPhotoReadWithoutItsExifIsSideways() {
    become("exif-rotation");
    phone.show(CORNERS);
    preview();
    set(parameters -> parameters.setRotation(90));
    assertEquals("bottom left", cornerOf(RED, Frame.decode(takeJpeg())));
  }

  @Test
  void aStrideTakenForTheWidthHidesTheCode() throws Exception {
    becomeWith(camera -> camera.parameter("preview-size-values", "864x480,640x480"));
    phone.show(Scene.qrCode("stride"));
    Image image = yuv(864, 480);
    assertEquals(Optional.of("stride"), frameOf(image).scan());
    byte[] luma = bytesOf(image);
    assertEquals(430048, luma.length);
    assertEquals(Optional.empty(), Scanner.read(luma, 864, 480));
  }

  @Test
  void chromaDoesNotFitAQuarterOfTheFrame() throws Exception {
    become(profile().withYuvLayout(YuvLayout.INTERLEAVED_VU));
    ByteBuffer chroma = yuv(1280, 720).getPlanes()[1].getBuffer();
    assertEquals(460799, chroma.remaining());
    assertThrows(
        IndexOutOfBoundsException.class,
        () -> chroma.get(new byte[1280 * 720 / 4], 0, chroma.remaining()));
  }

  @Test
  void imagesThatAreNeverClosedRunOut() throws Exception {
    ImageReader reader = yuvReader(2);
    reader.setOnImageAvailableListener(ImageReader::acquireNextImage, null);
    configure(reader.getSurface());
    repeat(request(reader.getSurface()));
    assertRefused(
        IllegalStateException.class,
        "maxImages (2) has already been acquired",
        () -> phone.advanceFrames(3));
    reader.close();
  }

  @Test
  void aCameraWithNoFlashListsNull() {
    become("fixed-focus");
    open(0);
    assertThrows(
        NullPointerException.class,
        () -> heard.addAll(camera.getParameters().getSupportedFlashModes()));
  }

  @Test
  void absentCharacteristicsAreNull() {
    becomeWith(
        camera ->
            camera.hardwareLevel(2).withoutCharacteristic("android.sensor.info.physicalSize"));
    assertThrows(
        NullPointerException.class,
        () -> traits("0").get(CameraCharacteristics.SENSOR_INFO_PHYSICAL_SIZE).getWidth());
    assertThrows(
        NullPointerException.class,
        () ->
            heard.add(
                ""
                    + traits("0")
                        .get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP)
                        .getHighResolutionOutputSizes(ImageFormat.JPEG)
                        .length));
  }

  @Test
  void aBufferSizedForVgaGivesANullFrame() {
    becomeWith(camera -> camera.parameter("preview-size", "1280x720"));
    preview();
    camera.addCallbackBuffer(new byte[640 * 480 * 3 / 2]);
    camera.setPreviewCallbackWithBuffer(
        (data, source) -> heard.add(data == null ? "null" : "frame"));
    phone.advanceFrames(2);
    assertEquals(List.of("null"), heard);
  }

  @Test
  void aFixedFrameRateDarkensADimScene() {
    preview(Scene.solid(GREY).light(3));
    double free = settledFrame().meanLuma();
    set(parameters -> parameters.setPreviewFpsRange(30000, 30000));
    assertLess(settledFrame().meanLuma(), free * 0.8);
  }

  @Test
  void aReplacedSessionRefusesRequests() throws Exception {
    configure(display);
    device.createCaptureSession(List.of(display), sessionEvents, null);
    assertRefused(
        IllegalStateException.class,
        "Session has been closed; further changes are illegal",
        () -> repeat(request(display)));
  }

  @Test
  void threeStreamsAreTooManyForALegacyCamera() throws Exception {
    becomeWith(camera -> camera.hardwareLevel(CameraMetadata.INFO_SUPPORTED_HARDWARE_LEVEL_LEGACY));
    openDevice("0");
    device.createCaptureSession(
        List.of(
            display,
            display(1280, 720),
            ImageReader.newInstance(640, 480, ImageFormat.JPEG, 1).getSurface()),
        sessionEvents,
        null);
    settle();
    assertEquals(List.of("opened", "configure failed"), heard);
  }

  @Test
  void aRecorderFailsToStopOrToStart() throws IOException {
    preview();
    MediaRecorder hasty = recorder(folder.resolve("short.mp4"), unchanged -> {});
    hasty.start();
    assertContains("-1007", assertFails("stop failed.", hasty::stop));
    hasty.release();
    phone.faults().fail(Call.START_RECORDING);
    MediaRecorder refused = recorder(folder.resolve("empty.mp4"), unchanged -> {});
    assertContains("-19", assertFails("start failed.", refused::start));
    refused.release();
    assertEquals(0, Files.size(folder.resolve("empty.mp4")));
  }

  @Test
  void oneListedSizeGivesACorruptPreview() {
    becomeWith(camera -> camera.badOutput(Output.PREVIEW, "1280x720", Corruption.SCRAMBLED));
    preview(Scene.qrCode("code"));
    assertEquals(Optional.of("code"), nextFrame().scan());
    camera.stopPreview();
    set(parameters -> parameters.setPreviewSize(1280, 720));
    camera.startPreview();
    assertEquals(Optional.empty(), nextFrame().scan());
  }

  @Test
  void aSizeReadsBackAsAnother() {
    becomeWith(camera -> camera.substitutingPreviewSize("1280x720", "960x720"));
    open(0);
    set(parameters -> parameters.setPreviewSize(1280, 720));
    camera.startPreview();
    assertEquals("960x720", nextFrame().size());
  }

  @Test
  void frameRatesComeInThousandsButArePacedSensibly() throws Exception {
    becomeWith(
        camera ->
            camera
                .characteristic("android.control.aeAvailableTargetFpsRanges", 15000, 30000)
                .parameter("preview-fps-range", "1,200000"));
    assertEquals(
        30000,
        traits("0")
            .get(CameraCharacteristics.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES)[0]
            .getUpper());
    repeat(look(BALL));
    phone.advance(SECOND);
    assertEquals(30, results.size(), 2);
    preview();
    assertEquals(30, framesInASecond(), 1);
  }

  @Test
  void aWidePreviewIsStretched() throws Exception {
    becomeWith(camera -> camera.badOutput(Output.YUV, Corruption.STRETCHED));
    phone.show(BALL);
    Rect ball = frameOf(yuv(1280, 720)).find(RED);
    assertEquals(4 / 3.0, (double) ball.width() / ball.height(), 0.05);
  }

  @Test
  void certainSizesAreBlackTooBrightOrFramedDifferently() throws Exception {
    becomeWith(
        camera ->
            camera
                .badOutput(Output.YUV, "1280x720", Corruption.BLACK)
                .badOutput(Output.YUV, "320x240", Corruption.OVEREXPOSED)
                .badOutput(Output.YUV, "1280x960", Corruption.ZOOMED));
    phone.show(BALL);
    assertEquals(0, frameOf(yuv(1280, 720)).meanLuma());
    assertLess(230, frameOf(yuv(320, 240)).meanLuma());
    assertEquals(
        3 * frameOf(yuv(640, 480)).find(RED).width(), frameOf(yuv(1280, 960)).find(RED).width(), 8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"omap4", "qcamera", "hal3"})
  void onePictureIsSolidGreen(String name) {
    become(name);
    phone.faults().corrupt(Output.JPEG, Corruption.GREEN);
    preview(BALL);
    Frame.assertColor(0x008700, Frame.decode(takeJpeg()).centre());
    camera.startPreview();
    assertLess(200, Frame.decode(takeJpeg()).centre() >> 16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"omap4", "qcamera", "hal3"})
  void withASlowFlashTheSubjectHasLeft(String name) {
    become(
        DeviceProfiles.named(name)
            .withEachCamera(camera -> camera.slowFlash(Duration.ofMillis(1500))));
    preview(Scene.solid(GREY).light(1).with(Thing.ball(RED).at(0.5, 0.5).leavingAt(SECOND)));
    set(parameters -> parameters.setFlashMode("auto"));
    Frame photo = Frame.decode(takeJpeg());
    assertLess(80, photo.meanLuma());
    Frame.assertColor(photo.at(0.1, 0.1), photo.centre());
  }

  @Test
  void aSlowLensTakesSecondsToFocus() {
    become("slow");
    preview();
    long start = SystemClock.uptimeMillis();
    assertTrue(focus());
    assertEquals(2250, (double) (SystemClock.uptimeMillis() - start), 100);
  }

  @Test
  void aFocusRegionIsMirrored() throws Exception {
    becomeWith(CameraProfile::mirroredFocusRegions);
    CaptureRequest.Builder builder =
        look(
            Scene.solid(GREY)
                .with(
                    Thing.ball().at(0.2, 0.5).width(0.25).distance(0.2),
                    Thing.ball().at(0.8, 0.5).width(0.25).distance(1)));
    builder.set(
        CaptureRequest.CONTROL_AF_REGIONS,
        new MeteringRectangle[] {new MeteringRectangle(1340, 1400, 200, 200, 1000)});
    repeat(builder);
    phone.advance(SECOND);
    assertEquals(1, results.get(results.size() - 1).get(CaptureResult.LENS_FOCUS_DISTANCE), 0.01);
  }

  @Test
  void onClosedNeverComes() throws Exception {
    phone.faults().drop(Callback.SESSION_CLOSED);
    configure(display);
    session.close();
    assertThrows(
        AssertionError.class, () -> phone.advanceUntil(() -> heard.contains("session closed")));
  }

  @Test
  void readingWhetherThereIsAFlashThrows() {
    becomeWith(camera -> camera.characteristic("android.flash.info.available"));
    assertThrows(
        BufferUnderflowException.class,
        () -> traits("0").get(CameraCharacteristics.FLASH_INFO_AVAILABLE));
  }
}
