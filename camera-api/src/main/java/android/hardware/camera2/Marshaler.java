package android.hardware.camera2;

import android.graphics.Point;
import android.graphics.Rect;
import android.hardware.camera2.params.BlackLevelPattern;
import android.hardware.camera2.params.ColorSpaceTransform;
import android.hardware.camera2.params.MeteringRectangle;
import android.hardware.camera2.params.RggbChannelVector;
import android.util.Pair;
import android.util.Range;
import android.util.Rational;
import android.util.Size;
import android.util.SizeF;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import java.lang.reflect.Array;
import java.nio.BufferUnderflowException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a tag's row of numbers into the Java value of its {@link Tag.Type}, and back. */
final class Marshaler {
  private Marshaler() {}

  /** Null if the key is absent. Throws, as a phone does, if it is there but has too few numbers. */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // A test holds each key's type against its tag's.
  static <T> @Nullable T read(Metadata metadata, MetadataKey key) {
    if (key.later) {
      return null;
    }
    boolean vendors = Tag.named(key.getName()) == null && metadata.has(key.getName());
    if (!vendors && !CompositeKeys.isIn(metadata, key.tag())) {
      return null;
    }
    Tag.Type type = vendors ? key.declaredType() : key.tag().type();
    try {
      return (T)
          switch (type) {
            case COMPOSITE -> CompositeKeys.read(metadata, key.tag());
            case STRING -> metadata.text(key.getName());
            default -> unmarshal(type, Objects.requireNonNull(metadata.numbers(key.getName())));
          };
    } catch (ArrayIndexOutOfBoundsException e) {
      throw (BufferUnderflowException) new BufferUnderflowException().initCause(e);
    }
  }

  private static Object unmarshal(Tag.Type type, double[] row) {
    int[] ints = Arrays.stream(row).mapToInt(number -> (int) number).toArray();
    return switch (type) {
      case INT -> (Object) (int) row[0];
      case BYTE -> (Object) (byte) row[0];
      case LONG -> (Object) (long) row[0];
      case FLOAT -> (Object) (float) row[0];
      case BOOLEAN -> row[0] != 0;

      case INTS -> ints;
      case LONGS -> Arrays.stream(row).mapToLong(number -> (long) number).toArray();
      case FLOATS -> floats(row);
      case BOOLEANS -> booleans(row);
      case INT_RANGE -> new Range<>((int) row[0], (int) row[1]);
      case INT_RANGES ->
          Metadata.rows(ints, 2).stream()
              .map(ends -> new Range<>(ends[0], ends[1]))
              .toArray(Range<?>[]::new);
      case LONG_RANGE -> new Range<>((long) row[0], (long) row[1]);
      case FLOAT_RANGE -> new Range<>((float) row[0], (float) row[1]);
      case RATIONAL -> new Rational((int) row[0], (int) row[1]);
      case RATIONALS ->
          Metadata.rows(ints, 2).stream()
              .map(n -> new Rational(n[0], n[1]))
              .toArray(Rational[]::new);
      case SIZE -> new Size((int) row[0], (int) row[1]);
      case SIZES ->
          Metadata.rows(ints, 2).stream().map(n -> new Size(n[0], n[1])).toArray(Size[]::new);
      case SIZE_F -> new SizeF((float) row[0], (float) row[1]);
      case RECT -> rect(ints);
      case RECTS -> Metadata.rows(ints, 4).stream().map(Marshaler::rect).toArray(Rect[]::new);
      case REGIONS ->
          Metadata.rows(ints, 5).stream()
              .map(n -> new MeteringRectangle(new Rect(n[0], n[1], n[2], n[3]), n[4]))
              .toArray(MeteringRectangle[]::new);
      case POINTS ->
          Metadata.rows(ints, 2).stream().map(n -> new Point(n[0], n[1])).toArray(Point[]::new);
      case RGGB ->
          new RggbChannelVector((float) row[0], (float) row[1], (float) row[2], (float) row[3]);
      case COLOR_TRANSFORM -> new ColorSpaceTransform(ints);
      case BLACK_LEVELS -> new BlackLevelPattern(ints);
      case FLOAT_PAIR -> new Pair<>((float) row[0], (float) row[1]);
      case DOUBLE_PAIRS ->
          IntStream.range(0, row.length / 2)
              .mapToObj(i -> new Pair<>(row[2 * i], row[2 * i + 1]))
              .toArray(Pair<?, ?>[]::new);
      case BYTES -> bytes(ints);
      case STRING, COMPOSITE -> throw new AssertionError(type + " has no numbers");
    };
  }

  /** Null removes the tag. */
  static void write(Metadata.Builder out, Tag tag, @Nullable Object value) {
    if (tag.type() == Tag.Type.COMPOSITE) {
      CompositeKeys.write(out, tag, value);
    } else if (value == null) {
      out.remove(tag.keyName());
    } else {
      out.set(tag, numbers(value).toArray());
    }
  }

  /** Covers the types that a request's keys have. */
  static DoubleStream numbers(Object value) {
    if (value instanceof Rational fraction) {
      return DoubleStream.of(fraction.getNumerator(), fraction.getDenominator());
    } else if (value instanceof Number number) {
      return DoubleStream.of(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      return DoubleStream.of(flag ? 1 : 0);
    } else if (value instanceof Range<?> range) {
      return DoubleStream.concat(numbers(range.getLower()), numbers(range.getUpper()));
    } else if (value instanceof Size size) {
      return DoubleStream.of(size.getWidth(), size.getHeight());
    } else if (value instanceof Rect rect) {
      return DoubleStream.of(rect.left, rect.top, rect.width(), rect.height());
    } else if (value instanceof MeteringRectangle region) {
      Rect rect = region.getRect();
      return DoubleStream.of(
          rect.left, rect.top, rect.right, rect.bottom, region.getMeteringWeight());
    } else if (value instanceof RggbChannelVector gains) {
      return IntStream.range(0, RggbChannelVector.COUNT).mapToDouble(gains::getComponent);
    } else if (value instanceof ColorSpaceTransform matrix) {
      return IntStream.range(0, 9)
          .boxed()
          .flatMapToDouble(i -> numbers(matrix.getElement(i % 3, i / 3)));
    }
    Checks.argument(
        value.getClass().isArray(),
        "Could not find marshaler that matches the requested type reference " + value.getClass());
    return IntStream.range(0, Array.getLength(value))
        .boxed()
        .flatMapToDouble(i -> numbers(Array.get(value, i)));
  }

  static float[] floats(double[] row) {
    float[] floats = new float[row.length];
    for (int i = 0; i < row.length; i++) {
      floats[i] = (float) row[i];
    }
    return floats;
  }

  private static byte[] bytes(int[] numbers) {
    byte[] bytes = new byte[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      bytes[i] = (byte) numbers[i];
    }
    return bytes;
  }

  private static boolean[] booleans(double[] row) {
    boolean[] flags = new boolean[row.length];
    for (int i = 0; i < row.length; i++) {
      flags[i] = row[i] != 0;
    }
    return flags;
  }

  private static Rect rect(int[] n) {
    return new Rect(n[0], n[1], n[0] + n[2], n[1] + n[3]);
  }
}
