package dev.pinhole.internal.service;

/**
 * What the activity manager and the package manager know about an app. Guarded by the stack lock. A
 * host that keeps permissions itself overrides the two methods for them.
 */
public class AppProcess {
  private final int pid;
  private final String packageName;
  private boolean cameraPermission = true;
  private boolean idle;
  private int score;

  public AppProcess(int pid, String packageName) {
    this.pid = pid;
    this.packageName = packageName;
  }

  public int pid() {
    return pid;
  }

  public void setCameraPermission(boolean granted) {
    cameraPermission = granted;
  }

  /** Takes the out-of-memory score, in which smaller is stronger. */
  public void setPriority(int newScore, boolean nowIdle) {
    score = newScore;
    idle = nowIdle;
  }

  public boolean hasCameraPermission() {
    return cameraPermission;
  }

  boolean isIdle() {
    return idle;
  }

  int score() {
    return score;
  }

  boolean isStrongerThan(AppProcess other) {
    return score < other.score;
  }

  @Override
  public String toString() {
    return "package " + packageName + " (PID " + pid + ")";
  }
}
