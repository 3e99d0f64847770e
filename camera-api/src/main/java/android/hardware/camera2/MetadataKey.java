package android.hardware.camera2;

import android.graphics.Rect;
import android.util.Rational;
import android.util.Size;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.metadata.Tag;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
              if (field.get(null) instanceof MetadataKey key && !key.later) {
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

  private static final Map<Class<?>, Tag.Type> VENDOR_TYPES =
      Map.ofEntries(
          Map.entry(Integer.class, Tag.Type.INT),
          Map.entry(Byte.class, Tag.Type.BYTE),
          Map.entry(Boolean.class, Tag.Type.BOOLEAN),
          Map.entry(Long.class, Tag.Type.LONG),
          Map.entry(Float.class, Tag.Type.FLOAT),
          Map.entry(byte[].class, Tag.Type.BYTES),
          Map.entry(int[].class, Tag.Type.INTS),
          Map.entry(long[].class, Tag.Type.LONGS),
          Map.entry(float[].class, Tag.Type.FLOATS),
          Map.entry(Rational.class, Tag.Type.RATIONAL),
          Map.entry(Size.class, Tag.Type.SIZE),
          Map.entry(Size[].class, Tag.Type.SIZES),
          Map.entry(Rect.class, Tag.Type.RECT));

  private final String name;
  private final Class<?> type;

  /** Whether this is one of the SDK's keys from after Android 14, which have no tag. */
  final boolean later;

  MetadataKey(String laterName) {
    this(laterName, Object.class, true);
  }

  MetadataKey(String name, Class<?> type) {
    this(name, type, false);
  }

  private MetadataKey(String name, Class<?> type, boolean later) {
    this.later = later;
    this.name = Objects.requireNonNull(name, "Key needs a valid name");
    this.type = Objects.requireNonNull(type, "Type needs to be non-null");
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

  /** For a vendor's key, which has no tag: what the app says that it holds. */
  final Tag.Type declaredType() {
    return Checks.given(
        VENDOR_TYPES.get(MethodType.methodType(type).wrap().returnType()),
        "Could not find marshaler that matches the requested type reference " + type);
  }

  /** Throws for a vendor's key. */
  final Tag tag() {
    Tag tag = Tag.named(name);
    if (tag == null) {
      throw new IllegalArgumentException("Could not find tag for key '" + name + "'");
    }
    return tag;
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
