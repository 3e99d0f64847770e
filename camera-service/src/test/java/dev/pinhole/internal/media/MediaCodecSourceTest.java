package dev.pinhole.internal.media;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.time.RealTimeScheduler;
import dev.pinhole.internal.imaging.VideoFormat;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class MediaCodecSourceTest {
  private static final Size SIZE = new Size(32, 32);

  @Test
  void aBusyEncoderTakesOnlyTheNewestFrameThatWaits() {
    Deque<Supplier<Runnable>> offloaded = new ArrayDeque<>();
    RealTimeScheduler scheduler = mock();
    doAnswer(call -> offloaded.add(call.getArgument(2)))
        .when(scheduler)
        .offload(any(), any(), any());
    Platform platform = mock();
    when(platform.scheduler()).thenReturn(scheduler);
    Pixels pixels = mock();
    when(pixels.borrow()).thenReturn(new Nv12Image(SIZE));
    var codec =
        new MediaCodecSource(
            platform, new VideoFormat(SIZE, 30, 100_000, 0, null, null), Assertions::fail);
    List<Integer> encoded = new ArrayList<>();

    for (int frame : List.of(1, 2, 3, 4)) {
      codec.offer(() -> codec.encode(pixels, frame, sample -> encoded.add(frame)));
    }
    assertEquals(1, offloaded.size());
    while (!offloaded.isEmpty()) {
      offloaded.remove().get().run();
    }

    assertEquals(List.of(1, 4), encoded);
  }
}
