package dev.pinhole.internal.vision;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The arithmetic of one run of a network, and its memory. Every inner loop reads and writes at one
 * index, since the JIT vectorises no other kind. So a filter's taps are first copied into place.
 */
final class Kernels {
  private final Map<Integer, Deque<float[]>> spare = new HashMap<>();

  /** Takes the weights by output, row, column and input. The edges are padded with zeros. */
  Tensor convolve(Tensor in, float[] weights, float[] bias, int side, int stride) {
    Tensor out = allocate(in.width() / stride, in.height() / stride, bias.length);
    boolean direct = side == 1 && stride == 1;
    int depth = in.channels().size();
    Tensor taps = direct ? in : allocate(out.width(), out.height(), side * side * depth);
    for (int i = 0; i < taps.channels().size() && !direct; i++) {
      gather(in, i % depth, i / depth, side, stride, taps.channels().get(i));
    }
    float[][] inputs = taps.channels().toArray(new float[0][]);
    for (int c = 0; c < bias.length; c++) {
      weigh(inputs, weights, c * inputs.length, 1, bias[c], out.channels().get(c));
    }
    if (!direct) {
      free(taps);
    }
    return out;
  }

  /** Filters each channel by itself. Takes the weights by row, column and channel. */
  Tensor convolveEach(Tensor in, float[] weights, float[] bias, int side, int stride) {
    Tensor out = allocate(in.width() / stride, in.height() / stride, bias.length);
    Tensor taps = allocate(out.width(), out.height(), side * side);
    float[][] inputs = taps.channels().toArray(new float[0][]);
    for (int c = 0; c < bias.length; c++) {
      for (int tap = 0; tap < inputs.length; tap++) {
        gather(in, c, tap, side, stride, inputs[tap]);
      }
      weigh(inputs, weights, c, bias.length, bias[c], out.channels().get(c));
    }
    free(taps);
    return out;
  }

  /**
   * What one tap of a filter sees from each output. With a stride of 2 the padding is all at the
   * end.
   */
  private static void gather(Tensor in, int channel, int tap, int side, int stride, float[] to) {
    float[] from = in.channels().get(channel);
    int before = Math.max(0, side - stride) / 2;
    int right = tap % side - before;
    int down = tap / side - before;
    int width = in.width() / stride;
    if (stride == 1) {
      int shift = down * width + right;
      int first = Math.min(to.length, Math.max(0, -shift));
      int end = Math.max(first, to.length - Math.max(0, shift));
      System.arraycopy(from, Math.min(from.length, Math.max(0, shift)), to, first, end - first);
      Arrays.fill(to, 0, first, 0);
      Arrays.fill(to, end, to.length, 0);
      for (int at = right < 0 ? 0 : width - 1; right != 0 && at < to.length; at += width) {
        to[at] = 0;
      }
      return;
    }
    for (int row = 0, y = down; row < to.length; row += width, y += stride) {
      int inside =
          y < in.height() ? Math.min(width, (in.width() - right + stride - 1) / stride) : 0;
      for (int x = 0, at = y * in.width() + right; x < inside; x++, at += stride) {
        to[row + x] = from[at];
      }
      Arrays.fill(to, row + inside, row + width, 0);
    }
  }

  private static void weigh(
      float[][] in, float[] weights, int first, int step, float bias, float[] out) {
    Arrays.fill(out, bias);
    int i = 0;
    for (int at = first; i + 4 <= in.length; i += 4, at += 4 * step) {
      add(
          in[i],
          weights[at],
          in[i + 1],
          weights[at + step],
          in[i + 2],
          weights[at + 2 * step],
          in[i + 3],
          weights[at + 3 * step],
          out);
    }
    for (; i < in.length; i++) {
      add(in[i], weights[first + i * step], out);
    }
  }

  private static void add(
      float[] a,
      float ofA,
      float[] b,
      float ofB,
      float[] c,
      float ofC,
      float[] d,
      float ofD,
      float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += a[i] * ofA + b[i] * ofB + c[i] * ofC + d[i] * ofD;
    }
  }

  private static void add(float[] a, float ofA, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += a[i] * ofA;
    }
  }

  /** Changes the first. */
  Tensor add(Tensor sum, Tensor other) {
    for (int c = 0; c < sum.channels().size(); c++) {
      add(other.channels().get(c), 1, sum.channels().get(c));
    }
    return sum;
  }

  /** In place. */
  Tensor rectify(Tensor tensor) {
    for (float[] channel : tensor.channels()) {
      for (int i = 0; i < channel.length; i++) {
        channel[i] = (channel[i] + Math.abs(channel[i])) * 0.5f;
      }
    }
    return tensor;
  }

  /** The largest of each two by two. */
  Tensor pool(Tensor in) {
    Tensor out = allocate(in.width() / 2, in.height() / 2, in.channels().size());
    for (int c = 0; c < in.channels().size(); c++) {
      float[] from = in.channels().get(c);
      float[] to = out.channels().get(c);
      for (int y = 0, i = 0; y < in.height(); y += 2) {
        for (int at = y * in.width(), end = at + in.width(); at < end; at += 2) {
          to[i++] =
              Math.max(
                  Math.max(from[at], from[at + 1]),
                  Math.max(from[at + in.width()], from[at + in.width() + 1]));
        }
      }
    }
    return out;
  }

  /** Adds channels of zeros to a tensor, which it takes over. */
  Tensor pad(Tensor in, int more) {
    List<float[]> zeros = allocate(in.width(), in.height(), more).channels();
    zeros.forEach(channel -> Arrays.fill(channel, 0));
    return new Tensor(
        in.width(), in.height(), Stream.concat(in.channels().stream(), zeros.stream()).toList());
  }

  /** Doubles both sides bilinearly, about the pixels' centres. */
  Tensor enlarge(Tensor in) {
    int width = in.width();
    Tensor out = allocate(2 * width, 2 * in.height(), in.channels().size());
    float[] row = new float[width];
    for (int c = 0; c < in.channels().size(); c++) {
      float[] from = in.channels().get(c);
      float[] to = out.channels().get(c);
      for (int y = 0; y < out.height(); y++) {
        int near = y / 2 * width;
        int far = neighbour(y, in.height()) * width;
        for (int x = 0; x < width; x++) {
          row[x] = 0.75f * from[near + x] + 0.25f * from[far + x];
        }
        for (int x = 0; x < 2 * width; x++) {
          to[2 * width * y + x] = 0.75f * row[x / 2] + 0.25f * row[neighbour(x, width)];
        }
      }
    }
    return out;
  }

  private static int neighbour(int doubled, int length) {
    return Math.max(0, Math.min(length - 1, (doubled >> 1) + 2 * (doubled & 1) - 1));
  }

  Tensor copy(Tensor in) {
    Tensor out = allocate(in.width(), in.height(), in.channels().size());
    for (int c = 0; c < in.channels().size(); c++) {
      System.arraycopy(in.channels().get(c), 0, out.channels().get(c), 0, in.area());
    }
    return out;
  }

  /** Its values are whatever the memory last held. */
  private Tensor allocate(int width, int height, int depth) {
    Deque<float[]> arrays = spare.computeIfAbsent(width * height, area -> new ArrayDeque<>());
    List<float[]> channels = new ArrayList<>(depth);
    while (channels.size() < depth) {
      channels.add(arrays.isEmpty() ? new float[width * height] : arrays.pop());
    }
    return new Tensor(width, height, channels);
  }

  void free(Tensor tensor) {
    tensor
        .channels()
        .forEach(spare.computeIfAbsent(tensor.area(), area -> new ArrayDeque<>())::push);
  }
}
