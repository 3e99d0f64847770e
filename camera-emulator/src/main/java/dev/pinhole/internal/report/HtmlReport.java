package dev.pinhole.internal.report;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.buffer.Film;
import dev.pinhole.internal.core.time.Task;
import dev.pinhole.internal.emulator.Phone;
import dev.pinhole.internal.emulator.TextFiles;
import dev.pinhole.trace.Trace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One self-contained page: the film, the last photo, and each event's way through the layers. The
 * run goes in as JSON, and the page's script shows every value as text.
 */
public final class HtmlReport {
  private static final String SLOT = "\"THE RUN\"";

  private HtmlReport() {}

  /** The failure is null for a run that had none. */
  public static void write(Phone phone, Path file, String title, @Nullable String failure) {
    Map<String, @Nullable Object> run = new LinkedHashMap<>();
    run.put("title", title);
    run.put("failure", failure);
    run.put("phone", phone.spec().name());
    List<Film.Still> stills;
    Supplier<byte[]> photo;
    Trace trace;
    Film film = phone.platform().film();
    try (var stack = phone.scheduler().enterStack()) {
      run.put("scene", phone.surroundings().world().name());
      run.put("dump", phone.service().dump());
      run.put("queued", phone.scheduler().pending().stream().map(Task::toString).toList());
      run.put("frameCount", film.frameCount());
      stills = film.stills();
      photo = film.photo();
      trace = new Trace(phone.platform().traceLog());
    }
    run.put(
        "film",
        stills.stream().map(still -> ReportPictures.frame(still, phone.scheduler())).toList());
    run.put("photo", photo == null ? null : ReportPictures.photo(photo));
    run.put("trace", ReportEvents.of(trace));
    TextFiles.save(template().replace(SLOT, json(run)), file);
  }

  private static String template() {
    return resource("report.html")
        .replace("/* report.css */", resource("report.css"))
        .replace("/* report.js */", resource("report.js"));
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String json(@Nullable Object value) {
    if (value instanceof Map<?, ?> fields) {
      return fields.entrySet().stream()
          .map(field -> json(field.getKey()) + ":" + json(field.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(HtmlReport::json).collect(Collectors.joining(",", "[", "]"));
    }
    return value instanceof String text ? Text.json(text) : String.valueOf(value);
  }
}
