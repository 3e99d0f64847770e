package dev.pinhole.internal.robolectric.gl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A shader whose {@code main} is a row of assignments: arithmetic, vector constructors, swizzles
 * and texture look-ups. A value is its numbers; sixteen are a matrix, column after column. Running
 * anything else throws {@link UnsupportedOperationException}.
 */
final class Glsl {
  private static final Pattern NOISE =
      Pattern.compile(
          "(?s)/\\*.*?\\*/|//[^\\n]*|#\\s*(version|extension)[^\\n]*|\\b(low|medium|high)p\\b");
  private static final Pattern TOKEN =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?f?|\\w+|\\S");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?:location\\s*=\\s*(\\d{1,4})\\s*\\)\\s*)?\\b(attribute|uniform|varying|in|out)\\s+(\\w+)\\s+(\\w+)\\s*;");
  private static final Pattern MAIN =
      Pattern.compile("(?s)^[^#{}]*\\bmain\\s*\\(\\s*(?:void)?\\s*\\)\\s*\\{(.*)}\\s*$");
  private static final Map<String, Integer> WIDTHS =
      Map.of("float", 1, "vec2", 2, "vec3", 3, "vec4", 4, "mat4", 16);

  /** A global. Its location is -1 unless the source gives one. */
  record Variable(String qualifier, String type, String name, int location) {
    int width() {
      return WIDTHS.getOrDefault(type, 1);
    }
  }

  final List<Variable> globals;
  private final @Nullable List<String> body;

  Glsl(String source) {
    String text = NOISE.matcher(source).replaceAll(" ");
    globals =
        DECLARATION
            .matcher(text)
            .results()
            .map(
                found ->
                    new Variable(
                        found.group(2),
                        found.group(3),
                        found.group(4),
                        found.group(1) == null ? -1 : Integer.parseInt(found.group(1))))
            .toList();
    Matcher main = MAIN.matcher(text);
    body =
        main.matches()
            ? TOKEN.matcher(main.group(1) + "}").results().map(MatchResult::group).toList()
            : null;
  }

  /** Reads and writes {@code values}. The look-up takes a sampler's unit and a place. */
  void run(Map<String, double[]> values, BinaryOperator<double[]> lookUp) {
    if (body == null) {
      throw new UnsupportedOperationException("it has macros, or other functions than main");
    }
    var run = new Run(new ArrayDeque<>(body), values, lookUp);
    while (!run.take("}")) {
      run.assignment();
    }
  }

  private record Run(
      Deque<String> tokens, Map<String, double[]> values, BinaryOperator<double[]> lookUp) {
    void assignment() {
      String name = tokens.remove();
      name = WIDTHS.containsKey(name) ? tokens.remove() : name;
      expect("=", name);
      values.put(name, sum());
      expect(";", tokens.element());
    }

    double[] sum() {
      double[] value = product();
      while (true) {
        if (take("+")) {
          value = each(value, product(), Double::sum);
        } else if (take("-")) {
          value = each(value, product(), (a, b) -> a - b);
        } else {
          return value;
        }
      }
    }

    double[] product() {
      double[] value = factor();
      while (true) {
        if (take("*")) {
          value = multiply(value, factor());
        } else if (take("/")) {
          value = each(value, factor(), (a, b) -> a / b);
        } else {
          return value;
        }
      }
    }

    double[] factor() {
      double[] value = take("-") ? multiply(new double[] {-1}, factor()) : primary();
      while (take(".")) {
        double[] whole = value;
        value =
            tokens
                .remove()
                .chars()
                .mapToDouble(letter -> whole["xyzwrgbastpq".indexOf(letter) % 4])
                .toArray();
      }
      return value;
    }

    double[] primary() {
      String token = tokens.remove();
      if (token.matches("\\.?\\d.*")) {
        return new double[] {Double.parseDouble(token)};
      } else if (token.equals("(") || take("(")) {
        return call(token);
      }
      double[] value = values.get(token);
      if (value == null) {
        throw new UnsupportedOperationException("it reads " + token + ", which has no value here");
      }
      return value;
    }

    double[] call(String function) {
      List<double[]> arguments = new ArrayList<>();
      do {
        arguments.add(sum());
      } while (take(","));
      expect(")", tokens.element());
      double[] all = arguments.stream().flatMapToDouble(Arrays::stream).toArray();
      return switch (function) {
        case "(" -> all;
        case "texture", "texture2D" -> lookUp.apply(arguments.get(0), arguments.get(1));
        case "float", "vec2", "vec3", "vec4" ->
            IntStream.range(0, WIDTHS.getOrDefault(function, 1))
                .mapToDouble(i -> all[i % all.length])
                .toArray();
        default -> throw new UnsupportedOperationException("it calls " + function);
      };
    }

    boolean take(String token) {
      return token.equals(tokens.peek()) && tokens.remove(token);
    }

    void expect(String token, String culprit) {
      if (!take(token)) {
        throw new UnsupportedOperationException(
            "it does more than assign values, at \"" + culprit + "\"");
      }
    }
  }

  private static double[] multiply(double[] left, double[] right) {
    if (left.length == 16 && right.length > 1) {
      return IntStream.range(0, right.length)
          .mapToDouble(
              i ->
                  IntStream.range(0, 4)
                      .mapToDouble(k -> left[4 * k + i % 4] * right[i / 4 * 4 + k])
                      .sum())
          .toArray();
    } else if (left.length == 4 && right.length == 16) {
      return IntStream.range(0, 4)
          .mapToDouble(
              i -> IntStream.range(0, 4).mapToDouble(k -> left[k] * right[4 * i + k]).sum())
          .toArray();
    }
    return each(left, right, (a, b) -> a * b);
  }

  private static double[] each(double[] left, double[] right, DoubleBinaryOperator operator) {
    return IntStream.range(0, Math.max(left.length, right.length))
        .mapToDouble(i -> operator.applyAsDouble(left[i % left.length], right[i % right.length]))
        .toArray();
  }
}
