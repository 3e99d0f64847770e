package dev.pinhole.tests.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.ClassType;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.LocatableEvent;
import com.sun.jdi.request.StepRequest;
import dev.pinhole.CameraEmulator;
import dev.pinhole.trace.Trace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Drives a second JVM through the debugging interface that IDEs and jdb use. */
class DebuggerTest {
  private VirtualMachine vm;

  static class App {
    public static void main(String[] args) throws IOException {
      try (var phone = CameraEmulator.start()) {
        Camera camera = Camera.open();
        camera.setPreviewTexture(new SurfaceTexture(0));
        camera.startPreview();
        camera.startFaceDetection();
        phone.advanceFrames(1);
      }
    }
  }

  @Test
  void stepIntoReachesTheComponentWithNoDetourThroughPlumbing() throws Exception {
    var launcher = Bootstrap.virtualMachineManager().defaultConnector();
    var arguments = launcher.defaultArguments();
    arguments.get("main").setValue(App.class.getName());
    arguments.get("options").setValue("-cp \"" + System.getProperty("java.class.path") + "\"");
    vm = launcher.launch(arguments);
    try {
      var loading = vm.eventRequestManager().createClassPrepareRequest();
      loading.addClassFilter(Camera.class.getName());
      loading.enable();
      var start =
          next(ClassPrepareEvent.class).referenceType().methodsByName("startFaceDetection").get(0);
      vm.eventRequestManager().createBreakpointRequest(start.location()).enable();
      ThreadReference thread = next(LocatableEvent.class).thread();

      StepRequest step =
          vm.eventRequestManager()
              .createStepRequest(thread, StepRequest.STEP_LINE, StepRequest.STEP_INTO);
      // Every debugger leaves these out.
      Stream.of("java.*", "jdk.*", "sun.*").forEach(step::addClassExclusionFilter);
      step.enable();
      List<String> stops = new ArrayList<>();
      do {
        var place = next(LocatableEvent.class).location();
        stops.add(place.declaringType().name() + "." + place.method().name());
        assertTrue(stops.size() < 95, stops::toString);
      } while (!stops.get(stops.size() - 1).endsWith("OMXCameraComponent.SetConfig"));
      step.disable();

      assertEquals(
          List.of(),
          stops.stream()
              .filter(stop -> stop.matches(".*(core\\.time|core\\.trace|slf4j|logback).*"))
              .toList());
      var trace = (ClassType) vm.classesByName(Trace.class.getName()).get(0);
      assertNotNull(trace.invokeMethod(thread, trace.methodsByName("here").get(0), List.of(), 0));
    } finally {
      vm.process().destroyForcibly().waitFor();
    }
  }

  private <T extends Event> T next(Class<T> type) throws InterruptedException {
    while (true) {
      vm.resume();
      var events = vm.eventQueue().remove(60_000);
      assertNotNull(events, "the JVM went quiet");
      for (Event event : events) {
        if (type.isInstance(event)) {
          return type.cast(event);
        }
      }
    }
  }
}
