package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import android.hardware.camera2.CameraManager;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.robolectric.stories.FlagshipStories;
import dev.pinhole.robolectric.stories.MetadataStories;
import dev.pinhole.robolectric.stories.OldApiStories;
import dev.pinhole.robolectric.stories.SessionStories;
import dev.pinhole.robolectric.stories.Story;
import dev.pinhole.robolectric.stories.ValueStories;
import dev.pinhole.robolectric.stories.WriterStories;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.junit.runner.RunWith;
import org.robolectric.ParameterizedRobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;

/** Google's classes are the oracle for Pinhole's: each story must read the same over both. */
@RunWith(ParameterizedRobolectricTestRunner.class)
@Config(sdk = {33, 34, 35, 36, 37})
@Category(Slow.class)
public class OracleTest {
  private static final Path DUMPS =
      Path.of(System.getProperty("pinhole.corpus", "../../shared/corpus"), "devices");
  private static final PinholeSide PINHOLE = PinholeSide.alone();

  @Rule public final EmulatedCameraRule phone = new EmulatedCameraRule();
  private final String story;
  private final String profile;

  public OracleTest(String story, String profile) {
    this.story = story;
    this.profile = profile;
  }

  @ParameterizedRobolectricTestRunner.Parameters(name = "{0} on {1}")
  public static List<Object[]> stories() throws IOException {
    List<Object[]> cases = new ArrayList<>();
    add(cases, Story.namesIn(OldApiStories.class), "omap4", "qcamera", "stub", "hal3");
    add(cases, Story.namesIn(MetadataStories.class), "omap4", "qcamera", "stub", "flagship");
    add(cases, Story.namesIn(FlagshipStories.class), "flagship");
    add(cases, Story.namesIn(SessionStories.class), "omap4", "qcamera");
    add(cases, Story.namesIn(ValueStories.class), "omap4");
    add(cases, Story.namesIn(WriterStories.class), "omap4");
    try (Stream<Path> dumps =
        Files.isDirectory(DUMPS) ? Files.list(DUMPS) : Stream.of(DUMPS.resolve("missing.txt"))) {
      add(
          cases,
          List.of("OldApiStories.describesItsCameras", "MetadataStories.describesItsCameras"),
          dumps
              .map(Path::toString)
              .filter(name -> name.matches(".*\\.(txt|json|log)"))
              .sorted()
              .toArray(String[]::new));
    }
    add(
        cases,
        List.of(
            "MetadataStories.describesItsCameras", "MetadataStories.listsWhatItMustGiveTogether"),
        DUMPS.resolveSibling("more-devices/xreal-beam-pro.cameras-0-and-3.txt").toString());
    // Google's class lists no combinations for a camera that has no CamcorderProfile.
    cases.removeIf(
        one -> List.of(one).equals(List.of("MetadataStories.listsWhatItMustGiveTogether", "stub")));
    return cases;
  }

  private static void add(List<Object[]> cases, List<String> stories, String... profiles) {
    stories.forEach(
        story -> Stream.of(profiles).forEach(profile -> cases.add(new Object[] {story, profile})));
  }

  @Test
  public void readsTheSame() throws Exception {
    assumeTrue(
        "needs the corpus",
        DeviceProfiles.names().contains(profile) || Files.exists(Path.of(profile)));
    assumeTrue(
        "messages and keys are those of SDK 34 and 35",
        (!story.startsWith("Value") && !profile.endsWith(".json"))
            || List.of(34, 35).contains(RuntimeEnvironment.getApiLevel()));
    assumeTrue(
        "SDK 33 lacks some of these keys, and has other combinations",
        RuntimeEnvironment.getApiLevel() > 33
            || !(profile.contains("xreal") || story.endsWith("GiveTogether")));
    phone.restart(CameraEmulator.builder().profile(DeviceProfiles.nameOrFile(profile)));
    phone.app().setCameraPermission(true);

    List<String> google =
        Story.tell(
            story,
            phone.emulator(),
            RuntimeEnvironment.getApplication().getSystemService(CameraManager.class));
    List<?> pinhole = PINHOLE.tell(story, profile);

    assertTrue("the story says something", google.size() > 1);
    assertEquals(lines(google), lines(pinhole));
  }

  private static String lines(List<?> story) {
    return story.stream().map(line -> line + "\n").collect(Collectors.joining());
  }
}
