package dev.pinhole.internal.omx.il;

/** The camera component's ports, 0 to 5, and {@code OMX_ALL}. */
public enum Port {
  OTHER_IN,
  /** Takes pictures to reprocess. */
  VIDEO_IN,
  PREVIEW,
  /** Gives raw Bayer data. Despite its name, recording does not use it. */
  VIDEO_OUT,
  MEASUREMENT,
  IMAGE,
  ALL
}
