package dev.pinhole.internal.robolectric.view;

import android.graphics.SurfaceTexture;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.jni.TextureConsumer;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.gl.GlObjects;
import java.lang.ref.WeakReference;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;
import org.robolectric.util.reflector.Static;

/** The native methods of Google's {@code SurfaceTexture}. */
@Implements(className = "android.graphics.SurfaceTexture")
public class SurfaceTextureShadow {
  private TextureConsumer consumer = new TextureConsumer(new BufferQueue(), true);

  private int textureName;

  BufferQueue queue() {
    return consumer.queue();
  }

  TextureConsumer consumer() {
    return consumer;
  }

  void standFor(BufferQueue queue) {
    consumer = new TextureConsumer(queue, false);
  }

  /** The texture is held strongly, so that no test depends on when the garbage collector runs. */
  @Implementation
  protected void nativeInit(
      boolean detached, int name, boolean singleBuffer, WeakReference<SurfaceTexture> self) {
    SurfaceTexture texture = self.get();
    consumer.setAttached(!detached);
    textureName = name;
    if (name != 0) {
      GlObjects.attach(name, consumer);
    }
    queue()
        .setFrameAvailableListener(
            frame ->
                RobolectricHost.get()
                    .platform()
                    .scheduler()
                    .postToBinderThread(
                        "onFrameAvailable",
                        () ->
                            Reflector.reflector(Events.class)
                                .postEventFromNative(new WeakReference<>(texture))));
  }

  @Implementation
  protected void nativeGetTransformMatrix(float[] matrix) {
    consumer.getTransformMatrix(matrix);
  }

  @Implementation
  protected long nativeGetTimestamp() {
    return consumer.getTimestamp();
  }

  @Implementation(minSdk = 33)
  protected int nativeGetDataSpace() {
    return consumer.getDataSpace();
  }

  @Implementation
  protected void nativeSetDefaultBufferSize(int width, int height) {
    consumer.setDefaultBufferSize(width, height);
  }

  @Implementation
  protected void nativeUpdateTexImage() {
    consumer.updateTexImage();
    GlObjects.bindExternal(textureName, consumer);
  }

  @Implementation
  protected void nativeReleaseTexImage() {
    consumer.releaseTexImage();
  }

  @Implementation
  protected int nativeDetachFromGLContext() {
    return consumer.setAttached(false) ? 0 : Status.INVALID_OPERATION.code();
  }

  @Implementation
  protected int nativeAttachToGLContext(int name) {
    if (!consumer.setAttached(true)) {
      return Status.INVALID_OPERATION.code();
    }
    textureName = name;
    GlObjects.bindExternal(name, consumer);
    return 0;
  }

  @Implementation
  protected void nativeRelease() {
    queue().abandon();
  }

  @Implementation
  protected boolean nativeIsReleased() {
    return queue().isAbandoned();
  }

  @ForType(className = "android.graphics.SurfaceTexture")
  interface Events {
    @Static
    void postEventFromNative(WeakReference<SurfaceTexture> texture);
  }
}
