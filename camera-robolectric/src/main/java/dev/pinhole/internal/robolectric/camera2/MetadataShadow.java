package dev.pinhole.internal.robolectric.camera2;

import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.impl.CameraMetadataNative;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowCameraMetadata;

/**
 * Keeps a {@code CameraMetadataNative}'s values in Pinhole's {@link Metadata}. Google's marshalers
 * and composite keys work on top.
 */
@Implements(
    className = "android.hardware.camera2.impl.CameraMetadataNative",
    minSdk = RobolectricHost.CAMERA2_SDK)
public class MetadataShadow {
  /** Google's classes keep a key's number for good, so the numbers outlive a test. */
  private static final List<String> TAGS = new ArrayList<>();

  private volatile Metadata values = Metadata.EMPTY;

  public static Metadata valuesOf(CameraMetadataNative metadata) {
    return shadowOf(metadata).values;
  }

  static CameraMetadataNative wrap(Metadata values) {
    var metadata = new CameraMetadataNative();
    shadowOf(metadata).values = values;
    return metadata;
  }

  /**
   * Adds the lists of keys, by number. A dump's keys that nothing here acts on are left out, since
   * Google's classes would offer them.
   */
  static CameraMetadataNative characteristics(Metadata camera) {
    Metadata.Builder shown =
        camera.toBuilder()
            .retain(name -> Tag.named(name) != null || !name.startsWith("android."))
            .set(
                "android.request.availableCharacteristicsKeys",
                tagsOf(camera.names()).asDoubleStream().toArray());
    for (Tag list : Tag.KEY_LISTS) {
      if (camera.has(list)) {
        shown.setInts(list, tagsOf(camera.keyNames(list)));
      }
    }
    for (Tag needed :
        List.of(Tag.SCALER_AVAILABLE_MIN_FRAME_DURATIONS, Tag.SCALER_AVAILABLE_STALL_DURATIONS)) {
      shown.set(needed, camera.doubles(needed));
    }
    return wrap(shown.build());
  }

  @Filter(order = Filter.Order.AFTER)
  protected void __constructor__(CameraMetadataNative other) {
    values = valuesOf(other);
  }

  @Filter
  protected void swap(CameraMetadataNative other) {
    Metadata own = values;
    values = valuesOf(other);
    shadowOf(other).values = own;
  }

  @Implementation
  protected static void update(CameraMetadataNative target, CameraMetadataNative source) {
    shadowOf(target).values = valuesOf(target).toBuilder().addAll(valuesOf(source)).build();
  }

  @Implementation
  protected static long nativeAllocate() {
    return 1;
  }

  @Implementation
  protected static long nativeAllocateCopy(long other) {
    return 1;
  }

  @Implementation
  protected int getEntryCount() {
    return values.names().size();
  }

  @Implementation
  protected boolean isEmpty() {
    return values.equals(Metadata.EMPTY);
  }

  @Implementation
  protected static synchronized int nativeGetTagFromKey(String name, long vendorId) {
    if (!TAGS.contains(name)) {
      TAGS.add(name);
    }
    return TAGS.indexOf(name);
  }

  @Implementation
  protected <T> @Nullable T getBase(CameraMetadataNative.Key<T> key) {
    checkKnown(key);
    return NativeValues.read(values, key);
  }

  @Implementation
  protected synchronized <T> void setBase(CameraMetadataNative.Key<T> key, @Nullable T value) {
    checkKnown(key);
    values = NativeValues.write(values.toBuilder(), key, value).build();
  }

  private void checkKnown(CameraMetadataNative.Key<?> key) {
    if (!key.getName().startsWith("android.") && !values.has(key.getName())) {
      throw new IllegalArgumentException("Could not find tag for key '" + key.getName() + "'");
    }
  }

  private static IntStream tagsOf(Set<String> names) {
    return names.stream().mapToInt(name -> nativeGetTagFromKey(name, 0));
  }

  private static MetadataShadow shadowOf(CameraMetadataNative metadata) {
    return Shadow.extract(metadata);
  }

  /** Robolectric's shadow, with the vendors' keys that it leaves out. */
  @Implements(
      className = "android.hardware.camera2.CameraMetadata",
      minSdk = RobolectricHost.CAMERA2_SDK)
  public static class Keys<K> extends ShadowCameraMetadata<K> {
    /** Static, because the subclasses have shadows that do not extend this one. */
    @Implementation(methodName = "getKeys")
    @SuppressWarnings("NonApiType") // It is Google's signature.
    protected static <K> ArrayList<K> getAllKeys(
        Class<?> type,
        Class<K> keyClass,
        @Nullable CameraMetadata<K> instance,
        int[] tags,
        boolean synthetic) {
      ArrayList<K> keys = new Keys<K>().getKeys(type, keyClass, instance, tags, synthetic);
      if (instance instanceof CameraCharacteristics) {
        valuesOf(instance.getNativeMetadata())
            .vendorKeys()
            .forEach(
                (name, holds) ->
                    keys.add(keyClass.cast(new CameraCharacteristics.Key<>(name, holds))));
      }
      return keys;
    }
  }
}
