package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;

import dev.pinhole.testing.Picture;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** A recording, as FFmpeg's programs see it. */
public record Mp4(File file) {
  /** Such as {@code h264 640x480} and {@code aac}. Every frame must decode. */
  public List<String> tracks() throws IOException, InterruptedException {
    assertEquals("", text("ffmpeg -v error -i FILE -f null -"));
    return text("ffprobe -v error -show_entries stream=codec_name,width,height -of csv=p=0 FILE")
        .lines()
        .filter(line -> !line.isEmpty())
        .map(line -> line.replaceFirst(",(\\d+),(\\d+).*", " $1x$2"))
        .toList();
  }

  public double seconds() throws IOException, InterruptedException {
    return Double.parseDouble(
        text("ffprobe -v error -show_entries format=duration -of csv=p=0 FILE"));
  }

  /** A frame near the end, turned as a player turns it. */
  public Picture frame() throws IOException, InterruptedException {
    return Picture.ofJpeg(run("ffmpeg -v error -sseof -0.2 -i FILE -frames:v 1 -f mjpeg -"));
  }

  private String text(String command) throws IOException, InterruptedException {
    return new String(run(command), StandardCharsets.UTF_8).strip();
  }

  private byte[] run(String command) throws IOException, InterruptedException {
    return Programs.run(
        Stream.of(command.split(" ")).map(word -> word.replace("FILE", file.getPath())).toList());
  }
}
