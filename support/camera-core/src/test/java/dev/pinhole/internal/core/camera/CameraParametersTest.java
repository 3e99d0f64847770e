package dev.pinhole.internal.core.camera;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class CameraParametersTest {
  @Test
  void keysComeOutSorted() {
    assertEquals("a=1;b=2", CameraParameters.unflatten("b=2;a=1").flatten());
  }

  @Test
  void aKeyRunsToTheNextEqualsSignAndAValueToTheNextSemicolon() {
    assertEquals(
        Map.of("junk;a", "1=2", "b", ""), CameraParameters.unflatten("junk;a=1=2;b=;tail").asMap());
  }

  @Test
  void anEmptyValueReadsAsMissing() {
    assertNull(CameraParameters.unflatten("a=").get("a"));
  }

  @Test
  void separatorsInAKeyOrValueAreIgnored() {
    var parameters = CameraParameters.unflatten("a=1");
    assertEquals(parameters, parameters.with("a", "x;y").with("b=c", 1));
  }

  @Property(seed = "2")
  void anyTextSurvivesARoundTripAndEveryGetter(
      @ForAll @StringLength(max = 30) @Chars({'a', '=', ';', ',', '(', ')', 'x', '1', '-'})
          String text) {
    var parameters = CameraParameters.unflatten("a=" + text);
    assertEquals(parameters, CameraParameters.unflatten(parameters.flatten()));
    assertTrue(parameters.getAreas("a").stream().allMatch(Area::isValid));
    assertTrue(Double.isFinite(parameters.getDouble("a", 0)));
  }

  @Property(seed = "3")
  void areasReadBackAsWritten(@ForAll int left, @ForAll int top, @ForAll int weight) {
    var area = new Area(left, top, top, left, weight);
    assertEquals(List.of(area, area), ValueSyntax.areas(area + "," + area));
  }
}
