package dev.pinhole.robolectric.stories;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A class's public members, under names that are the same whoever's class it is: {@code
 * Camera$Area.new(Rect,int)}, {@code Rect.width()}, {@code Rect.left}.
 */
public final class Members {
  private Members() {}

  public static Set<String> namesIn(Class<?> type) {
    Set<String> names = new TreeSet<>(callsOf(type).keySet());
    names.addAll(fieldsOf(type).keySet());
    names.add(nameOf(type));
    return names;
  }

  /** An interface has none, since it has no code of its own. */
  public static Map<String, Executable> callsOf(Class<?> type) {
    Map<String, Executable> calls = new TreeMap<>();
    if (type.isInterface()) {
      return calls;
    }
    if (!Modifier.isAbstract(type.getModifiers())) {
      for (Constructor<?> constructor : type.getConstructors()) {
        calls.put(nameOf(type) + ".new" + parametersOf(constructor), constructor);
      }
    }
    boolean hasInstances =
        !calls.isEmpty()
            || Stream.of(type.getMethods())
                .anyMatch(method -> isAndroids(method) && !isStatic(method));
    for (Method method : type.getMethods()) {
      boolean ofEveryObject = List.of("equals", "toString").contains(method.getName());
      if (!method.isSynthetic() && (isAndroids(method) || (ofEveryObject && hasInstances))) {
        calls.put(nameOf(type) + "." + method.getName() + parametersOf(method), method);
      }
    }
    return calls;
  }

  static Map<String, Field> fieldsOf(Class<?> type) {
    Map<String, Field> fields = new TreeMap<>();
    Stream.of(type.getFields())
        .forEach(field -> fields.put(nameOf(type) + "." + field.getName(), field));
    return fields;
  }

  static String nameOf(Class<?> type) {
    return type.getName().replaceAll(".*\\.", "");
  }

  static boolean isStatic(Member member) {
    return Modifier.isStatic(member.getModifiers());
  }

  private static boolean isAndroids(Method method) {
    return method.getDeclaringClass().getName().startsWith("android.");
  }

  private static String parametersOf(Executable call) {
    return Stream.of(call.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(",", "(", ")"));
  }
}
