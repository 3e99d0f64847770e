package dev.pinhole.internal.conformance;

import android.graphics.SurfaceTexture;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.params.OutputConfiguration;
import android.media.Image;
import android.media.ImageReader;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.testing.Picture;
import org.jspecify.annotations.Nullable;

/** Where a stream goes: an {@code ImageReader} that keeps the latest image, or a texture. */
final class Sink implements AutoCloseable {
  /** Stands for PRIVATE frames that go to a texture, which is the one way to see them. */
  static final int TEXTURE = -1;

  final Output output;
  final Surface surface;
  private final Bench bench;
  private @Nullable ImageReader reader;
  private @Nullable SurfaceTexture texture;
  private @Nullable Image latest;
  private int frames;

  Sink(Bench bench, Output output) {
    this.bench = bench;
    this.output = output;
    int width = output.size().getWidth();
    int height = output.size().getHeight();
    if (output.format() == TEXTURE) {
      texture = new SurfaceTexture(0);
      texture.setDefaultBufferSize(width, height);
      texture.setOnFrameAvailableListener(this::onFrame, bench.handler);
      surface = new Surface(texture);
    } else {
      reader = ImageReader.newInstance(width, height, output.format(), 2);
      reader.setOnImageAvailableListener(this::onImage, bench.handler);
      surface = reader.getSurface();
    }
  }

  private void onFrame(SurfaceTexture source) {
    if (texture != null) {
      source.updateTexImage();
      frames++;
    }
  }

  private void onImage(ImageReader source) {
    Image next = reader == null ? null : source.acquireNextImage();
    if (next != null) {
      closeLatest();
      latest = next;
      frames++;
    }
  }

  OutputConfiguration configuration() {
    var configuration = new OutputConfiguration(surface);
    if (output.useCase() != 0) {
      configuration.setStreamUseCase(output.useCase());
    }
    if (output.lens() != null) {
      configuration.setPhysicalCameraId(output.lens());
    }
    return configuration;
  }

  /** How many have come since {@link #forget}. */
  int frames() {
    return frames;
  }

  void forget() {
    closeLatest();
    frames = 0;
  }

  Image image() {
    return Expect.present("the image for " + output, latest);
  }

  Picture picture() {
    return texture != null ? bench.screen.apply(texture) : Picture.of(image());
  }

  void expectFrameOf(CaptureResult result) {
    long exposed = Shoot.timestamp(result);
    if (texture != null) {
      Expect.equal("the texture's timestamp", exposed, texture.getTimestamp());
    } else {
      Image image = image();
      Expect.equal("the image's timestamp", exposed, image.getTimestamp());
      Expect.equal("the image's format", output.format(), image.getFormat());
      Expect.equal(
          "the image's size", output.size(), new Size(image.getWidth(), image.getHeight()));
    }
  }

  private void closeLatest() {
    if (latest != null) {
      latest.close();
      latest = null;
    }
  }

  @Override
  public void close() {
    closeLatest();
    if (reader != null) {
      reader.close();
      reader = null;
    }
    if (texture != null) {
      surface.release();
      texture.release();
      texture = null;
    }
  }
}
