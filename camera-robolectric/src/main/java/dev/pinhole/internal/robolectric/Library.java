package dev.pinhole.internal.robolectric;

import dev.pinhole.internal.core.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A library that Pinhole reaches into by name. Robolectric passes over a shadow whose class or
 * method has gone, so this is how a test learns of that.
 *
 * @param marker a class that every version has
 * @param versionFile the resource that holds its version
 * @param tested versions such as "1.6", if finding every hook is not enough to trust another
 */
public record Library(
    String name, String marker, String versionFile, List<String> tested, List<Hook> hooks) {
  /**
   * Something that Pinhole needs to find.
   *
   * @param loss what differs from a phone if it is missing
   * @param places where versions keep it: {@code Class#field}, {@code Class#method}, or {@code
   *     Class#method(String,long)}
   */
  public record Hook(String loss, List<String> places) {
    public Hook(String loss, String... places) {
      this(loss, List.of(places));
    }

    private boolean isMissing() {
      return places.stream().noneMatch(Library::exists);
    }
  }

  /** Loads a class, if the app has it, and does not initialise it. */
  public static Optional<Class<?>> find(String className) {
    try {
      return Optional.of(Class.forName(className, false, Library.class.getClassLoader()));
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      return Optional.empty();
    }
  }

  /** What to tell the user. It is empty if the library is absent, or is one that Pinhole knows. */
  public Optional<String> warning() {
    if (Library.class.getResource("/" + marker.replace('.', '/') + ".class") == null) {
      return Optional.empty();
    }
    String version = version();
    String losses =
        hooks.stream()
            .filter(Hook::isMissing)
            .map(hook -> "\n  - " + hook.loss())
            .distinct()
            .collect(Collectors.joining());
    String opening = "Pinhole does not know " + name + " " + version + ". ";
    if (!losses.isEmpty()) {
      return Optional.of(opening + "This will differ from a phone:" + losses);
    }
    return tested.isEmpty() || tested.stream().anyMatch(known -> version.startsWith(known + "."))
        ? Optional.empty()
        : Optional.of(
            opening
                + "It is tested with "
                + String.join(", ", tested)
                + ". All its hooks are in place, but this version may keep other state from one"
                + " test to the next, or act differently when it detects Robolectric.");
  }

  public String version() {
    try (InputStream file = Library.class.getResourceAsStream("/" + versionFile)) {
      return file == null
          ? "(which does not give its version)"
          : Text.oneLine(new String(file.readAllBytes(), StandardCharsets.UTF_8).strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean exists(String place) {
    String[] parts = place.split("#", 2);
    return find(parts[0]).stream().flatMap(Library::membersOf).anyMatch(parts[1]::equals);
  }

  private static Stream<String> membersOf(Class<?> type) {
    return Stream.concat(
        Stream.of(type.getDeclaredFields()).map(field -> field.getName()),
        Stream.of(type.getDeclaredMethods())
            .flatMap(method -> Stream.of(method.getName(), signatureOf(method))));
  }

  private static String signatureOf(Method method) {
    return Stream.of(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(",", method.getName() + "(", ")"));
  }
}
