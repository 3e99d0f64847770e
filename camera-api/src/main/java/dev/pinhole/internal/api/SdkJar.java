package dev.pinhole.internal.api;

import dev.pinhole.internal.core.BuildIdentity;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The SDK jar that stands behind ours on the class path, if one does. A test that starts no
 * emulator was written for that jar, so it gets that jar's answer wherever that is not an
 * exception.
 *
 * <p>What kind of jar it is comes from trying its own {@code Handler}. In android.jar everything
 * throws; in the Android Gradle Plugin's mockable jar constructors do not; and under {@code
 * returnDefaultValues} nothing does.
 */
public final class SdkJar {
  private static final String HANDLER = "android.os.Handler";
  private static final Behind BEHIND = new Behind();
  private static final @Nullable Object ITS_HANDLER = newHandler();
  private static final boolean QUIET_METHODS = ITS_HANDLER != null && givesDefaults(ITS_HANDLER);

  /** Whether methods give that jar's default values just now. See {@link YieldsToSdkJar}. */
  @SuppressWarnings("NonFinalStaticField") // A call here would be a stop for every Step Into.
  public static volatile boolean answering;

  private static volatile boolean constructing;

  static {
    if (ITS_HANDLER != null) {
      Consumer<@Nullable Map<String, String>> follow =
          phone -> {
            constructing = phone == null;
            answering = phone == null && QUIET_METHODS;
          };
      BuildIdentity.watch(follow);
    }
  }

  private SdkJar() {}

  /** Whether a constructor must now take anything and need nothing, as that jar's does. */
  public static boolean isConstructing() {
    return constructing;
  }

  /** The public fields of its class of this name. Null if there is none, or reading them throws. */
  static Field @Nullable [] fieldsOf(String className) {
    try {
      return Class.forName(className, true, BEHIND).getFields();
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  private static @Nullable Object newHandler() {
    try {
      return BEHIND.loadClass(HANDLER).getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      return null;
    }
  }

  private static boolean givesDefaults(Object handler) {
    try {
      return handler.getClass().getMethod("getLooper").invoke(handler) == null;
    } catch (ReflectiveOperationException | LinkageError e) {
      return false;
    }
  }

  /** Loads the last copy of each class on the class path, unless that is ours. */
  private static final class Behind extends ClassLoader {
    private static final ClassLoader CLASS_PATH = SdkJar.class.getClassLoader();

    private final boolean present = copiesOf(HANDLER).size() > 1;

    Behind() {
      super(ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      List<URL> copies = present && name.startsWith("android.") ? copiesOf(name) : List.of();
      if (copies.isEmpty()) {
        throw new ClassNotFoundException(name);
      }
      try (InputStream in = copies.get(copies.size() - 1).openStream()) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }

    private static List<URL> copiesOf(String name) {
      try {
        return Collections.list(CLASS_PATH.getResources(name.replace('.', '/') + ".class"));
      } catch (IOException e) {
        return List.of();
      }
    }
  }
}
