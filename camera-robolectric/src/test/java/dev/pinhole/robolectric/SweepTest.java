package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;

import android.hardware.camera2.CameraManager;
import dev.pinhole.robolectric.stories.Members;
import dev.pinhole.robolectric.stories.Story;
import dev.pinhole.robolectric.stories.Sweep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.robolectric.ParameterizedRobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

/**
 * Tells the {@link Sweep} of each class that Pinhole ships over Google's class and over Pinhole's.
 * Every public constructor and method that both have is compared, unless {@code not-compared.txt}
 * says why not. Graphics are native, so that Google's {@code Matrix} is Skia's.
 */
@RunWith(ParameterizedRobolectricTestRunner.class)
@Config(sdk = 35)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Category(Slow.class)
public class SweepTest {
  private static final PinholeSide PINHOLE = PinholeSide.beforeGooglesJar();
  private static final Pattern STEP = Pattern.compile("(?s)\\d+ us: sweep: (\\d+) (\\S+) (.*)");
  private static final Pattern REAL = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");

  private record Step(String member, String text) {
    @Override
    public String toString() {
      return member.replaceAll(".*\\.|\\(.*", "")
          + " "
          + text.replaceAll("(?s) (and left|threw) .*", "");
    }
  }

  private static Set<String> shared;

  @Rule public final EmulatedCameraRule phone = new EmulatedCameraRule();
  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final String type;

  public SweepTest(String type) {
    this.type = type;
  }

  /** The classes that have something to call. */
  @ParameterizedRobolectricTestRunner.Parameters(name = "{0}")
  public static List<Object[]> classes() throws Exception {
    List<NotCompared> rules = NotCompared.read();
    List<NotCompared> stale = new ArrayList<>(rules);
    List<Object[]> classes = new ArrayList<>();
    for (Class<?> type : PINHOLE.shippedClasses()) {
      Set<String> calls = Members.callsOf(type).keySet();
      stale.removeIf(rule -> calls.stream().anyMatch(rule::names));
      if (calls.stream().anyMatch(call -> isCompared(call, rules))) {
        classes.add(new Object[] {type.getName()});
      }
    }
    assertEquals("not-compared.txt names members that are not there", List.of(), stale);
    return classes;
  }

  private static boolean isCompared(String member, List<NotCompared> rules) {
    return rules.stream().noneMatch(rule -> rule.leavesOut(member));
  }

  /** What both sides have. Google's classes have hidden members too, and Pinhole's later ones. */
  private static Set<String> shared(List<NotCompared> rules) throws Exception {
    if (shared == null) {
      Set<String> found = new TreeSet<>();
      for (Class<?> ours : PINHOLE.shippedClasses()) {
        try {
          Set<String> members =
              Members.namesIn(
                  Class.forName(ours.getName(), false, SweepTest.class.getClassLoader()));
          members.retainAll(Members.namesIn(ours));
          members.stream().filter(member -> isCompared(member, rules)).forEach(found::add);
        } catch (ClassNotFoundException e) {
          // Its own sweep fails, unless it is listed.
        }
      }
      shared = found;
    }
    return shared;
  }

  @Test
  public void answersTheSame() throws Exception {
    List<NotCompared> rules = NotCompared.read();
    Object[] arguments = {type, shared(rules), folder.getRoot()};
    phone.app().setCameraPermission(true);
    CameraManager manager =
        RuntimeEnvironment.getApplication().getSystemService(CameraManager.class);

    var google = rounds(Story.tell("Sweep.of", phone.emulator(), manager, arguments));
    var pinhole = rounds(PINHOLE.tell("Sweep.of", "omap4", arguments));

    Set<String> unmatched = new TreeSet<>(Members.callsOf(Class.forName(type)).keySet());
    unmatched.retainAll(shared(rules));
    Map<String, String> differences = new TreeMap<>();
    for (var round : google.entrySet()) {
      // Once the two have parted, the rest of the round says nothing.
      for (int i = 0; i < round.getValue().size(); i++) {
        Step theirs = round.getValue().get(i);
        String ours = pinhole.get(round.getKey()).get(i).text;
        if (!agree(theirs.text, ours)) {
          String difference =
              "\n  After:   "
                  + round.getValue().subList(0, i)
                  + "\n  Google:  "
                  + theirs.text
                  + "\n  Pinhole: "
                  + ours
                  + "\n";
          if (rules.stream().noneMatch(rule -> rule.excuses(theirs.member, difference))) {
            differences.merge(
                theirs.member, difference, (a, b) -> a.length() <= b.length() ? a : b);
          }
          break;
        }
        unmatched.remove(theirs.member);
      }
    }
    assertEquals("the shortest way to each difference", Map.of(), differences);
    assertEquals("never seen to agree", Set.of(), unmatched);
  }

  private static Map<String, List<Step>> rounds(List<?> story) {
    Map<String, List<Step>> rounds = new LinkedHashMap<>();
    for (Object line : story) {
      Matcher step = STEP.matcher(line.toString());
      if (step.matches()) {
        rounds
            .computeIfAbsent(step.group(1), unused -> new ArrayList<>())
            .add(new Step(step.group(2), step.group(3)));
      }
    }
    return rounds;
  }

  private boolean agree(String google, String pinhole) {
    if (type.equals("android.graphics.Matrix")) {
      return agreeButForRounding(google, pinhole);
    }
    return google.endsWith(Sweep.ANY_WORDS)
        ? pinhole.startsWith(google.replace(Sweep.ANY_WORDS, ""))
        : google.equals(pinhole);
  }

  private static boolean agreeButForRounding(String google, String pinhole) {
    double[] theirs = realsIn(google);
    double[] ours = realsIn(pinhole);
    boolean same = REAL.matcher(google).replaceAll("").equals(REAL.matcher(pinhole).replaceAll(""));
    for (int i = 0; same && i < theirs.length; i++) {
      same = Math.abs(theirs[i] - ours[i]) <= 0.001 * Math.max(1, Math.abs(theirs[i]));
    }
    return same;
  }

  private static double[] realsIn(String text) {
    return REAL.matcher(text)
        .results()
        .mapToDouble(real -> Double.parseDouble(real.group()))
        .toArray();
  }
}
