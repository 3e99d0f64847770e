package dev.pinhole.internal.core.camera;

/** {@code CAMERA_CMD_*}: the first argument of {@code sendCommand}. */
public enum Command {
  START_SMOOTH_ZOOM,
  STOP_SMOOTH_ZOOM,
  SET_DISPLAY_ORIENTATION,
  ENABLE_SHUTTER_SOUND,
  PLAY_RECORDING_SOUND,
  START_FACE_DETECTION,
  STOP_FACE_DETECTION,
  ENABLE_FOCUS_MOVE_MSG,
  PING,
  SET_VIDEO_BUFFER_COUNT,
  // Sony's commands. Only the first is published.
  START_OBJECT_TRACKING,
  STOP_OBJECT_TRACKING,
  SELECT_OBJECT,
  SET_OBJECT_TRACKING_FILTER
}
