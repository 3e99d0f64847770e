package dev.pinhole.internal.ffmpeg;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.ffmpeg.helper.HelperMain;
import dev.pinhole.internal.ffmpeg.helper.Libraries;
import dev.pinhole.internal.ffmpeg.helper.Word;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Loader;

/** Starts a helper: a JVM like this one, with only the jars that it needs. */
final class HelperLauncher {
  private HelperLauncher() {}

  /** Returns once FFmpeg is loaded. */
  static Process start() {
    String classPath = classPath();
    Path folder = null;
    Process process = null;
    try {
      folder = Files.createTempDirectory("pinhole-ffmpeg").toAbsolutePath();
      process = builder(classPath, folder).start();
      var in = new DataInputStream(process.getInputStream());
      if (Word.readFrom(in) != Word.DONE) {
        throw new IOException(in.readUTF());
      }
      return process;
    } catch (IOException e) {
      if (process != null) {
        process.destroyForcibly();
      }
      throw new IllegalStateException(
          Text.oneLine(
              "camera-ffmpeg could not start FFmpeg: "
                  + (e instanceof EOFException ? "its JVM ended at once" : e.getMessage())
                  + ". It needs a temporary folder from which libraries may be loaded and, on Linux, glibc 2.35 or later."),
          e);
    } finally {
      if (folder != null && !Libraries.delete(folder) && process != null) {
        Path kept = folder;
        var unused = process.onExit().thenRun(() -> Libraries.delete(kept));
      }
    }
  }

  private static ProcessBuilder builder(String classPath, Path folder) {
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xmn8m",
            // Nothing but answers may reach the pipe, and a crash is to leave no file.
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:-UsePerfData",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-Dorg.bytedeco.javacpp.cachedir=" + folder,
            "-Dorg.bytedeco.javacpp.maxPhysicalBytes=0",
            "-cp",
            classPath,
            HelperMain.class.getName(),
            folder.toString());
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
    environment.merge("LD_LIBRARY_PATH", folder.toString(), (old, ours) -> ours + ":" + old);
    return builder.redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  /** Asks the class loader, since test runners keep the real class path out of the property. */
  private static String classPath() {
    return Stream.of(
            HelperMain.class.getName().replace('.', '/') + ".class",
            "org/bytedeco/javacpp/Loader.class",
            "org/bytedeco/ffmpeg/global/avutil.class",
            Libraries.resourceFolder())
        .map(HelperLauncher::homeOf)
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String homeOf(String resource) {
    URL url = HelperLauncher.class.getClassLoader().getResource(resource);
    if (url == null) {
      String platform = Loader.Detector.getPlatform();
      throw new IllegalStateException(
          "camera-ffmpeg finds no FFmpeg for "
              + platform
              + " on the class path. Build pinhole.jar on this machine, or add org.bytedeco:ffmpeg with that classifier.");
    }
    String text = url.toString();
    String home = text.substring(0, text.length() - resource.length()).replaceAll("^jar:|!/$", "");
    return Path.of(URI.create(home.replace(" ", "%20"))).toString();
  }
}
