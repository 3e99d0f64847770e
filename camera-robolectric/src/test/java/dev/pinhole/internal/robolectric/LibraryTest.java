package dev.pinhole.internal.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import dev.pinhole.internal.robolectric.Library.Hook;
import java.util.List;
import java.util.Optional;
import org.junit.Test;

/** JUnit plays the library here, at the version in made-up.version. */
public class LibraryTest {
  private static final Hook FOUND =
      new Hook("nothing", "org.junit.Gone#fail", "org.junit.Assert#fail(String)");

  private static Optional<String> warning(String marker, String tested, Hook... hooks) {
    return new Library("Lib", marker, "made-up.version", List.of(tested), List.of(hooks)).warning();
  }

  @Test
  public void aKnownOrAbsentLibraryGetsNoWarning() {
    assertEquals(Optional.empty(), warning("org.junit.Test", "9.1", FOUND));
    assertEquals(Optional.empty(), warning("org.junit.Gone", "1.0", new Hook("all", "a.B#c")));
  }

  @Test
  public void eachMissingHookSaysWhatWillDiffer() {
    assertEquals(
        Optional.of(
            "Pinhole does not know Lib 9.1.0. This will differ from a phone:\n  - size\n  - zoom"),
        warning(
            "org.junit.Test",
            "9.1",
            FOUND,
            new Hook("size", "org.junit.Gone#fail"),
            new Hook("zoom", "org.junit.Assert#fail(int)")));
  }

  @Test
  public void anUntestedVersionIsNamedThoughEveryHookIsFound() {
    String warning = warning("org.junit.Test", "9.0", FOUND).orElseThrow();

    assertTrue(
        warning, warning.startsWith("Pinhole does not know Lib 9.1.0. It is tested with 9.0."));
  }
}
