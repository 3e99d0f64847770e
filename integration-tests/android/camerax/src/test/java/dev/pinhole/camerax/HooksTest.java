package dev.pinhole.camerax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.internal.robolectric.Libraries;
import dev.pinhole.internal.robolectric.Library;
import dev.pinhole.internal.robolectric.camerax.CameraXProcess;
import dev.pinhole.internal.robolectric.camerax.FingerprintRewriter;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.util.ReflectionHelpers;

/** Holds the names that Pinhole knows against this version's jars. */
@RunWith(RobolectricTestRunner.class)
public class HooksTest extends OnCameraX {
  @Test
  public void thisVersionIsKnown() {
    assertEquals(List.of(), Libraries.warnOnce());
    assertTrue(CameraXProcess.LIBRARY.version().matches("1\\.\\d\\.\\d"));
  }

  @Test
  public void everyClassThatLooksForRobolectricIsRewritten() throws IOException {
    List<String> readers =
        classes((name, bytes) -> bytes.contains("FINGERPRINT") && bytes.contains("robolectric"));

    assertFalse(readers.isEmpty());
    assertTrue(readers.toString(), FingerprintRewriter.CLASSES.containsAll(readers));
  }

  @Test
  public void everyListOfQuirksIsStartedAgain() throws IOException {
    List<String> lists = classes((name, bytes) -> name.endsWith(".DeviceQuirks"));

    assertFalse(lists.isEmpty());
    assertTrue(lists.toString(), CameraXProcess.INSTRUMENTED.containsAll(lists));
  }

  @Test
  public void everyCacheIsEmptied() throws IOException {
    List<String> caches = classes((name, bytes) -> bytes.contains("util/LruCache"));

    assertTrue(caches.toString(), CameraXProcess.CACHES.containsAll(caches));
  }

  @Test
  public void quirksFollowThePhone() throws Exception {
    assertFalse(hasQuirk("ExcludedSupportedSizesQuirk"));

    phone.restart(
        CameraEmulator.builder()
            .profile(
                DeviceProfiles.named("hal3")
                    .withBuildField("BRAND", "OnePlus")
                    .withBuildField("DEVICE", "OnePlus6")));
    assertTrue(hasQuirk("ExcludedSupportedSizesQuirk"));

    phone.restart(CameraEmulator.builder());
    assertFalse(hasQuirk("ExcludedSupportedSizesQuirk"));
  }

  private static boolean hasQuirk(String name) throws ClassNotFoundException {
    Class<?> list =
        Stream.of("internal.compat", "compat")
            .flatMap(
                place ->
                    Library.find("androidx.camera.camera2." + place + ".quirk.DeviceQuirks")
                        .stream())
            .findFirst()
            .orElseThrow();
    androidx.camera.core.impl.Quirks all = ReflectionHelpers.callStaticMethod(list, "getAll");
    return all.contains(
        Class.forName(list.getPackageName() + "." + name)
            .asSubclass(androidx.camera.core.impl.Quirk.class));
  }

  private static List<String> classes(BiPredicate<String, String> wanted) throws IOException {
    List<String> found = new ArrayList<>();
    for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (path.matches(".*[/\\\\](camera|viewfinder)-[^/\\\\]*\\.jar")) {
        try (var jar = new ZipFile(path)) {
          for (ZipEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName().replace('/', '.').replaceAll("\\.class$", "");
            if (name.startsWith("androidx.camera.")
                && wanted.test(
                    name, new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1))) {
              found.add(name);
            }
          }
        }
      }
    }
    return found;
  }
}
