package dev.pinhole.benchmarks;

import android.hardware.Camera;
import dev.pinhole.scene.Scene;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.openjdk.jmh.annotations.Benchmark;

/** A 12 MP photo, and ImageIO writing that same photo from RGB at the same quality. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class Photos extends OnAPhone {
  private Camera camera;
  private BufferedImage rgb;
  private float quality;

  @Override
  Scene scene() {
    return Scene.demo();
  }

  @Override
  void startApp() throws IOException {
    camera = Stories.open(640, 480);
    Camera.Parameters parameters = camera.getParameters();
    parameters.setPictureSize(4000, 3000);
    quality = parameters.getJpegQuality() / 100f;
    camera.setParameters(parameters);
    BufferedImage photo = ImageIO.read(new ByteArrayInputStream(takePicture()));
    rgb = new BufferedImage(photo.getWidth(), photo.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
    photo.copyData(rgb.getRaster());
  }

  @Benchmark
  public byte[] takePicture() {
    var photos = new ArrayList<byte[]>();
    camera.startPreview();
    camera.takePicture(null, null, (jpeg, source) -> photos.add(jpeg));
    phone.advanceUntil(() -> !photos.isEmpty());
    return photos.get(0);
  }

  @Benchmark
  public byte[] imageIo() throws IOException {
    Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName("jpeg");
    ImageWriter writer = writers.next();
    while (!writer.getClass().getName().startsWith("com.sun.")) {
      writer = writers.next();
    }
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    options.setCompressionQuality(quality);
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(rgb, null, null), options);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
