package dev.pinhole.camerax;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import android.graphics.Color;
import android.graphics.ImageFormat;
import android.hardware.camera2.CameraCharacteristics;
import android.util.Size;
import androidx.camera.camera2.interop.Camera2CameraInfo;
import androidx.camera.core.Camera;
import androidx.camera.core.CameraInfo;
import androidx.camera.core.CameraState;
import androidx.camera.core.ConcurrentCamera;
import androidx.camera.core.FocusMeteringAction;
import androidx.camera.core.ImageAnalysis;
import androidx.camera.core.ImageCapture;
import androidx.camera.core.SurfaceOrientedMeteringPointFactory;
import androidx.camera.core.UseCaseGroup;
import androidx.camera.core.resolutionselector.ResolutionSelector;
import androidx.camera.core.resolutionselector.ResolutionStrategy;
import androidx.camera.video.Quality;
import androidx.camera.video.QualitySelector;
import androidx.camera.video.Recorder;
import androidx.camera.video.VideoCapture;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.Importance;
import dev.pinhole.OtherApp;
import dev.pinhole.internal.robolectric.camerax.CameraXProcess;
import dev.pinhole.robolectric.Quadrants;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.ParameterizedRobolectricTestRunner;

/** The controls, on each built-in phone that has a camera and on each dump of the corpus. */
@RunWith(ParameterizedRobolectricTestRunner.class)
public class PhonesTest extends OnCameraX {
  private static final Path DUMPS =
      Path.of(System.getProperty("pinhole.corpus", "../../shared/corpus"), "devices");

  private final String name;
  private final ImageAnalysis analysis = new ImageAnalysis.Builder().build();
  private final ImageCapture capture =
      new ImageCapture.Builder()
          .setResolutionSelector(
              new ResolutionSelector.Builder()
                  .setResolutionStrategy(
                      new ResolutionStrategy(
                          new Size(640, 480),
                          ResolutionStrategy.FALLBACK_RULE_CLOSEST_HIGHER_THEN_LOWER))
                  .build())
          .build();
  private Camera camera;

  public PhonesTest(String name) {
    this.name = name;
  }

  @ParameterizedRobolectricTestRunner.Parameters(name = "{0}")
  public static List<String> phones() throws IOException {
    try (Stream<Path> dumps = Files.isDirectory(DUMPS) ? Files.list(DUMPS) : Stream.empty()) {
      return Stream.concat(
              Stream.concat(DeviceProfiles.names().stream(), DeviceProfiles.awkwardNames().stream())
                  .distinct()
                  .filter(name -> !name.equals("no-camera")),
              dumps.map(Path::toString).filter(file -> !file.endsWith(".md")).sorted())
          .toList();
    }
  }

  @Before
  public void open() {
    phone.restart(
        CameraEmulator.builder().profile(DeviceProfiles.nameOrFile(name)).scene(Quadrants.scene()));
    selector = provider().getAvailableCameraInfos().get(0).getCameraSelector();
    camera = bind(preview(), analysis, capture);
  }

  @Test
  public void eachCameraPhotographsAndRecordsUpright() throws Exception {
    for (CameraInfo info : provider().getAvailableCameraInfos()) {
      if (!Camera2CameraInfo.from(info)
          .getCameraCharacteristic(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP)
          .isOutputSupportedFor(ImageFormat.JPEG)) {
        continue; // An iris camera.
      }

      provider().unbindAll();
      selector = info.getCameraSelector();
      bind(preview(), capture);
      assertEquals(Quadrants.UPRIGHT, Quadrants.in(save(capture)));

      provider().unbindAll();
      Recorder recorder =
          new Recorder.Builder().setQualitySelector(QualitySelector.from(Quality.LOWEST)).build();
      bind(preview(), VideoCapture.withOutput(recorder));
      assertEquals(Quadrants.UPRIGHT, Quadrants.in(record(recorder, false).frame()));
    }
  }

  @Test
  public void zoomEnlarges() {
    float ratio = Math.min(2, camera.getCameraInfo().getZoomState().getValue().getMaxZoomRatio());
    phone.show(Scene.solid(0x404040).with(Thing.ball(0xFF0000).width(0.2)));
    double before = redShare();
    await(camera.getCameraControl().setZoomRatio(ratio));

    assertEquals(ratio * ratio, redShare() / before, 0.5);
  }

  @Test
  public void theTorchAndTheFlashLightADarkRoom() throws IOException {
    assumeTrue(camera.getCameraInfo().hasFlashUnit());
    phone.show(Quadrants.scene().light(0.5).distance(1));
    double dark = frame().brightness();

    capture.setFlashMode(ImageCapture.FLASH_MODE_ON);
    save(capture).assertBrightness(dark + 20, 255);
    await(camera.getCameraControl().enableTorch(true));
    frame().assertBrightness(dark + 20, 255);
  }

  @Test
  public void focusesAndMetersWhereItIsTold() {
    FocusMeteringAction tap =
        new FocusMeteringAction.Builder(
                new SurfaceOrientedMeteringPointFactory(1, 1).createPoint(0.5f, 0.5f),
                FocusMeteringAction.FLAG_AF)
            .build();
    assumeTrue(camera.getCameraInfo().isFocusMeteringSupported(tap));

    // From 1.6, CameraX gives a lens 60 frames.
    boolean tooSlow = name.equals("slow") && !CameraXProcess.LIBRARY.version().startsWith("1.5.");

    assertEquals(
        !tooSlow, await(camera.getCameraControl().startFocusAndMetering(tap)).isFocusSuccessful());
  }

  @Test
  public void exposureCompensationDarkens() {
    assumeTrue(camera.getCameraInfo().getExposureState().isExposureCompensationSupported());
    double before = frame().brightness();
    await(
        camera
            .getCameraControl()
            .setExposureCompensationIndex(
                camera
                    .getCameraInfo()
                    .getExposureState()
                    .getExposureCompensationRange()
                    .getLower()));

    frame().assertBrightness(0, before - 10);
  }

  @Test
  public void reopensAfterAnEviction() {
    try (OtherApp other = phone.startOtherApp(Importance.FOREGROUND)) {
      phone.app().setImportance(Importance.BACKGROUND);
      assertTrue(other.openCamera(0));
      phone.advance(SECOND);
      assertNotEquals(
          CameraState.Type.OPEN, camera.getCameraInfo().getCameraState().getValue().getType());
    }
    phone.app().setImportance(Importance.FOREGROUND);

    frame().assertNotBlank();
    assertEquals(
        CameraState.Type.OPEN, camera.getCameraInfo().getCameraState().getValue().getType());
  }

  @Test
  public void twoCamerasStreamTogether() {
    assumeTrue(app.getPackageManager().hasSystemFeature("android.hardware.camera.concurrent"));
    provider().unbindAll();
    List<CameraInfo> pair =
        provider().getAvailableConcurrentCameraInfos().stream()
            .filter(two -> two.get(0).getLensFacing() != two.get(1).getLensFacing())
            .findFirst()
            .orElseThrow();
    List<ImageAnalysis> both =
        List.of(new ImageAnalysis.Builder().build(), new ImageAnalysis.Builder().build());
    provider()
        .bindToLifecycle(
            IntStream.range(0, 2)
                .mapToObj(
                    i ->
                        new ConcurrentCamera.SingleCameraConfig(
                            pair.get(i).getCameraSelector(),
                            new UseCaseGroup.Builder().addUseCase(both.get(i)).build(),
                            this))
                .toList());
    phone.advance(SECOND);

    both.forEach(one -> analyze(one, image -> Picture.of(image.getImage())).assertNotBlank());
  }

  private Picture frame() {
    phone.advance(SECOND);
    return analyze(analysis, image -> Picture.of(image.getImage()));
  }

  private double redShare() {
    Picture frame = frame();
    return IntStream.range(0, frame.width() * frame.height())
        .map(i -> frame.rgb(i % frame.width(), i / frame.width()))
        .filter(rgb -> Color.red(rgb) > Color.green(rgb) + 50)
        .count();
  }
}
