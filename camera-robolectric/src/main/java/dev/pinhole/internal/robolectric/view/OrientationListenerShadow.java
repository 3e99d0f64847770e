package dev.pinhole.internal.robolectric.view;

import android.view.OrientationEventListener;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.util.Optional;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;

/**
 * Tells an {@code OrientationEventListener} how the phone is held, with no accelerometer between.
 */
@Implements(className = "android.view.OrientationEventListener")
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class OrientationListenerShadow {
  @RealObject private OrientationEventListener listener;

  @Implementation
  protected boolean canDetectOrientation() {
    return true;
  }

  @Filter
  protected void enable() {
    Optional.ofNullable(RobolectricHost.find()).ifPresent(host -> host.posture().add(listener));
  }

  @Filter
  protected void disable() {
    Optional.ofNullable(RobolectricHost.find()).ifPresent(host -> host.posture().remove(listener));
  }
}
