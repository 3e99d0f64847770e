package dev.pinhole.internal.robolectric.gl;

import android.opengl.GLES20;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two shaders and their uniforms. */
final class Program {
  private static final double TOLERANCE = 1e-4;

  /** Texels that no filter leaves alone. */
  private static final double[][] PROBES = {
    {0.83, 0.21, 0.47, 1}, {0.12, 0.94, 0.35, 1}, {0.58, 0.06, 0.99, 1}, {0.31, 0.67, 0.02, 1}
  };

  /**
   * A corner in OpenGL's terms: x and y run from -1 to 1, and y upwards. It shows (s, t) of a
   * unit's texture.
   */
  record Corner(double x, double y, int unit, double s, double t) {}

  final List<Shader> shaders = new ArrayList<>();
  private final Map<String, Integer> attributes = new HashMap<>();
  private final List<String> uniformNames = new ArrayList<>();
  private final Map<String, double[]> uniforms = new HashMap<>();
  private Glsl vertex = new Glsl("");
  private Glsl fragment = vertex;

  /** A shader object. */
  static final class Shader {
    final int type;
    String source = "";

    Shader(int type) {
      this.type = type;
    }
  }

  void bindAttribute(String name, int location) {
    attributes.put(name, location);
  }

  void link() {
    for (Shader shader : shaders) {
      var parsed = new Glsl(shader.source);
      vertex = shader.type == GLES20.GL_VERTEX_SHADER ? parsed : vertex;
      fragment = shader.type == GLES20.GL_VERTEX_SHADER ? fragment : parsed;
      // Arrays and lists are named too, though a draw that reads one is refused.
      Pattern.compile("\\buniform\\b([^;]*)")
          .matcher(shader.source)
          .results()
          .forEach(found -> uniformNames.addAll(List.of(found.group(1).split("\\W+", -1))));
      parsed.globals.stream()
          .filter(global -> global.type().toLowerCase(Locale.ROOT).contains("sampler"))
          .forEach(sampler -> uniforms.put(sampler.name(), new double[] {0}));
    }
    inputs()
        .filter(input -> input.location() >= 0)
        .forEach(input -> attributes.put(input.name(), input.location()));
    inputs()
        .forEach(
            input ->
                attributes.putIfAbsent(
                    input.name(),
                    IntStream.iterate(0, i -> i + 1)
                        .filter(i -> !attributes.containsValue(i))
                        .findFirst()
                        .orElseThrow()));
  }

  private Stream<Glsl.Variable> inputs() {
    return vertex.globals.stream().filter(global -> global.qualifier().matches("attribute|in"));
  }

  int attributeLocation(String name) {
    return attributes.getOrDefault(name, -1);
  }

  int uniformLocation(String name) {
    return uniformNames.indexOf(name);
  }

  void setUniform(int location, double... value) {
    if (location >= 0) {
      uniforms.put(uniformNames.get(location), value);
    }
  }

  /**
   * Takes the attributes of three vertices, by location. Throws unless the triangle shows a texture
   * as it is.
   */
  List<Corner> shade(List<IntFunction<double[]>> vertices) {
    List<Map<String, double[]>> shaded = vertices.stream().map(this::runVertex).toList();
    List<Corner> corners =
        IntStream.range(0, 3).mapToObj(i -> runFragment(shaded.get(i), PROBES[i])).toList();
    Map<String, double[]> inside = new HashMap<>();
    shaded
        .get(0)
        .forEach(
            (name, value) ->
                inside.put(
                    name,
                    IntStream.range(0, value.length)
                        .mapToDouble(
                            k -> blend(i -> Objects.requireNonNull(shaded.get(i).get(name))[k]))
                        .toArray()));
    Corner middle = runFragment(inside, PROBES[3]);
    if (!near(middle.s, blend(i -> corners.get(i).s))
        || !near(middle.t, blend(i -> corners.get(i).t))) {
      throw new UnsupportedOperationException("it distorts the texture");
    }
    return corners;
  }

  /** At a point of the triangle that no symmetry singles out. */
  private static double blend(IntToDoubleFunction atCorner) {
    return 0.17 * atCorner.applyAsDouble(0)
        + 0.29 * atCorner.applyAsDouble(1)
        + 0.54 * atCorner.applyAsDouble(2);
  }

  private Map<String, double[]> runVertex(IntFunction<double[]> attribute) {
    Map<String, double[]> values = new HashMap<>(uniforms);
    inputs()
        .forEach(
            input ->
                values.put(
                    input.name(),
                    Arrays.copyOf(
                        attribute.apply(attributeLocation(input.name())), input.width())));
    vertex.run(
        values,
        (unit, place) -> {
          throw new UnsupportedOperationException("its vertex shader reads a texture");
        });
    return values;
  }

  private Corner runFragment(Map<String, double[]> varyings, double[] texel) {
    double[] position = varyings.get("gl_Position");
    if (position == null || !near(position[3], 1)) {
      throw new UnsupportedOperationException("it draws in perspective");
    }
    Set<Corner> read = new HashSet<>();
    Map<String, double[]> values = new HashMap<>(varyings);
    fragment.run(
        values,
        (unit, place) -> {
          read.add(
              new Corner(position[0], position[1], (int) Math.round(unit[0]), place[0], place[1]));
          return texel;
        });
    double[] color =
        values.get(
            fragment.globals.stream()
                .filter(global -> global.qualifier().equals("out"))
                .map(Glsl.Variable::name)
                .findFirst()
                .orElse("gl_FragColor"));
    if (read.size() != 1
        || color == null
        || !IntStream.range(0, 4).allMatch(i -> near(color[i], texel[i]))) {
      throw new UnsupportedOperationException("its colours are not simply one texture's");
    }
    return read.iterator().next();
  }

  private static boolean near(double a, double b) {
    return Math.abs(a - b) < TOLERANCE;
  }
}
