package dev.pinhole.robolectric;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of {@code not-compared.txt}.
 *
 * @param outcomes null if the members are not called at all
 */
record NotCompared(Pattern members, Pattern outcomes) {
  static List<NotCompared> read() throws IOException {
    List<NotCompared> all = new ArrayList<>();
    try (InputStream in = NotCompared.class.getResourceAsStream("/not-compared.txt")) {
      boolean explained = false;
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.isEmpty() || line.startsWith("#")) {
          explained = !line.isEmpty();
        } else if (explained) {
          String[] parts = line.split(" \\| ", 2);
          all.add(new NotCompared(glob(parts[0]), parts.length == 1 ? null : glob(parts[1])));
        } else {
          throw new IOException("No reason is given above " + line);
        }
      }
    }
    return all;
  }

  private static Pattern glob(String text) {
    return Pattern.compile(Pattern.quote(text).replace("*", "\\E.*\\Q"), Pattern.DOTALL);
  }

  boolean names(String member) {
    return members.matcher(member).matches();
  }

  boolean leavesOut(String member) {
    return outcomes == null && names(member);
  }

  boolean excuses(String member, String difference) {
    return outcomes != null && names(member) && outcomes.matcher(difference).find();
  }
}
