package dev.pinhole.internal.service.device3;

/** {@code CaptureResultExtras}: which frame of which request something is about. */
public record ResultExtras(int requestId, int index, long frameNumber) {
  @Override
  public String toString() {
    return "frame " + frameNumber;
  }
}
