package dev.pinhole.tests.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import android.os.Handler;
import android.os.HandlerThread;
import dev.pinhole.CameraEmulator;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.EveryPhoneTest;
import dev.pinhole.trace.Trace;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepeatabilityTest extends EveryPhoneTest {
  private record Run(List<ByteBuffer> bytes, Trace trace) {}

  /** The camera lives on a thread of its own, since that is where a run could most easily vary. */
  private Run run(long seed) throws InterruptedException {
    restart(
        CameraEmulator.builder()
            .profile(profile())
            .scene(Scene.demo().noise(2).handShake(0.01))
            .seed(seed));
    List<ByteBuffer> bytes = new ArrayList<>();
    var thread = new HandlerThread("camera");
    thread.start();
    new Handler(thread.getLooper())
        .post(
            () -> {
              preview();
              camera.setPreviewCallback((data, source) -> bytes.add(ByteBuffer.wrap(data)));
              camera.autoFocus((sharp, source) -> bytes.add(ByteBuffer.allocate(1)));
            });
    phone.advanceFrames(12);
    new Handler(thread.getLooper())
        .post(
            () ->
                camera.takePicture(null, null, (data, source) -> bytes.add(ByteBuffer.wrap(data))));
    phone.advance(SECOND);
    thread.quit();
    thread.join();
    return new Run(bytes, phone.trace());
  }

  @Test
  void twoRunsGiveIdenticalBytesAndTraces() throws InterruptedException {
    Run first = run(1);
    Run second = run(1);
    assertLess(13, first.bytes.size());
    assertEquals(first.trace.toString(), second.trace.toString());
    assertEquals(first, second);
  }
}
