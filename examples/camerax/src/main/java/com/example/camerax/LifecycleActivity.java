package com.example.camerax;

import android.app.Activity;
import androidx.lifecycle.Lifecycle;
import androidx.lifecycle.LifecycleOwner;
import androidx.lifecycle.LifecycleRegistry;

/** In your app this is androidx's {@code ComponentActivity}. */
public abstract class LifecycleActivity extends Activity implements LifecycleOwner {
  private final LifecycleRegistry lifecycle = new LifecycleRegistry(this);

  @Override
  public Lifecycle getLifecycle() {
    return lifecycle;
  }

  @Override
  protected void onStart() {
    super.onStart();
    lifecycle.handleLifecycleEvent(Lifecycle.Event.ON_START);
  }

  @Override
  protected void onStop() {
    lifecycle.handleLifecycleEvent(Lifecycle.Event.ON_STOP);
    super.onStop();
  }

  @Override
  protected void onDestroy() {
    lifecycle.handleLifecycleEvent(Lifecycle.Event.ON_DESTROY);
    super.onDestroy();
  }
}
