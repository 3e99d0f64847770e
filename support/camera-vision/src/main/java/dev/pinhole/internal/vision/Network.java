package dev.pinhole.internal.vision;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Reads a TensorFlow Lite file, and runs it on a picture whose sides are multiples of 32. It knows
 * only what BlazeFace uses, and refuses the rest as it reads. Safe on any thread.
 */
final class Network {
  // BuiltinOperator, in TensorFlow Lite's schema.
  private static final int ADD = 0;
  private static final int CONV_2D = 3;
  private static final int DEPTHWISE_CONV_2D = 4;
  private static final int DEQUANTIZE = 6;
  private static final int MAX_POOL_2D = 17;
  private static final int RELU = 19;
  private static final int RESHAPE = 22;
  private static final int RESIZE_BILINEAR = 23;
  private static final int PAD = 34;
  private static final int FLOAT16 = 1;

  /** One operator. It may change its first input, or keep its memory, if it says so. */
  private record Step(
      List<Integer> inputs,
      int output,
      boolean inPlace,
      BiFunction<Kernels, List<Tensor>, Tensor> work) {}

  private final List<Table> tensors;
  private final List<Table> buffers;
  private final Map<Integer, float[]> constants = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final Map<Integer, Step> lastReaders = new HashMap<>();
  private final int input;
  private final int[] outputs;

  Network(byte[] file) {
    Table model = Table.rootOf(file);
    Table graph = model.tables(2).get(0);
    List<Table> codes = model.tables(1);
    buffers = model.tables(4);
    tensors = graph.tables(0);
    input = graph.ints(1)[0];
    outputs = graph.ints(2);
    for (Table operator : graph.tables(3)) {
      Table code = codes.get(operator.getInt(0, 0));
      int kind = Math.max(code.getByte(0), code.getInt(3, 0));
      if (kind == DEQUANTIZE) {
        constants.put(operator.ints(2)[0], halves(operator.ints(1)[0]));
      } else {
        steps.add(read(kind, operator));
      }
    }
    steps.forEach(step -> step.inputs.forEach(tensor -> lastReaders.put(tensor, step)));
  }

  private Step read(int kind, Table operator) {
    int[] in = operator.ints(1);
    int out = operator.ints(2)[0];
    List<Integer> first = List.of(in[0]);
    return switch (kind) {
      case CONV_2D, DEPTHWISE_CONV_2D -> {
        Table options = operator.table(4);
        int[] filter = shapeOf(in[1]);
        int side = filter[1];
        int stride = options.getInt(1, 1);
        int activation = kind == CONV_2D ? 3 : 4;
        require(
            kind,
            (side == 1 || (side == 3 && options.getByte(0) == 0))
                && filter[2] == side
                && stride <= 2
                && options.getInt(2, 1) == stride
                && options.getByte(activation) == 0
                && options.getInt(activation + 1, 1) == 1
                && options.getInt(activation + 2, 1) == 1
                && filter[3] == shapeOf(in[0])[3]);
        float[] weights = Objects.requireNonNull(constants.get(in[1]));
        float[] bias = Objects.requireNonNull(constants.get(in[2]));
        yield new Step(
            first,
            out,
            false,
            kind == CONV_2D
                ? (kernels, of) -> kernels.convolve(of.get(0), weights, bias, side, stride)
                : (kernels, of) -> kernels.convolveEach(of.get(0), weights, bias, side, stride));
      }
      case ADD -> {
        require(
            kind,
            (!operator.has(4) || operator.table(4).getByte(0) == 0)
                && Arrays.equals(shapeOf(in[0]), shapeOf(in[1])));
        yield new Step(
            List.of(in[0], in[1]), out, true, (kernels, of) -> kernels.add(of.get(0), of.get(1)));
      }
      case MAX_POOL_2D -> {
        require(
            kind,
            IntStream.rangeClosed(1, 4).allMatch(field -> operator.table(4).getInt(field, 1) == 2)
                && operator.table(4).getByte(5) == 0);
        yield new Step(first, out, false, (kernels, of) -> kernels.pool(of.get(0)));
      }
      case PAD -> {
        ByteBuffer sides = dataOf(in[1]);
        require(kind, IntStream.range(0, 7).allMatch(i -> sides.getInt(Integer.BYTES * i) == 0));
        int more = sides.getInt(Integer.BYTES * 7);
        yield new Step(first, out, true, (kernels, of) -> kernels.pad(of.get(0), more));
      }
      case RESIZE_BILINEAR -> {
        require(
            kind, shapeOf(out)[1] == 2 * shapeOf(in[0])[1] && operator.table(4).getByte(3) == 1);
        yield new Step(first, out, false, (kernels, of) -> kernels.enlarge(of.get(0)));
      }
      case RELU -> new Step(first, out, true, (kernels, of) -> kernels.rectify(of.get(0)));
      case RESHAPE -> {
        // Only to lay an output's rows end to end, as they are here already.
        require(
            kind,
            IntStream.of(outputs).anyMatch(output -> output == out)
                && shapeOf(out)[2] == shapeOf(in[0])[3]);
        yield new Step(first, out, true, (kernels, of) -> of.get(0));
      }
      default ->
          throw new IllegalArgumentException(
              "The model uses operator " + kind + ", which Pinhole does not know.");
    };
  }

  private static void require(int kind, boolean supported) {
    if (!supported) {
      throw new IllegalArgumentException(
          "The model uses operator " + kind + " with options that Pinhole does not know.");
    }
  }

  private int[] shapeOf(int tensor) {
    return tensors.get(tensor).ints(0);
  }

  private ByteBuffer dataOf(int tensor) {
    return buffers.get(tensors.get(tensor).getInt(2, 0)).bytes(0);
  }

  private float[] halves(int tensor) {
    require(DEQUANTIZE, tensors.get(tensor).getByte(1) == FLOAT16);
    ByteBuffer data = dataOf(tensor);
    float[] values = new float[data.remaining() / 2];
    for (int i = 0; i < values.length; i++) {
      int half = data.getShort(2 * i);
      // The bits go where a float has them, and the factor makes up for the exponent's bias.
      values[i] = Float.intBitsToFloat((half & 0x80000000) | (half & 0x7FFF) << 13) * 0x1p112f;
    }
    return values;
  }

  /** Takes the picture's memory over. */
  List<Tensor> run(Tensor picture) {
    var kernels = new Kernels();
    var values = new Tensor[tensors.size()];
    values[input] = picture;
    for (Step step : steps) {
      List<Tensor> of = new ArrayList<>();
      List<Tensor> spent = new ArrayList<>();
      for (int tensor : step.inputs) {
        boolean last = step.equals(lastReaders.get(tensor));
        boolean taken = step.inPlace && of.isEmpty();
        of.add(taken && !last ? kernels.copy(values[tensor]) : values[tensor]);
        if (last && !taken) {
          spent.add(values[tensor]);
        }
      }
      values[step.output] = step.work.apply(kernels, of);
      spent.forEach(kernels::free);
    }
    return IntStream.of(outputs).mapToObj(output -> values[output]).toList();
  }
}
