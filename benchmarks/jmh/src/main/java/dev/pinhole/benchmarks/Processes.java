package dev.pinhole.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times whole JVMs, with default options. The kinds take turns, so that they meet the same load.
 */
final class Processes {
  /** The medians of a kind's runs: the wall time, and the number that the process printed last. */
  record Outcome(double millis, double printed) {}

  private Processes() {}

  static List<String> junit5(Class<?> test) {
    return java(
        "-cp", System.getProperty("java.class.path"), OneTest.class.getName(), test.getName());
  }

  static List<String> shadowCamera(int runs) throws IOException {
    Path target = Path.of("benchmarks/shadow-camera/target");
    return java(
        "-Drobolectric.offline=true",
        "-Drobolectric.dependency.dir=" + target.resolve("dependency"),
        "-cp",
        target.resolve("test-classes")
            + File.pathSeparator
            + Files.readString(target.resolve("class-path")),
        "dev.pinhole.benchmarks.ShadowCameraStory",
        Integer.toString(runs));
  }

  static List<Outcome> run(int rounds, List<List<String>> kinds)
      throws IOException, InterruptedException {
    double[][] millis = new double[kinds.size()][rounds];
    double[][] printed = new double[kinds.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int kind = 0; kind < kinds.size(); kind++) {
        long start = System.nanoTime();
        Process process =
            new ProcessBuilder(kinds.get(kind))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> lines =
            new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (process.waitFor() != 0) {
          throw new IllegalStateException("This failed: " + String.join(" ", kinds.get(kind)));
        }
        millis[kind][round] = (System.nanoTime() - start) / 1e6;
        printed[kind][round] = Double.parseDouble(lines.get(lines.size() - 1));
      }
    }
    return IntStream.range(0, kinds.size())
        .mapToObj(kind -> new Outcome(median(millis[kind]), median(printed[kind])))
        .toList();
  }

  static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }

  private static List<String> java(String... arguments) {
    return Stream.concat(
            Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
            Stream.of(arguments))
        .toList();
  }
}
