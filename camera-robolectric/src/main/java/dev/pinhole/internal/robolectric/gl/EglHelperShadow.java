package dev.pinhole.internal.robolectric.gl;

import android.opengl.EGL14;
import android.opengl.EGLContext;
import android.opengl.EGLDisplay;
import android.opengl.EGLSurface;
import android.opengl.GLES20;
import android.opengl.GLSurfaceView;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Objects;
import javax.microedition.khronos.egl.EGLConfig;
import javax.microedition.khronos.opengles.GL;
import javax.microedition.khronos.opengles.GL11;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.util.ReflectionHelpers;

/**
 * Puts a {@code GLSurfaceView} on {@code EGL14}. Its own {@code EGL10} is in {@code javax}, which
 * Robolectric cannot shadow, so an app's factories and config chooser are not called.
 */
@Implements(className = "android.opengl.GLSurfaceView$EglHelper")
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class EglHelperShadow {
  @RealObject private Object helper;
  private final EGLDisplay display = EGL14.eglGetDisplay(EGL14.EGL_DEFAULT_DISPLAY);
  private EGLContext context = EGL14.EGL_NO_CONTEXT;
  private EGLSurface surface = EGL14.EGL_NO_SURFACE;

  @Implementation
  protected void start() {
    context =
        EGL14.eglCreateContext(
            display,
            null,
            EGL14.EGL_NO_CONTEXT,
            new int[] {EGL14.EGL_CONTEXT_CLIENT_VERSION, 2},
            0);
    ReflectionHelpers.setField(helper, "mEglConfig", new EGLConfig() {});
  }

  @Implementation
  protected boolean createSurface() {
    destroySurface();
    GLSurfaceView view =
        ReflectionHelpers.<WeakReference<GLSurfaceView>>getField(helper, "mGLSurfaceViewWeakRef")
            .get();
    if (view != null) {
      surface = EGL14.eglCreateWindowSurface(display, null, view, new int[0], 0);
    }
    return !surface.equals(EGL14.EGL_NO_SURFACE)
        && EGL14.eglMakeCurrent(display, surface, surface, context);
  }

  /** Of OpenGL ES 1, it has the calls that version 2 has too. */
  @Implementation
  protected GL createGL() {
    // Robolectric has a copy of GL to itself, which is not the one that GL11 extends.
    return (GL)
        Proxy.newProxyInstance(
            GL.class.getClassLoader(),
            new Class<?>[] {GL.class, GL11.class},
            (gl, method, arguments) -> {
              try {
                return method.getDeclaringClass() == Object.class
                    ? method.invoke(this, arguments)
                    : GLES20
                        .class
                        .getMethod(method.getName(), method.getParameterTypes())
                        .invoke(null, arguments);
              } catch (NoSuchMethodException e) {
                throw RobolectricHost.notEmulated(
                    "Pinhole has no OpenGL ES 1, and so no " + method.getName() + ".");
              } catch (InvocationTargetException e) {
                throw Objects.requireNonNull(e.getCause());
              }
            });
  }

  @Implementation
  protected int swap() {
    return EGL14.eglSwapBuffers(display, surface) ? EGL14.EGL_SUCCESS : EGL14.eglGetError();
  }

  @Implementation
  protected void destroySurface() {
    if (!surface.equals(EGL14.EGL_NO_SURFACE)) {
      EGL14.eglReleaseThread();
      EGL14.eglDestroySurface(display, surface);
      surface = EGL14.EGL_NO_SURFACE;
    }
  }

  @Implementation
  protected void finish() {
    EGL14.eglDestroyContext(display, context);
  }
}
