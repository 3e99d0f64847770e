package dev.pinhole.tests.camera1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.hardware.Camera;
import android.os.SystemClock;
import dev.pinhole.tests.support.EveryPhoneTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewCallbackTest extends EveryPhoneTest {
  private final List<byte[]> frames = new ArrayList<>();
  private final Camera.PreviewCallback collect = (data, source) -> frames.add(data);
  private int frameBytes;

  @BeforeEach
  void start() {
    preview();
    Camera.Size size = camera.getParameters().getPreviewSize();
    frameBytes = size.width * size.height * 3 / 2;
  }

  private byte[] addBuffer(int length) {
    byte[] buffer = new byte[length];
    camera.addCallbackBuffer(buffer);
    return buffer;
  }

  @Test
  void aRepeatingCallbackGetsEveryFrameInAFreshArray() {
    camera.setPreviewCallback(collect);
    phone.advanceFrames(12);
    assertEquals(12, frames.size());
    assertNotSame(frames.get(0), frames.get(8));
    assertEquals(frameBytes, frames.get(0).length);
  }

  @Test
  void aSlowAppSkipsFramesAndBuildsNoBacklog() {
    camera.setPreviewCallback(collect);
    SystemClock.sleep(1000);
    phone.advance(Duration.ZERO);
    assertEquals(1, frames.size());
  }

  @Test
  void aOneShotComesOnceAndMayInstallAnother() {
    camera.setOneShotPreviewCallback((data, source) -> source.setOneShotPreviewCallback(collect));
    phone.advanceFrames(5);
    assertEquals(1, frames.size());
  }

  @Test
  void buffersAreKeptUntilTheCallbackComesAndUsedInOrder() {
    List<byte[]> buffers = List.of(addBuffer(frameBytes), addBuffer(frameBytes));
    camera.addCallbackBuffer(null);
    camera.setPreviewCallbackWithBuffer(collect);
    phone.advanceFrames(5);
    assertEquals(buffers, frames);
  }

  @Test
  void aStarvedCallbackResumesWithTheNextBuffer() {
    camera.setPreviewCallbackWithBuffer(collect);
    assertContains(
        "no callback buffer is queued",
        assertThrows(AssertionError.class, () -> phone.advanceUntil(() -> false)).getMessage());
    byte[] buffer = addBuffer(frameBytes);
    passPipeline();
    phone.advanceFrames(1);
    assertEquals(List.of(buffer), frames);
  }

  @Test
  void anOversizedBufferKeepsItsTail() {
    byte[] buffer = addBuffer(frameBytes + 1);
    Arrays.fill(buffer, (byte) 7);
    camera.setPreviewCallbackWithBuffer(collect);
    phone.advanceFrames(1);
    assertNotEquals(7, buffer[frameBytes - 1]);
    assertEquals(7, buffer[frameBytes]);
  }

  @Test
  void anUndersizedBufferIsUsedUpAndGivesNull() {
    addBuffer(frameBytes - 1);
    camera.setPreviewCallbackWithBuffer(collect);
    phone.advanceFrames(3);
    assertEquals(Collections.singletonList(null), frames);
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "repeating", "one-shot"})
  void otherSettersEmptyTheQueue(String setter) {
    addBuffer(frameBytes);
    switch (setter) {
      case "null" -> camera.setPreviewCallbackWithBuffer(null);
      case "repeating" -> camera.setPreviewCallback(collect);
      default -> camera.setOneShotPreviewCallback(collect);
    }
    camera.setPreviewCallbackWithBuffer(collect);
    phone.advanceFrames(2);
    assertEquals(List.of(), frames);
  }

  @Test
  void theQueueSurvivesAStopAPictureAndAnotherBufferCallback() {
    takeJpeg();
    byte[] buffer = addBuffer(frameBytes);
    camera.setPreviewCallbackWithBuffer((data, source) -> heard.add("old"));
    camera.stopPreview();
    camera.setPreviewCallbackWithBuffer(collect);
    camera.startPreview();
    phone.advanceFrames(2);
    assertEquals(List.of(buffer), frames);
    assertEquals(List.of(), heard);
  }

  @Test
  void afterStopPreviewTheCallbackMustBeSetAgain() {
    assumeHal1();
    camera.setPreviewCallback(collect);
    camera.stopPreview();
    camera.startPreview();
    assertContains(
        "needs it set again",
        assertThrows(AssertionError.class, () -> phone.advanceUntil(() -> !frames.isEmpty()))
            .getMessage());
    assertLess(10, framesInASecond());
  }

  @Test
  void afterAPictureTheCallbackComesBackWithThePreview() {
    camera.setPreviewCallback(collect);
    takeJpeg();
    frames.clear();
    phone.advanceFrames(3);
    assertEquals(0, frames.size());
    camera.startPreview();
    phone.advanceFrames(3);
    assertEquals(3, frames.size());
  }

  @Test
  void whatACallbackThrowsFailsTheTest() {
    camera.setPreviewCallback((data, source) -> Integer.parseInt("boom"));
    assertThrows(NumberFormatException.class, () -> phone.advanceFrames(1));
  }
}
