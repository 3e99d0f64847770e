package dev.pinhole.internal.conformance;

import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Runs the suite. */
public final class Conformance {
  private Conformance() {}

  /**
   * Starts the phone and checks it. If it has quirks, whatever fails is tried again on a phone
   * without them, to see whether they are the cause.
   *
   * @param progress is told of each camera and topic as its turn comes
   */
  public static Report check(DeviceProfile profile, Set<Topic> topics, Consumer<String> progress) {
    Report report = startAndCheck(profile, topics, progress);
    DeviceProfile plain = Source.of(profile).withoutQuirks();
    List<Finding> suspects = report.findings(Blame.PINHOLE);
    if (suspects.isEmpty() || plain.equals(profile)) {
      return report;
    }
    Set<Topic> again = suspects.stream().map(Finding::topic).collect(Collectors.toSet());
    List<Finding> left =
        startAndCheck(plain, again, step -> progress.accept(step + ", without quirks")).findings();
    return new Report(
        report.checks(),
        report.findings().stream()
            .map(
                found ->
                    suspects.contains(found) && left.stream().noneMatch(found::isOfSameCheck)
                        ? found.blaming(Blame.QUIRK)
                        : found)
            .toList());
  }

  private static Report startAndCheck(
      DeviceProfile profile, Set<Topic> topics, Consumer<String> progress) {
    try (CameraEmulator phone = CameraEmulator.builder().profile(profile).start()) {
      return new Bench(profile, phone).check(topics, progress);
    }
  }
}
