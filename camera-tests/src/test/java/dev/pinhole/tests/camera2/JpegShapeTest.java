package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CaptureRequest;
import android.media.Image;
import android.media.ImageReader;
import android.util.Size;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Corpus;
import dev.pinhole.tests.support.Exif;
import dev.pinhole.tests.support.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which way up, and how large, a picture and its thumbnail come out. */
class JpegShapeTest extends Camera2Test {
  private Exif shoot(int orientation, Size thumbnail) throws CameraAccessException {
    phone.show(CORNERS);
    try (ImageReader reader = ImageReader.newInstance(640, 480, ImageFormat.JPEG, 1)) {
      configure(reader.getSurface());
      CaptureRequest.Builder request = request(reader.getSurface());
      request.set(CaptureRequest.JPEG_ORIENTATION, orientation);
      request.set(CaptureRequest.JPEG_THUMBNAIL_SIZE, thumbnail);
      submit(request);
      try (Image image = nextImage(reader)) {
        return new Exif(bytesOf(image));
      }
    }
  }

  @Test
  void turnedPixelsHaveNoOrientationTag() throws CameraAccessException {
    Exif exif = shoot(90, new Size(160, 120));
    assertEquals("480 pixels", exif.get("JPEG", "Image Width"));
    assertNull(exif.get("Exif IFD0", "Orientation"));
    assertEquals("TL TR", corners(Frame.decode(exif.thumbnail())));
  }

  @Test
  void somePhonesOnlySetTheTag() throws CameraAccessException {
    restart(CameraEmulator.builder().profile(profile().withRotationInExifOnly()));
    Exif exif = shoot(90, new Size(160, 120));
    assertEquals("640 pixels", exif.get("JPEG", "Image Width"));
    assertContains("Rotate 90 CW", exif.get("Exif IFD0", "Orientation"));
    assertEquals("160x120", Frame.decode(exif.thumbnail()).size());
  }

  @ParameterizedTest
  @CsvSource({"0, 205x154", "90, 154x205"})
  void anOddThumbnailHasExactlyItsSize(int orientation, String size) throws CameraAccessException {
    restart(
        CameraEmulator.builder()
            .profile(DeviceProfiles.read(Corpus.file("devices/poco-f2.dumpsys-utf16.txt"))));
    assertEquals(size, Frame.decode(shoot(orientation, new Size(205, 154)).thumbnail()).size());
  }
}
