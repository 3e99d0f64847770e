package dev.pinhole.tests.optics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ZoomTest extends FullPhoneTest {
  @BeforeEach
  void start() {
    preview(Scene.solid(GREY).with(Thing.ball(RED).width(0.2)));
    camera.setZoomChangeListener(
        (index, stopped, source) -> heard.add(index + (stopped ? " stopped" : "")));
  }

  @Test
  void zoomCropsPreviewAndPictureWithNoEvent() {
    int plain = nextFrame().find(RED).width();
    set(parameters -> parameters.setZoom(20));
    double ratio = camera.getParameters().getZoomRatios().get(20) / 100.0;
    assertEquals(ratio * plain, settledFrame().find(RED).width(), 4);
    assertEquals(2 * ratio * plain, Frame.decode(takeJpeg()).find(RED).width(), 10);
    assertEquals(List.of(), heard);
  }

  @Test
  void aSmoothZoomReportsEachIndexInBothDirections() {
    assumeHal1();
    int plain = nextFrame().find(RED).width();
    camera.startSmoothZoom(3);
    phone.advanceFrames(2);
    assertEquals(2, camera.getParameters().getZoom());
    assertEquals(1.11 * plain, settledFrame().find(RED).width(), 3);
    camera.startSmoothZoom(1);
    phone.advance(SECOND);
    assertEquals(List.of("1", "2", "3 stopped", "2", "1 stopped"), heard);
  }

  @Test
  void zoomingToTheCurrentIndexOrStoppingAtRestSaysNothing() {
    camera.startSmoothZoom(0);
    camera.stopSmoothZoom();
    takeJpeg();
    assertEquals(List.of(), heard);
  }

  @Test
  void stoppingEndsWithAClosingEvent() {
    assumeHal1();
    camera.startSmoothZoom(50);
    phone.advanceFrames(2);
    camera.stopSmoothZoom();
    phone.advance(SECOND);
    assertEquals(List.of("1", "2", "3 stopped"), heard);
    assertEquals(3, camera.getParameters().getZoom());
  }

  @Test
  void aBadIndexIsAnIllegalArgumentAndARestartIsNot() {
    assumeHal1();
    assertEquals(
        "invalid zoom value=61",
        assertThrows(IllegalArgumentException.class, () -> camera.startSmoothZoom(61))
            .getMessage());
    camera.startSmoothZoom(10);
    assertFails("start smooth zoom failed", () -> camera.startSmoothZoom(5));
  }

  @Test
  void theZoomKeyIsIgnoredAndCancellingFocusLosesNoEventWhileZooming() {
    assumeHal1();
    camera.startSmoothZoom(3);
    camera.autoFocus(null);
    set(parameters -> parameters.setZoom(40));
    camera.cancelAutoFocus();
    phone.advance(SECOND);
    assertEquals(List.of("1", "2", "3 stopped"), heard);
  }
}
