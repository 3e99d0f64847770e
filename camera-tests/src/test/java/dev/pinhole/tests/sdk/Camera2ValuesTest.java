package dev.pinhole.tests.sdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.params.BlackLevelPattern;
import android.hardware.camera2.params.ColorSpaceTransform;
import android.hardware.camera2.params.MeteringRectangle;
import android.hardware.camera2.params.RggbChannelVector;
import android.util.Pair;
import android.util.Range;
import android.util.Rational;
import android.util.Size;
import android.util.SizeF;
import dev.pinhole.tests.support.Oracles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds keys and value classes against Google's own. */
class Camera2ValuesTest {
  @ParameterizedTest
  @ValueSource(classes = {CameraCharacteristics.class, CaptureRequest.class, CaptureResult.class})
  void everyKeyHasGooglesNameAndType(Class<?> owner) throws Exception {
    Class<?> googles = Oracles.newest().loadClass(owner.getName());
    for (Field field : owner.getDeclaredFields()) {
      if (Modifier.isPublic(field.getModifiers()) && !field.getName().equals("CREATOR")) {
        Field google = googles.getField(field.getName());
        assertEquals(
            Oracles.call(google.get(null), "getName"), Oracles.call(field.get(null), "getName"));
        assertEquals(
            google
                .getGenericType()
                .getTypeName()
                .replace("android.location.Location", "java.lang.Object"),
            field.getGenericType().getTypeName());
      }
    }
  }

  @Property(seed = "20261220", tries = 300)
  void rationalsAreGoogles(
      @ForAll @IntRange(min = -9, max = 9) int a,
      @ForAll @IntRange(min = -3, max = 3) int b,
      @ForAll @IntRange(min = -2, max = 2) int c,
      @ForAll @IntRange(min = -2, max = 2) int d)
      throws Exception {
    Object google = Oracles.make(Oracles.google(), "android.util.Rational", a, b);
    var ours = new Rational(a, b);
    for (String method :
        List.of(
            "toString",
            "hashCode",
            "intValue",
            "longValue",
            "floatValue",
            "getNumerator",
            "isZero",
            "isInfinite")) {
      assertEquals(Oracles.call(google, method), Oracles.call(ours, method), method);
    }
    assertEquals(
        Oracles.call(
            google, "compareTo", Oracles.make(Oracles.google(), "android.util.Rational", c, d)),
        ours.compareTo(new Rational(c, d)));
    assertEquals(ours, Rational.parseRational(ours.toString()));
  }

  @Test
  void valuesPrintAsGooglesDo() throws Exception {
    Map<Class<?>, Object[]> samples =
        Map.of(
            Size.class, new Object[] {4, 3},
            SizeF.class, new Object[] {4.5f, 3f},
            Range.class, new Object[] {1, 2},
            Pair.class, new Object[] {1, "b"},
            MeteringRectangle.class, new Object[] {1, 2, 3, 4, 5},
            RggbChannelVector.class, new Object[] {1f, 2f, 3f, 4f},
            BlackLevelPattern.class, new Object[] {new int[] {1, 2, 3, 4}},
            ColorSpaceTransform.class, new Object[] {IntStream.rangeClosed(1, 18).toArray()},
            CameraAccessException.class, new Object[] {4, "busy"});
    for (var sample : samples.entrySet()) {
      String name = sample.getKey().getName();
      assertEquals(
          Oracles.make(Oracles.google(), name, sample.getValue()).toString(),
          Oracles.make(getClass().getClassLoader(), name, sample.getValue()).toString());
    }
    for (int reason = 0; reason <= 5; reason++) {
      assertEquals(
          Oracles.make(Oracles.google(), CameraAccessException.class.getName(), reason).toString(),
          new CameraAccessException(reason).toString());
    }
  }

  @Test
  void rangesAndSizesDoTheirArithmetic() {
    Range<Integer> range = Range.create(2, 5);
    assertEquals(List.of(2, 3, 5), Stream.of(1, 3, 9).map(range::clamp).toList());
    assertEquals(Range.create(4, 5), range.intersect(4, 9));
    assertEquals(Range.create(2, 9), range.extend(9));
    assertThrows(IllegalArgumentException.class, () -> range.intersect(6, 7));
    assertEquals(new Size(3, -6), Size.parseSize("3*-6"));
    assertThrows(NumberFormatException.class, () -> SizeF.parseSizeF("3 by 4"));
    assertThrows(IllegalArgumentException.class, () -> new MeteringRectangle(-1, 0, 1, 1, 1));
  }
}
