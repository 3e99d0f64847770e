package dev.pinhole.internal.profile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The {@code key: value} lines of {@code dumpsys}. A long value is cut off, and the next key
 * follows on its line.
 */
final class ParameterBlock {
  private static final Pattern KEY = Pattern.compile("(?<!\\S)([\\w.-]++):(?: |$)");
  private static final Pattern END = Pattern.compile("Device \\S{1,40}+ is |^==|Last client");

  private final Notes notes;
  private Dump.@Nullable Camera camera;

  ParameterBlock(Notes notes) {
    this.notes = notes;
  }

  /** A second block for one camera is read, but changes nothing that the first said. */
  void begin(Dump.Camera target) {
    camera = target;
  }

  void end() {
    camera = null;
  }

  /** Returns whether the line belongs to a block. */
  boolean onLine(String line) {
    Dump.Camera target = camera;
    if (target == null) {
      return false;
    }
    if (END.matcher(line).find()) {
      end();
      return false;
    }
    Matcher key = KEY.matcher(line);
    boolean found = key.find();
    boolean taken = false;
    while (found) {
      String name = key.group(1);
      int start = key.end();
      found = key.find();
      String value = line.substring(start, found ? key.start() : line.length()).strip();
      // A log's tag looks like a key, but starts with a capital or has no value before the next
      // key.
      boolean isKey =
          (name.contains("-") || (!Character.isUpperCase(name.charAt(0)) && !value.contains(" ")))
              && !(found && value.isEmpty());
      if (isKey) {
        target.putParameter(name, value, found, notes);
      }
      taken |= isKey;
    }
    return taken;
  }
}
