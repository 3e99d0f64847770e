package dev.pinhole.tests;

import android.util.Log;
import java.io.IOException;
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
import java.util.stream.IntStream;

/** Reaches the third-party classes that the build puts in target/oracles, off the class path. */
final class Oracles {
  static final Path FOLDER = Path.of("target/oracles");

  private static ClassLoader google;

  private Oracles() {}

  static URL[] urls(String... jars) throws IOException {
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

  /** Google's own classes at API 34. Only {@code Log}, which is native there, is ours. */
  static synchronized ClassLoader google() throws IOException {
    if (google == null) {
      google =
          new URLClassLoader(urls("android-all.jar"), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
              return name.equals(Log.class.getName()) ? Log.class : super.findClass(name);
            }
          };
    }
    return google;
  }

  static Object make(ClassLoader loader, String className, Object... arguments) throws Exception {
    for (Constructor<?> constructor : loader.loadClass(className).getConstructors()) {
      if (fits(constructor, arguments)) {
        return constructor.newInstance(arguments);
      }
    }
    throw new NoSuchMethodException(className);
  }

  static Object call(Object target, String name, Object... arguments) throws Exception {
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
