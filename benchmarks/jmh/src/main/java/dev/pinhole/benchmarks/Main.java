package dev.pinhole.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs every benchmark, and prints the table of ratios. With {@code --quick} it only shows that
 * they run. {@code --footage FILE} names the picture or video for the media rows.
 */
public final class Main {
  private static final double FRAME_MILLIS = 1000 / 30.0;

  private final Map<String, RunResult> results = new HashMap<>();
  private final StringBuilder table =
      new StringBuilder("| Work | Pinhole | Baseline | Result | Target |\n|---|---|---|---|---|\n");

  private Main() {}

  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    boolean quick = List.of(args).contains("--quick");
    var run = new Main();
    int named = List.of(args).indexOf("--footage");
    var footage = new Footage(named < 0 ? null : args[named + 1], quick);
    run.measure(quick);
    run.addStarts(quick);
    run.addFrames();
    run.addFootage(footage);
    run.addVision();
    run.addScaling();
    System.out.println("\n" + run.table);
  }

  private void measure(boolean quick) throws RunnerException {
    TimeValue each = TimeValue.milliseconds(quick ? 20 : 1000);
    var options =
        new OptionsBuilder()
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(quick ? 0 : 2)
            .warmupIterations(quick ? 0 : 5)
            .warmupTime(each)
            .measurementIterations(quick ? 1 : 4)
            .measurementTime(each)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .build();
    for (RunResult result : new Runner(options).run()) {
      var name =
          new StringJoiner(" ").add(result.getParams().getBenchmark().replaceAll(".*\\.", ""));
      result.getParams().getParamsKeys().forEach(key -> name.add(result.getParams().getParam(key)));
      results.put(name.toString(), result);
    }
  }

  private void addStarts(boolean quick) throws IOException, InterruptedException {
    List<Processes.Outcome> cold =
        Processes.run(
            quick ? 1 : 21,
            List.of(
                Processes.junit5(OneTest.FirstFrame.class),
                Processes.junit5(OneTest.Empty.class),
                Processes.shadowCamera(1)));
    double own = cold.get(0).millis();
    row(
        "New JVM, one test, to the first frame",
        own,
        "an empty test",
        cold.get(1).millis(),
        text("%.2fx", own / cold.get(1).millis()),
        "at most 1.5x");
    row(
        "The same",
        own,
        "ShadowCamera",
        cold.get(2).millis(),
        text("%.1fx faster", cold.get(2).millis() / own),
        "at least 4x");
    table.append(
        text(
            "| The same, peak resident | %.0f MB | an empty test, %.0f MB | | at most 128 MB |\n",
            cold.get(0).printed() / 1024, cold.get(1).printed() / 1024));
    double shadow =
        Processes.run(1, List.of(Processes.shadowCamera(quick ? 2 : 600))).get(0).printed() / 1e6;
    row(
        "Warm: start, open, first frame, close",
        millis("startOpenFirstFrameClose"),
        "ShadowCamera",
        shadow,
        "",
        "under 5 ms");
  }

  private void addFrames() {
    for (String way : List.of("callbackBuffer", "image")) {
      String into = way.equals("image") ? "an `Image`" : "a callback buffer";
      double still = millis(way + " still");
      row(
          "A still 1080p frame into " + into,
          still,
          "`arraycopy`",
          millis("arraycopy"),
          text("%.1fx, %.1f KB", still / millis("arraycopy"), kilobytes(way + " still")),
          "at most 4x, 8 KB");
      double moving = millis(way + " moving");
      row(
          "A moving 1080p frame into " + into,
          moving,
          "Java2D",
          millis("java2d"),
          text("%.1fx faster", millis("java2d") / moving),
          "at least 10x");
    }
    for (String kind :
        List.of("Camera 176x144", "Camera 1920x1080", "camera2 176x144", "camera2 1920x1080")) {
      double frame = millis("withFaces " + kind);
      row(
          "An unread frame with faces, " + kind,
          frame,
          "real time",
          FRAME_MILLIS,
          text("%,.0fx faster, %.1f KB", FRAME_MILLIS / frame, kilobytes("withFaces " + kind)),
          "at least 1,000x");
    }
    row(
        "`takePicture` at 12 MP",
        millis("takePicture"),
        "ImageIO",
        millis("imageIo"),
        text("%.2fx", millis("takePicture") / millis("imageIo")),
        "at most 1.5x");
  }

  private void addFootage(Footage footage) throws IOException, InterruptedException {
    double video = millis("realFrame video");
    double decoding = footage.millisToDecode();
    row(
        "A frame of 1080p H.264",
        video,
        "`ffmpeg` on one thread",
        decoding,
        text("%.1fx, %.1f KB", video / decoding, kilobytes("realFrame video")),
        "at most 2x, 64 KB");
    double scaling = footage.millisToScale();
    for (List<String> kind :
        List.of(
            List.of("shake", "A frame of a 720p photo with hand shake", "2.5"),
            List.of("shakeLarge", "The same, of a 12 MP photo", "2.5"),
            List.of("zoom", "A frame in a zoom", "2.5"),
            List.of("blur", "A frame with hand shake, out of focus", "4"),
            List.of("noise", "A frame with noise", "1.5"))) {
      double frame = millis("realFrame " + kind.get(0));
      row(
          kind.get(1),
          frame,
          "`ffmpeg`'s bilinear scale",
          scaling,
          text("%.1fx", frame / scaling),
          "at most " + kind.get(2) + "x");
    }
    double second = millis("recordOneSecond");
    double x264 = footage.millisToRecord();
    row(
        "Recording a second of 720p with shake",
        second,
        "x264 ultrafast",
        x264,
        text("%.1fx", second / x264),
        "at most 4x");
  }

  private void addVision() {
    for (List<String> kind :
        List.of(
            List.of("faces", "Finding faces in a video frame", "50"),
            List.of("tracking", "Tracking in a video frame", "2"),
            List.of("lost", "The same, while the target is lost", "10"))) {
      double frame = millis("searchedFrame " + kind.get(0));
      row(kind.get(1), frame, "real time", FRAME_MILLIS, "", "at most " + kind.get(2) + " ms");
    }
  }

  private double kilobytes(String name) {
    return Objects.requireNonNull(result(name).getSecondaryResults().get("gc.alloc.rate.norm"))
            .getScore()
        / 1024;
  }

  private void addScaling() {
    for (String what : List.of("frames", "pixels", "things", "emulators")) {
      row(
          "Ten times the " + what,
          millis(what + " 10"),
          "once",
          millis(what + " 1"),
          text("%.1fx", millis(what + " 10") / millis(what + " 1")),
          "about 10x");
    }
  }

  private void row(
      String work, double own, String baseline, double theirs, String outcome, String target) {
    table.append(
        text(
            "| %s | %s ms | %s, %s ms | %s | %s |\n",
            work, rounded(own), baseline, rounded(theirs), outcome, target));
  }

  private double millis(String name) {
    return result(name).getPrimaryResult().getScore();
  }

  private RunResult result(String name) {
    return Objects.requireNonNull(results.get(name), name);
  }

  private static String rounded(double number) {
    return new BigDecimal(number, new MathContext(3)).toPlainString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
