package dev.pinhole.internal.conformance;

import android.graphics.ImageFormat;
import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.util.Size;
import dev.pinhole.testing.CameraRecorder;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A camera that is open through the old API. */
@SuppressWarnings("deprecation")
final class OldShoot implements AutoCloseable {
  /** Enough for exposure and white balance to follow a change. */
  private static final int SETTLING_FRAMES = 12;

  final Camera camera;
  final CameraRecorder heard = new CameraRecorder();
  final SurfaceTexture texture = new SurfaceTexture(0);
  private final Subject subject;

  OldShoot(Subject subject) {
    this.subject = subject;
    this.camera = Camera.open(subject.number());
  }

  /** Hands checks a camera's first parameters, unless only camera2 has that camera. */
  static Subject.Trial<Subject> ifOffered(BiConsumer<Subject, Camera.Parameters> checks) {
    return subject -> {
      if (subject.number() < Camera.getNumberOfCameras()) {
        Camera.Parameters first;
        try (var shoot = new OldShoot(subject)) {
          first = shoot.camera.getParameters();
        }
        checks.accept(subject, first);
      }
    };
  }

  /** From the smallest up. */
  static List<Size> sizes(@Nullable List<Camera.Size> sizes) {
    return listed(sizes).stream().map(OldShoot::size).distinct().sorted(Output.BY_AREA).toList();
  }

  static Size size(Camera.Size size) {
    return new Size(size.width, size.height);
  }

  static <T> List<T> listed(@Nullable List<T> values) {
    return values == null ? List.of() : values;
  }

  /** Small sizes, and none of the settings that tint or crop a picture. */
  OldShoot plain() {
    return set(
        parameters -> {
          Size preview = Subject.small(sizes(parameters.getSupportedPreviewSizes()));
          Size picture = Subject.small(sizes(parameters.getSupportedPictureSizes()));
          parameters.setPreviewSize(preview.getWidth(), preview.getHeight());
          parameters.setPictureSize(picture.getWidth(), picture.getHeight());
          parameters.setPreviewFormat(ImageFormat.NV21);
          if (listed(parameters.getSupportedWhiteBalance()).contains("auto")) {
            parameters.setWhiteBalance("auto");
          }
          if (listed(parameters.getSupportedFlashModes()).contains("off")) {
            parameters.setFlashMode("off");
          }
          if (parameters.isVideoStabilizationSupported()) {
            parameters.setVideoStabilization(false);
          }
        });
  }

  OldShoot set(Consumer<Camera.Parameters> change) {
    Camera.Parameters parameters = camera.getParameters();
    change.accept(parameters);
    camera.setParameters(parameters);
    return this;
  }

  OldShoot start() throws IOException {
    camera.setPreviewTexture(texture);
    camera.startPreview();
    return this;
  }

  byte[] frame() {
    List<byte[]> frames = new ArrayList<>();
    camera.setOneShotPreviewCallback(
        (data, source) -> frames.add(Expect.present("the frame", data)));
    subject.bench.await("no frame comes", () -> !frames.isEmpty());
    return frames.get(0);
  }

  /** The next frame, which must have the size and format that the parameters say. */
  Picture preview() {
    Camera.Parameters parameters = camera.getParameters();
    return OldFrames.decode(
        frame(),
        parameters.get("preview-format") == null ? ImageFormat.NV21 : parameters.getPreviewFormat(),
        size(Expect.present("the preview size", parameters.getPreviewSize())));
  }

  /** The preview once the automatic routines have had time. */
  Picture look() {
    subject.phone.advanceFrames(SETTLING_FRAMES);
    return preview();
  }

  byte[] takePicture() {
    int before = heard.jpegs().size();
    camera.takePicture(heard, null, heard);
    subject.bench.await("no picture comes", () -> heard.jpegs().size() > before);
    Expect.that(heard.events().contains("shutter"), "the shutter is not heard");
    return heard.jpegs().get(before);
  }

  /** The stub has no sensor, so all that can be asked of it is a pattern. */
  void expectScene(Chart chart, Picture picture) {
    if (subject.bench.source.isStub()) {
      picture.assertNotBlank();
    } else {
      chart.expectIn(picture);
    }
  }

  @Override
  public void close() {
    camera.release();
    texture.release();
  }
}
