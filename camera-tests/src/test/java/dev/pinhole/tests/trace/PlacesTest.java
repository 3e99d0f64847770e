package dev.pinhole.tests.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.hardware.Camera;
import android.hardware.camera2.CameraManager;
import android.media.ImageReader;
import android.media.MediaRecorder;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AppenderBase;
import com.sonyericsson.cameraextension.CameraExtension;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.fault.Callback;
import dev.pinhole.fault.FrameError;
import dev.pinhole.testing.CameraRecorder;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Stories;
import dev.pinhole.trace.Hop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.LoggerFactory;

/** Holds each hop's name and place against the stack on which it was really recorded. */
@Isolated
class PlacesTest extends Camera2Test {
  /** The method of the hop's name may open it through a helper or two. */
  private static final int NEAR = 3;

  private final List<List<StackTraceElement>> stacks = new ArrayList<>();
  private final List<String> threads = new ArrayList<>();
  private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  private final Appender<ILoggingEvent> console = root.getAppender("console");
  private final Level level = root.getLevel();
  private final Appender<ILoggingEvent> listener =
      new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent line) {
          if (line.getLevel().equals(Level.DEBUG)) {
            threads.add(line.getThreadName());
            stacks.add(
                Stream.of(line.getCallerData())
                    .filter(frame -> !frame.getClassName().matches(".*\\.(Tracer|Scope)"))
                    .limit(NEAR)
                    .toList());
          }
        }
      };

  @BeforeEach
  void listen() {
    listener.start();
    root.detachAppender(console);
    root.addAppender(listener);
    root.setLevel(Level.DEBUG);
  }

  @AfterEach
  void stopListening() {
    root.setLevel(level);
    root.detachAppender(listener);
    root.addAppender(console);
  }

  @ParameterizedTest
  @MethodSource("dev.pinhole.DeviceProfiles#names")
  void everyHopIsRecordedAtItsPlace(String profile, @TempDir Path folder) throws Exception {
    restart(CameraEmulator.builder().profile(DeviceProfiles.named(profile)));
    useTheOldApi(folder.resolve("clip.mp4"));
    useCamera2();

    List<Hop> hops = phone.trace().hops();
    assertEquals(stacks.size(), hops.size());
    assertLess(profile.equals("no-camera") ? 0 : 150, hops.size());
    for (Hop hop : hops) {
      StackTraceElement place = hop.place();
      List<StackTraceElement> stack = stacks.get((int) hop.id() - 1);
      assertTrue(hop.calls(place.getMethodName()), hop::toString);
      assertTrue(
          stack.stream().anyMatch(frame -> isAt(place, frame)), () -> hop + " ran at " + stack);
    }
  }

  @Test
  void aLogLineNamesItsQueueHoweverLongThePhoneHasRun() {
    preview();
    phone.advanceFrames(2000);
    threads.clear();
    phone.advanceFrames(1);
    assertTrue(threads.contains("OMXCallbackThread"), threads::toString);
  }

  /** The formatter may put a call's name on the line after its start. */
  private static boolean isAt(StackTraceElement place, StackTraceElement frame) {
    return frame.getClassName().equals(place.getClassName())
        && frame.getMethodName().equals(place.getMethodName())
        && frame.getFileName().equals(place.getFileName())
        && Math.abs(frame.getLineNumber() - place.getLineNumber()) <= 1;
  }

  /** Each phone refuses some of the steps, and a refusal has hops too. */
  private void tryEach(Executable... steps) {
    for (Executable step : steps) {
      try {
        step.execute();
      } catch (Throwable refused) {
        heard.add(refused.toString());
      }
      phone.advanceFrames(3);
    }
  }

  private void useTheOldApi(Path file) {
    var all = new CameraRecorder();
    tryEach(
        () -> camera = Stories.startSmall(Camera.open(0)),
        () -> camera.setPreviewCallback(all),
        () -> camera.setFaceDetectionListener(all),
        () -> camera.startFaceDetection(),
        () -> phone.faults().delay(Callback.FACES, Duration.ofMillis(1)),
        () -> camera.startSmoothZoom(2),
        () -> camera.stopSmoothZoom(),
        () -> {
          CameraExtension extension = CameraExtension.open(camera);
          extension.setObjectTrackingCallback(result -> {}, 0, 0);
          extension.startObjectTracking();
          extension.selectObject(0, 0);
        },
        () -> camera.stopObjectTracking(),
        () -> camera.autoFocus(all),
        () -> phone.advance(SECOND),
        () -> camera.takePicture(all, all, all, all),
        () -> phone.advance(SECOND),
        () -> camera.startPreview(),
        () -> {
          MediaRecorder recorder = recorder(file, unchanged -> {});
          recorder.start();
          phone.advanceFrames(6);
          recorder.stop();
          recorder.release();
        },
        () -> camera.reconnect(),
        () -> camera.release());
  }

  private void useCamera2() {
    ImageReader reader = yuvReader(2);
    reader.setOnImageAvailableListener(source -> source.acquireNextImage().close(), null);
    tryEach(
        () ->
            manager()
                .registerAvailabilityCallback(new CameraManager.AvailabilityCallback() {}, null),
        () -> manager().setTorchMode("0", true),
        () -> configure(reader.getSurface()),
        () -> repeat(request(reader.getSurface())),
        () -> phone.faults().failNextFrame(FrameError.BUFFER),
        () -> submit(request(reader.getSurface())),
        () -> session.abortCaptures(),
        () -> phone.faults().evict(),
        () -> device.close());
  }

  /** This reaches the hops that no story does. */
  @Test
  void everyNameInTheSourceIsItsMethods() throws IOException {
    Pattern hop = Pattern.compile("(?:\\.up|\\.down|\\benter|binder\\.\\w+)\\(\\s*\"(\\w+)\"");
    Pattern method =
        Pattern.compile("(?m)^ {2,4}(?!try|return|throw|for|if)[\\w@<][^=;(\\n]* (\\w+)\\(");
    int seen = 0;
    try (Stream<Path> files = Files.walk(Path.of(".."))) {
      for (Path file :
          files
              .filter(path -> path.toString().matches(".*src.main.*(?<!Tracer)\\.java"))
              .toList()) {
        String source = Files.readString(file);
        for (MatchResult opened : hop.matcher(source).results().toList()) {
          String within =
              method
                  .matcher(source)
                  .region(0, opened.start())
                  .results()
                  .reduce((a, b) -> b)
                  .orElseThrow()
                  .group(1);
          assertEquals(opened.group(1), within, file.toString());
          seen++;
        }
      }
    }
    assertLess(400, seen);
  }

  @Test
  void aPrintedTraceGivesEachPlaceAsAStackTraceWould() {
    preview();

    assertTrue(
        Pattern.compile(
                "CameraHal.allocPreviewBufs\\(\\) \\[main] at dev.pinhole.internal.hal.ti.HalPreview.allocPreviewBufs\\(HalPreview.java:\\d+\\)\n")
            .matcher(phone.trace().toString())
            .find());
  }
}
