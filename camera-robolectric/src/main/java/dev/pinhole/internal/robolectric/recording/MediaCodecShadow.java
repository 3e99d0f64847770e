package dev.pinhole.internal.robolectric.recording;

import android.media.Image;
import android.media.MediaCodec;
import android.media.MediaCodecInfo;
import android.media.MediaCrypto;
import android.media.MediaFormat;
import android.view.Surface;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.media.StagefrightRecorder;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.view.Windows;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadows.ShadowMediaCodec;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;

/**
 * Puts an {@link Encoder} under an H.264 or AAC encoder. Decoders, other types, and codecs that the
 * test has added stay Robolectric's.
 */
@Implements(className = "android.media.MediaCodec")
@SuppressWarnings(
    "NullAway.Init") // Robolectric sets the real object, and calls the constructor's shadow.
public class MediaCodecShadow extends ShadowMediaCodec {
  private static final String PERSISTENT = "android.media.MediaCodec$PersistentSurface";

  @RealObject private MediaCodec codec;
  private String name;
  private boolean own;
  private volatile boolean hasCallback;
  private volatile @Nullable Encoder encoder;
  private @Nullable BufferQueue ownSurface;
  private Platform platform;

  @Implementation
  @Override
  protected void __constructor__(String nameOrType, boolean isType, boolean encodes) {
    Map<String, ?> added = ReflectionHelpers.getStaticField(ShadowMediaCodec.class, "encoders");
    name = nameOrType;
    own = (encodes || !isType) && CodecListShadow.isPinholes(name) && !added.containsKey(name);
    super.__constructor__(nameOrType, isType, encodes);
  }

  @Implementation(minSdk = 28)
  protected @Nullable MediaCodecInfo getOwnCodecInfo() {
    return own ? CodecListShadow.describe(name) : null;
  }

  @Implementation(minSdk = 29)
  protected @Nullable String getCanonicalName() {
    return own ? CodecListShadow.describe(name).getName() : null;
  }

  @Implementation
  @Override
  protected void native_setCallback(MediaCodec.@Nullable Callback callback) {
    hasCallback = callback != null;
    super.native_setCallback(callback);
  }

  @Filter(order = Filter.Order.AFTER)
  protected void configure(MediaFormat format, Surface output, MediaCrypto crypto, int flags) {
    if (!own) {
      return;
    } else if (encoder != null) {
      throw new IllegalStateException(
          "The codec is configured already. Call stop() or reset() first.");
    }
    StagefrightRecorder.prepareEncoder();
    platform = RobolectricHost.get().platform();
    encoder =
        CodecListShadow.describe(name).getSupportedTypes()[0].startsWith("video/")
            ? AvcEncoder.configure(platform, format)
            : AacEncoder.configure(platform, format);
    platform.openResources().opened(this, "A MediaCodec is still open: call release()");
  }

  @Implementation
  protected static @ClassName(PERSISTENT) Object native_createPersistentInputSurface() {
    var surface =
        (Surface)
            ReflectionHelpers.callConstructor(
                ReflectionHelpers.loadClass(MediaCodec.class.getClassLoader(), PERSISTENT));
    Windows.connect(surface, new BufferQueue());
    return surface;
  }

  @Implementation
  protected void native_setInputSurface(Surface surface) {
    onVideo(video -> video.takeFrom(Windows.of(surface)));
  }

  @Implementation
  protected Surface createInputSurface() {
    var queue = new BufferQueue();
    onVideo(video -> video.takeFrom(queue));
    ownSurface = queue;
    return Windows.surfaceFor(queue);
  }

  @Implementation
  protected void signalEndOfInputStream() {
    onVideo(AvcEncoder::signalEndOfInputStream);
  }

  @Implementation
  protected void setParameters(String[] keys, Object[] values) {
    if (encoder instanceof AvcEncoder) {
      onVideo(
          video ->
              IntStream.range(0, keys.length).forEach(i -> video.setParameter(keys[i], values[i])));
    }
  }

  @Implementation
  @Override
  protected void native_start() {
    if (own) {
      run(current -> current.start(hasCallback ? new Events() : null));
    } else {
      super.native_start();
    }
  }

  @Implementation
  @Override
  protected void native_flush() {
    if (own) {
      run(Encoder::flush);
    } else {
      super.native_flush();
    }
  }

  @Implementation
  @Override
  protected ByteBuffer[] getBuffers(boolean input) {
    return own
        ? call(current -> (input ? current.input : current.output).buffers.clone())
        : super.getBuffers(input);
  }

  @Implementation
  @Override
  protected ByteBuffer getBuffer(boolean input, int index) {
    return own
        ? call(
            current ->
                input
                    ? current.input.buffers[index].clear()
                    : current.output.buffers[index].duplicate())
        : super.getBuffer(input, index);
  }

  @Implementation
  protected @Nullable Image getImage(boolean input, int index) {
    if (own && input) {
      throw RobolectricHost.notEmulated(
          "Pinhole's encoder lends no Image. Use getInputBuffer, or an input surface.");
    }
    return null;
  }

  @Implementation
  @Override
  protected int native_dequeueInputBuffer(long micros) {
    return own
        ? dequeue(current -> current.input, micros, current -> current.input.lend())
        : super.native_dequeueInputBuffer(micros);
  }

  @Implementation
  @Override
  protected void native_queueInputBuffer(int index, int offset, int size, long micros, int flags) {
    if (own) {
      run(current -> current.queueInput(index, offset, size, micros, flags));
    } else {
      super.native_queueInputBuffer(index, offset, size, micros, flags);
    }
  }

  @Implementation
  @Override
  protected int native_dequeueOutputBuffer(MediaCodec.BufferInfo info, long micros) {
    return own
        ? dequeue(current -> current.output, micros, current -> current.dequeueOutput(info))
        : super.native_dequeueOutputBuffer(info, micros);
  }

  @Implementation
  @Override
  protected void releaseOutputBuffer(int index, boolean render) {
    if (own) {
      run(current -> current.releaseOutput(index));
    } else {
      super.releaseOutputBuffer(index, render);
    }
  }

  @Implementation
  @Override
  protected void releaseOutputBuffer(int index, long renderAt) {
    if (own) {
      releaseOutputBuffer(index, false);
    } else {
      super.releaseOutputBuffer(index, renderAt);
    }
  }

  @Implementation
  @Override
  protected MediaFormat getOutputFormat() {
    return own
        ? ReflectionHelpers.callConstructor(
            MediaFormat.class, ClassParameter.from(Map.class, getOutputFormatNative(0)))
        : super.getOutputFormat();
  }

  @Implementation
  protected Map<String, Object> getOutputFormatNative(int index) {
    return own ? call(current -> new HashMap<>(current.outputFormat)) : new HashMap<>();
  }

  @Implementation
  protected void native_stop() {
    if (encoder != null) {
      run(Encoder::release);
      encoder = null;
      platform.openResources().closed(this);
    }
    if (ownSurface != null) {
      ownSurface.abandon();
    }
  }

  @Implementation
  protected void native_reset() {
    native_stop();
    hasCallback = false;
  }

  @Implementation
  protected void native_release() {
    native_stop();
  }

  private int dequeue(
      Function<Encoder, Encoder.Port> port, long micros, Function<Encoder, Integer> take) {
    if (hasCallback) {
      throw new IllegalStateException("A codec with a callback lends its buffers through that.");
    }
    run(Encoder::checkRunning);
    BooleanSupplier ready = () -> call(current -> !port.apply(current).ready.isEmpty());
    return RobolectricHost.get().block(ready, micros < 0 ? null : Duration.ofNanos(micros * 1000))
        ? call(take)
        : MediaCodec.INFO_TRY_AGAIN_LATER;
  }

  private void onVideo(Consumer<AvcEncoder> body) {
    if (!own) {
      throw RobolectricHost.notEmulated(
          "Only the video/avc encoder takes a surface, not " + name + ".");
    } else if (!(encoder instanceof AvcEncoder)) {
      throw new IllegalStateException("Only a configured video encoder has an input surface.");
    }
    run(current -> body.accept((AvcEncoder) current));
  }

  private void run(Consumer<Encoder> body) {
    call(
        current -> {
          body.accept(current);
          return true;
        });
  }

  private <T> T call(Function<Encoder, T> body) {
    Encoder current = encoder;
    if (current == null) {
      throw new IllegalStateException("The codec is not configured.");
    }
    try (var stack = platform.scheduler().enterStack()) {
      return body.apply(current);
    }
  }

  /** The numbers are those of Google's {@code CB_*}. */
  private final class Events implements Encoder.Listener {
    @Override
    public void onInput(int index) {
      post(1, index, null);
    }

    @Override
    public void onOutput(int index, MediaCodec.BufferInfo info) {
      post(2, index, info);
    }

    @Override
    public void onFormat(Map<String, Object> format) {
      post(4, 0, format);
    }

    private void post(int callback, int index, @Nullable Object payload) {
      Reflector.reflector(Real.class, codec).postEventFromNative(1, callback, index, payload);
    }
  }

  @ForType(className = "android.media.MediaCodec")
  interface Real {
    void postEventFromNative(int event, int callback, int index, @Nullable Object payload);
  }
}
