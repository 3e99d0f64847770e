package dev.pinhole.internal.conformance;

import java.util.EnumSet;
import java.util.Set;

/** A family of checks. */
public enum Topic {
  LISTING("characteristics", ListingChecks::run),
  ABSENCE("what is absent", AbsenceChecks::run),
  KEYS("templates and keys", KeyChecks::run),
  STREAMS("streams", StreamChecks::run),
  COMBINATIONS("stream combinations", CombinationChecks::run),
  MODES("modes", ModeChecks::run),
  ROUTINES("focus, metering and faces", RoutineChecks::run),
  PIXELS("controls in the pixels", PixelChecks::run),
  RAW("RAW", RawChecks::run),
  LENSES("physical cameras", LensChecks::run),
  REPROCESSING("reprocessing", ReprocessingChecks::run),
  HIGH_SPEED("high speed", HighSpeedChecks::run),
  SHARING("torch and concurrent cameras", SharingChecks::run),
  OLD_LISTING("the old API's parameters", OldShoot.ifOffered(OldListingChecks::run)),
  OLD_STREAMS("the old API's previews and pictures", OldShoot.ifOffered(OldStreamChecks::run)),
  OLD_MODES("the old API's modes", OldShoot.ifOffered(OldModeChecks::run)),
  RECORDING("the old API's recordings", OldShoot.ifOffered(RecordingChecks::run));

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // None has any state.
  private final Subject.Trial<Subject> checks;

  Topic(String title, Subject.Trial<Subject> checks) {
    this.title = title;
    this.checks = checks;
  }

  public static Set<Topic> camera2() {
    return EnumSet.range(LISTING, SHARING);
  }

  void run(Subject camera) throws Exception {
    checks.run(camera);
  }

  @Override
  public String toString() {
    return title;
  }
}
