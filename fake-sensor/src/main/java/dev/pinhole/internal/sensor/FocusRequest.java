package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.metadata.FocusState;

/**
 * Turns AF states into the old API's two focus messages: one answer for each request, and a report
 * whenever a continuous mode sets the lens moving or lets it settle.
 */
public final class FocusRequest {
  /** Where the messages go. */
  public interface Listener {
    void onFocusMove(boolean moving);

    void onFocusResult(boolean sharp);
  }

  private final Listener listener;
  private boolean answerOwed;
  private boolean lensMoving;

  public FocusRequest(Listener listener) {
    this.listener = listener;
  }

  public boolean isAnswerOwed() {
    return answerOwed;
  }

  /** True once a scan has been triggered, and false to give up on its answer. */
  public void setAnswerOwed(boolean owed) {
    answerOwed = owed;
  }

  /** A scan that ends in anything but a sharp lock, as when the mode changes, has failed. */
  public void onState(FocusState state) {
    boolean moving = state == FocusState.PASSIVE_SCAN;
    if (moving != lensMoving) {
      lensMoving = moving;
      listener.onFocusMove(moving);
    }
    if (answerOwed && !state.isScanning()) {
      answerOwed = false;
      listener.onFocusResult(state == FocusState.FOCUSED_LOCKED);
    }
  }
}
