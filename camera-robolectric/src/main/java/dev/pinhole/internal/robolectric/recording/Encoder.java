package dev.pinhole.internal.robolectric.recording;

import android.media.MediaCodec;
import android.media.MediaFormat;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * libstagefright/MediaCodec.cpp: one configured encoder, and the buffers that it shares with the
 * app. Every method needs the stack lock.
 *
 * <pre>
 *   input:  free --offer--&gt; ready --dequeue or callback--&gt; app --queue--&gt; free
 *   output: made --a free buffer--&gt; ready --dequeue or callback--&gt; app --release--&gt; free
 * </pre>
 */
abstract sealed class Encoder permits AvcEncoder, AacEncoder {
  private static final int BUFFERS = 4;

  /** The app's callback. */
  interface Listener {
    void onInput(int index);

    void onOutput(int index, MediaCodec.BufferInfo info);

    void onFormat(Map<String, Object> format);
  }

  private record Packet(ByteBuffer data, long micros, int flags) {}

  /** The buffers of one direction. */
  static final class Port {
    final ByteBuffer[] buffers;
    final MediaCodec.BufferInfo[] infos = new MediaCodec.BufferInfo[BUFFERS];
    final Deque<Integer> free = new ArrayDeque<>();
    final Deque<Integer> ready = new ArrayDeque<>();
    final Set<Integer> withApp = new HashSet<>();

    Port(int capacity) {
      buffers =
          Stream.generate(() -> ByteBuffer.allocateDirect(capacity))
              .limit(capacity == 0 ? 0 : BUFFERS)
              .toArray(ByteBuffer[]::new);
      reclaim();
    }

    void reclaim() {
      ready.clear();
      withApp.clear();
      free.clear();
      IntStream.range(0, buffers.length).forEach(free::add);
    }

    int lend() {
      int index = ready.remove();
      withApp.add(index);
      return index;
    }

    void takeBack(int index) {
      if (!withApp.remove(index)) {
        throw new IllegalStateException("client does not own the buffer #" + index);
      }
      free.add(index);
    }
  }

  final Port input;
  final Port output;
  final Map<String, Object> outputFormat = new HashMap<>();
  private final Deque<Packet> made = new ArrayDeque<>();
  private @Nullable Listener listener;
  private boolean running;
  private boolean announced;
  private boolean formatIsNews;
  private boolean ended;

  Encoder(int inputBytes, int outputBytes) {
    input = new Port(inputBytes);
    output = new Port(outputBytes);
  }

  /** Takes the bytes of one input buffer. */
  abstract void encode(ByteBuffer data, long micros);

  /** Drops what is half done. What comes next can be decoded by itself. */
  abstract void restart();

  /** Finishes what is half done. */
  void drain() {}

  /** Gives the app all the input buffers that it may have now. */
  void refill() {
    while (offerInput()) {}
  }

  final boolean isSynchronous() {
    return listener == null;
  }

  final boolean isTakingInput() {
    return running && !ended;
  }

  /** Whether the app has fallen so far behind that input must wait, or be dropped. */
  final boolean isBackedUp() {
    return made.size() > BUFFERS;
  }

  final void start(@Nullable Listener callback) {
    listener = callback;
    running = true;
    refill();
  }

  /** An encoder with a callback then waits to be started again. */
  final void flush() {
    running = isSynchronous();
    drain();
    restart();
    made.clear();
    input.reclaim();
    output.reclaim();
    ended = false;
    refill();
  }

  void release() {
    running = false;
    restart();
  }

  final void checkRunning() {
    if (!running) {
      throw new IllegalStateException("The codec is not started.");
    }
  }

  final boolean offerInput() {
    if (!isTakingInput() || isBackedUp() || input.free.isEmpty()) {
      return false;
    }
    input.ready.add(input.free.remove());
    if (listener != null) {
      listener.onInput(input.lend());
    }
    return true;
  }

  final void queueInput(int index, int offset, int size, long micros, int flags) {
    checkRunning();
    input.takeBack(index);
    if (size > 0) {
      encode(input.buffers[index].duplicate().clear().slice(offset, size), micros);
    }
    if ((flags & MediaCodec.BUFFER_FLAG_END_OF_STREAM) != 0) {
      endStream(micros);
    }
    refill();
  }

  final void endStream(long micros) {
    if (!isTakingInput()) {
      throw new IllegalStateException("The codec is not started, or its stream has ended.");
    }
    drain();
    ended = true;
    made.add(new Packet(ByteBuffer.allocate(0), micros, MediaCodec.BUFFER_FLAG_END_OF_STREAM));
    deliver();
  }

  /** The first packet is preceded by the format, and by a buffer of its {@code csd} values. */
  final void emit(ByteBuffer data, long micros, boolean key, Supplier<List<ByteBuffer>> csd) {
    if (!announced) {
      announced = true;
      List<ByteBuffer> setUp = csd.get();
      ByteBuffer all = ByteBuffer.allocate(setUp.stream().mapToInt(ByteBuffer::remaining).sum());
      for (int i = 0; i < setUp.size(); i++) {
        outputFormat.put("csd-" + i, setUp.get(i));
        all.put(setUp.get(i).duplicate());
      }
      made.add(new Packet(all.flip(), 0, MediaCodec.BUFFER_FLAG_CODEC_CONFIG));
      formatIsNews = listener == null;
      if (listener != null) {
        listener.onFormat(new HashMap<>(outputFormat));
      }
    }
    made.add(new Packet(data, micros, key ? MediaCodec.BUFFER_FLAG_KEY_FRAME : 0));
    deliver();
  }

  private void deliver() {
    while (running && !made.isEmpty() && !output.free.isEmpty()) {
      Packet packet = made.remove();
      int index = output.free.remove();
      output.infos[index] = new MediaCodec.BufferInfo();
      output.infos[index].set(0, packet.data.remaining(), packet.micros, packet.flags);
      output.buffers[index].clear().put(packet.data).flip();
      output.ready.add(index);
      if (listener != null) {
        listener.onOutput(output.lend(), output.infos[index]);
      }
    }
  }

  /** Only when a buffer is ready. */
  final int dequeueOutput(MediaCodec.BufferInfo info) {
    if (formatIsNews) {
      formatIsNews = false;
      return MediaCodec.INFO_OUTPUT_FORMAT_CHANGED;
    }
    int index = output.lend();
    MediaCodec.BufferInfo found = output.infos[index];
    info.set(0, found.size, found.presentationTimeUs, found.flags);
    return index;
  }

  final void releaseOutput(int index) {
    output.takeBack(index);
    deliver();
    refill();
  }

  static int number(MediaFormat format, String key, int otherwise) {
    if (!format.containsKey(key)) {
      return otherwise;
    }
    try {
      return format.getInteger(key);
    } catch (ClassCastException isFloat) {
      return Math.round(format.getFloat(key));
    }
  }
}
