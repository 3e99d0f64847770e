package dev.pinhole.internal.robolectric.view;

import android.app.Activity;
import android.app.Application;
import android.os.Bundle;
import android.view.View;
import android.view.ViewTreeObserver;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;

/**
 * Tells a view when its place on the screen may have changed. On a phone the view learns that as it
 * is drawn, and Robolectric draws nothing.
 */
final class OnScreen
    implements View.OnAttachStateChangeListener,
        ViewTreeObserver.OnGlobalLayoutListener,
        Application.ActivityLifecycleCallbacks {
  private final View view;
  private final Consumer<Boolean> listener;
  private boolean attached = true;
  private boolean stopped;

  private OnScreen(View view, Consumer<Boolean> listener) {
    this.view = view;
    this.listener = listener;
  }

  /**
   * Watches a view that has just been attached, until it is detached. The listener is told whether
   * it shows.
   */
  static void watch(View view, Consumer<Boolean> listener) {
    var watcher = new OnScreen(view, listener);
    view.addOnAttachStateChangeListener(watcher);
    view.getViewTreeObserver().addOnGlobalLayoutListener(watcher);
    RuntimeEnvironment.getApplication().registerActivityLifecycleCallbacks(watcher);
  }

  @Override
  public void onGlobalLayout() {
    listener.accept(
        attached && !stopped && view.isShown() && view.getWidth() > 0 && view.getHeight() > 0);
  }

  @Override
  public void onViewDetachedFromWindow(View detached) {
    view.removeOnAttachStateChangeListener(this);
    view.getViewTreeObserver().removeOnGlobalLayoutListener(this);
    RuntimeEnvironment.getApplication().unregisterActivityLifecycleCallbacks(this);
    attached = false;
    onGlobalLayout();
  }

  @Override
  public void onActivityStopped(Activity activity) {
    if (isIn(activity)) {
      stopped = true;
      onGlobalLayout();
    }
  }

  /** The window is next drawn after {@code onResume} has returned. */
  @Override
  public void onActivityResumed(Activity activity) {
    if (isIn(activity)) {
      stopped = false;
      view.post(this::onGlobalLayout);
    }
  }

  private boolean isIn(Activity activity) {
    return activity.getWindow().peekDecorView() == view.getRootView();
  }

  @Override
  public void onViewAttachedToWindow(View again) {}

  @Override
  public void onActivityCreated(Activity activity, @Nullable Bundle state) {}

  @Override
  public void onActivityStarted(Activity activity) {}

  @Override
  public void onActivityPaused(Activity activity) {}

  @Override
  public void onActivitySaveInstanceState(Activity activity, Bundle state) {}

  @Override
  public void onActivityDestroyed(Activity activity) {}
}
