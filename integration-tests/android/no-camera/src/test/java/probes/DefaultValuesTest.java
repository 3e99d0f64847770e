package probes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import android.hardware.Camera;
import android.media.CamcorderProfile;
import android.media.MediaRecorder;
import android.os.Build;
import android.os.Handler;
import android.os.Looper;
import android.os.SystemClock;
import android.util.Log;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Test;
import org.objenesis.ObjenesisHelper;

/** What passes only under returnDefaultValues. */
@SuppressWarnings("deprecation")
public class DefaultValuesTest {
  @Before
  public void needsDefaultValues() {
    assumeTrue(System.getProperty("mockable").equals("defaults"));
  }

  @Test
  public void postedWorkNeverRuns() {
    assertFalse(new Handler(Looper.getMainLooper()).post(() -> System.exit(1)));
  }

  @Test
  public void everyThreadSeemsToBeTheMainOne() {
    assertEquals(Looper.getMainLooper(), Looper.myLooper());
  }

  @Test
  public void aRecorderTakesCallsInAnyOrder() throws Exception {
    var recorder = new MediaRecorder();
    recorder.stop();
    recorder.prepare();
    assertEquals(0, recorder.getMaxAmplitude());
  }

  @Test
  public void thereIsNoCamera() {
    assertEquals(0, Camera.getNumberOfCameras());
    assertNull(Camera.open());
  }

  @Test
  public void everyMethodGivesItsDefault() throws Exception {
    int called = 0;
    for (Class<?> type :
        List.of(
            Handler.class,
            Looper.class,
            Build.class,
            Camera.class,
            MediaRecorder.class,
            CamcorderProfile.class,
            SystemClock.class,
            Log.class)) {
      Object instance = type == Handler.class ? new Handler() : ObjenesisHelper.newInstance(type);
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers()) && isTheSdks(method)) {
          Object[] arguments = Stream.of(method.getParameterTypes()).map(this::zero).toArray();
          assertEquals(
              method.toString(), zero(method.getReturnType()), method.invoke(instance, arguments));
          called++;
        }
      }
    }
    assertTrue(called + " methods", called > 170);
  }

  private Object zero(Class<?> type) {
    return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
  }

  private static boolean isTheSdks(Method method) {
    return !List.of("beside", "nativesOf").contains(method.getName());
  }
}
