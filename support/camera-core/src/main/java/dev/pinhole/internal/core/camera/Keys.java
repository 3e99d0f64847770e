package dev.pinhole.internal.core.camera;

/** The names of the parameters that more than one layer reads. */
public final class Keys {
  public static final String PREVIEW_SIZE = "preview-size";
  public static final String PREVIEW_FORMAT = "preview-format";
  public static final String PREVIEW_FRAME_RATE = "preview-frame-rate";
  public static final String PREVIEW_FPS_RANGE = "preview-fps-range";
  public static final String PICTURE_SIZE = "picture-size";
  public static final String PICTURE_FORMAT = "picture-format";
  public static final String JPEG_QUALITY = "jpeg-quality";
  public static final String JPEG_THUMBNAIL_SIZE = "jpeg-thumbnail-size";
  public static final String JPEG_THUMBNAIL_WIDTH = "jpeg-thumbnail-width";
  public static final String JPEG_THUMBNAIL_HEIGHT = "jpeg-thumbnail-height";
  public static final String JPEG_THUMBNAIL_QUALITY = "jpeg-thumbnail-quality";
  public static final String ROTATION = "rotation";
  public static final String GPS_LATITUDE = "gps-latitude";
  public static final String GPS_LONGITUDE = "gps-longitude";
  public static final String GPS_ALTITUDE = "gps-altitude";
  public static final String GPS_TIMESTAMP = "gps-timestamp";
  public static final String GPS_PROCESSING_METHOD = "gps-processing-method";
  public static final String WHITE_BALANCE = "whitebalance";
  public static final String EFFECT = "effect";
  public static final String ANTIBANDING = "antibanding";
  public static final String SCENE_MODE = "scene-mode";
  public static final String FLASH_MODE = "flash-mode";
  public static final String FOCUS_MODE = "focus-mode";
  public static final String FOCUS_AREAS = "focus-areas";
  public static final String MAX_NUM_FOCUS_AREAS = "max-num-focus-areas";
  public static final String METERING_AREAS = "metering-areas";
  public static final String MAX_NUM_METERING_AREAS = "max-num-metering-areas";
  public static final String FOCUS_DISTANCES = "focus-distances";
  public static final String FOCAL_LENGTH = "focal-length";
  public static final String HORIZONTAL_VIEW_ANGLE = "horizontal-view-angle";
  public static final String VERTICAL_VIEW_ANGLE = "vertical-view-angle";
  public static final String EXPOSURE_COMPENSATION = "exposure-compensation";
  public static final String MIN_EXPOSURE_COMPENSATION = "min-exposure-compensation";
  public static final String MAX_EXPOSURE_COMPENSATION = "max-exposure-compensation";
  public static final String EXPOSURE_COMPENSATION_STEP = "exposure-compensation-step";
  public static final String AUTO_EXPOSURE_LOCK = "auto-exposure-lock";
  public static final String AUTO_WHITEBALANCE_LOCK = "auto-whitebalance-lock";
  public static final String ZOOM = "zoom";
  public static final String MAX_ZOOM = "max-zoom";
  public static final String ZOOM_RATIOS = "zoom-ratios";
  public static final String SMOOTH_ZOOM = "smooth-zoom";
  public static final String MAX_NUM_DETECTED_FACES_HW = "max-num-detected-faces-hw";
  public static final String MAX_NUM_DETECTED_FACES_SW = "max-num-detected-faces-sw";
  public static final String VIDEO_SIZE = "video-size";
  public static final String PREFERRED_PREVIEW_SIZE_FOR_VIDEO = "preferred-preview-size-for-video";
  public static final String VIDEO_FRAME_FORMAT = "video-frame-format";
  public static final String VIDEO_SNAPSHOT = "video-snapshot";
  public static final String VIDEO_STABILIZATION = "video-stabilization";
  public static final String RECORDING_HINT = "recording-hint";

  public static final String OBJECT_TRACKING = "object-tracking";

  private Keys() {}

  /** The key that lists the choices for {@code key}. */
  public static String values(String key) {
    return key + "-values";
  }

  /** The key that says whether the camera has {@code feature}. */
  public static String supported(String feature) {
    return feature + "-supported";
  }
}
