package dev.pinhole.internal.robolectric.camera2;

import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.marshal.MarshalRegistry;
import android.hardware.camera2.marshal.Marshaler;
import android.hardware.camera2.params.ColorSpaceTransform;
import android.hardware.camera2.params.RggbChannelVector;
import android.hardware.camera2.params.StreamConfigurationDuration;
import android.hardware.camera2.utils.TypeReference;
import android.util.Rational;
import android.util.SizeF;
import dev.pinhole.internal.core.metadata.Metadata;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Between Pinhole's rows of numbers and the native bytes that Google's marshalers work on. */
final class NativeValues {
  private static final Map<Class<?>, Integer> NATIVE_TYPES =
      Map.of(
          Byte.class, CameraMetadataNative.TYPE_BYTE,
          Boolean.class, CameraMetadataNative.TYPE_BYTE,
          Long.class, CameraMetadataNative.TYPE_INT64,
          StreamConfigurationDuration.class, CameraMetadataNative.TYPE_INT64,
          Float.class, CameraMetadataNative.TYPE_FLOAT,
          SizeF.class, CameraMetadataNative.TYPE_FLOAT,
          RggbChannelVector.class, CameraMetadataNative.TYPE_FLOAT,
          Double.class, CameraMetadataNative.TYPE_DOUBLE,
          Rational.class, CameraMetadataNative.TYPE_RATIONAL,
          ColorSpaceTransform.class, CameraMetadataNative.TYPE_RATIONAL);

  private NativeValues() {}

  static <T> @Nullable T read(Metadata values, CameraMetadataNative.Key<T> key) {
    if (key.getType() == String.class) {
      return key.getType().cast(values.text(key.getName()));
    }
    double[] row = values.numbers(key.getName());
    if (row == null) {
      return null;
    }
    int type = nativeTypeOf(key.getTypeReference());
    ByteBuffer bytes = ByteBuffer.allocate(row.length * Long.BYTES).order(ByteOrder.nativeOrder());
    for (double number : row) {
      switch (type) {
        case CameraMetadataNative.TYPE_BYTE -> bytes.put((byte) number);
        case CameraMetadataNative.TYPE_INT64 -> bytes.putLong((long) number);
        case CameraMetadataNative.TYPE_FLOAT -> bytes.putFloat((float) number);
        case CameraMetadataNative.TYPE_DOUBLE -> bytes.putDouble(number);
        default -> bytes.putInt((int) number);
      }
    }
    return MarshalRegistry.getMarshaler(key.getTypeReference(), type).unmarshal(bytes.flip());
  }

  /** Null removes the key. */
  static <T> Metadata.Builder write(
      Metadata.Builder out, CameraMetadataNative.Key<T> key, @Nullable T value) {
    if (value == null) {
      return out.remove(key.getName());
    } else if (value instanceof String text) {
      return out.setText(key.getName(), text);
    }
    int type = nativeTypeOf(key.getTypeReference());
    Marshaler<T> marshaler = MarshalRegistry.getMarshaler(key.getTypeReference(), type);
    ByteBuffer bytes =
        ByteBuffer.allocate(marshaler.calculateMarshalSize(value)).order(ByteOrder.nativeOrder());
    marshaler.marshal(value, bytes);
    DoubleStream.Builder row = DoubleStream.builder();
    for (bytes.flip(); bytes.hasRemaining(); ) {
      row.add(
          switch (type) {
            case CameraMetadataNative.TYPE_BYTE -> bytes.get();
            case CameraMetadataNative.TYPE_INT64 -> (double) bytes.getLong();
            case CameraMetadataNative.TYPE_FLOAT -> bytes.getFloat();
            case CameraMetadataNative.TYPE_DOUBLE -> bytes.getDouble();
            default -> (double) bytes.getInt();
          });
    }
    return out.set(key.getName(), row.build().toArray());
  }

  /** Arrays, ranges and pairs have the type of their elements. */
  private static int nativeTypeOf(TypeReference<?> type) {
    if (type.getComponentType() != null) {
      return nativeTypeOf(type.getComponentType());
    } else if (type.getType() instanceof ParameterizedType generic) {
      return nativeTypeOf(
          TypeReference.createSpecializedTypeReference(generic.getActualTypeArguments()[0]));
    }
    Class<?> boxed = MethodType.methodType(type.getRawType()).wrap().returnType();
    return NATIVE_TYPES.getOrDefault(boxed, CameraMetadataNative.TYPE_INT32);
  }
}
