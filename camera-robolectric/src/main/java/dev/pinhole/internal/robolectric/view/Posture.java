package dev.pinhole.internal.robolectric.view;

import android.app.Activity;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.pm.ActivityInfo;
import android.content.res.Configuration;
import android.os.Handler;
import android.os.Looper;
import android.view.Display;
import android.view.OrientationEventListener;
import android.view.View;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.Shadows;
import org.robolectric.shadows.ShadowDisplay;
import org.robolectric.util.ReflectionHelpers;

/** How the phone is held, as the app's listeners and its display learn it. */
public final class Posture {
  private static final Set<Integer> TURNING =
      Set.of(
          ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED,
          ActivityInfo.SCREEN_ORIENTATION_USER,
          ActivityInfo.SCREEN_ORIENTATION_BEHIND,
          ActivityInfo.SCREEN_ORIENTATION_SENSOR,
          ActivityInfo.SCREEN_ORIENTATION_FULL_SENSOR,
          ActivityInfo.SCREEN_ORIENTATION_FULL_USER);

  private final Set<OrientationEventListener> listeners = new CopyOnWriteArraySet<>();
  private final Handler main = new Handler(Looper.getMainLooper());
  private volatile int tilt;

  void add(OrientationEventListener listener) {
    if (listeners.add(listener)) {
      tell(listener, tilt);
    }
  }

  void remove(OrientationEventListener listener) {
    listeners.remove(listener);
  }

  /** Takes degrees clockwise from portrait. */
  public void turnTo(int degrees) {
    if (degrees != tilt) {
      tilt = degrees;
      listeners.forEach(listener -> tell(listener, degrees));
    }
    if (main.getLooper().isCurrentThread()) {
      turnDisplay();
    } else {
      main.post(this::turnDisplay);
    }
  }

  private void tell(OrientationEventListener listener, int degrees) {
    main.post(
        () -> {
          if (listeners.contains(listener)) {
            listener.onOrientationChanged(degrees);
          }
        });
  }

  /** The picture turns against the phone. */
  private void turnDisplay() {
    Display display = ShadowDisplay.getDefaultDisplay();
    int rotation = (360 - tilt) % 360 / 90;
    if (rotation == display.getRotation() || isLocked()) {
      return;
    }
    if ((rotation - display.getRotation()) % 2 != 0) {
      int orientation =
          RuntimeEnvironment.getApplication().getResources().getConfiguration().orientation;
      RuntimeEnvironment.setQualifiers(
          orientation == Configuration.ORIENTATION_LANDSCAPE ? "+port" : "+land");
    }
    Shadows.shadowOf(display).setRotation(rotation);
  }

  /** Whether a visible Activity asks for an orientation, in code or else in the manifest. */
  private static boolean isLocked() {
    for (View root : Windows.roots()) {
      View content = root.findViewById(android.R.id.content);
      Context context = content == null ? null : content.getContext();
      while (!(context instanceof Activity) && context instanceof ContextWrapper wrapper) {
        context = wrapper.getBaseContext();
      }
      if (context instanceof Activity activity && root.getVisibility() == View.VISIBLE) {
        int asked = activity.getRequestedOrientation();
        ActivityInfo declared = ReflectionHelpers.getField(activity, "mActivityInfo");
        if (!TURNING.contains(
            asked != ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED
                ? asked
                : declared.screenOrientation)) {
          return true;
        }
      }
    }
    return false;
  }
}
