package dev.pinhole.internal.robolectric.gl;

import android.opengl.EGL14;
import android.opengl.EGLConfig;
import android.opengl.EGLContext;
import android.opengl.EGLDisplay;
import android.opengl.EGLObjectHandle;
import android.opengl.EGLSurface;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.robolectric.view.Windows;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowEGL14;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** One display with one configuration, eight bits to a colour. */
@Implements(className = "android.opengl.EGL14")
public class Egl14Shadow extends ShadowEGL14 {
  private record Current(EGLContext context, EGLSurface surface) {}

  private static final ThreadLocal<@Nullable Current> CURRENT = new ThreadLocal<>();
  private static final ThreadLocal<Integer> ERROR =
      ThreadLocal.withInitial(() -> EGL14.EGL_SUCCESS);

  @Implementation
  protected static void _nativeClassInit() {
    ReflectionHelpers.setStaticField(EGL14.class, "EGL_NO_DISPLAY", handle(EGLDisplay.class, 0));
    ReflectionHelpers.setStaticField(EGL14.class, "EGL_NO_CONTEXT", handle(EGLContext.class, 0));
    ReflectionHelpers.setStaticField(EGL14.class, "EGL_NO_SURFACE", handle(EGLSurface.class, 0));
  }

  @Implementation
  protected static EGLDisplay eglGetDisplay(int id) {
    return handle(EGLDisplay.class, 1);
  }

  @Implementation
  protected static String eglQueryString(EGLDisplay display, int name) {
    return switch (name) {
      case EGL14.EGL_VERSION -> "1.4 Pinhole";
      case EGL14.EGL_EXTENSIONS -> "EGL_ANDROID_presentation_time EGL_ANDROID_recordable";
      case EGL14.EGL_CLIENT_APIS -> "OpenGL_ES";
      default -> "Pinhole";
    };
  }

  @Implementation
  protected static EGLContext eglCreateContext(
      EGLDisplay display, EGLConfig config, EGLContext shared, int[] attributes, int offset) {
    return handle(
        EGLContext.class,
        GlObjects.add(
            new GlContext(attribute(attributes, offset, EGL14.EGL_CONTEXT_CLIENT_VERSION))));
  }

  @Implementation
  protected static boolean eglQueryContext(
      EGLDisplay display, EGLContext context, int name, int[] out, int offset) {
    return with(
        context,
        GlContext.class,
        EGL14.EGL_BAD_CONTEXT,
        found -> out[offset] = name == EGL14.EGL_CONTEXT_CLIENT_VERSION ? found.version : 0);
  }

  @Implementation
  protected static boolean eglDestroyContext(EGLDisplay display, EGLContext context) {
    return with(
        context,
        GlContext.class,
        EGL14.EGL_BAD_CONTEXT,
        found -> GlObjects.remove(nameOf(context)));
  }

  @Implementation
  protected static EGLSurface eglCreatePbufferSurface(
      EGLDisplay display, EGLConfig config, int[] attributes, int offset) {
    return handle(
        EGLSurface.class,
        GlObjects.add(
            Target.offScreen(
                attribute(attributes, offset, EGL14.EGL_WIDTH),
                attribute(attributes, offset, EGL14.EGL_HEIGHT))));
  }

  @Implementation
  protected static EGLSurface eglCreateWindowSurface(
      EGLDisplay display, EGLConfig config, Object window, int[] attributes, int offset) {
    BufferQueue queue = Windows.ofAny(window);
    try {
      return handle(EGLSurface.class, GlObjects.add(Target.on(queue)));
    } catch (StatusException e) {
      ERROR.set(queue.isAbandoned() ? EGL14.EGL_BAD_NATIVE_WINDOW : EGL14.EGL_BAD_ALLOC);
      return EGL14.EGL_NO_SURFACE;
    }
  }

  @Implementation
  protected static boolean eglQuerySurface(
      EGLDisplay display, EGLSurface surface, int name, int[] out, int offset) {
    return with(
        surface,
        found ->
            out[offset] =
                name == EGL14.EGL_WIDTH
                    ? found.size().width()
                    : name == EGL14.EGL_HEIGHT ? found.size().height() : 0);
  }

  @Implementation
  protected static boolean eglDestroySurface(EGLDisplay display, EGLSurface surface) {
    return with(
        surface,
        found -> {
          found.destroy();
          GlObjects.remove(nameOf(surface));
        });
  }

  @Implementation
  protected static boolean eglMakeCurrent(
      EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context) {
    if (nameOf(context) == 0) {
      return eglReleaseThread();
    }
    return (nameOf(draw) == 0 || with(draw, found -> {}))
        && with(
            context,
            GlContext.class,
            EGL14.EGL_BAD_CONTEXT,
            found -> {
              GlContext.makeCurrent(found, GlObjects.find(nameOf(draw), Target.class).orElse(null));
              CURRENT.set(new Current(context, draw));
            });
  }

  @Implementation
  protected static boolean eglReleaseThread() {
    GlContext.makeCurrent(null, null);
    CURRENT.remove();
    return true;
  }

  @Implementation
  protected static boolean eglTerminate(EGLDisplay display) {
    return true;
  }

  @Implementation
  protected static EGLContext eglGetCurrentContext() {
    Current current = CURRENT.get();
    return current == null ? EGL14.EGL_NO_CONTEXT : current.context;
  }

  @Implementation
  protected static EGLSurface eglGetCurrentSurface(int readOrDraw) {
    Current current = CURRENT.get();
    return current == null ? EGL14.EGL_NO_SURFACE : current.surface;
  }

  @Implementation
  protected static EGLDisplay eglGetCurrentDisplay() {
    return CURRENT.get() == null ? EGL14.EGL_NO_DISPLAY : eglGetDisplay(EGL14.EGL_DEFAULT_DISPLAY);
  }

  @Implementation
  protected static boolean eglSwapBuffers(EGLDisplay display, EGLSurface surface) {
    boolean shown = GlObjects.find(nameOf(surface), Target.class).filter(Target::swap).isPresent();
    if (!shown) {
      ERROR.set(EGL14.EGL_BAD_SURFACE);
    }
    return shown;
  }

  @Implementation
  protected static int eglGetError() {
    int error = ERROR.get();
    ERROR.remove();
    return error;
  }

  private static boolean with(EGLSurface surface, Consumer<Target> use) {
    return with(surface, Target.class, EGL14.EGL_BAD_SURFACE, use);
  }

  private static <T> boolean with(
      EGLObjectHandle handle, Class<T> type, int error, Consumer<T> use) {
    Optional<T> found = GlObjects.find(nameOf(handle), type);
    found.ifPresentOrElse(use, () -> ERROR.set(error));
    return found.isPresent();
  }

  private static int attribute(int[] list, int offset, int name) {
    for (int i = offset; i + 1 < list.length && list[i] != EGL14.EGL_NONE; i += 2) {
      if (list[i] == name) {
        return list[i + 1];
      }
    }
    return 1;
  }

  private static int nameOf(@Nullable EGLObjectHandle handle) {
    return handle == null ? 0 : (int) handle.getNativeHandle();
  }

  private static <T> T handle(Class<T> type, long name) {
    return ReflectionHelpers.callConstructor(type, ClassParameter.from(long.class, name));
  }

  /** The one extension that is offered. */
  @Implements(className = "android.opengl.EGLExt")
  public static class Extensions {
    @Implementation
    protected static boolean eglPresentationTimeANDROID(
        EGLDisplay display, EGLSurface surface, long nanos) {
      return with(surface, found -> found.setPresentationTime(nanos));
    }
  }
}
