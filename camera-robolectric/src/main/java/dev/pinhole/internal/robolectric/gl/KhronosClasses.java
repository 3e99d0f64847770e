package dev.pinhole.internal.robolectric.gl;

import dev.pinhole.internal.robolectric.Library;
import java.util.stream.Stream;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/**
 * Android's {@code javax.microedition} classes, which every {@code GLSurfaceView} needs.
 * Robolectric takes {@code javax} from the class path, and the Android Gradle Plugin leaves it out
 * of there.
 */
public final class KhronosClasses {
  private static final String PACKAGE = "javax.microedition.khronos.";

  private KhronosClasses() {}

  /** If they are missing, has the sandbox define them from its own copy of Android. */
  public static void defineIfMissing() {
    if (Library.find(PACKAGE + "egl.EGL").isPresent()) {
      return;
    }
    // Each comes after what it extends. Robolectric itself defines GL.
    Stream.of(
            "egl.EGL",
            "egl.EGLConfig",
            "egl.EGLContext",
            "egl.EGLDisplay",
            "egl.EGLSurface",
            "egl.EGL10",
            "egl.EGL11",
            "opengles.GL10",
            "opengles.GL10Ext",
            "opengles.GL11",
            "opengles.GL11Ext",
            "opengles.GL11ExtensionPack")
        .forEach(
            name ->
                ReflectionHelpers.callInstanceMethod(
                    KhronosClasses.class.getClassLoader(),
                    "maybeInstrumentClass",
                    ClassParameter.from(String.class, PACKAGE + name)));
  }
}
