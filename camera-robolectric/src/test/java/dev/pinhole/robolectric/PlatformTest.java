package dev.pinhole.robolectric;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.graphics.YuvImage;
import android.hardware.Camera;
import android.os.Handler;
import android.os.Looper;
import android.os.ParcelFileDescriptor;
import android.os.StatFs;
import android.os.SystemClock;
import android.system.ErrnoException;
import android.system.Os;
import dev.pinhole.testing.Picture;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Files;
import org.junit.Test;
import org.robolectric.shadows.ShadowStatFs;

/** What camera libraries need of the rest of the phone. */
@SuppressWarnings("deprecation")
public class PlatformTest extends RuleTest {
  private final File file = new File(app.getFilesDir(), "clip");

  @Test
  public void thereIsRoomUnlessTheTestSaysOtherwise() {
    assertEquals(64L << 30, new StatFs(file.getPath()).getAvailableBytes());

    ShadowStatFs.registerStats(app.getFilesDir(), 10, 0, 0);

    assertEquals(0, new StatFs(file.getPath()).getAvailableBytes());
  }

  @Test
  public void aDuplicateOutlivesItsDescriptor() throws Exception {
    FileDescriptor copy;
    try (var original = ParcelFileDescriptor.open(file, ParcelFileDescriptor.parseMode("w"))) {
      new FileOutputStream(original.getFileDescriptor()).write("one ".getBytes(UTF_8));
      copy = Os.dup(original.getFileDescriptor());
    }

    try (var stream = new FileOutputStream(copy)) {
      stream.write("two".getBytes(UTF_8));
    }

    assertEquals("one two", Files.readString(file.toPath()));
    assertFalse(copy.valid());
    assertThrows(ErrnoException.class, () -> Os.dup(copy));
  }

  @Test
  public void soDoesThatOfAStream() throws Exception {
    assumeTrue(new File("/dev/fd").isDirectory());
    FileDescriptor copy;
    try (var stream = new FileOutputStream(file)) {
      copy = Os.dup(stream.getFD());
    }

    try (var stream = new FileOutputStream(copy)) {
      stream.write("kept".getBytes(UTF_8));
    }

    assertEquals("kept", Files.readString(file.toPath()));
  }

  @Test
  public void aYuvImageFlushesItsJpeg() {
    var jpeg = new ByteArrayOutputStream();

    new YuvImage(new byte[16 * 24], ImageFormat.NV21, 16, 16, null)
        .compressToJpeg(new Rect(0, 0, 16, 16), 90, new BufferedOutputStream(jpeg));

    Picture.ofJpeg(jpeg.toByteArray()).assertSize(16, 16);
  }

  @Test
  public void theLeakCheckWaitsAMomentAndNoLonger() {
    var main = new Handler(Looper.getMainLooper());
    main.postDelayed(Camera.open()::release, 1000);
    long start = SystemClock.uptimeMillis();
    phone.assertNothingOpen();
    assertTrue(SystemClock.uptimeMillis() - start < 1500);

    main.postDelayed(Camera.open()::release, 5000);
    assertThrows(AssertionError.class, phone::assertNothingOpen);
  }
}
