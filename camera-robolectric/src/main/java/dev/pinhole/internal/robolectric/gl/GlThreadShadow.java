package dev.pinhole.internal.robolectric.gl;

import android.os.Handler;
import android.os.Looper;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.reflector.Direct;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;

/**
 * Has a {@code GLSurfaceView} that renders continuously do so once for each refresh of the screen.
 */
@Implements(className = GlThreadShadow.THREAD)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class GlThreadShadow {
  static final String THREAD = "android.opengl.GLSurfaceView$GLThread";
  private static final long REFRESH_MILLIS = 16;

  @RealObject private Thread thread;
  private final AtomicBoolean refreshIsDue = new AtomicBoolean();

  @Implementation
  protected boolean readyToDraw() {
    boolean ready = real().readyToDraw();
    boolean asked = ReflectionHelpers.getField(thread, "mRequestRender");
    if (ready && !asked && !refreshIsDue.getAndSet(true)) {
      new Handler(Looper.getMainLooper())
          .postDelayed(
              () -> {
                refreshIsDue.set(false);
                real().requestRender();
              },
              REFRESH_MILLIS);
    }
    return ready && asked;
  }

  /** What a renderer throws would end a real app. */
  @Implementation
  protected void guardedRun() {
    try {
      real().guardedRun();
    } catch (RuntimeException | Error e) {
      Optional.ofNullable(RobolectricHost.find()).ifPresent(host -> host.scheduler().fail(e));
    }
  }

  private Real real() {
    return Reflector.reflector(Real.class, thread);
  }

  @ForType(className = THREAD)
  interface Real {
    @Direct
    boolean readyToDraw();

    @Direct
    void guardedRun();

    void requestRender();
  }
}
