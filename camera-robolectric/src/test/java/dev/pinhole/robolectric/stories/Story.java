package dev.pinhole.robolectric.stories;

import android.hardware.camera2.CameraManager;
import android.os.SystemClock;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * App code that writes down all that it sees. The same bytecode runs on Google's classes and on
 * Pinhole's, so it names nothing of Robolectric or of camera-api. Each public method of a subclass
 * is one story.
 */
public abstract class Story {
  interface Action {
    void run() throws Exception;
  }

  private record Line(long micros, String listener, String text) {}

  CameraEmulator phone;
  CameraManager manager;
  private final List<Line> lines = Collections.synchronizedList(new ArrayList<>());
  private long start;

  public static List<String> namesIn(Class<? extends Story> book) {
    return Stream.of(book.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .map(method -> book.getSimpleName() + "." + method.getName())
        .sorted()
        .toList();
  }

  public static List<String> tell(
      String name, CameraEmulator phone, CameraManager manager, Object... arguments)
      throws Exception {
    String[] parts = name.split("\\.", -1);
    Story story =
        Class.forName(Story.class.getPackageName() + "." + parts[0])
            .asSubclass(Story.class)
            .getConstructor()
            .newInstance();
    story.phone = phone;
    story.manager = manager;
    story.start = SystemClock.elapsedRealtimeNanos();
    Stream.of(story.getClass().getMethods())
        .filter(method -> method.getName().equals(parts[1]))
        .findFirst()
        .orElseThrow()
        .invoke(story, arguments);
    story.pass(200);
    story.attempt("leaks", phone::assertNothingOpen);
    return story.lines.stream()
        .sorted(Comparator.comparing(Line::micros).thenComparing(Line::listener))
        .map(line -> line.micros + " us: " + line.listener + ": " + line.text)
        .toList();
  }

  /** Tells a story on a phone with no Robolectric. */
  public static List<String> tellOnPinhole(String name, String profile, Object... arguments)
      throws Exception {
    try (CameraEmulator phone =
        CameraEmulator.builder().profile(DeviceProfiles.nameOrFile(profile)).start()) {
      return tell(
          name,
          phone,
          (CameraManager)
              Class.forName("dev.pinhole.api.SystemServices")
                  .getMethod("cameraManager")
                  .invoke(null),
          arguments);
    }
  }

  final void pass(int millis) {
    phone.advance(Duration.ofMillis(millis));
  }

  final long since(long timestamp) {
    return (timestamp - start) / 1000;
  }

  final void log(Object... words) {
    logOn("app", words);
  }

  /**
   * Android keeps the callbacks of one listener in order, but not those of two within an instant.
   */
  final void logOn(String listener, Object... words) {
    lines.add(
        new Line(
            since(SystemClock.elapsedRealtimeNanos()),
            listener,
            Stream.of(words).map(Story::show).collect(Collectors.joining(" "))));
  }

  final void attempt(String name, Action action) {
    ask(
        name,
        () -> {
          action.run();
          return "done";
        });
  }

  final void ask(String name, Callable<?> question) {
    try {
      log(name, question.call());
    } catch (Exception | AssertionError e) {
      log(name, "threw", e.getClass().getName(), e.getMessage());
    }
  }

  static String show(Object value) {
    if (value instanceof byte[] bytes) {
      var sum = new CRC32();
      sum.update(bytes);
      return bytes.length + " bytes #" + sum.getValue();
    } else if (value instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.duplicate().get(bytes);
      return show(bytes);
    } else if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> show(Array.get(value, i)))
          .toList()
          .toString();
    }
    return String.valueOf(value);
  }
}
