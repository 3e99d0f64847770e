package dev.pinhole.internal.core.metadata;

import java.util.List;

/** The values of camera2's enumerations that the stack acts on. */
public final class Values {
  public static final int OFF = 0;

  // Of the processing blocks. Edge mode has no MINIMAL, and so numbers ZERO_SHUTTER_LAG one lower.
  public static final int FAST = 1;
  public static final int HIGH_QUALITY = 2;
  public static final int EDGE_MODE_ZERO_SHUTTER_LAG = 3;
  public static final int NOISE_REDUCTION_MODE_MINIMAL = 3;
  public static final int NOISE_REDUCTION_MODE_ZERO_SHUTTER_LAG = 4;

  public static final int TEST_PATTERN_SOLID_COLOR = 1;
  public static final int TEST_PATTERN_COLOR_BARS = 2;
  public static final int ANTIBANDING_AUTO = 3;
  public static final int STABILIZATION_PREVIEW = 2;

  public static final int TRIGGER_START = 1;
  public static final int TRIGGER_CANCEL = 2;

  public static final int CONTROL_MODE_AUTO = 1;
  public static final int CONTROL_MODE_USE_SCENE_MODE = 2;
  public static final int SCENE_MODE_FACE_PRIORITY = 1;
  public static final int AE_MODE_ON = 1;
  public static final int AWB_MODE_AUTO = 1;
  public static final int AF_MODE_AUTO = 1;
  public static final int AF_MODE_CONTINUOUS_VIDEO = 3;
  public static final int AF_MODE_CONTINUOUS_PICTURE = 4;
  public static final int FLASH_MODE_SINGLE = 1;
  public static final int FLASH_MODE_TORCH = 2;
  public static final int FACE_DETECT_MODE_FULL = 2;

  /** Also the capture intents. */
  public static final int TEMPLATE_PREVIEW = 1;

  public static final int TEMPLATE_STILL_CAPTURE = 2;
  public static final int TEMPLATE_RECORD = 3;
  public static final int TEMPLATE_VIDEO_SNAPSHOT = 4;
  public static final int TEMPLATE_ZERO_SHUTTER_LAG = 5;
  public static final int TEMPLATE_MANUAL = 6;

  public static final int LEVEL_LIMITED = 0;
  public static final int LEVEL_FULL = 1;
  public static final int LEVEL_LEGACY = 2;
  public static final int LEVEL_3 = 3;

  public static final int CAPABILITY_BACKWARD_COMPATIBLE = 0;
  public static final int CAPABILITY_MANUAL_SENSOR = 1;
  public static final int CAPABILITY_MANUAL_POST_PROCESSING = 2;
  public static final int CAPABILITY_RAW = 3;
  public static final int CAPABILITY_PRIVATE_REPROCESSING = 4;
  public static final int CAPABILITY_READ_SENSOR_SETTINGS = 5;
  public static final int CAPABILITY_BURST_CAPTURE = 6;
  public static final int CAPABILITY_YUV_REPROCESSING = 7;
  public static final int CAPABILITY_HIGH_SPEED_VIDEO = 9;
  public static final int CAPABILITY_LOGICAL_MULTI_CAMERA = 11;
  public static final int CAPABILITY_STREAM_USE_CASE = 19;

  /** A capability's number is its place. */
  public static final List<String> CAPABILITIES =
      List.of(
          ("BACKWARD_COMPATIBLE MANUAL_SENSOR MANUAL_POST_PROCESSING RAW PRIVATE_REPROCESSING READ_SENSOR_SETTINGS BURST_CAPTURE YUV_REPROCESSING DEPTH_OUTPUT"
                  + " CONSTRAINED_HIGH_SPEED_VIDEO MOTION_TRACKING LOGICAL_MULTI_CAMERA MONOCHROME SECURE_IMAGE_DATA SYSTEM_CAMERA OFFLINE_PROCESSING"
                  + " ULTRA_HIGH_RESOLUTION_SENSOR REMOSAIC_REPROCESSING DYNAMIC_RANGE_TEN_BIT STREAM_USE_CASE COLOR_SPACE_PROFILES")
              .split(" ", -1));

  /** The last of the stream use cases that are only hints. */
  public static final int USE_CASE_VIDEO_CALL = 5;

  // AWB uses the first four of AE's states.
  public static final int STATE_INACTIVE = 0;
  public static final int STATE_SEARCHING = 1;
  public static final int STATE_CONVERGED = 2;
  public static final int STATE_LOCKED = 3;
  public static final int STATE_FLASH_REQUIRED = 4;
  public static final int STATE_PRECAPTURE = 5;

  // Each list gives the old API's name for a mode, at the index that is camera2's number for it.
  public static final List<String> EFFECTS =
      List.of(
          "none",
          "mono",
          "negative",
          "solarize",
          "sepia",
          "posterize",
          "whiteboard",
          "blackboard",
          "aqua");
  public static final List<String> AWB_MODES =
      List.of(
          "",
          "auto",
          "incandescent",
          "fluorescent",
          "warm-fluorescent",
          "daylight",
          "cloudy-daylight",
          "twilight",
          "shade");
  public static final List<String> ANTIBANDING_MODES = List.of("off", "50hz", "60hz", "auto");
  public static final List<String> AF_MODES =
      List.of("infinity", "auto", "macro", "continuous-video", "continuous-picture", "edof");
  public static final List<String> AE_MODES = List.of("", "off", "auto", "on", "red-eye");
  public static final List<String> SCENE_MODES =
      List.of(
          "auto",
          "",
          "action",
          "portrait",
          "landscape",
          "night",
          "night-portrait",
          "theatre",
          "beach",
          "snow",
          "sunset",
          "steadyphoto",
          "fireworks",
          "sports",
          "party",
          "candlelight",
          "barcode",
          "",
          "hdr");

  private Values() {}

  public static boolean isFull(int level) {
    return level == LEVEL_FULL || level == LEVEL_3;
  }

  /** Empty if the mode has no name in the old API. */
  public static String nameOf(int mode, List<String> names) {
    return mode >= 0 && mode < names.size() ? names.get(mode) : "";
  }
}
