package dev.pinhole.internal.conformance;

/** A check that failed. Its texts may hold words from a dump, as they stand there. */
public record Finding(Blame blame, Topic topic, String camera, String check, String problem) {
  boolean isOfSameCheck(Finding other) {
    return topic == other.topic && camera.equals(other.camera) && check.equals(other.check);
  }

  Finding blaming(Blame other) {
    return new Finding(other, topic, camera, check, problem);
  }

  @Override
  public String toString() {
    return blame + ", camera " + camera + ", " + topic + ", " + check + ": " + problem;
  }
}
