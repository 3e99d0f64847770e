package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.Status;

/** The zoom index, which either jumps or moves one step for each frame. */
public final class SmoothZoom {
  private int current;
  private int target;

  public int index() {
    return current;
  }

  public boolean isMoving() {
    return current != target;
  }

  /** Ignored while a smooth zoom runs. Returns whether the index changed. */
  public boolean jumpTo(int index) {
    if (isMoving() || index == current) {
      return false;
    }
    current = index;
    target = index;
    return true;
  }

  /** Returns whether there is any way to go. */
  public boolean start(int index, int maxIndex) {
    if (index < 0 || index > maxIndex) {
      throw Status.BAD_VALUE.because("The zoom index must be from 0 to " + maxIndex + ".");
    }
    if (index != current) {
      target = index;
    }
    return index != current;
  }

  /** The lens takes one more step, so that there is a last event to mark as stopped. */
  public void stop() {
    target = current + Integer.signum(target - current);
  }

  /** Drops a last step that no frame will come for. */
  public void halt() {
    target = current;
  }

  public void step() {
    current += Integer.signum(target - current);
  }
}
