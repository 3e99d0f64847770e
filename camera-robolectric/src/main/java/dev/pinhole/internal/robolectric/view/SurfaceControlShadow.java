package dev.pinhole.internal.robolectric.view;

import android.graphics.PixelFormat;
import android.graphics.Rect;
import android.view.SurfaceControl;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowSurfaceControl;
import org.robolectric.util.ReflectionHelpers;

/** Gives each {@code SurfaceControl} a {@link SurfaceLayer}. Compose's viewfinder makes its own. */
@Implements(className = "android.view.SurfaceControl", isInAndroidSdk = false)
public class SurfaceControlShadow extends ShadowSurfaceControl {
  /** The first SDK level on which apps can use the class. */
  static final int PUBLIC_SDK = 29;

  private SurfaceLayer layer = new SurfaceLayer();

  /** A mock has a layer that nobody sees. */
  static SurfaceLayer layerOf(SurfaceControl control) {
    return Shadow.extract(control) instanceof SurfaceControlShadow shadow
        ? shadow.layer
        : new SurfaceLayer();
  }

  static SurfaceControl controlFor(SurfaceLayer layer) {
    SurfaceControl control = new SurfaceControl.Builder().setName("SurfaceView").build();
    Shadow.<SurfaceControlShadow>extract(control).layer = layer;
    return control;
  }

  /** A new layer is hidden until a transaction shows it. */
  @Implements(
      className = "android.view.SurfaceControl$Builder",
      minSdk = PUBLIC_SDK,
      isInAndroidSdk = false)
  @SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
  public static class Builders {
    private static final int OPAQUE = 0x400;

    @RealObject private Object builder;

    @Implementation
    protected SurfaceControl build() {
      SurfaceControl control =
          Shadow.directlyOn(builder, "android.view.SurfaceControl$Builder", "build");
      SurfaceLayer layer = layerOf(control);
      SurfaceControl parent = ReflectionHelpers.getField(builder, "mParent");
      layer.reparent(parent == null ? null : layerOf(parent));
      layer.setBufferSize(number("mWidth"), number("mHeight"));
      layer.opaque =
          (number("mFlags") & OPAQUE) != 0 || !PixelFormat.formatHasAlpha(number("mFormat"));
      return control;
    }

    private int number(String field) {
      return ReflectionHelpers.<Integer>getField(builder, field);
    }
  }

  /** Keeps the changes until they are applied. */
  @Implements(
      className = "android.view.SurfaceControl$Transaction",
      minSdk = PUBLIC_SDK,
      isInAndroidSdk = false)
  public static class Transactions {
    private final List<Runnable> changes = new ArrayList<>();

    private synchronized void change(@Nullable SurfaceControl control, Consumer<SurfaceLayer> how) {
      if (control != null) {
        changes.add(() -> how.accept(layerOf(control)));
      }
    }

    private synchronized List<Runnable> take() {
      List<Runnable> taken = List.copyOf(changes);
      changes.clear();
      return taken;
    }

    @Filter
    protected void apply() {
      take().forEach(Runnable::run);
    }

    @Filter
    protected void apply(boolean sync) {
      apply();
    }

    @Filter
    protected void merge(@ClassName("android.view.SurfaceControl$Transaction") Object other) {
      if (other != null && Shadow.extract(other) instanceof Transactions theirs) {
        List<Runnable> taken = theirs.take();
        synchronized (this) {
          changes.addAll(taken);
        }
      }
    }

    @Filter
    protected void show(SurfaceControl control) {
      change(control, layer -> layer.visible = true);
    }

    @Filter
    protected void hide(SurfaceControl control) {
      change(control, layer -> layer.visible = false);
    }

    @Filter
    protected void reparent(SurfaceControl control, @Nullable SurfaceControl parent) {
      change(control, layer -> layer.reparent(parent == null ? null : layerOf(parent)));
    }

    @Filter
    protected void setBufferSize(SurfaceControl control, int width, int height) {
      change(control, layer -> layer.setBufferSize(width, height));
    }

    @Filter
    protected void setLayer(SurfaceControl control, int z) {
      change(control, layer -> layer.z = z);
    }

    @Filter
    protected void setAlpha(SurfaceControl control, float alpha) {
      change(control, layer -> layer.alpha = alpha);
    }

    @Filter
    protected void setOpaque(SurfaceControl control, boolean opaque) {
      change(control, layer -> layer.opaque = opaque);
    }

    @Filter
    protected void setPosition(SurfaceControl control, float x, float y) {
      change(control, layer -> layer.x = x);
      change(control, layer -> layer.y = y);
    }

    @Filter(minSdk = 33)
    protected void setScale(SurfaceControl control, float x, float y) {
      change(control, layer -> layer.scaleX = x);
      change(control, layer -> layer.scaleY = y);
    }

    @Filter(minSdk = 33)
    protected void setCrop(SurfaceControl control, @Nullable Rect crop) {
      Rect copy = crop == null || crop.isEmpty() ? null : new Rect(crop);
      change(control, layer -> layer.crop = copy);
    }

    @Filter
    protected void setGeometry(SurfaceControl control, Rect source, Rect target, int orientation) {
      change(control, layer -> layer.unsupportedCall = "setGeometry");
    }

    @Filter(minSdk = 33)
    protected void setBufferTransform(SurfaceControl control, int transform) {
      change(control, layer -> layer.unsupportedCall = "setBufferTransform");
    }

    /** The shorter overloads call this one. */
    @Filter(minSdk = 33)
    protected void setBuffer(
        SurfaceControl control,
        @ClassName("android.hardware.HardwareBuffer") Object buffer,
        @ClassName("android.hardware.SyncFence") Object fence,
        Consumer<?> onRelease) {
      change(control, layer -> layer.unsupportedCall = "setBuffer");
    }
  }
}
