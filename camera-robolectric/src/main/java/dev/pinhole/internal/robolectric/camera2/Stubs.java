package dev.pinhole.internal.robolectric.camera2;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robolectric.util.ReflectionHelpers;

/**
 * Fits one class to a binder interface that gains parameters with each SDK level. A call goes to
 * the public method of its name, which takes the leading arguments that it wants.
 */
final class Stubs {
  private Stubs() {}

  /**
   * A call that the target has no method for does nothing, as in the interface's {@code Default}.
   */
  static <T> T of(Class<T> type, Object target) {
    Map<String, Method> methods =
        Stream.of(target.getClass().getMethods())
            .filter(method -> method.getDeclaringClass() == target.getClass())
            .collect(Collectors.toMap(Method::getName, method -> method));
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (stub, called, arguments) -> {
              Method method = methods.get(called.getName());
              if (called.getDeclaringClass() == Object.class) {
                return called.getName().equals("equals")
                    ? (Object) (stub == arguments[0])
                    : called.invoke(target);
              } else if (method == null) {
                return ReflectionHelpers.defaultValueForType(called.getReturnType().getName());
              }
              try {
                return method.invoke(
                    target,
                    arguments == null
                        ? null
                        : Arrays.copyOf(arguments, method.getParameterCount()));
              } catch (InvocationTargetException e) {
                throw Objects.requireNonNull(e.getCause());
              }
            }));
  }
}
