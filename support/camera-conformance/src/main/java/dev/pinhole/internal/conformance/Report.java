package dev.pinhole.internal.conformance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many checks ran, and which of them failed. */
public record Report(int checks, List<Finding> findings) {
  private static final int MOST_NAMED = 3;

  public List<Finding> findings(Blame blame) {
    return findings.stream().filter(finding -> finding.blame() == blame).toList();
  }

  /** The findings under their headings, and then the verdict. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    addSection(lines, Blame.LISTING, "Where the profile breaks Android's rules");
    addSection(lines, Blame.QUIRK, "Where the profile's quirks show");
    addSection(lines, Blame.PINHOLE, "Where Pinhole fails");
    lines.add((checks - findings.size()) + " of " + checks + " checks passed.");
    if (!findings(Blame.PINHOLE).isEmpty()) {
      lines.add("Do not trust tests of what Pinhole fails at: the phone may well do it.");
    } else if (findings.isEmpty()) {
      lines.add("The profile keeps Android's rules, and all that it advertises works.");
    } else {
      lines.add("Nothing that failed is Pinhole's fault.");
    }
    if (!findings(Blame.LISTING).isEmpty()) {
      lines.add(
          "Your app will meet those broken rules here. If the dump is incomplete, the phone may keep them.");
    }
    return lines.stream().map(Report::printable).toList();
  }

  /** A dump's words must not pass for lines of the report, or for commands to a terminal. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
  }

  /** A problem that several cameras or checks share takes one line. */
  private void addSection(List<String> lines, Blame blame, String heading) {
    Map<String, List<Finding>> byProblem = new LinkedHashMap<>();
    for (Finding finding : findings(blame)) {
      byProblem.computeIfAbsent(finding.problem(), problem -> new ArrayList<>()).add(finding);
    }
    if (!byProblem.isEmpty()) {
      lines.add(heading + ":");
      byProblem.forEach(
          (problem, alike) ->
              lines.add(
                  "  - Camera %s: %s: %s"
                      .formatted(
                          String.join(
                              ", ", alike.stream().map(Finding::camera).distinct().toList()),
                          some(alike.stream().map(Finding::check).distinct().toList()),
                          problem)));
      lines.add("");
    }
  }

  private static String some(List<String> names) {
    return names.size() <= MOST_NAMED
        ? String.join("; ", names)
        : names.get(0) + ", and " + (names.size() - 1) + " other checks";
  }
}
