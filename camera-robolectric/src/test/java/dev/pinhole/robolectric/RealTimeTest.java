package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraManager;
import android.media.ExifInterface;
import dev.pinhole.CameraEmulator;
import dev.pinhole.testing.Camera2Recorder;
import dev.pinhole.testing.CameraRecorder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.junit.Before;
import org.junit.Test;

/** What an app sees of the clock when Robolectric's is moved at the wall clock's pace. */
@SuppressWarnings("deprecation")
public class RealTimeTest extends RuleTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @Before
  public void startInRealTime() {
    phone.restart(CameraEmulator.builder().realTime());
  }

  @Test
  public void aPhotoBearsTheAppsTimeHoweverFarRobolectricsClockHasJumped() throws IOException {
    idleFor(Duration.ofHours(1));
    long before = System.currentTimeMillis();
    var heard = new CameraRecorder();
    preview().takePicture(null, null, heard);
    phone.advanceUntil(() -> !heard.jpegs().isEmpty(), PATIENCE);
    long after = System.currentTimeMillis();

    var exif = new ExifInterface(new ByteArrayInputStream(heard.jpegs().get(0)));
    long taken =
        LocalDateTime.parse(
                exif.getAttribute(ExifInterface.TAG_DATETIME_ORIGINAL)
                    + "."
                    + exif.getAttribute(ExifInterface.TAG_SUBSEC_TIME_ORIGINAL),
                DateTimeFormatter.ofPattern("uuuu:MM:dd HH:mm:ss.SSS"))
            .atZone(ZoneId.systemDefault())
            .toInstant()
            .toEpochMilli();
    assertTrue(before + " " + taken + " " + after, before <= taken && taken <= after);
  }

  @Test
  public void framesAreWholeFrameDurationsApart() {
    preview();
    phone.advanceUntil(() -> frames.size() > 1, PATIENCE);
    NavigableSet<Long> times = new TreeSet<>();
    while (times.size() < 5) {
      phone.advanceFrames(1);
      texture.updateTexImage();
      times.add(texture.getTimestamp());
    }
    times.forEach(time -> assertEquals(times.toString(), 0, (time - times.first()) % 33_333_333));
  }

  @Test
  public void theFirstClientIsDisconnectedBeforeTheSecondIsOpened() throws CameraAccessException {
    CameraManager manager = app.getSystemService(CameraManager.class);
    var both = new Camera2Recorder();
    manager.openCamera("0", both.deviceCallback(), null);
    phone.advanceUntil(() -> both.events().size() == 1, PATIENCE);
    manager.openCamera("0", both.deviceCallback(), null);
    phone.advanceUntil(() -> both.events().size() == 3, PATIENCE);
    assertEquals("[opened, disconnected, opened]", both.events().toString());
  }
}
