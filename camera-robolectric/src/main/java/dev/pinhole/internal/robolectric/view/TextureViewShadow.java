package dev.pinhole.internal.robolectric.view;

import android.graphics.Bitmap;
import android.graphics.SurfaceTexture;
import android.view.TextureView;
import android.view.View;
import dev.pinhole.internal.raster.ShownFrame;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowTextureView;
import org.robolectric.util.ReflectionHelpers;

/** A {@code TextureView} that gets its texture when it first shows. Google's code does the rest. */
@Implements(className = "android.view.TextureView")
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class TextureViewShadow extends ShadowTextureView {
  @RealObject private TextureView view;

  /** Whether the view's next drawing is to leave the canvas as the compositor has painted it. */
  boolean composited;

  /** Drawn in software, a view with a layer would cover its picture with an empty bitmap. */
  @Implementation
  @Override
  protected int getLayerType() {
    boolean skip = composited;
    composited = false;
    return skip ? View.LAYER_TYPE_NONE : View.LAYER_TYPE_HARDWARE;
  }

  @Filter(order = Filter.Order.AFTER)
  protected void onAttachedToWindow() {
    OnScreen.watch(view, this::update);
  }

  @Filter(order = Filter.Order.AFTER)
  protected void setSurfaceTexture(SurfaceTexture texture) {
    view.post(() -> update(view.isShown()));
  }

  @Implementation
  protected @Nullable Bitmap getBitmap(@Nullable Bitmap bitmap) {
    SurfaceTexture texture = view.getSurfaceTexture();
    if (bitmap != null && texture != null && Windows.of(texture).latestFrame() != null) {
      Windows.draw(ShownFrame.of(Windows.of(texture)), bitmap);
    }
    return bitmap;
  }

  /** On this SDK level alone, Google's method does nothing for a view that was never drawn. */
  @Implementation(maxSdk = 24)
  protected void destroySurface() {
    SurfaceTexture texture = view.getSurfaceTexture();
    TextureView.SurfaceTextureListener listener = view.getSurfaceTextureListener();
    if (texture != null && (listener == null || listener.onSurfaceTextureDestroyed(texture))) {
      texture.release();
    }
    ReflectionHelpers.setField(TextureView.class, view, "mSurface", null);
  }

  private void update(boolean shows) {
    if (!shows) {
      return;
    }
    boolean isNew = !view.isAvailable();
    SurfaceTexture texture =
        isNew ? new SurfaceTexture(false) : Objects.requireNonNull(view.getSurfaceTexture());
    texture.setOnFrameAvailableListener(this::onFrameAvailable, view.getHandler());
    if (isNew) {
      ReflectionHelpers.setField(TextureView.class, view, "mSurface", texture);
      texture.setDefaultBufferSize(view.getWidth(), view.getHeight());
      TextureView.SurfaceTextureListener listener = view.getSurfaceTextureListener();
      if (listener != null) {
        listener.onSurfaceTextureAvailable(texture, view.getWidth(), view.getHeight());
      }
    }
  }

  private void onFrameAvailable(SurfaceTexture texture) {
    TextureView.SurfaceTextureListener listener = view.getSurfaceTextureListener();
    if (texture == view.getSurfaceTexture()) {
      Shadow.<SurfaceTextureShadow>extract(texture).consumer().latch();
      if (listener != null) {
        listener.onSurfaceTextureUpdated(texture);
      }
    }
  }
}
