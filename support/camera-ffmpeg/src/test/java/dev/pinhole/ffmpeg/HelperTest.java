package dev.pinhole.ffmpeg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.media.MediaRecorder;
import dev.pinhole.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The life of the process that FFmpeg runs in. */
@Tag("slow")
class HelperTest extends FootageTest {
  private static List<ProcessHandle> helpers() {
    return ProcessHandle.current().descendants().toList();
  }

  private static void killHelpers() {
    for (ProcessHandle helper : helpers()) {
      helper.destroyForcibly();
      helper.onExit().join();
    }
  }

  private static List<Path> leftovers() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return files.filter(file -> file.toString().contains("pinhole-ffmpeg")).toList();
    }
  }

  @Test
  void itStartsOnlyForAFileThatNeedsItAndLeavesNothing() throws Exception {
    killHelpers();
    List<Path> before = leftovers();
    look(make("plain.png", MOVING, "-frames:v 1"));
    assertEquals(List.of(), helpers());

    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    look(make("a.webm", MOVING, "-c:v libvpx"));
    List<ProcessHandle> started = helpers();
    assertEquals(1, started.size());
    List<String> others =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> !threads.contains(thread))
            .map(Thread::getName)
            .filter(name -> !name.startsWith("process reaper"))
            .toList();
    phone.close();

    started.get(0).onExit().get(1, TimeUnit.MINUTES);
    assertEquals(before, leftovers());
    assertEquals(List.of(), others);
  }

  @Test
  void aVideoGoesOnAfterItsDeath() throws Exception {
    phone.show(Scene.video(make("count.webm", COUNTER, "-c:v libvpx")).fill());
    phone.advanceFrames(5);
    assertEquals(6, nextCount());
    killHelpers();
    assertEquals(7, nextCount());
  }

  @Test
  void itsDeathEndsARecordingAloud() throws Exception {
    List<Integer> errors = new ArrayList<>();
    MediaRecorder recorder = RecordingTest.record(camera, folder.resolve("cut.mp4"), 1_000_000);
    recorder.setOnErrorListener((source, what, extra) -> errors.add(what));
    phone.advanceFrames(3);
    killHelpers();
    phone.advanceFrames(3);
    assertEquals(List.of(MediaRecorder.MEDIA_RECORDER_ERROR_UNKNOWN), errors);
    String reason = assertThrows(RuntimeException.class, recorder::stop).getCause().getMessage();
    assertTrue(reason.contains("ended during the recording"), reason);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void itLoadsNoSystemLibraryThatTheJvmCouldDoWithout() throws Exception {
    killHelpers();
    look(make("a.webm", MOVING, "-c:v libvpx"));
    List<String> libraries =
        Files.readAllLines(Path.of("/proc/" + helpers().get(0).pid() + "/maps")).stream()
            .filter(line -> line.contains(".so") && !line.contains("pinhole-ffmpeg"))
            .filter(line -> !line.contains(System.getProperty("java.home")))
            .map(line -> line.replaceAll(".*/|\\.so.*", ""))
            .distinct()
            .toList();
    assertTrue(libraries.contains("libc"), libraries::toString);
    for (String library : libraries) {
      assertTrue(library.matches("ld-linux.*|lib(c|m|dl|rt|z|pthread|gcc_s|stdc\\+\\+)"), library);
    }
  }

  /** In kilobytes: this JVM's live objects, and all that the helper has resident. */
  private static List<Long> memory() throws IOException {
    System.gc();
    long heap = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    String status = Files.readString(Path.of("/proc/" + helpers().get(0).pid() + "/status"));
    return List.of(
        heap / 1024, Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1")));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void memoryDoesNotGrowThroughAClipOfTenMinutes() throws Exception {
    killHelpers();
    look(make("long.mp4", "testsrc2=s=640x480:r=30:d=600", "-preset ultrafast"));
    camera.setPreviewCallback((data, source) -> {});
    phone.advance(Duration.ofMinutes(2));
    List<Long> early = memory();
    phone.advance(Duration.ofMinutes(8));
    List<Long> late = memory();
    assertLess((double) late.get(0) - early.get(0), 512);
    assertLess((double) late.get(1) - early.get(1), 8192);
  }
}
