package dev.pinhole.tests.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.hardware.camera2.CameraManager;
import android.os.Handler;
import android.os.HandlerThread;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pinhole.api.SystemServices;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.trace.Hop;
import dev.pinhole.trace.Layer;
import dev.pinhole.trace.Trace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

class TraceApiTest extends Camera2Test {
  private static final String HOSTILE = "</script><b>#1; \"x\"\n%%{init}%% -->> \\ é";

  private Trace aFace() {
    List<Trace> ways = new ArrayList<>();
    preview();
    camera.setFaceDetectionListener((faces, source) -> ways.add(Trace.here()));
    camera.startFaceDetection();
    phone.advanceFrames(1);
    return ways.get(0);
  }

  @Test
  void hereRunsFromTheSensorToTheCallback() {
    Trace here = aFace();
    Trace whole = phone.trace();

    assertEquals(whole.journeyOf(whole.lastCall("onFaceDetection").orElseThrow()), here);
    assertEquals("Sensor.expose", here.hops().get(0).method());
    assertEquals(
        List.of("Sensor", "Ducati", "OMXCallbackThread", "NotificationThread", "main"),
        here.hops().stream().filter(Hop::wasQueued).map(Hop::queue).toList());
    assertEquals(List.of(), Trace.here().hops(), "outside a callback");
  }

  @Test
  void hereCrossesTheAppsOwnHandlersAndExecutors() throws Exception {
    var ways = new CopyOnWriteArrayList<Trace>();
    var thread = new HandlerThread("worker");
    thread.start();
    ExecutorService executor = Executors.newSingleThreadExecutor();
    SystemServices.cameraManager()
        .registerAvailabilityCallback(
            executor,
            new CameraManager.AvailabilityCallback() {
              @Override
              public void onCameraUnavailable(String id) {
                new Handler(thread.getLooper()).postDelayed(() -> ways.add(Trace.here()), 50);
              }
            });
    open(0);
    phone.advance(SECOND);
    thread.quit();
    executor.shutdown();

    ways.get(0).assertOrder("Camera.open", "CameraService.connect", "onCameraUnavailable");
  }

  @Test
  void aResultComesFromItsOwnFrameThoughTheNextIsExposedFirst() throws Exception {
    configure(display);
    repeat(request(display));
    phone.advanceFrames(4);
    Trace whole = phone.trace();
    Trace journey = whole.journeyOf(whole.lastCall("onCaptureCompleted").orElseThrow());
    assertEquals(
        "frame " + journey.lastCall("processFrame").orElseThrow().detail(),
        journey.lastCall("onResultAvailable").orElseThrow().detail());
  }

  @Test
  void aCallsJourneyHoldsWhatItSetOffButNotTheFramesThatFollowed() {
    aFace();
    Trace whole = phone.trace();
    Trace journey = whole.journeyOf(whole.lastCall("Camera.startPreview").orElseThrow());

    journey.assertOrder("Camera.startPreview", "CameraHal.startPreview", "Sensor.startStreaming");
    assertEquals(List.of(), journey.filter(Hop::isUp).hops());
  }

  @Test
  void aFilteredTraceStillKnowsItsCauses() {
    aFace();
    Trace api = phone.trace().filter(hop -> hop.layer() == Layer.API);
    Hop callback = api.last(1).hops().get(0);

    assertEquals(phone.trace().chainTo(callback), api.chainTo(callback));
    assertEquals(Optional.empty(), api.lastCall("Sensor.expose"));
    assertThrows(IllegalArgumentException.class, () -> api.last(-1));
  }

  @Test
  void aWrongOrderSaysWhereItBroke() {
    Trace here = aFace();

    String early =
        assertThrows(AssertionError.class, () -> here.assertOrder("postData", "detectFaces"))
            .getMessage();
    assertContains("Expected detectFaces after postData, but it came only earlier.", early);
    assertContains("^ JNICameraContext.postMetadata(2)", early);
    assertContains(
        "not in the trace",
        assertThrows(AssertionError.class, () -> here.assertOrder("Faces")).getMessage());
    assertThrows(AssertionError.class, () -> here.assertOrder("expose", "expose"));
  }

  @Test
  void mermaidJoinsEachHopToItsNearestShownCause() {
    Trace ends = aFace().filter(hop -> hop.layer() == Layer.SENSOR || hop.layer() == Layer.JNI);

    assertEquals(
        """
        sequenceDiagram
          participant app as App
          participant c0 as JNICameraContext
          participant c1 as Sensor
          c1->>c1: expose(1)
          c1-->>c0: postData(PREVIEW_METADATA) on NotificationThread
          c0->>c0: postMetadata(2)
        """,
        ends.toMermaid());
  }

  @Test
  void chromeJsonHasATrackForEachQueueNestedSlicesAndFlows() throws IOException {
    Trace here = aFace();
    var events = new ObjectMapper().readTree(here.toChromeJson()).get("traceEvents");
    Map<String, List<JsonNode>> byPhase = new HashMap<>();
    events.forEach(
        event ->
            byPhase
                .computeIfAbsent(event.get("ph").asText(), unused -> new ArrayList<>())
                .add(event));

    assertEquals(
        List.of("Pinhole", "Sensor", "Ducati", "OMXCallbackThread", "NotificationThread", "main"),
        byPhase.get("M").stream().map(event -> event.at("/args/name").asText()).toList());
    assertEquals(
        List.of(1, 1, 4, 3, 2, 1, 6, 5, 4, 3, 2, 1, 2, 1),
        byPhase.get("X").stream().map(event -> event.get("dur").asInt()).toList());
    assertEquals(
        List.of(1, 2, 3, 4),
        byPhase.get("s").stream().map(event -> event.get("tid").asInt()).toList());
    assertEquals(
        List.of(2, 3, 4, 5),
        byPhase.get("f").stream().map(event -> event.get("tid").asInt()).toList());
  }

  @Test
  void aThreadsNameStaysTextInEveryExport() throws IOException {
    var thread = new HandlerThread(HOSTILE);
    thread.start();
    new Handler(thread.getLooper())
        .post(
            () -> {
              preview();
              camera.setOneShotPreviewCallback((data, source) -> {});
            });
    phone.advanceFrames(2);
    thread.quit();
    Trace trace = phone.trace();

    assertEquals(trace.hops().size(), trace.toString().lines().count());
    assertContains(
        "on #60;/script#62;#60;b#62;#35;1#59; #34;x#34;#92;n#37;#37;", trace.toMermaid());
    assertEquals(
        HOSTILE,
        new ObjectMapper().readTree(trace.toChromeJson()).at("/traceEvents/1/args/name").asText());
  }
}
