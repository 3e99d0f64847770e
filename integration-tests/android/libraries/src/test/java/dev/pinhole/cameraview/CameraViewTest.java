package dev.pinhole.cameraview;

import static org.junit.Assert.assertEquals;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.app.Activity;
import android.view.SurfaceView;
import com.otaliastudios.cameraview.CameraException;
import com.otaliastudios.cameraview.CameraListener;
import com.otaliastudios.cameraview.CameraOptions;
import com.otaliastudios.cameraview.CameraView;
import com.otaliastudios.cameraview.PictureResult;
import com.otaliastudios.cameraview.VideoResult;
import com.otaliastudios.cameraview.controls.Audio;
import com.otaliastudios.cameraview.controls.Engine;
import com.otaliastudios.cameraview.controls.Mode;
import com.otaliastudios.cameraview.size.SizeSelectors;
import dev.pinhole.CameraEmulator;
import dev.pinhole.robolectric.EmulatedCameraRule;
import dev.pinhole.robolectric.Mp4;
import dev.pinhole.robolectric.Previews;
import dev.pinhole.robolectric.Quadrants;
import dev.pinhole.testing.Picture;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.robolectric.ParameterizedRobolectricTestRunner;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;

@RunWith(ParameterizedRobolectricTestRunner.class)
public class CameraViewTest {
  @Rule
  public final EmulatedCameraRule phone =
      new EmulatedCameraRule(CameraEmulator.builder().scene(Quadrants.scene()));

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Engine engine;
  private final List<Object> heard = new ArrayList<>();
  private CameraView view;

  public CameraViewTest(String engine) {
    this.engine = Engine.valueOf(engine);
  }

  @ParameterizedRobolectricTestRunner.Parameters(name = "{0}")
  public static List<String> engines() {
    return List.of("CAMERA1", "CAMERA2");
  }

  @Before
  public void open() {
    shadowOf(RuntimeEnvironment.getApplication())
        .grantPermissions(Manifest.permission.CAMERA, Manifest.permission.RECORD_AUDIO);
    Activity activity = Robolectric.buildActivity(Activity.class).setup().get();
    view = new CameraView(activity);
    view.setExperimental(true);
    view.setEngine(engine);
    view.setPictureSize(SizeSelectors.maxWidth(1000));
    view.setVideoSize(
        SizeSelectors.withFilter(size -> size.getWidth() * size.getHeight() == 640 * 480));
    view.addCameraListener(
        new CameraListener() {
          @Override
          public void onCameraOpened(CameraOptions options) {
            heard.add(options);
          }

          @Override
          public void onCameraClosed() {
            heard.add("closed");
          }

          @Override
          public void onCameraError(CameraException error) {
            throw error;
          }

          @Override
          public void onPictureTaken(PictureResult picture) {
            heard.add(picture);
          }

          @Override
          public void onVideoTaken(VideoResult video) {
            heard.add(video);
          }
        });
    activity.setContentView(view);
    view.open();
    await(CameraOptions.class);
    phone.advance(Duration.ofSeconds(1));
  }

  @After
  public void close() {
    view.close();
    await(String.class);
  }

  @Test
  public void showsItsPreviewThroughOpenGl() {
    assertEquals(
        Quadrants.UPRIGHT,
        Quadrants.in(
            Previews.bitmapOf(
                view.<SurfaceView>findViewById(
                    com.otaliastudios.cameraview.R.id.gl_surface_view))));
  }

  @Test
  public void photographs() {
    view.takePicture();

    assertEquals(
        Quadrants.UPRIGHT,
        Quadrants.in(Picture.ofJpeg(await(PictureResult.class).getData()).upright()));
  }

  @Test
  public void takesASnapshot() {
    view.takePictureSnapshot();

    assertEquals(
        Quadrants.UPRIGHT,
        Quadrants.in(Picture.ofJpeg(await(PictureResult.class).getData()).upright()));
  }

  @Test
  public void records() throws Exception {
    view.setMode(Mode.VIDEO);
    phone.advance(Duration.ofSeconds(1));
    view.takeVideo(folder.newFile(), 1000);

    var video = new Mp4(await(VideoResult.class).getFile());
    assertEquals(List.of("h264 640x480", "aac"), video.tracks());
    assertEquals(1, video.seconds(), 0.1);
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(video.frame()));
  }

  @Test
  public void recordsASnapshot() throws Exception {
    view.setAudio(Audio.OFF);
    view.takeVideoSnapshot(folder.newFile());
    phone.advance(Duration.ofSeconds(1));
    view.stopVideo();

    assertEquals(
        Quadrants.UPRIGHT, Quadrants.in(new Mp4(await(VideoResult.class).getFile()).frame()));
  }

  private <T> T await(Class<T> type) {
    phone.advanceUntil(() -> heard.stream().anyMatch(type::isInstance));
    return type.cast(heard.stream().filter(type::isInstance).findFirst().orElseThrow());
  }
}
