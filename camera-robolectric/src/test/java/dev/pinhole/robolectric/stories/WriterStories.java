package dev.pinhole.robolectric.stories;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.media.Image;
import android.media.ImageReader;
import android.media.ImageWriter;

/** These assert as well as tell: both sides share the native half, and could agree on a fault. */
public final class WriterStories extends Story {
  public void aSlowReaderGetsEveryImageThatWasWritten() {
    try (ImageReader reader = ImageReader.newInstance(4, 2, ImageFormat.YUV_420_888, 1);
        ImageWriter writer = ImageWriter.newInstance(reader.getSurface(), 1)) {
      for (long time = 1; time <= 10; time++) {
        Image blank = writer.dequeueInputImage();
        blank.setTimestamp(time);
        writer.queueInputImage(blank);
      }
      for (long time = 1; time <= 10; time++) {
        try (Image image = reader.acquireNextImage()) {
          assertEquals(time, image.getTimestamp());
          log("read", image.getTimestamp());
        }
      }
    }
  }

  public void aCropIsRefusedAndTheImageKept() {
    try (ImageReader reader = ImageReader.newInstance(4, 2, ImageFormat.YUV_420_888, 2);
        ImageWriter writer = ImageWriter.newInstance(reader.getSurface(), 2)) {
      // First one of the writer's own, and then that one as the reader has it.
      Image image = writer.dequeueInputImage();
      image.setTimestamp(77);
      for (int pass = 0; pass < 2; pass++) {
        Image cropped = image;
        cropped.setCropRect(new Rect(2, 0, 4, 2));
        var refusal =
            assertThrows(
                UnsupportedOperationException.class, () -> writer.queueInputImage(cropped));
        assertTrue(refusal.getMessage().contains("a crop of 2x2 from 4x2"));
        log(refusal.getMessage());
        assertNull(reader.acquireNextImage());

        cropped.setCropRect(null);
        writer.queueInputImage(cropped);
        image = reader.acquireNextImage();
        assertEquals(77, image.getTimestamp());
      }
    }
  }
}
