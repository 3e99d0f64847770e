package dev.pinhole.internal.robolectric.recording;

import android.media.MediaFormat;
import android.media.MediaMuxer;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.imaging.VideoFormat;
import dev.pinhole.internal.media.OutputFile;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.platform.DescriptorShadow;
import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowMediaMuxer;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** The native methods of Google's {@code MediaMuxer}. */
@Implements(className = "android.media.MediaMuxer")
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class MediaMuxerShadow extends ShadowMediaMuxer {
  private static final Map<Long, Muxer> MUXERS = new ConcurrentHashMap<>();
  private static final AtomicLong HANDLES = new AtomicLong();

  private interface Call {
    void on(Muxer muxer) throws IOException;
  }

  @RealObject private MediaMuxer real;

  /** Google's constructor closes the file once the native half has its descriptor. */
  @Implementation
  @Override
  protected void __constructor__(String path, int format) throws IOException {
    Shadow.invokeConstructor(
        MediaMuxer.class,
        real,
        ClassParameter.from(String.class, path),
        ClassParameter.from(int.class, format));
    muxer(ReflectionHelpers.getField(real, "mNativeObject"))
        .writeTo(OutputFile.open(new File(path)));
  }

  @Implementation
  protected static long nativeSetup(FileDescriptor descriptor, int format) throws IOException {
    if (format != MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4) {
      throw RobolectricHost.notEmulated(
          "Pinhole's muxer writes only MUXER_OUTPUT_MPEG_4, not format " + format + ".");
    }
    long handle = HANDLES.incrementAndGet();
    MUXERS.put(handle, new Muxer(DescriptorShadow.outputTo(descriptor)));
    return handle;
  }

  @Implementation
  protected static void nativeSetOrientationHint(long handle, int degrees) {
    muxer(handle).setOrientation(degrees);
  }

  /** Takes ten-thousandths of a degree. */
  @Implementation
  protected static void nativeSetLocation(long handle, int latitude, int longitude) {
    muxer(handle).setLocation(VideoFormat.iso6709(latitude / 1e4f, longitude / 1e4f));
  }

  @Implementation
  protected static int nativeAddTrack(long handle, String[] keys, Object[] values) {
    Map<String, Object> format = new HashMap<>();
    IntStream.range(0, keys.length).forEach(i -> format.put(keys[i], values[i]));
    return muxer(handle)
        .addTrack(
            ReflectionHelpers.callConstructor(
                MediaFormat.class, ClassParameter.from(Map.class, format)));
  }

  @Implementation
  protected static void nativeStart(long handle) {
    call(handle, Muxer::start);
  }

  @Implementation
  protected static void nativeWriteSampleData(
      long handle, int track, ByteBuffer data, int offset, int size, long micros, int flags) {
    call(
        handle,
        muxer -> muxer.write(track, data.duplicate().clear().slice(offset, size), micros, flags));
  }

  @Implementation
  protected static void nativeStop(long handle) {
    Platform platform = RobolectricHost.get().platform();
    call(handle, muxer -> muxer.stop(platform.dateAt(platform.scheduler().now())));
  }

  @Implementation
  protected static void nativeRelease(long handle) {
    call(handle, Muxer::release);
    MUXERS.remove(handle);
  }

  private static void call(long handle, Call call) {
    try {
      call.on(muxer(handle));
    } catch (IOException e) {
      throw new IllegalStateException(OutputFile.unwritable(e), e);
    }
  }

  private static Muxer muxer(long handle) {
    return Objects.requireNonNull(MUXERS.get(handle));
  }
}
