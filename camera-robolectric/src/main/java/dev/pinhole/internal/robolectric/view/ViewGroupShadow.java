package dev.pinhole.internal.robolectric.view;

import android.graphics.Canvas;
import android.view.View;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowViewGroup;

/**
 * Tells the {@link Compositor} how far the drawing of a window has got. The hook is in the parent,
 * and static, because Robolectric's shadows of {@code VideoView}, {@code WebView} and others extend
 * its own, and so could not be given a new instance method.
 */
@Implements(className = "android.view.ViewGroup")
public class ViewGroupShadow extends ShadowViewGroup {
  @Filter
  protected static void drawChild(Canvas canvas, View child, long drawingTime) {
    Compositor.beforeView(canvas, child);
  }

  @Filter(order = Filter.Order.AFTER)
  protected static void dispatchDraw(Canvas canvas) {
    Compositor.afterGroup(canvas);
  }
}
