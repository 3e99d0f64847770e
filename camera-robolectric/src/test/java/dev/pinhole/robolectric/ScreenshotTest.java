package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;

import android.app.Activity;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Matrix;
import android.graphics.Paint;
import android.graphics.PixelFormat;
import android.graphics.Rect;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.os.Handler;
import android.os.Looper;
import android.view.PixelCopy;
import android.view.Surface;
import android.view.SurfaceControl;
import android.view.SurfaceView;
import android.view.TextureView;
import android.view.View;
import android.widget.FrameLayout;
import dev.pinhole.Sighting;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import org.junit.Before;
import org.junit.Test;
import org.robolectric.Robolectric;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

/** What a copy of the window shows of the previews in it. */
@Config(sdk = {35, 37})
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@SuppressWarnings("deprecation")
public class ScreenshotTest extends RuleTest {
  private static final int WIDTH = 150;
  private static final int HEIGHT = 200;

  private Activity activity;
  private FrameLayout content;

  @Before
  public void showAnActivity() {
    var screen = Robolectric.buildActivity(Activity.class);
    screen.get().setTheme(android.R.style.Theme_Material_Light_NoActionBar_Fullscreen);
    activity = screen.setup().get();
    content = new FrameLayout(activity);
    content.setBackgroundColor(Color.WHITE);
    activity.setContentView(content);
  }

  private <T extends View> T add(T view, int width, int height) {
    content.addView(view, new FrameLayout.LayoutParams(width, height));
    phone.advanceFrames(2);
    return view;
  }

  private SurfaceView surfaceView() {
    var view = new SurfaceView(activity);
    view.getHolder().setFixedSize(640, 480);
    return add(view, WIDTH, HEIGHT);
  }

  private Bitmap screenshot() {
    var bitmap = Bitmap.createBitmap(WIDTH, HEIGHT, Bitmap.Config.ARGB_8888);
    int[] corner = new int[2];
    content.getLocationInWindow(corner);
    var result = new CompletableFuture<Integer>();
    PixelCopy.request(
        activity.getWindow(),
        new Rect(corner[0], corner[1], corner[0] + WIDTH, corner[1] + HEIGHT),
        bitmap,
        result::complete,
        new Handler(Looper.getMainLooper()));
    phone.advanceUntil(result::isDone);
    assertEquals(PixelCopy.SUCCESS, (int) result.join());
    return bitmap;
  }

  private Picture picture() {
    return Quadrants.pictureOf(screenshot());
  }

  private Rect boundsOf(IntPredicate color) {
    Bitmap shot = screenshot();
    var bounds = new Rect();
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        if (color.test(shot.getPixel(x, y))) {
          bounds.union(x, y, x + 1, y + 1);
        }
      }
    }
    return bounds;
  }

  private Rect ball() {
    return boundsOf(pixel -> Color.red(pixel) > Color.green(pixel) + 80);
  }

  private Camera previewOn(SurfaceView view, int degrees) throws IOException {
    Camera camera = Camera.open();
    camera.setDisplayOrientation(degrees);
    camera.setPreviewDisplay(view.getHolder());
    camera.startPreview();
    phone.advanceFrames(10);
    return camera;
  }

  @Test
  public void aSurfaceViewIsBlackAndThenShowsEachFrameBeneathTheViewsOverIt() throws IOException {
    SurfaceView view = surfaceView();
    add(new View(activity), WIDTH, 20).setBackgroundColor(Color.CYAN);
    picture().assertColorAt(0.5, 0.5, 0x000000);

    phone.show(Quadrants.scene());
    previewOn(view, 90);
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(picture().assertColorAt(0.5, 0.05, 0x00FFFF)));

    phone.show(Scene.solid(0xCC2020));
    phone.advanceFrames(10);
    ViewsTest.assertRed(screenshot());
    view.setVisibility(View.INVISIBLE);
    picture().assertColorAt(0.5, 0.5, 0xFFFFFF);
  }

  @Test
  public void aPreviewThatTheAppLeavesSidewaysOrStretchedLooksSo() throws IOException {
    phone.show(Quadrants.scene());
    Camera camera = previewOn(surfaceView(), 0);
    assertEquals(Quadrants.SIDEWAYS, Quadrants.in(screenshot()));

    phone.show(Scene.solid(0x808080).with(Thing.ball(0xFF0000).width(0.3)));
    phone.advanceFrames(10);
    assertEquals(9 / 16.0, (double) ball().width() / ball().height(), 0.05);

    camera.setDisplayOrientation(90);
    phone.advanceFrames(2);
    assertEquals(1, (double) ball().width() / ball().height(), 0.05);
  }

  @Test
  public void aThingIsWhereThePhoneLocatesIt() throws IOException {
    phone.show(Scene.solid(0x808080).with(Thing.ball(0xFF0000).named("b").at(0.3, 0.7).width(0.2)));
    previewOn(surfaceView(), 90);

    Sighting.Bounds truth = phone.locate("b").orElseThrow().onScreen(WIDTH, HEIGHT);

    assertEquals(truth.centerX(), ball().exactCenterX(), 1.5);
    assertEquals(truth.centerY(), ball().exactCenterY(), 1.5);
  }

  @Test
  public void camera2TurnsWithTheDisplayOnASurfaceViewButNotOnATextureView()
      throws CameraAccessException {
    SurfaceView surface = surfaceView();
    TextureView texture = add(new TextureView(activity), WIDTH, HEIGHT);
    texture.getSurfaceTexture().setDefaultBufferSize(640, 480);
    stream(surface.getHolder().getSurface(), new Surface(texture.getSurfaceTexture()));
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(screenshot()));

    phone.rotate(180);
    phone.advanceFrames(10);
    assertEquals("YBGR", Quadrants.in(screenshot()));

    var turn = new Matrix();
    turn.setRotate(180, WIDTH / 2f, HEIGHT / 2f);
    texture.setTransform(turn);
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(screenshot()));

    texture.setTransform(null);
    texture.setAlpha(0);
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(screenshot()));
  }

  @Test
  public void aViewsOwnPlaceAndScaleApply() throws IOException {
    SurfaceView view = surfaceView();
    phone.show(Scene.solid(0xCC2020));
    previewOn(view, 90);

    view.setScaleX(0.4f);
    view.setTranslationY(50);

    assertEquals(new Rect(45, 50, 105, HEIGHT), ball());
  }

  @Test
  public void aClearOverlayOnTopShowsItsDrawingOverEverything() throws IOException {
    var overlay = new SurfaceView(activity);
    overlay.setZOrderOnTop(true);
    overlay.getHolder().setFormat(PixelFormat.TRANSLUCENT);
    add(overlay, WIDTH, HEIGHT);
    phone.show(Quadrants.scene());
    previewOn(surfaceView(), 90);
    add(new View(activity), WIDTH, 20).setBackgroundColor(Color.CYAN);

    Canvas canvas = overlay.getHolder().lockCanvas();
    var paint = new Paint();
    paint.setColor(Color.MAGENTA);
    canvas.drawRect(10, 10, 30, 40, paint);
    overlay.getHolder().unlockCanvasAndPost(canvas);

    assertEquals(new Rect(10, 10, 30, 40), boundsOf(pixel -> pixel == Color.MAGENTA));
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(screenshot()));

    overlay.setZOrderMediaOverlay(true);
    assertEquals(new Rect(10, 20, 30, 40), boundsOf(pixel -> pixel == Color.MAGENTA));
  }

  @Test
  public void aSurfaceControlOfTheAppsShowsOnceItsTransactionIsApplied()
      throws CameraAccessException {
    SurfaceView view = surfaceView();
    SurfaceControl child =
        new SurfaceControl.Builder()
            .setName("preview")
            .setBufferSize(640, 480)
            .setParent(view.getSurfaceControl())
            .build();
    stream(new Surface(child));
    var change = new SurfaceControl.Transaction().setVisibility(child, true);
    picture().assertColorAt(0.3, 0.3, 0x000000);

    change.apply();
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(screenshot()));
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(Previews.bitmapOf(view)));

    change.setScale(child, 0.5f, 0.5f).setPosition(child, 320, 240).apply();
    assertEquals(new Rect(75, 100, WIDTH, HEIGHT), boundsOf(pixel -> pixel != Color.BLACK));

    change.setBufferTransform(child, SurfaceControl.BUFFER_TRANSFORM_ROTATE_90).apply();
    assertThrows(UnsupportedOperationException.class, this::screenshot);

    change.reparent(child, null).apply();
    picture().assertColorAt(0.8, 0.8, 0x000000);
    content.removeView(view);
    assertNull(view.getSurfaceControl());
  }
}
