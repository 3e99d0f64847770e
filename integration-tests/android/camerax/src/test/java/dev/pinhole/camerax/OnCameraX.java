package dev.pinhole.camerax;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.app.Activity;
import android.app.Application;
import android.graphics.Bitmap;
import android.view.SurfaceView;
import android.view.TextureView;
import android.view.View;
import androidx.camera.core.Camera;
import androidx.camera.core.CameraSelector;
import androidx.camera.core.ImageAnalysis;
import androidx.camera.core.ImageCapture;
import androidx.camera.core.ImageCaptureException;
import androidx.camera.core.ImageProxy;
import androidx.camera.core.Preview;
import androidx.camera.core.UseCase;
import androidx.camera.lifecycle.ProcessCameraProvider;
import androidx.camera.video.FileOutputOptions;
import androidx.camera.video.PendingRecording;
import androidx.camera.video.Quality;
import androidx.camera.video.QualitySelector;
import androidx.camera.video.Recorder;
import androidx.camera.video.Recording;
import androidx.camera.video.VideoRecordEvent;
import androidx.camera.view.PreviewView;
import androidx.lifecycle.Lifecycle;
import androidx.lifecycle.LifecycleOwner;
import androidx.lifecycle.LifecycleRegistry;
import com.google.common.util.concurrent.Futures;
import dev.pinhole.CameraEmulator;
import dev.pinhole.robolectric.EmulatedCameraRule;
import dev.pinhole.robolectric.Mp4;
import dev.pinhole.robolectric.Previews;
import dev.pinhole.robolectric.Quadrants;
import dev.pinhole.testing.Picture;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;

/** A visible screen, and the steps that every scenario takes. */
public abstract class OnCameraX implements LifecycleOwner {
  static final Duration SECOND = Duration.ofSeconds(1);

  @Rule
  public final EmulatedCameraRule phone =
      new EmulatedCameraRule(CameraEmulator.builder().scene(Quadrants.scene()));

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  final Application app = RuntimeEnvironment.getApplication();
  final LifecycleRegistry lifecycle = new LifecycleRegistry(this);
  final ExecutorService executor = Executors.newSingleThreadExecutor();
  final List<VideoRecordEvent> events = new CopyOnWriteArrayList<>();
  CameraSelector selector = CameraSelector.DEFAULT_BACK_CAMERA;
  PreviewView view;

  @Override
  public Lifecycle getLifecycle() {
    return lifecycle;
  }

  @Before
  public void showAScreen() {
    shadowOf(app).grantPermissions(Manifest.permission.CAMERA, Manifest.permission.RECORD_AUDIO);
    lifecycle.setCurrentState(Lifecycle.State.RESUMED);
    Activity activity = Robolectric.buildActivity(Activity.class).setup().get();
    view = new PreviewView(activity);
    activity.setContentView(view);
  }

  @After
  public void endTheExecutor() {
    executor.shutdown();
  }

  <T> T await(Future<T> future) {
    phone.advanceUntil(
        future::isDone, Duration.ofMinutes(1)); // In the dark, one dump makes a frame a second.
    return Futures.getUnchecked(future);
  }

  ProcessCameraProvider provider() {
    return await(ProcessCameraProvider.getInstance(app));
  }

  Camera bind(UseCase... useCases) {
    Camera camera = provider().bindToLifecycle(this, selector, useCases);
    phone.advance(SECOND);
    return camera;
  }

  Preview preview() {
    Preview preview = new Preview.Builder().build();
    preview.setSurfaceProvider(view.getSurfaceProvider());
    return preview;
  }

  Bitmap shown() {
    View inner = view.getChildAt(0);
    return inner instanceof SurfaceView surface
        ? Previews.bitmapOf(surface)
        : Previews.bitmapOf((TextureView) inner);
  }

  /** Analyses one frame. */
  <T> T analyze(ImageAnalysis analysis, Function<ImageProxy, T> reading) {
    var result = new CompletableFuture<T>();
    analysis.setAnalyzer(
        executor,
        image -> {
          try (image) {
            result.complete(reading.apply(image));
          }
        });
    T value = await(result);
    analysis.clearAnalyzer();
    return value;
  }

  /** The photo in its file, upright. */
  Picture save(BiConsumer<ImageCapture.OutputFileOptions, ImageCapture.OnImageSavedCallback> taking)
      throws IOException {
    File file = folder.newFile();
    var saved = new CompletableFuture<Boolean>();
    taking.accept(
        new ImageCapture.OutputFileOptions.Builder(file).build(),
        new ImageCapture.OnImageSavedCallback() {
          @Override
          public void onImageSaved(ImageCapture.OutputFileResults results) {
            saved.complete(true);
          }

          @Override
          public void onError(ImageCaptureException failure) {
            saved.completeExceptionally(failure);
          }
        });
    assertTrue(await(saved));
    return Picture.ofJpeg(Files.readAllBytes(file.toPath())).upright();
  }

  Picture save(ImageCapture capture) throws IOException {
    return save((options, callback) -> capture.takePicture(options, executor, callback));
  }

  static Recorder recorder() {
    return new Recorder.Builder().setQualitySelector(QualitySelector.from(Quality.SD)).build();
  }

  Mp4 record(Recorder recorder, boolean withAudio) throws IOException {
    File file = folder.newFile();
    PendingRecording pending =
        recorder.prepareRecording(app, new FileOutputOptions.Builder(file).build());
    finishAfterASecond(
        (withAudio ? pending.withAudioEnabled() : pending).start(executor, events::add));
    return new Mp4(file);
  }

  void finishAfterASecond(Recording recording) {
    phone.advance(SECOND);
    recording.stop();
    assertEquals(VideoRecordEvent.Finalize.ERROR_NONE, finalized().getError());
    assertFalse(finalized().getRecordingStats().getAudioStats().hasError());
    events.clear();
  }

  VideoRecordEvent.Finalize finalized() {
    phone.advanceUntil(() -> events.stream().anyMatch(VideoRecordEvent.Finalize.class::isInstance));
    return (VideoRecordEvent.Finalize) events.get(events.size() - 1);
  }
}
