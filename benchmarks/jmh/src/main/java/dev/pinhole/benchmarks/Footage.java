package dev.pinhole.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that the media benchmarks look at, and their peers. The {@code ffmpeg} program makes
 * the one from a picture or video of the user's, and is the other.
 */
final class Footage {
  static final Path FOLDER = Path.of("benchmarks/jmh/target/footage");
  static final Path CLIP = FOLDER.resolve("1080p.mp4");
  static final Path PHOTO = FOLDER.resolve("720p.jpg");
  static final Path LARGE_PHOTO = FOLDER.resolve("12mp.jpg");

  static final Path SMALL_CLIP = FOLDER.resolve("sway.y4m");
  static final Path OTHER_CLIP = FOLDER.resolve("other.y4m");
  private static final int FRAMES = 150;

  /** A slow pan with grain, as a phone in a hand gives. */
  private static final String FILMED =
      "scale=2560:1920,format=yuv420p,loop=-1:1,settb=1/30,setpts=N,crop=1920:1080:n*3:200+n,noise=alls=4:allf=t";

  private final int frames;
  private final int rounds;

  /** With no file, it takes a fractal. */
  Footage(@Nullable String file, boolean quick) throws IOException, InterruptedException {
    frames = quick ? 5 : FRAMES;
    rounds = quick ? 1 : 5;
    Files.createDirectories(FOLDER);
    List<String> source =
        file == null
            ? List.of("-f", "lavfi", "-i", "mandelbrot=s=1600x1200")
            : List.of("-i", "file:" + file);
    ffmpeg(source, "-frames:v 1 -s 4032x3024 -q:v 2 " + LARGE_PHOTO);
    ffmpeg(input(LARGE_PHOTO), "-vf scale=1280:960,crop=1280:720 -q:v 2 " + PHOTO);
    ffmpeg(
        input(LARGE_PHOTO),
        "-vf "
            + FILMED
            + " -r 30 -frames:v "
            + frames
            + " -c:v libx264 -preset veryfast -b:v 17M -colorspace bt709 "
            + CLIP);
    ffmpeg(
        input(PHOTO),
        "-vf format=yuv420p,loop=-1:1,settb=1/30,setpts=N,crop=640:480:320+60*sin(n*PI/15):120 -r 30 -frames:v 30 "
            + SMALL_CLIP);
    ffmpeg(List.of("-f", "lavfi", "-i", "testsrc2=s=640x480:r=30"), "-frames:v 30 " + OTHER_CLIP);
  }

  double millisToDecode() throws IOException, InterruptedException {
    return millisPerFrame(CLIP, "");
  }

  double millisToScale() throws IOException, InterruptedException {
    return millisPerFrame(PHOTO, "-vf format=yuv420p,loop=-1:1,scale=1920:1080:flags=bilinear ");
  }

  /** For one second of the frames that {@link Recording} has left. */
  double millisToRecord() throws IOException, InterruptedException {
    Path raw = FOLDER.resolve("recorded.y4m");
    ffmpeg(input(Recording.FILE), "-frames:v " + frames + " " + raw);
    try {
      return 30
          * millisPerFrame(
              raw, "-c:v libx264 -preset ultrafast -threads 1 -b:v " + Recording.BIT_RATE + " ");
    } finally {
      Files.delete(raw);
    }
  }

  /** The median of several runs, less a run of one frame. */
  private double millisPerFrame(Path file, String work) throws IOException, InterruptedException {
    double[] millis = new double[rounds];
    for (int i = 0; i < rounds; i++) {
      double all = ffmpeg(input(file), work + "-frames:v " + frames + " -f null -");
      millis[i] = (all - ffmpeg(input(file), work + "-frames:v 1 -f null -")) / (frames - 1);
    }
    return Processes.median(millis);
  }

  private static List<String> input(Path file) {
    return List.of("-threads", "1", "-i", file.toString());
  }

  private static double ffmpeg(List<String> input, String rest)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "error", "-y", "-filter_threads", "1"));
    command.addAll(input);
    command.addAll(List.of(rest.split(" ", -1)));
    long start = System.nanoTime();
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("This failed: " + String.join(" ", command));
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
