package dev.pinhole.tests.support;

import android.util.Log;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Reaches the third-party classes that the build puts in target/oracles, off the class path. */
public final class Oracles {
  public static final Path FOLDER = Path.of("target/oracles");

  private static final Map<String, ClassLoader> LOADERS = new HashMap<>();

  private Oracles() {}

  public static URL[] urls(String... jars) throws IOException {
    URL[] urls = new URL[jars.length];
    for (int i = 0; i < jars.length; i++) {
      urls[i] =
          (jars[i].endsWith(".aar") ? classesOf(jars[i]) : FOLDER.resolve(jars[i])).toUri().toURL();
    }
    return urls;
  }

  private static Path classesOf(String aar) throws IOException {
    try (var archive = FileSystems.newFileSystem(FOLDER.resolve(aar))) {
      return Files.copy(
          archive.getPath("classes.jar"),
          FOLDER.resolve(aar + ".jar"),
          StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Google's own classes at API 34. */
  public static ClassLoader google() throws IOException {
    return loaderOf("android-all.jar");
  }

  /** Google's own classes at the newest API level. */
  public static ClassLoader newest() throws IOException {
    return loaderOf("android-newest.jar");
  }

  private static synchronized ClassLoader loaderOf(String jar) throws IOException {
    if (!LOADERS.containsKey(jar)) {
      LOADERS.put(jar, new Googles(urls(jar)));
    }
    return LOADERS.get(jar);
  }

  /** Only {@code Log}, which is native there, is ours. */
  private static final class Googles extends URLClassLoader {
    private static final int JAVA_17 = 61;

    Googles(URL[] jars) {
      super(jars, ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (name.equals(Log.class.getName())) {
        return Log.class;
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = in.readAllBytes();
        bytes[7] = (byte) Math.min(bytes[7], JAVA_17); // The newest are built for a later Java.
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  public static Object make(ClassLoader loader, String className, Object... arguments)
      throws Exception {
    for (Constructor<?> constructor : loader.loadClass(className).getConstructors()) {
      if (fits(constructor, arguments)) {
        return constructor.newInstance(arguments);
      }
    }
    throw new NoSuchMethodException(className);
  }

  public static Object call(Object target, String name, Object... arguments) throws Exception {
    for (Method method : target.getClass().getMethods()) {
      if (method.getName().equals(name) && fits(method, arguments)) {
        return method.invoke(target, arguments);
      }
    }
    throw new NoSuchMethodException(name);
  }

  private static boolean fits(Executable member, Object[] arguments) {
    Class<?>[] types = member.getParameterTypes();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(
                i ->
                    arguments[i] == null
                        || MethodType.methodType(types[i])
                            .wrap()
                            .returnType()
                            .isInstance(arguments[i]));
  }
}
