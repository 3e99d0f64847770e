package probes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.same;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstruction;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import android.content.Context;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Point;
import android.graphics.Rect;
import android.graphics.RectF;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CaptureRequest;
import android.media.MediaRecorder;
import android.os.Build;
import android.os.Bundle;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import android.os.Message;
import android.os.MessageQueue;
import android.os.Parcelable;
import android.os.SystemClock;
import android.util.Log;
import android.util.Size;
import android.view.Surface;
import android.view.SurfaceHolder;
import java.util.List;
import org.junit.Test;
import org.mockito.MockMakers;

/** What passes over either kind of mockable jar. */
@SuppressWarnings({"deprecation", "DirectInvocationOnMock"})
public class AnyJarTest {
  private static <T> T subclassMock(Class<T> type) {
    return mock(type, withSettings().mockMaker(MockMakers.SUBCLASS));
  }

  @Test
  public void theClassPathIsTheOneThatWasAskedFor() {
    String jar = Handler.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    assertTrue(jar, jar.contains(Boolean.getBoolean("pinhole") ? "camera-api" : "android.jar"));
    if (System.getProperty("mockable").equals("defaults")) {
      assertEquals(0, Color.parseColor("red"));
    } else {
      assertThrows(RuntimeException.class, () -> Color.parseColor("red"));
    }
  }

  @Test
  public void constructorsNeedNothing() {
    List<Object> made =
        List.of(
            new Handler(),
            new Handler((Looper) null),
            new Handler(message -> true),
            new Handler(mock(Looper.class)),
            new Handler(mock(Looper.class), null) {},
            new HandlerThread("worker"),
            new MediaRecorder(),
            new MediaRecorder(mock(Context.class)),
            new MediaRecorder(null),
            new Message());
    assertEquals(10, made.stream().map(System::identityHashCode).distinct().count());
  }

  @Test
  public void buildsFieldsAreEmpty() {
    assertEquals(0, Build.VERSION.SDK_INT);
    assertNull(Build.VERSION.RELEASE);
    assertNull(Build.MANUFACTURER);
    assertNull(Build.MODEL);
    assertNull(Build.FINGERPRINT);
    assertNull(Build.SUPPORTED_ABIS);
  }

  @Test
  public void aHandlerSubclassHandlesAMessage() {
    int[] heard = {0};
    Handler handler =
        new Handler() {
          @Override
          public void handleMessage(Message message) {
            heard[0] = message.what;
          }
        };
    var message = new Message();
    message.what = 7;
    handler.handleMessage(message);
    assertEquals(7, heard[0]);
  }

  @Test
  public void aMockMessageHasData() {
    Message message = mock(Message.class);
    Bundle data = mock(Bundle.class);
    when(message.getData()).thenReturn(data);
    assertSame(data, message.getData());
  }

  @Test
  public void aMockLooperHasAQueue() {
    Looper looper = mock(Looper.class);
    MessageQueue queue = mock(MessageQueue.class);
    when(looper.getQueue()).thenReturn(queue);
    looper.getQueue().addIdleHandler(() -> false);
    verify(queue).addIdleHandler(any());
  }

  @Test
  public void aMockHolderLocksACanvas() {
    SurfaceHolder holder = mock(SurfaceHolder.class);
    Canvas canvas = mock(Canvas.class);
    when(holder.lockCanvas()).thenReturn(canvas);
    holder.unlockCanvasAndPost(holder.lockCanvas());
    verify(holder).unlockCanvasAndPost(canvas);
  }

  @Test
  public void valuesAreParcelable() {
    Bundle bundle = mock(Bundle.class);
    for (Parcelable value :
        List.of(new Rect(), new RectF(), new Point(), new Message(), mock(Surface.class))) {
      bundle.putParcelable("value", value);
      verify(bundle).putParcelable(any(), same(value));
    }
  }

  @Test
  public void theSubclassMakerMocksWhatIsFinalOnAPhone() {
    Handler handler = subclassMock(Handler.class);
    when(handler.post(any())).thenReturn(true);
    assertTrue(handler.post(() -> {}));
    assertFalse(handler.sendEmptyMessage(1));

    Rect rect = subclassMock(Rect.class);
    when(rect.width()).thenReturn(5);
    assertEquals(5, rect.width());

    for (Class<?> type :
        List.of(
            Looper.class,
            Message.class,
            Size.class,
            CameraManager.class,
            CameraCharacteristics.class,
            CaptureRequest.Builder.class)) {
      assertNotNull(subclassMock(type));
    }
  }

  @Test
  public void staticMethodsAreMocked() {
    Looper main = mock(Looper.class);
    try (var loopers = mockStatic(Looper.class);
        var clock = mockStatic(SystemClock.class);
        var log = mockStatic(Log.class)) {
      loopers.when(Looper::getMainLooper).thenReturn(main);
      clock.when(SystemClock::uptimeMillis).thenReturn(42L);
      assertSame(main, Looper.getMainLooper());
      assertEquals(42, SystemClock.uptimeMillis());
      assertNotNull(new Handler(Looper.getMainLooper()));
      Log.d("tag", "text");
      log.verify(() -> Log.d("tag", "text"));
    }
  }

  @Test
  public void constructionIsMocked() {
    try (var handlers = mockConstruction(Handler.class)) {
      Runnable work = () -> {};
      new Handler().postDelayed(work, 5);
      verify(handlers.constructed().get(0)).postDelayed(work, 5);
    }
  }
}
