package dev.pinhole.internal.omx.adapter;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code CameraAdapter::AdapterState}. TI spells the first one INTIALIZED. */
public enum AdapterState {
  INITIALIZED,
  LOADED_PREVIEW,
  PREVIEW,
  LOADED_CAPTURE,
  CAPTURE,
  BRACKETING,
  AF,
  ZOOM,
  AF_ZOOM,
  VIDEO,
  VIDEO_AF,
  VIDEO_ZOOM,
  VIDEO_LOADED_CAPTURE,
  VIDEO_CAPTURE,
  LOADED_REPROCESS,
  LOADED_REPROCESS_CAPTURE,
  REPROCESS;

  /** The state that a command leads to; null if it is refused. */
  public @Nullable AdapterState after(CameraCommand command) {
    return switch (command) {
      case START_FD, STOP_FD, SWITCH_TO_EXECUTING -> this;
      case QUERY_RESOLUTION_PREVIEW -> stayIn(INITIALIZED);
      case QUERY_BUFFER_SIZE_PREVIEW_DATA, USE_BUFFERS_PREVIEW_DATA ->
          stayIn(INITIALIZED, LOADED_PREVIEW);
      case QUERY_BUFFER_SIZE_IMAGE_CAPTURE ->
          stayIn(LOADED_PREVIEW, PREVIEW, CAPTURE, VIDEO, VIDEO_AF, LOADED_REPROCESS, REPROCESS);
      case USE_BUFFERS_VIDEO_CAPTURE -> stayIn(LOADED_CAPTURE);
      case USE_BUFFERS_PREVIEW -> this == INITIALIZED ? LOADED_PREVIEW : null;
      case START_PREVIEW -> this == LOADED_PREVIEW ? PREVIEW : null;
      case STOP_PREVIEW -> isOneOf(LOADED_PREVIEW, PREVIEW) ? INITIALIZED : null;
      case USE_BUFFERS_REPROCESS -> isOneOf(PREVIEW, CAPTURE, REPROCESS) ? LOADED_REPROCESS : null;
      case START_BRACKET_CAPTURE -> this == LOADED_CAPTURE ? BRACKETING : null;
      case STOP_BRACKET_CAPTURE -> isOneOf(CAPTURE, BRACKETING) ? PREVIEW : null;
      case USE_BUFFERS_IMAGE_CAPTURE ->
          switch (this) {
            case PREVIEW, REPROCESS -> LOADED_CAPTURE;
            case VIDEO, VIDEO_AF -> VIDEO_LOADED_CAPTURE;
            case LOADED_REPROCESS -> LOADED_REPROCESS_CAPTURE;
            default -> null;
          };
      case START_IMAGE_CAPTURE ->
          switch (this) {
            case LOADED_CAPTURE, CAPTURE, BRACKETING, AF -> CAPTURE;
            case VIDEO_LOADED_CAPTURE -> VIDEO_CAPTURE;
            case LOADED_REPROCESS_CAPTURE, REPROCESS -> REPROCESS;
            default -> null;
          };
      case STOP_IMAGE_CAPTURE ->
          switch (this) {
            case CAPTURE, BRACKETING, REPROCESS -> PREVIEW;
            case VIDEO_CAPTURE -> VIDEO;
            default -> null;
          };
      case PERFORM_AUTOFOCUS ->
          switch (this) {
            case PREVIEW -> AF;
            case ZOOM -> AF_ZOOM;
            case VIDEO -> VIDEO_AF;
            default -> null;
          };
      case CANCEL_AUTOFOCUS ->
          switch (this) {
            case PREVIEW, AF -> PREVIEW;
            case ZOOM, AF_ZOOM -> ZOOM;
            case VIDEO_AF -> VIDEO;
            default -> null;
          };
      case START_SMOOTH_ZOOM ->
          switch (this) {
            case PREVIEW -> ZOOM;
            case AF -> AF_ZOOM;
            case VIDEO -> VIDEO_ZOOM;
            default -> null;
          };
      case STOP_SMOOTH_ZOOM ->
          switch (this) {
            case PREVIEW, ZOOM -> PREVIEW;
            case AF_ZOOM -> AF;
            case VIDEO_ZOOM -> VIDEO;
            default -> null;
          };
      case START_VIDEO ->
          switch (this) {
            case PREVIEW, AF -> VIDEO;
            case ZOOM -> VIDEO_ZOOM;
            default -> null;
          };
      case STOP_VIDEO ->
          switch (this) {
            case VIDEO -> PREVIEW;
            case VIDEO_ZOOM -> ZOOM;
            default -> null;
          };
    };
  }

  /** The command that ends this state's newest activity. INITIALIZED has none. */
  CameraCommand exitCommand() {
    if (isZooming()) {
      return CameraCommand.STOP_SMOOTH_ZOOM;
    } else if (isOneOf(AF, VIDEO_AF)) {
      return CameraCommand.CANCEL_AUTOFOCUS;
    } else if (isCapturing() || this == BRACKETING) {
      return CameraCommand.STOP_IMAGE_CAPTURE;
    }
    return this == VIDEO ? CameraCommand.STOP_VIDEO : CameraCommand.STOP_PREVIEW;
  }

  /** Where {@link #exitCommand} leads, even from the loaded states that the table gives no exit. */
  AdapterState afterExit() {
    return Objects.requireNonNullElse(after(exitCommand()), isRecording() ? VIDEO : PREVIEW);
  }

  public boolean isZooming() {
    return isOneOf(ZOOM, AF_ZOOM, VIDEO_ZOOM);
  }

  public boolean isRecording() {
    return isOneOf(VIDEO, VIDEO_AF, VIDEO_ZOOM, VIDEO_LOADED_CAPTURE, VIDEO_CAPTURE);
  }

  /** Whether a picture is being set up or taken. */
  public boolean isCapturing() {
    return isOneOf(LOADED_CAPTURE, CAPTURE, VIDEO_LOADED_CAPTURE, VIDEO_CAPTURE)
        || isOneOf(LOADED_REPROCESS, LOADED_REPROCESS_CAPTURE, REPROCESS);
  }

  private @Nullable AdapterState stayIn(AdapterState... states) {
    return isOneOf(states) ? this : null;
  }

  private boolean isOneOf(AdapterState... states) {
    return Arrays.asList(states).contains(this);
  }
}
