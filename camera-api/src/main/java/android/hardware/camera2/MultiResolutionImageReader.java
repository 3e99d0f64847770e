package android.hardware.camera2;

import android.hardware.camera2.params.MultiResolutionStreamInfo;
import android.media.Image;
import android.media.ImageReader;
import android.os.Handler;
import android.os.Looper;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.NotOffered;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * One reader for each physical camera's size. No emulated camera can configure a session with it.
 */
public class MultiResolutionImageReader implements AutoCloseable {
  private final Map<ImageReader, MultiResolutionStreamInfo> readers = new LinkedHashMap<>();

  public MultiResolutionImageReader(
      Collection<MultiResolutionStreamInfo> streams, int format, int maxImages) {
    Checks.argument(
        streams != null && streams.size() > 1,
        "The streams info collection must contain at least 2 entries");
    streams.forEach(
        stream ->
            readers.put(
                ImageReader.newInstance(stream.getWidth(), stream.getHeight(), format, maxImages),
                stream));
  }

  /** Not in the SDK. */
  @NotOffered
  public List<ImageReader> getReaders() {
    return List.copyOf(readers.keySet());
  }

  public Surface getSurface() {
    return getReaders().get(0).getSurface();
  }

  public MultiResolutionStreamInfo getStreamInfoForImageReader(ImageReader reader) {
    return Checks.given(
        readers.get(reader), "ImageReader doesn't belong to this multi-resolution imagereader");
  }

  public void setOnImageAvailableListener(
      ImageReader.@Nullable OnImageAvailableListener listener, @Nullable Executor executor) {
    for (ImageReader reader : readers.keySet()) {
      if (listener == null) {
        reader.setOnImageAvailableListener(null, null);
      } else {
        Executor target = Checks.given(executor, "executor must not be null");
        reader.setOnImageAvailableListener(
            source -> target.execute(() -> listener.onImageAvailable(source)),
            new Handler(Looper.getMainLooper()));
      }
    }
  }

  public void flush() {
    for (ImageReader reader : readers.keySet()) {
      for (Image image = reader.acquireNextImage();
          image != null;
          image = reader.acquireNextImage()) {
        image.close();
      }
    }
  }

  @Override
  public void close() {
    readers.keySet().forEach(ImageReader::close);
  }
}
