package dev.pinhole.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import dev.pinhole.CameraEmulator;
import dev.pinhole.trace.Hop;
import dev.pinhole.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs each journey of docs/tour.md, and holds its breakpoints against what really ran. */
@Isolated
class TourPageTest {
  private static final Pattern STOP =
      Pattern.compile("^\\| ([↓↑]) \\| `(\\S+)` \\| (\\w+) \\|", Pattern.MULTILINE);

  /** For each hop, the innermost few Java methods as it began, callers first. */
  private final List<List<String>> methods = new ArrayList<>();

  static Stream<Arguments> journeys() throws IOException {
    List<String> sections =
        Stream.of(Files.readString(Path.of("../docs/tour.md")).split("\n## "))
            .filter(section -> STOP.matcher(section).find())
            .toList();
    assertEquals(5, sections.size());
    return sections.stream()
        .map(
            section ->
                Arguments.of(
                    Pattern.compile("void (\\w+)")
                        .matcher(section)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1),
                    section));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("journeys")
  void eachStopLeadsToTheNext(String test, String section) throws Exception {
    Trace trace = run(test);
    for (String way : List.of("↓", "↑")) {
      List<String> stops =
          STOP.matcher(section)
              .results()
              .filter(row -> row.group(1).equals(way))
              .map(row -> row.group(2) + " on " + row.group(3))
              .toList();
      if (!stops.isEmpty()) {
        boolean up = way.equals("↑");
        assertTrue(
            trace.hops().stream()
                .anyMatch(
                    hop ->
                        passes(
                            trace.chainTo(hop).stream().filter(link -> link.isUp() == up).toList(),
                            stops)),
            "No chain of hops passes " + stops);
      }
    }
  }

  private boolean passes(List<Hop> chain, List<String> stops) {
    int next = 0;
    for (Hop hop : chain) {
      for (String method : methods.get((int) hop.id() - 1)) {
        if (next < stops.size() && stops.get(next).equals(method + " on " + hop.queue())) {
          next++;
        }
      }
    }
    return next == stops.size();
  }

  private Trace run(String test) throws Exception {
    var root = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    var appender =
        new AppenderBase<ILoggingEvent>() {
          @Override
          protected void append(ILoggingEvent hop) {
            List<String> innermost =
                Stream.of(hop.getCallerData())
                    .filter(frame -> !frame.getClassName().endsWith(".Tracer"))
                    .limit(3)
                    .map(
                        frame ->
                            frame.getClassName().replaceAll(".*[.]", "").replace('$', '.')
                                + "."
                                + frame.getMethodName())
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.reverse(innermost);
            methods.add(innermost);
          }
        };
    Level level = root.getLevel();
    var console = root.getAppender("console");
    appender.start();
    root.detachAppender(console);
    root.addAppender(appender);
    root.setLevel(Level.DEBUG);
    try (var phone = CameraEmulator.start()) {
      TourTest.class.getDeclaredMethod(test, CameraEmulator.class).invoke(new TourTest(), phone);
      assertEquals(phone.trace().hops().size(), methods.size());
      return phone.trace();
    } finally {
      root.setLevel(level);
      root.detachAppender(appender);
      root.addAppender(console);
    }
  }
}
