package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import org.jspecify.annotations.Nullable;

/** How far a HAL's preview is, and what to tell an app that needs it running. */
public enum PreviewState {
  STOPPED,
  /** Started, but there is no window yet. */
  WAITING_FOR_WINDOW,
  RUNNING,
  /** A picture has frozen the screen. */
  PAUSED;

  /** What {@code preview_enabled} answers. */
  public boolean isEnabled() {
    return this == RUNNING || this == WAITING_FOR_WINDOW;
  }

  public void checkRunning(Status refusal) {
    switch (this) {
      case RUNNING -> {}
      case STOPPED -> throw refusal.because("There is no preview. Call startPreview() first.");
      case WAITING_FOR_WINDOW ->
          throw refusal.because(
              "The preview has no target. Call setPreviewTexture() or setPreviewDisplay() first.");
      case PAUSED ->
          throw refusal.because(
              "takePicture() stopped the preview. Call startPreview() again once the JPEG has come.");
    }
  }

  /** A running preview's window may be taken away but not swapped. A busy camera's must stay. */
  public void checkWindowMayBecome(@Nullable BufferQueue window, boolean capturingOrRecording) {
    if (capturingOrRecording || (this == RUNNING && window != null)) {
      throw Status.INVALID_OPERATION.because(
          "The preview target cannot change while it is in use. Call stopPreview() first.");
    }
  }

  public static void checkNotCapturing(boolean capturing) {
    if (capturing) {
      throw Status.NO_INIT.because("A picture is being taken. Wait for its JPEG callback.");
    }
  }
}
