package dev.pinhole;

import dev.pinhole.internal.service.AppProcess;

/** How much an app matters to the system. In a contest for a camera, a tie goes to the newcomer. */
public enum Importance {
  /** Part of the system, such as face unlock. It beats any app. */
  SYSTEM(-800),
  /** The app that the user is looking at. */
  FOREGROUND(0),
  /** Out of sight but still working. It may open a camera that nobody stronger holds. */
  BACKGROUND(700),
  /** Out of sight for so long that it may not use a camera at all. */
  IDLE(900);

  private final int score;

  Importance(int score) {
    this.score = score;
  }

  void applyTo(AppProcess process) {
    process.setPriority(score, this == IDLE);
  }
}
