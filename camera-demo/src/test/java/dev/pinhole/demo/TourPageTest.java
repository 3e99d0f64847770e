package dev.pinhole.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.VMDeathEvent;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.junit.EmulatedCamera;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each journey of docs/tour.md in a second JVM, through the interface that jdb and IDEs
 * use.
 */
@Tag("slow")
class TourPageTest {
  private static final Path PAGE = Path.of("../docs/tour.md");
  private static final Pattern STOP =
      Pattern.compile("^\\| [↓↑] \\| `(\\S+)` \\| (\\w+) \\|", Pattern.MULTILINE);

  public static void main(String[] args) throws Exception {
    Method journey = TourTest.class.getDeclaredMethod(args[0], CameraEmulator.class);
    EmulatedCamera wish = journey.getAnnotation(EmulatedCamera.class);
    DeviceProfile profile = DeviceProfiles.named(wish == null ? "omap4" : wish.profile());
    try (var phone = CameraEmulator.builder().profile(profile).start()) {
      journey.invoke(new TourTest(), phone);
    }
  }

  static Stream<String> journeys() {
    return Stream.of(TourTest.class.getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(Test.class))
        .map(Method::getName);
  }

  @ParameterizedTest
  @MethodSource("journeys")
  void eachBreakpointIsHitInOrder(String journey) throws Exception {
    String section =
        Files.readString(PAGE).split("\nvoid " + journey + "\\(", -1)[1].split("\n## ", -1)[0];
    Deque<String> ahead = new ArrayDeque<>();
    STOP.matcher(section).results().forEach(row -> ahead.add(row.group(1) + " on " + row.group(2)));
    assertTrue(ahead.size() > 8, section);

    VirtualMachine vm = launch(journey);
    try {
      for (boolean running = true; running && !ahead.isEmpty(); ) {
        var events = vm.eventQueue().remove(60_000);
        assertNotNull(events, "the JVM went quiet");
        for (Event event : events) {
          if (event instanceof ClassPrepareEvent loaded) {
            setBreakpoints(vm, loaded.referenceType(), section);
          } else if (event instanceof BreakpointEvent hit
              && (nameOf(hit.location().method()) + " on " + hit.thread().name())
                  .equals(ahead.peek())) {
            ahead.remove();
          }
          running &= !(event instanceof VMDeathEvent);
        }
        if (running) {
          events.resume();
        }
      }
    } finally {
      vm.process().destroyForcibly().waitFor();
    }
    assertNull(ahead.peek(), "the first stop that was not reached");
  }

  @Test
  void everyClassInTheLastTableExists() throws IOException {
    List<String> files;
    try (Stream<Path> all = Files.walk(Path.of(".."))) {
      files = all.map(file -> file.getFileName().toString()).toList();
    }
    String table = Files.readString(PAGE).split("## From Android's files", -1)[1];
    List<String> named =
        Pattern.compile("`(\\w+)`")
            .matcher(table)
            .results()
            .map(name -> name.group(1) + ".java")
            .toList();

    assertTrue(named.size() > 50, named::toString);
    assertEquals(List.of(), named.stream().filter(name -> !files.contains(name)).toList());
  }

  private static VirtualMachine launch(String journey) throws Exception {
    var launcher = Bootstrap.virtualMachineManager().defaultConnector();
    var arguments = launcher.defaultArguments();
    arguments.get("main").setValue(TourPageTest.class.getName() + " " + journey);
    arguments.get("options").setValue("-cp \"" + System.getProperty("java.class.path") + "\"");
    VirtualMachine vm = launcher.launch(arguments);
    for (String ours : List.of("dev.pinhole.*", "android.*", "com.sonyericsson.*")) {
      var loading = vm.eventRequestManager().createClassPrepareRequest();
      loading.addClassFilter(ours);
      loading.enable();
    }
    return vm;
  }

  private static void setBreakpoints(VirtualMachine vm, ReferenceType type, String section) {
    for (var method : type.methods()) {
      if (section.contains("| `" + nameOf(method) + "` |") && method.location() != null) {
        vm.eventRequestManager().createBreakpointRequest(method.location()).enable();
      }
    }
  }

  private static String nameOf(com.sun.jdi.Method method) {
    return method.declaringType().name().replaceAll(".*[.]", "").replace('$', '.')
        + "."
        + method.name();
  }
}
