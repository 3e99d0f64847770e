package dev.pinhole.internal.vision;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.YuvPlanes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds faces with BlazeFace, whose file the build puts beside this class. Safe on any thread. */
public final class FaceFinder {
  static final String MODEL = "face_detection_full_range.tflite";

  /** The network sees faces of some 16 to 100 pixels, so it looks at these sizes of square. */
  private static final List<Integer> QUICK = List.of(277, 110);

  private static final List<Integer> THOROUGH = List.of(480, 360, 250, 160, 100);

  /**
   * The more looks, the more chances to be wrong. So a thorough search wants one to be surer, or
   * two to agree.
   */
  private static final double QUICK_EVIDENCE = 0.5;

  private static final double THOROUGH_EVIDENCE = 0.85;
  private static final double LEAST_CHANCE = 0.25;
  private static final int CELL = 4;
  private static final int SIDE_STEP = 32;
  private static final double SAME_FACE = 0.3;

  private static final @Nullable Network NETWORK = load();

  /** One cell's answer: the box's centre and size, then both eyes, the nose and the mouth. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Guess(double scale, double chance, double[] values) {
    Box box() {
      return Box.around(values[0], values[1], values[2], values[3]);
    }

    Box point(int index) {
      return Box.around(values[4 + 2 * index], values[5 + 2 * index], 0, 0);
    }
  }

  private FaceFinder() {}

  private static @Nullable Network load() {
    try (InputStream file = FaceFinder.class.getResourceAsStream(MODEL)) {
      if (file != null) {
        return new Network(file.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Could not read " + MODEL, e);
    }
    // Not through SLF4J, which is silent in a project that has no back end.
    System.getLogger(FaceFinder.class.getName())
        .log(
            System.Logger.Level.WARNING,
            "No faces can be found in pictures, because Pinhole was built without its face model. Install npm and build Pinhole again, or declare faces with Thing.markedFace.");
    return null;
  }

  /** False if the build could not get the model. Nothing is then found. */
  public static boolean hasModel() {
    return NETWORK != null;
  }

  /** Largest first. A thorough search takes five times as long, and finds smaller faces. */
  public static List<FoundFace> find(Drawing drawing, boolean thorough) {
    List<Guess> guesses = new ArrayList<>();
    if (NETWORK != null) {
      for (int side : thorough ? THOROUGH : QUICK) {
        double scale = Views.scaleFor(drawing, side);
        List<Tensor> answers = NETWORK.run(toRgb(Views.draw(drawing, scale, SIDE_STEP)));
        collect(answers.get(0), answers.get(1).channels().get(0), scale, guesses);
      }
    }
    guesses.sort(Comparator.comparingDouble(Guess::chance).reversed());
    List<FoundFace> faces = new ArrayList<>();
    while (!guesses.isEmpty()) {
      List<Guess> agreeing = takeBest(guesses);
      FoundFace face = average(agreeing);
      if (evidenceOf(agreeing) >= (thorough ? THOROUGH_EVIDENCE : QUICK_EVIDENCE)
          && drawing.covers(face.box().centerX(), face.box().centerY())) {
        faces.add(face);
      }
    }
    faces.sort(Comparator.comparingDouble(face -> -face.box().width()));
    return List.copyOf(faces);
  }

  private static Tensor toRgb(YuvPlanes picture) {
    int width = picture.y().width;
    float[][] rgb = new float[3][picture.y().data.length];
    for (int y = 0, at = 0; y < picture.y().height; y++) {
      for (int x = 0; x < width; x++, at++) {
        int chroma = y / 2 * picture.u().width + x / 2;
        int color =
            Colors.fromYuv(
                picture.y().data[at] & 255,
                picture.u().data[chroma] & 255,
                picture.v().data[chroma] & 255);
        rgb[0][at] = Colors.red(color) / 127.5f - 1;
        rgb[1][at] = Colors.green(color) / 127.5f - 1;
        rgb[2][at] = Colors.blue(color) / 127.5f - 1;
      }
    }
    return new Tensor(width, picture.y().height, List.of(rgb));
  }

  private static void collect(Tensor shapes, float[] logits, double scale, List<Guess> guesses) {
    for (int cell = 0; cell < logits.length; cell++) {
      double chance = logits[cell] < -2 ? 0 : 1 / (1 + StrictMath.exp(-logits[cell]));
      if (chance >= LEAST_CHANCE) {
        double[] values = new double[12];
        for (int i = 0; i < values.length; i++) {
          int place = i % 2 == 0 ? cell % shapes.width() : cell / shapes.width();
          double origin = i == 2 || i == 3 ? 0 : (place + 0.5) * CELL;
          values[i] = (origin + shapes.channels().get(i)[cell]) / scale;
        }
        guesses.add(new Guess(scale, chance, values));
      }
    }
  }

  /**
   * Removes the first guess and those that lie on it, and returns the ones that agree with it, best
   * first.
   */
  private static List<Guess> takeBest(List<Guess> guesses) {
    Guess best = guesses.remove(0);
    Box box = best.box();
    List<Guess> agreeing =
        Stream.concat(
                Stream.of(best),
                guesses.stream().filter(guess -> guess.box().overlap(box) >= SAME_FACE))
            .toList();
    guesses.removeIf(
        guess ->
            agreeing.contains(guess) || box.contains(guess.box().centerX(), guess.box().centerY()));
    return agreeing;
  }

  /** The best chance of all, and the best at any other size. */
  private static double evidenceOf(List<Guess> agreeing) {
    Guess best = agreeing.get(0);
    return best.chance
        + agreeing.stream()
            .filter(guess -> guess.scale != best.scale)
            .mapToDouble(Guess::chance)
            .findFirst()
            .orElse(0);
  }

  private static FoundFace average(List<Guess> agreeing) {
    Guess best = agreeing.get(0);
    double total = 0;
    double[] mean = new double[best.values.length];
    for (Guess guess : agreeing) {
      total += guess.chance * guess.chance;
      for (int i = 0; i < mean.length; i++) {
        mean[i] += (guess.values[i] - mean[i]) * guess.chance * guess.chance / total;
      }
    }
    var face = new Guess(best.scale, best.chance, mean);
    return new FoundFace(
        face.box(),
        (best.chance - LEAST_CHANCE) / (1 - LEAST_CHANCE),
        face.point(0),
        face.point(1),
        face.point(3));
  }
}
