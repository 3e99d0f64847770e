package dev.pinhole.internal.api;

import dev.pinhole.internal.core.BuildIdentity;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the fields of {@code Build} or {@code Build.VERSION} up to date. While no emulator runs
 * they are the {@link SdkJar}'s, or whatever a test has put in their place.
 */
public final class BuildFields implements Consumer<@Nullable Map<String, String>> {
  private final Class<?> owner;
  private final Consumer<Map<String, String>> identify;
  private final Field @Nullable [] sdks;
  private final Map<Field, @Nullable Object> putAside = new HashMap<>();

  private BuildFields(Class<?> owner, Consumer<Map<String, String>> identify) {
    this.owner = owner;
    this.identify = identify;
    this.sdks = SdkJar.fieldsOf(owner.getName());
  }

  /** {@code identify} sets every field that is not final, from those that a profile gives. */
  public static void follow(Class<?> owner, Consumer<Map<String, String>> identify) {
    var fields = new BuildFields(owner, identify);
    fields.copySdks();
    BuildIdentity.watch(fields);
  }

  @Override
  public void accept(@Nullable Map<String, String> phone) {
    if (sdks == null) {
      identify.accept(phone == null ? Map.of() : phone);
    } else if (phone == null) {
      putAside.forEach(BuildFields::set);
      putAside.clear();
    } else {
      if (putAside.isEmpty()) {
        for (Field field : owner.getFields()) {
          putAside.put(field, get(field));
        }
      }
      identify.accept(phone);
    }
  }

  private void copySdks() {
    for (Field theirs : sdks == null ? new Field[0] : sdks) {
      for (Field ours : owner.getFields()) {
        if (ours.getName().equals(theirs.getName())) {
          set(ours, get(theirs));
        }
      }
    }
  }

  private static @Nullable Object get(Field field) {
    try {
      return field.get(null);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " is public", e);
    }
  }

  private static void set(Field field, @Nullable Object value) {
    try {
      if (!Modifier.isFinal(field.getModifiers())) {
        field.set(null, value);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " is public", e);
    }
  }
}
