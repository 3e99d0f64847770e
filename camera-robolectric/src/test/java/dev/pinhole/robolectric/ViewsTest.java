package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.content.pm.ActivityInfo;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.opengl.GLSurfaceView;
import android.os.SystemClock;
import android.view.Display;
import android.view.OrientationEventListener;
import android.view.Surface;
import android.view.SurfaceHolder;
import android.view.SurfaceView;
import android.view.TextureView;
import android.view.View;
import android.widget.FrameLayout;
import android.widget.VideoView;
import dev.pinhole.scene.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import javax.microedition.khronos.egl.EGLConfig;
import javax.microedition.khronos.opengles.GL10;
import org.junit.Before;
import org.junit.Test;
import org.robolectric.Robolectric;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

@Config(sdk = Config.ALL_SDKS)
@SuppressWarnings("deprecation")
public class ViewsTest extends RuleTest {
  private final List<String> heard = new ArrayList<>();
  private ActivityController<Activity> screen;

  @Before
  public void showAnActivity() {
    phone.show(Scene.solid(0xCC2020));
    screen = Robolectric.buildActivity(Activity.class).setup();
  }

  @Test
  public void aSurfaceViewHasASurfaceWhileItShows() throws IOException {
    var view = new SurfaceView(screen.get());
    SurfaceHolder holder = view.getHolder();
    holder.addCallback(
        new SurfaceHolder.Callback() {
          @Override
          public void surfaceCreated(SurfaceHolder source) {
            heard.add("created");
          }

          @Override
          public void surfaceChanged(SurfaceHolder source, int format, int width, int height) {
            heard.add(width + "x" + height);
          }

          @Override
          public void surfaceDestroyed(SurfaceHolder source) {
            heard.add("destroyed");
          }
        });
    assertFalse(holder.getSurface().isValid());
    show(view);
    assertHeard("created", "120x160");

    Camera camera = Camera.open();
    camera.setDisplayOrientation(90);
    camera.setPreviewDisplay(holder);
    camera.startPreview();
    phone.advanceFrames(10);
    Bitmap shown = Previews.bitmapOf(view);
    assertEquals(List.of(480, 640), List.of(shown.getWidth(), shown.getHeight()));
    assertRed(shown);
    camera.release();

    holder.setFixedSize(64, 48);
    assertHeard("64x48");
    screen.pause().stop();
    assertHeard("destroyed");
    screen.restart().resume();
    assertHeard("created", "64x48");
    view.setVisibility(View.GONE);
    assertHeard("destroyed");
    view.setVisibility(View.VISIBLE);
    assertHeard("created", "64x48");
    screen.get().setContentView(new View(screen.get()));
    assertHeard("destroyed");
  }

  @Test
  public void aTextureViewShowsEachFrame() throws IOException {
    var view = new TextureView(screen.get());
    view.setSurfaceTextureListener(
        new TextureView.SurfaceTextureListener() {
          @Override
          public void onSurfaceTextureAvailable(SurfaceTexture texture, int width, int height) {
            heard.add("available " + width + "x" + height);
          }

          @Override
          public void onSurfaceTextureSizeChanged(SurfaceTexture texture, int width, int height) {
            heard.add(width + "x" + height);
          }

          @Override
          public boolean onSurfaceTextureDestroyed(SurfaceTexture texture) {
            return heard.add("destroyed");
          }

          @Override
          public void onSurfaceTextureUpdated(SurfaceTexture texture) {
            heard.add("updated");
          }
        });
    assertThrows(IllegalStateException.class, () -> Previews.bitmapOf(view));
    show(view);
    assertHeard("available 120x160");

    SurfaceTexture own = view.getSurfaceTexture();
    Camera camera = Camera.open();
    camera.setPreviewTexture(own);
    camera.startPreview();
    phone.advanceFrames(10);
    heard.clear();
    phone.advanceFrames(2);
    camera.release();
    assertHeard("updated", "updated");
    assertEquals(120, view.getBitmap().getWidth());
    assertRed(view.getBitmap());
    assertRed(Previews.bitmapOf(view));

    view.setLayoutParams(new FrameLayout.LayoutParams(60, 80));
    assertHeard("60x80");
    screen.get().setContentView(new View(screen.get()));
    assertHeard("destroyed");
    assertTrue(own.isReleased());
  }

  @Test
  public void aGlSurfaceViewDrawsTheCameraAtEachRefresh() throws IOException {
    phone.show(Quadrants.scene());
    var quad = new AtomicReference<Quad>();
    var drawn = new AtomicInteger();
    var view = new GLSurfaceView(screen.get());
    view.setEGLContextClientVersion(2);
    view.setRenderer(
        new GLSurfaceView.Renderer() {
          @Override
          public void onSurfaceCreated(GL10 gl, EGLConfig config) {
            quad.set(new Quad(Quad.COPY));
          }

          @Override
          public void onSurfaceChanged(GL10 gl, int width, int height) {
            gl.glViewport(0, 0, width, height);
          }

          @Override
          public void onDrawFrame(GL10 gl) {
            quad.get().draw();
            drawn.incrementAndGet();
          }
        });
    show(view);
    phone.advanceUntil(() -> quad.get() != null);
    Camera camera = Camera.open();
    camera.setDisplayOrientation(90);
    camera.setPreviewTexture(quad.get().texture);
    camera.startPreview();

    int before = drawn.get();
    phone.advance(SECOND);

    assertEquals(62, drawn.get() - before, 2);
    assertEquals(
        Quadrants.UPRIGHT,
        Quadrants.in(Quadrants.pictureOf(Previews.bitmapOf(view)).assertSize(120, 160)));
  }

  @Test
  public void aVideoViewKeepsRobolectricsShadow() {
    var view = new VideoView(screen.get());
    show(view);
    view.setVideoPath("clip.mp4");
    view.start();
    phone.advance(SECOND);

    assertTrue(view.isPlaying() && view.getHolder().getSurface().isValid());
    assertEquals("clip.mp4", shadowOf(view).getVideoPath());
  }

  @Test
  public void turningThePhoneTurnsTheDisplayUnlessItIsLocked() {
    Display display = screen.get().getWindowManager().getDefaultDisplay();
    var listener =
        new OrientationEventListener(app) {
          @Override
          public void onOrientationChanged(int degrees) {
            heard.add("held at " + degrees);
          }
        };
    assertTrue(listener.canDetectOrientation());
    listener.enable();
    assertHeard("held at 0");

    for (int degrees : List.of(270, 90, 180, 0)) {
      phone.rotate(degrees);
      assertHeard("held at " + degrees);
      assertEquals((360 - degrees) % 360 / 90, display.getRotation());
      assertEquals(degrees % 180 != 0, display.getWidth() > display.getHeight());
    }

    screen.get().setRequestedOrientation(ActivityInfo.SCREEN_ORIENTATION_PORTRAIT);
    listener.disable();
    phone.rotate(90);
    assertHeard();
    assertEquals(Surface.ROTATION_0, display.getRotation());
  }

  @Test
  public void aViewThatLaysItselfOutForEverStopsNeitherTheCameraNorALimit() {
    show(
        new View(screen.get()) {
          @Override
          protected void onLayout(boolean changed, int left, int top, int right, int bottom) {
            post(this::requestLayout);
          }
        });
    preview();
    phone.advanceUntil(() -> frames.size() >= 30, SECOND.multipliedBy(2));

    long start = SystemClock.uptimeMillis();
    assertThrows(AssertionError.class, () -> phone.advanceUntil(() -> false, SECOND));
    assertEquals(1000, (double) (SystemClock.uptimeMillis() - start), 150);
  }

  private void show(View view) {
    screen.get().setContentView(view, new FrameLayout.LayoutParams(120, 160));
  }

  private void assertHeard(String... expected) {
    phone.advance(Duration.ofMillis(50));
    assertEquals(List.of(expected), heard);
    heard.clear();
  }

  static void assertRed(Bitmap bitmap) {
    int pixel = bitmap.getPixel(bitmap.getWidth() / 2, bitmap.getHeight() / 2);
    assertTrue(
        Integer.toHexString(pixel),
        Color.red(pixel) > 150 && Color.green(pixel) < 80 && Color.alpha(pixel) == 255);
  }
}
