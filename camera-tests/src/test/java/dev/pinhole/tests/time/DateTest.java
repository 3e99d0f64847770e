package dev.pinhole.tests.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.media.MediaRecorder;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.testing.CameraRecorder;
import dev.pinhole.tests.support.Exif;
import dev.pinhole.tests.support.PhoneTest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dates that files bear, in a JVM whose zone is not UTC. */
@Isolated
class DateTest extends PhoneTest {
  private static final TimeZone APPS_ZONE = TimeZone.getTimeZone("GMT+05:45");
  private static final ZonedDateTime NEW_YEARS_EVE =
      ZonedDateTime.parse("2030-12-31T23:59:00-08:00");

  private final TimeZone ownZone = TimeZone.getDefault();

  @BeforeEach
  void travel() {
    TimeZone.setDefault(APPS_ZONE);
  }

  @AfterEach
  void comeHome() {
    TimeZone.setDefault(ownZone);
  }

  private Exif shoot() {
    preview();
    var recorder = new CameraRecorder();
    camera.takePicture(null, null, recorder);
    phone.advanceUntil(() -> !recorder.jpegs().isEmpty(), Duration.ofMinutes(1));
    return new Exif(recorder.jpegs().get(0));
  }

  private String dateOfAPhoto() {
    return shoot().get("Exif SubIFD", "Date/Time Original");
  }

  @ParameterizedTest
  @ValueSource(strings = {"omap4", "qcamera", "hal3"})
  void inRealTimeAPhotoBearsTheAppsTimeInItsZone(String profile) {
    restart(CameraEmulator.builder().profile(DeviceProfiles.named(profile)).realTime());
    Instant before = Instant.ofEpochMilli(System.currentTimeMillis());
    Instant taken =
        shoot()
            .metadata
            .getFirstDirectoryOfType(ExifSubIFDDirectory.class)
            .getDateOriginal(APPS_ZONE)
            .toInstant();
    Instant after = Instant.ofEpochMilli(System.currentTimeMillis());
    assertTrue(
        !taken.isBefore(before) && !taken.isAfter(after), before + " " + taken + " " + after);
  }

  @Test
  void steppedTimeKeepsItsDateInAnyZone() {
    restart(CameraEmulator.builder());
    assertEquals("2024:06:01 12:00:00", dateOfAPhoto());
  }

  @Test
  void aChosenDateRunsOnWithTheClock() {
    restart(CameraEmulator.builder().date(NEW_YEARS_EVE));
    phone.advance(Duration.ofSeconds(65));
    assertEquals("2031:01:01 00:00:05", dateOfAPhoto());
    assertContains("01-01 00:00:05 : CONNECT", phone.dump());
  }

  @Test
  void aChosenDateHoldsInRealTimeToo() {
    restart(CameraEmulator.builder().date(NEW_YEARS_EVE.minusHours(12)).realTime());
    assertContains("2030:12:31 1", dateOfAPhoto());
  }

  @Test
  void aVideoBearsTheSameDateInUtc(@TempDir Path folder) throws IOException {
    restart(CameraEmulator.builder().date(NEW_YEARS_EVE));
    preview();
    Path file = folder.resolve("video.mp4");
    MediaRecorder recorder = recorder(file, settings -> {});
    recorder.start();
    phone.advanceFrames(5);
    recorder.stop();
    recorder.release();

    byte[] bytes = Files.readAllBytes(file);
    int header = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("mvhd");
    long seconds = ByteBuffer.wrap(bytes).getLong(header + 8);
    assertEquals(
        NEW_YEARS_EVE.toInstant(), Instant.parse("1904-01-01T00:00:00Z").plusSeconds(seconds));
  }

  @ParameterizedTest
  @ValueSource(ints = {1969, 10_000})
  void aYearThatNoPhoneCanShowIsRefused(int year) {
    ZonedDateTime date = NEW_YEARS_EVE.withYear(year);
    assertEquals(
        "The year must be from 1970 to 9999, not " + year + ".",
        assertThrows(IllegalArgumentException.class, () -> CameraEmulator.builder().date(date))
            .getMessage());
  }
}
