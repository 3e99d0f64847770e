package dev.pinhole.camerax;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.os.ParcelFileDescriptor;
import android.util.Rational;
import android.view.Surface;
import android.view.SurfaceView;
import androidx.camera.core.CameraSelector;
import androidx.camera.core.ImageAnalysis;
import androidx.camera.core.ImageCapture;
import androidx.camera.core.ImageProxy;
import androidx.camera.core.MirrorMode;
import androidx.camera.core.UseCaseGroup;
import androidx.camera.core.ViewPort;
import androidx.camera.video.FileDescriptorOutputOptions;
import androidx.camera.video.FileOutputOptions;
import androidx.camera.video.Quality;
import androidx.camera.video.QualitySelector;
import androidx.camera.video.Recorder;
import androidx.camera.video.Recording;
import androidx.camera.video.VideoCapture;
import androidx.camera.view.CameraController;
import androidx.camera.view.LifecycleCameraController;
import androidx.camera.view.PreviewView;
import androidx.camera.view.video.AudioConfig;
import dev.pinhole.CameraEmulator;
import dev.pinhole.robolectric.Mp4;
import dev.pinhole.robolectric.Quadrants;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.GraphicsMode;

@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.LEGACY)
public class UseCasesTest extends OnCameraX {
  @Test
  public void previewsInBothModesFromBothCameras() {
    for (PreviewView.ImplementationMode mode : PreviewView.ImplementationMode.values()) {
      view.setImplementationMode(mode);
      selector = CameraSelector.DEFAULT_BACK_CAMERA;
      bind(preview());
      assertEquals(PreviewView.StreamState.STREAMING, view.getPreviewStreamState().getValue());
      assertEquals(
          mode == PreviewView.ImplementationMode.PERFORMANCE,
          view.getChildAt(0) instanceof SurfaceView);
      assertEquals(Quadrants.UPRIGHT, Quadrants.in(shown()));
      assertTrue(shown().getHeight() >= 640);

      provider().unbindAll();
      selector = CameraSelector.DEFAULT_FRONT_CAMERA;
      bind(preview());
      assertEquals(Quadrants.MIRRORED, Quadrants.in(shown()));
      provider().unbindAll();
    }
    phone.advance(SECOND);
    phone.assertNothingOpen();
  }

  @Test
  public void analyzesInEachFormatTurnedOrNot() {
    for (int format :
        List.of(
            ImageAnalysis.OUTPUT_IMAGE_FORMAT_YUV_420_888,
            ImageAnalysis.OUTPUT_IMAGE_FORMAT_RGBA_8888)) {
      for (boolean turned : List.of(false, true)) {
        ImageAnalysis analysis =
            new ImageAnalysis.Builder()
                .setOutputImageFormat(format)
                .setOutputImageRotationEnabled(turned)
                .build();
        bind(analysis);

        String colors = turned ? Quadrants.UPRIGHT : Quadrants.SIDEWAYS;
        assertEquals(
            List.of(colors, colors, turned ? 480 : 640, turned ? 0 : 90),
            analyze(
                analysis,
                image ->
                    List.of(
                        Quadrants.in(Picture.of(image.getImage())),
                        Quadrants.in(image.toBitmap()),
                        image.getWidth(),
                        image.getImageInfo().getRotationDegrees())));
        provider().unbindAll();
      }
    }
  }

  @Test
  public void theAnalyzerSeesTheSameFramesOnEveryRun() {
    Set<List<Integer>> runs = new HashSet<>();
    for (int run = 0; run < 5; run++) {
      phone.restart(CameraEmulator.builder());
      List<Integer> frames = new CopyOnWriteArrayList<>();
      ImageAnalysis analysis = new ImageAnalysis.Builder().build();
      analysis.setAnalyzer(
          executor,
          image -> {
            try (image) {
              frames.add(image.getPlanes()[0].getBuffer().hashCode());
            }
          });
      bind(analysis);
      int before = frames.size();
      phone.advance(SECOND.multipliedBy(2));
      assertEquals(60, frames.size() - before);
      runs.add(List.copyOf(frames));
    }
    assertEquals(1, runs.size());
  }

  @Test
  public void capturesToMemory() {
    ImageCapture capture = new ImageCapture.Builder().build();
    bind(preview(), capture);
    var photo = new CompletableFuture<ImageProxy>();
    capture.takePicture(
        executor,
        new ImageCapture.OnImageCapturedCallback() {
          @Override
          public void onCaptureSuccess(ImageProxy image) {
            photo.complete(image);
          }
        });

    try (ImageProxy image = await(photo)) {
      assertEquals(
          Quadrants.UPRIGHT,
          Quadrants.in(Picture.of(image.getImage()).upright().assertSize(3000, 4000)));
    }
  }

  @Test
  public void aViewPortCropsTheFile() throws IOException {
    ImageCapture capture = new ImageCapture.Builder().build();
    provider()
        .bindToLifecycle(
            this,
            selector,
            new UseCaseGroup.Builder()
                .addUseCase(capture)
                .setViewPort(new ViewPort.Builder(new Rational(1, 1), Surface.ROTATION_0).build())
                .build());

    assertEquals(Quadrants.UPRIGHT, Quadrants.in(save(capture).assertSize(3000, 3000)));
  }

  @Test
  public void aControllersPhotoIsUprightHoweverThePhoneIsHeld() throws IOException {
    LifecycleCameraController controller = controller();

    for (int degrees : List.of(0, 90, 180, 270)) {
      phone.rotate(degrees);
      phone.advance(SECOND);

      Picture photo =
          save((options, callback) -> controller.takePicture(options, executor, callback));
      assertEquals("at " + degrees, Quadrants.UPRIGHT, Quadrants.in(photo));
      assertEquals("at " + degrees, degrees % 180 == 0, photo.height() > photo.width());
    }
  }

  @Test
  public void recordsWithoutAudioAndThenWith() throws Exception {
    Recorder recorder = recorder();
    bind(preview(), VideoCapture.withOutput(recorder));

    for (boolean withAudio : List.of(false, true, true)) {
      Mp4 video = record(recorder, withAudio);
      assertEquals(
          withAudio ? List.of("h264 720x480", "aac") : List.of("h264 720x480"), video.tracks());
      assertEquals(1, video.seconds(), 0.2);
      assertEquals(Quadrants.UPRIGHT, Quadrants.in(video.frame()));
    }
  }

  @Test
  public void aPauseIsLeftOutOfARecordingToADescriptor() throws Exception {
    Recorder recorder = recorder();
    bind(VideoCapture.withOutput(recorder));
    var video = new Mp4(folder.newFile());
    try (var descriptor =
        ParcelFileDescriptor.open(video.file(), ParcelFileDescriptor.MODE_READ_WRITE)) {
      Recording recording =
          recorder
              .prepareRecording(app, new FileDescriptorOutputOptions.Builder(descriptor).build())
              .withAudioEnabled()
              .start(executor, events::add);
      phone.advance(SECOND);
      recording.pause();
      phone.advance(SECOND);
      recording.resume();
      finishAfterASecond(recording);
    }

    assertEquals(2, video.seconds(), 0.3);
  }

  @Test
  public void mirrorsAVideo() throws Exception {
    Recorder recorder = recorder();
    bind(new VideoCapture.Builder<>(recorder).setMirrorMode(MirrorMode.MIRROR_MODE_ON).build());

    assertEquals(Quadrants.MIRRORED, Quadrants.in(record(recorder, false).frame()));
  }

  @Test
  public void aControllerRecords() throws Exception {
    LifecycleCameraController controller = controller();
    controller.setVideoCaptureQualitySelector(QualitySelector.from(Quality.SD));
    controller.setEnabledUseCases(CameraController.VIDEO_CAPTURE);
    phone.advance(SECOND);
    var video = new Mp4(folder.newFile());

    finishAfterASecond(
        controller.startRecording(
            new FileOutputOptions.Builder(video.file()).build(),
            AudioConfig.create(true),
            executor,
            events::add));

    assertEquals(Quadrants.UPRIGHT, Quadrants.in(video.frame()));
  }

  @Test
  public void allFourAtOnceAreTheRightWayUp() throws Exception {
    for (CameraSelector each :
        List.of(CameraSelector.DEFAULT_BACK_CAMERA, CameraSelector.DEFAULT_FRONT_CAMERA)) {
      selector = each;
      Recorder recorder = recorder();
      ImageAnalysis analysis =
          new ImageAnalysis.Builder().setOutputImageRotationEnabled(true).build();
      ImageCapture capture = new ImageCapture.Builder().build();
      bind(preview(), analysis, capture, VideoCapture.withOutput(recorder));

      assertEquals(
          each.equals(CameraSelector.DEFAULT_BACK_CAMERA) ? Quadrants.UPRIGHT : Quadrants.MIRRORED,
          Quadrants.in(shown()));
      assertEquals(Quadrants.UPRIGHT, analyze(analysis, image -> Quadrants.in(image.toBitmap())));
      assertEquals(Quadrants.UPRIGHT, Quadrants.in(save(capture)));
      assertEquals(Quadrants.UPRIGHT, Quadrants.in(record(recorder, true).frame()));
      provider().unbindAll();
    }
  }

  private LifecycleCameraController controller() {
    var controller = new LifecycleCameraController(app);
    controller.bindToLifecycle(this);
    view.setController(controller);
    await(controller.getInitializationFuture());
    return controller;
  }
}
