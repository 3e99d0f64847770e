package dev.pinhole.internal.omx.adapter;

/** {@code CameraFrame::FrameType}. One buffer can carry several at once. */
public enum FrameType {
  PREVIEW_FRAME_SYNC,
  SNAPSHOT_FRAME,
  VIDEO_FRAME_SYNC,
  IMAGE_FRAME,
  RAW_FRAME,
  FRAME_DATA_SYNC
}
