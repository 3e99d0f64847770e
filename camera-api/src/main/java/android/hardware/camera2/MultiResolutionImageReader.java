package android.hardware.camera2;

import android.graphics.ImageFormat;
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
  /** It is never called, since no session can have this reader. */
  public interface OnActiveOutputSurfacesListener {
    void onActiveOutputSurfaces(
        List<Surface> activeOutputSurfaces, long timestamp, long frameNumber);
  }

  public static class Builder {
    private final Collection<MultiResolutionStreamInfo> streams;
    private final int format;
    private final int maxImages;
    private @Nullable Long usage;

    public Builder(Collection<MultiResolutionStreamInfo> streams, int format, int maxImages) {
      this.streams = streams;
      this.format = format;
      this.maxImages = maxImages;
    }

    public Builder setUsage(long usage) {
      this.usage = usage;
      return this;
    }

    /** Has no effect, since no session can have this reader. */
    public Builder setConcurrentOutputsEnabled(boolean enabled) {
      return this;
    }

    public MultiResolutionImageReader build() {
      return usage == null
          ? new MultiResolutionImageReader(streams, format, maxImages)
          : new MultiResolutionImageReader(streams, format, maxImages, usage);
    }
  }

  private static final long USAGE_CPU_READ_OFTEN = 3;

  private @Nullable OnActiveOutputSurfacesListener activeListener;
  private final Map<ImageReader, MultiResolutionStreamInfo> readers = new LinkedHashMap<>();

  public MultiResolutionImageReader(
      Collection<MultiResolutionStreamInfo> streams, int format, int maxImages) {
    this(streams, format, maxImages, format == ImageFormat.PRIVATE ? 0 : USAGE_CPU_READ_OFTEN);
  }

  public MultiResolutionImageReader(
      Collection<MultiResolutionStreamInfo> streams, int format, int maxImages, long usage) {
    Checks.argument(
        streams != null && streams.size() > 1,
        "The streams info collection must contain at least 2 entries");
    Checks.argument(maxImages >= 1, "Maximum outstanding image count must be at least 1");
    Checks.argument(format != ImageFormat.NV21, "NV21 format is not supported");
    streams.forEach(
        stream ->
            readers.put(
                ImageReader.newInstance(
                    stream.getWidth(), stream.getHeight(), format, maxImages, usage),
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
    Executor target = Checks.given(executor, "executor must not be null");
    for (ImageReader reader : readers.keySet()) {
      if (listener == null) {
        reader.setOnImageAvailableListener(null, null);
      } else {

        reader.setOnImageAvailableListener(
            source -> target.execute(() -> listener.onImageAvailable(source)),
            new Handler(Looper.getMainLooper()));
      }
    }
  }

  public void setOnActiveOutputSurfacesListener(
      Executor executor, OnActiveOutputSurfacesListener listener) {
    activeListener = listener;
  }

  public @Nullable OnActiveOutputSurfacesListener getOnActiveOutputSurfacesListener() {
    return activeListener;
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
