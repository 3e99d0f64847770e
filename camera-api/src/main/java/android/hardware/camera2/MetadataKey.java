package android.hardware.camera2;

import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.metadata.Tag;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the three kinds of key share. A key is known by its name, from which its {@link Tag}
 * follows.
 */
abstract class MetadataKey {
  private static final ClassValue<List<MetadataKey>> DECLARED =
      new ClassValue<>() {
        @Override
        protected List<MetadataKey> computeValue(Class<?> owner) {
          List<MetadataKey> keys = new ArrayList<>();
          for (Field field : owner.getFields()) {
            try {
              if (field.get(null) instanceof MetadataKey key) {
                keys.add(key);
              }
            } catch (IllegalAccessException e) {
              throw new LinkageError(field + " is public", e);
            }
          }
          keys.sort(Comparator.comparing(MetadataKey::getName));
          return keys;
        }
      };

  private final String name;

  MetadataKey(String name) {
    this.name = Objects.requireNonNull(name, "Key needs a valid name");
  }

  /** The key constants of a class whose tags pass a test, in the order of their names. */
  @SuppressWarnings("unchecked") // Each class declares keys of its own kind only.
  static <K extends MetadataKey> List<K> declaredIn(
      Class<? extends CameraMetadata<K>> owner, Predicate<Tag> test) {
    return (List<K>) DECLARED.get(owner).stream().filter(key -> test.test(key.tag())).toList();
  }

  public String getName() {
    return name;
  }

  /** No emulated camera has vendor keys. */
  final Tag tag() {
    return Checks.given(Tag.named(name), "Could not find tag for key '" + name + "'");
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // A request's key is not the result's key of the same name.
  public boolean equals(@Nullable Object other) {
    return other != null
        && other.getClass() == getClass()
        && name.equals(((MetadataKey) other).name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return getClass().getEnclosingClass().getSimpleName() + ".Key(" + name + ")";
  }
}
