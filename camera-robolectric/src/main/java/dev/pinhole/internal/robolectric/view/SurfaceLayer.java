package dev.pinhole.internal.robolectric.view;

import android.graphics.Canvas;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.view.Surface;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * SurfaceFlinger's {@code Layer}: what a {@code SurfaceControl} controls. A {@code SurfaceView} has
 * one, and the app may hang its own below that. Each is placed in its parent's pixels.
 */
final class SurfaceLayer {
  private final List<SurfaceLayer> children = new CopyOnWriteArrayList<>();
  private @Nullable SurfaceLayer parent;
  private @Nullable SurfaceTexture texture;
  private int width;
  private int height;

  boolean visible;
  boolean opaque;
  int z;
  float x;
  float y;
  float scaleX = 1;
  float scaleY = 1;
  float alpha = 1;
  @Nullable Rect crop;

  /** A call that changed this layer in a way that is not emulated. */
  @Nullable String unsupportedCall;

  /** It is made when first asked for, as most layers are the system's and hold no picture. */
  SurfaceTexture texture() {
    if (texture == null) {
      texture = new SurfaceTexture(0);
      texture.setDefaultBufferSize(width, height);
    }
    return texture;
  }

  void connect(Surface surface) {
    Windows.connect(surface, Windows.of(texture()));
  }

  void setBufferSize(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
    if (texture != null) {
      texture.setDefaultBufferSize(width, height);
    }
  }

  void reparent(@Nullable SurfaceLayer newParent) {
    if (parent != null) {
      parent.children.remove(this);
    }
    parent = newParent;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  /** The queue of the uppermost layer that shows a frame, or else this one's. */
  BufferQueue uppermostQueue() {
    return inOrder()
        .filter(layer -> layer.visible)
        .map(layer -> layer == this ? Windows.of(texture()) : layer.uppermostQueue())
        .filter(queue -> queue.latestFrame() != null)
        .reduce((lower, upper) -> upper)
        .orElse(Windows.of(texture()));
  }

  /** Takes the display's {@code Surface.ROTATION_*}, and the parent's alpha. */
  void draw(Canvas canvas, int rotation, float inherited) {
    if (!visible) {
      return;
    } else if (unsupportedCall != null) {
      throw RobolectricHost.notEmulated(
          "A screenshot cannot show a SurfaceControl that was given " + unsupportedCall + ".");
    }
    int saved = canvas.save();
    canvas.translate(x, y);
    canvas.scale(scaleX, scaleY);
    if (crop != null) {
      canvas.clipRect(crop);
    }
    for (SurfaceLayer layer : inOrder().toList()) {
      if (layer != this) {
        layer.draw(canvas, rotation, alpha * inherited);
      } else if (texture != null) {
        Compositor.drawFrame(
            canvas, texture, new Rect(0, 0, width, height), rotation, opaque, alpha * inherited);
      }
    }
    canvas.restoreToCount(saved);
  }

  /** This layer and its children, from the bottom up. */
  private Stream<SurfaceLayer> inOrder() {
    return Stream.concat(Stream.of(this), children.stream())
        .sorted(Comparator.comparingInt(layer -> layer == this ? 0 : layer.z));
  }
}
