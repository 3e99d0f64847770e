package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.global.avfilter;
import org.bytedeco.javacpp.Loader;

/** Loads FFmpeg from its jar, by way of a folder that is gone again as soon as it can be. */
public final class Libraries {
  private Libraries() {}

  /** Where this machine's libraries are, among the resources. */
  public static String resourceFolder() {
    return "org/bytedeco/ffmpeg/" + Loader.Detector.getPlatform() + "/";
  }

  /** The folder is JavaCPP's cache, and is on the linker's path. */
  static void load(Path folder) throws IOException {
    // libavutil is linked to libudev, which bare images lack and only hardware codecs call. So any
    // small library may bear its name.
    try (InputStream standIn =
        ClassLoader.getSystemResourceAsStream(resourceFolder() + "libdrm.so.2")) {
      if (standIn != null) {
        Files.copy(standIn, folder.resolve("libudev.so.1"));
      }
      Loader.load(avfilter.class);
      av_log_set_level(AV_LOG_QUIET);
      // Each class of the bindings would otherwise look for the files again as it is first used.
      System.setProperty("org.bytedeco.javacpp.loadlibraries", "false");
    } finally {
      delete(folder);
    }
  }

  /** Returns whether it is gone. Windows keeps a library's file for as long as it is loaded. */
  public static boolean delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      return !Files.exists(folder);
    }
    return !Files.exists(folder);
  }
}
