package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.DngCreator;
import android.media.Image;
import android.media.ImageReader;
import android.os.Handler;
import android.os.Looper;
import android.view.SurfaceHolder;
import com.google.zxing.PlanarYUVLuminanceSource;
import dev.pinhole.CameraEmulator;
import dev.pinhole.api.Screenshot;
import dev.pinhole.api.SystemServices;
import dev.pinhole.image.YuvLayout;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Camera2Recorder;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Corpus;
import dev.pinhole.tests.support.Exif;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.Oracles;
import dev.pinhole.tests.support.Scanner;
import dev.pinhole.tests.support.Stories;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageReaderTest extends Camera2Test {
  @TempDir Path folder;

  private ImageReader streaming(int maxImages) throws CameraAccessException {
    ImageReader reader = yuvReader(maxImages);
    configure(display, reader.getSurface());
    repeat(request(display, reader.getSurface()));
    return reader;
  }

  private Image one(int width, int height, int format, Consumer<CaptureRequest.Builder> change)
      throws CameraAccessException {
    ImageReader reader = ImageReader.newInstance(width, height, format, 1);
    configure(reader.getSurface());
    CaptureRequest.Builder builder = request(reader.getSurface());
    change.accept(builder);
    capture(builder);
    return nextImage(reader);
  }

  @ParameterizedTest
  @CsvSource({
    "PLANAR, 640, 640, 320, 1, 307200, 76800",
    "INTERLEAVED_VU, 640, 640, 640, 2, 307200, 153599",
    "INTERLEAVED_UV, 640, 640, 640, 2, 307200, 153599",
    "INTERLEAVED_PADDED, 640, 704, 704, 2, 337856, 168895",
    "PLANAR_PADDED, 720, 768, 384, 1, 368592, 92136"
  })
  void everyLayoutHoldsTheSamePicture(
      YuvLayout layout,
      int width,
      int lumaStride,
      int chromaStride,
      int pixelStride,
      int lumaLength,
      int chromaLength)
      throws Exception {
    restart(CameraEmulator.builder().profile(profile().withYuvLayout(layout)).scene(CORNERS));
    phone.rotate(UPRIGHT);
    Image image = one(width, 480, ImageFormat.YUV_420_888, unchanged -> {});
    List<Integer> chroma = List.of(chromaStride, pixelStride, chromaLength);
    assertEquals(
        List.of(List.of(lumaStride, 1, lumaLength), chroma, chroma),
        Arrays.stream(image.getPlanes())
            .map(
                plane ->
                    List.of(
                        plane.getRowStride(),
                        plane.getPixelStride(),
                        plane.getBuffer().remaining()))
            .toList());
    assertFalse(image.getPlanes()[0].getBuffer().hasArray());
    assertEquals("top left", cornerOf(RED, frameOf(image)));
    assertEquals("top right", cornerOf(BLUE, frameOf(image)));
  }

  @Test
  void byDefaultChromaIsInterleavedAndRowsEndInJunk() throws Exception {
    phone.show(Scene.solid(GREY));
    Image.Plane[] planes = one(640, 480, ImageFormat.YUV_420_888, unchanged -> {}).getPlanes();
    planes[2].getBuffer().put(1, (byte) 7);
    assertEquals(7, planes[1].getBuffer().get(0));
    assertLess(
        20, (int) IntStream.range(640, 704).map(planes[0].getBuffer()::get).distinct().count());
  }

  @Test
  void aJpegIsTurnedAndTaggedAsAsked() throws Exception {
    phone.show(CORNERS);
    Image image =
        one(
            1280,
            960,
            ImageFormat.JPEG,
            builder -> {
              builder.set(CaptureRequest.JPEG_ORIENTATION, 90);
              builder.set(CaptureRequest.JPEG_GPS_LOCATION, new Place());
            });
    byte[] jpeg = bytesOf(image);
    assertEquals(
        List.of(1280, 960, 0),
        List.of(image.getWidth(), image.getHeight(), image.getPlanes()[0].getRowStride()));
    assertEquals((byte) 0xD9, jpeg[jpeg.length - 1]);
    assertEquals("top left", cornerOf(RED, Frame.decode(jpeg)));
    assertEquals("51° 30' 0\"", new Exif(jpeg).get("GPS", "GPS Latitude"));
    assertInstanceOf(Place.class, results.get(0).get(CaptureResult.JPEG_GPS_LOCATION));
  }

  /** Has the getters of {@code Location}. */
  public static final class Place {
    public double getLatitude() {
      return 51.5;
    }

    public double getLongitude() {
      return -0.25;
    }

    public double getAltitude() {
      return 12;
    }

    public long getTime() {
      return 1_700_000_000_000L;
    }

    public String getProvider() {
      return "gps";
    }
  }

  @Test
  void aRawImageIsAMosaicThatSavesAsADng() throws Exception {
    phone.show(Scene.solid(0xFF8000));
    Image image = one(4000, 3000, ImageFormat.RAW_SENSOR, unchanged -> {});
    Image.Plane plane = image.getPlanes()[0];
    assertEquals(List.of(8000, 2), List.of(plane.getRowStride(), plane.getPixelStride()));
    assertEquals(1023, plane.getBuffer().getShort(0), 20);
    assertEquals(0, plane.getBuffer().getShort(8002), 20);
    var file = new ByteArrayOutputStream();
    try (var dng = new DngCreator(traits("0"), results.get(0))) {
      Map<String, Object> sydney =
          Map.of("getLatitude", -33.85, "getLongitude", 151.25, "getTime", 0L);
      Oracles.call(
          dng,
          "setLocation",
          mock(
              Class.forName("android.location.Location"),
              call -> sydney.get(call.getMethod().getName())));
      dng.setDescription("orange").setOrientation(6).writeImage(file, image);
    }
    var tags = new Exif(file.toByteArray());
    assertEquals("orange", tags.get("Exif IFD0", "Image Description"));
    assertEquals("-33° 51' 0\"", tags.get("GPS", "GPS Latitude"));
    assertEquals("151° 15' 0\"", tags.get("GPS", "GPS Longitude"));
    assertEquals("Color Filter Array", tags.get("Exif IFD0", "Photometric Interpretation"));
  }

  @Test
  void aPrivateImageHasNoPlanesAndAnUnlistedSizeIsRounded() throws Exception {
    Image image = one(650, 470, ImageFormat.PRIVATE, unchanged -> {});
    assertEquals(0, image.getPlanes().length);
    assertEquals(new Rect(0, 0, 640, 480), image.getCropRect());
    assertEquals(results.get(0).get(CaptureResult.SENSOR_TIMESTAMP), image.getTimestamp());
  }

  @Test
  void unreadImagesStallEveryStreamUntilTheyAreClosed() throws Exception {
    ImageReader reader = streaming(2);
    phone.advance(SECOND);
    long frozen = Screenshot.of(display).timestampNanos();
    assertContains(
        "acquire and close its images",
        assertThrows(
                AssertionError.class, () -> phone.advanceUntil(() -> false, Duration.ofSeconds(3)))
            .getMessage());
    assertEquals(frozen, Screenshot.of(display).timestampNanos());
    assertEquals(3, frames.stream().filter(event -> event.startsWith("failed")).count());
    reader.setOnImageAvailableListener(
        source -> Optional.ofNullable(source.acquireLatestImage()).ifPresent(Image::close), null);
    reader.acquireLatestImage().close();
    phone.advance(SECOND);
    results.clear();
    phone.advance(SECOND);
    assertEquals(30, results.size());
  }

  @Test
  void skippingToTheLatestTakesTwoFreeSlots() throws Exception {
    ImageReader reader = streaming(2);
    phone.advance(Duration.ofMillis(500));
    Image first = reader.acquireNextImage();
    Image second = reader.acquireLatestImage();
    assertEquals(frameEvents.shutters.get(1L), second.getTimestamp());
    assertRefused(
        IllegalStateException.class,
        "maxImages (2) has already been acquired, call #close before acquiring more.",
        reader::acquireNextImage);
    first.close();
    second.close();
    assertEquals(
        Collections.max(frameEvents.shutters.values()), reader.acquireLatestImage().getTimestamp());
    assertNull(reader.acquireLatestImage());
  }

  @Test
  void aClosedImageOrReaderIsOfNoUse() throws Exception {
    ImageReader reader = streaming(2);
    Image image = nextImage(reader);
    Image.Plane plane = image.getPlanes()[0];
    ByteBuffer kept = plane.getBuffer();
    reader.close();
    image.close();
    assertRefused(IllegalStateException.class, "Image is already closed", image::getWidth);
    assertRefused(IllegalStateException.class, "Image is already closed", plane::getRowStride);
    assertThrows(IndexOutOfBoundsException.class, () -> kept.get(0));
    phone.advance(SECOND);
    assertNull(reader.acquireNextImage());
  }

  @Test
  void badReadersAreRefused() {
    assertRefused(
        IllegalArgumentException.class,
        "The image dimensions must be positive",
        () -> ImageReader.newInstance(0, 1, ImageFormat.JPEG, 1));
    assertRefused(
        IllegalArgumentException.class,
        "Maximum outstanding image count must be at least 1",
        () -> yuvReader(0));
    assertRefused(
        IllegalArgumentException.class,
        "NV21 format is not supported",
        () -> ImageReader.newInstance(2, 2, ImageFormat.NV21, 1));
  }

  @Test
  void theOldApisPreviewIsInTheWrongFormat() throws Exception {
    ImageReader reader = yuvReader(2);
    SurfaceHolder holder = mock(SurfaceHolder.class);
    when(holder.getSurface()).thenReturn(reader.getSurface());
    camera = Camera.open(0);
    camera.setPreviewDisplay(holder);
    camera.startPreview();
    phone.advanceFrames(2);
    assertRefused(UnsupportedOperationException.class, "doesn't match", reader::acquireNextImage);
  }

  @Test
  @Tag("slow")
  void zxingReadsAllButOneOfTheQrPhotographsThatItReadsFromFiles() throws Exception {
    ImageReader reader = ImageReader.newInstance(1920, 1080, ImageFormat.YUV_420_888, 1);
    configure(reader.getSurface());
    int read = 0;
    for (Path photograph : Corpus.files("images/qr", ".png")) {
      if (Frame.decode(Files.readAllBytes(photograph)).scan().isPresent()) {
        phone.show(Scene.image(photograph));
        submit(request(reader.getSurface()));
        try (Image image = nextImage(reader)) {
          var luma =
              new PlanarYUVLuminanceSource(
                  bytesOf(image),
                  image.getPlanes()[0].getRowStride(),
                  1080,
                  0,
                  0,
                  1920,
                  1080,
                  false);
          read += Scanner.read(luma).equals(Optional.of(Corpus.expectedText(photograph))) ? 1 : 0;
        }
      }
    }
    assertLess(11, read);
  }

  @Test
  void inRealTimeImagesAreReadWhileANewSessionWaitsForTheOldBurst() throws Exception {
    phone.close();
    try (var live = CameraEmulator.builder().realTime().start();
        ImageReader reader = Stories.reader()) {
      var main = new Handler(Looper.getMainLooper());
      var read = new AtomicInteger();
      reader.setOnImageAvailableListener(
          source -> {
            try (Image image = source.acquireNextImage()) {
              read.addAndGet(image.getPlanes().length / 3);
            }
          },
          main);
      var events = new Camera2Recorder();
      SystemServices.cameraManager().openCamera("0", events.deviceCallback(), main);
      live.advanceUntil(() -> events.events().contains("opened"));
      events
          .device()
          .createCaptureSession(List.of(reader.getSurface()), events.sessionCallback(), main);
      live.advanceUntil(() -> events.events().contains("configured"));
      CaptureRequest.Builder request =
          events.device().createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
      request.addTarget(reader.getSurface());

      events.session().captureBurst(Collections.nCopies(12, request.build()), null, main);
      events
          .device()
          .createCaptureSession(List.of(reader.getSurface()), events.sessionCallback(), main);

      live.advanceUntil(() -> read.get() == 12);
      events.device().close();
    }
  }

  @Test
  void aCallbackThatIsQueuedStillRunsAfterTheReaderIsClosed() throws Exception {
    ImageReader first = yuvReader(1);
    ImageReader second = yuvReader(1);
    first.setOnImageAvailableListener(source -> second.close(), null);
    second.setOnImageAvailableListener(
        source -> heard.add("acquired " + source.acquireNextImage()), null);
    configure(first.getSurface(), second.getSurface());
    capture(request(first.getSurface(), second.getSurface()));
    assertContains("acquired null", heard.toString());
  }
}
