package dev.pinhole.internal.robolectric.gl;

import android.os.SystemClock;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.Producer;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.pixels.Composition;
import dev.pinhole.internal.robolectric.pixels.Layer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is drawn on: an EGL window or pixel buffer, or a texture. */
final class Target {
  private final @Nullable BufferQueue window;
  private final Size fixedSize;
  private Composition drawn;
  private @Nullable Long presentationTime;

  private Target(@Nullable BufferQueue window, Size size) {
    this.window = window;
    this.fixedSize = size;
    this.drawn = Composition.of(size, 0);
  }

  static Target offScreen(int width, int height) {
    return new Target(null, new Size(Math.max(1, width), Math.max(1, height)));
  }

  /** Throws a {@link StatusException} if the window is abandoned, or has a producer. */
  static Target on(BufferQueue window) {
    var target = new Target(window, window.wishes().size());
    window.connect(target);
    return target;
  }

  Size size() {
    return window == null ? fixedSize : window.wishes().size();
  }

  Composition drawn() {
    return drawn.resized(size());
  }

  void clear(int rgb) {
    drawn = Composition.of(size(), rgb);
  }

  void draw(Layer layer) {
    drawn = drawn().with(layer);
  }

  void setPresentationTime(long nanos) {
    presentationTime = nanos;
  }

  /** Returns false if the window is abandoned. */
  boolean swap() {
    if (window == null) {
      return true;
    } else if (window.isAbandoned() || RobolectricHost.find() == null) {
      return false;
    }
    new Producer(window)
        .postDrawn(
            drawn(),
            size(),
            Objects.requireNonNullElseGet(presentationTime, SystemClock::elapsedRealtimeNanos));
    presentationTime = null;
    clear(0);
    return true;
  }

  void destroy() {
    if (window != null) {
      window.disconnect(this);
    }
  }
}
