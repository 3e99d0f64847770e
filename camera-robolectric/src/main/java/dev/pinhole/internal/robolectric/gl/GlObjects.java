package dev.pinhole.internal.robolectric.gl;

import dev.pinhole.internal.jni.TextureConsumer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The named objects of EGL and OpenGL. All contexts share them. Safe on any thread. */
public final class GlObjects {
  private static final Map<Integer, Object> ALL = new ConcurrentHashMap<>();
  private static final AtomicInteger NAMES = new AtomicInteger(1000);

  private GlObjects() {}

  /** Lets go of what a test left behind. */
  public static void clear() {
    ALL.clear();
    GlContext.makeCurrent(null, null);
  }

  public static void attach(int name, TextureConsumer texture) {
    ALL.put(name, texture);
  }

  /** {@code updateTexImage} also binds its texture. */
  public static void bindExternal(int name, TextureConsumer texture) {
    attach(name, texture);
    GlContext.current().bindTexture(name);
  }

  static int newName() {
    return NAMES.incrementAndGet();
  }

  static int add(Object object) {
    int name = newName();
    ALL.put(name, object);
    return name;
  }

  static void put(int name, Object object) {
    ALL.put(name, object);
  }

  static void remove(int name) {
    ALL.remove(name);
  }

  static <T> Optional<T> find(int name, Class<T> type) {
    return Optional.ofNullable(ALL.get(name)).filter(type::isInstance).map(type::cast);
  }
}
