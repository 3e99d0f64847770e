package android.hardware;

import android.graphics.Point;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.view.Surface;
import android.view.SurfaceHolder;
import dev.pinhole.internal.api.CameraIds;
import dev.pinhole.internal.api.ParameterMap;
import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.NotOffered;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.jni.CameraNatives;
import dev.pinhole.trace.Layer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One open camera of the running {@code CameraEmulator}: frameworks/base's Camera.java, at API 34.
 * Android's reference describes each member; only differences are noted here.
 *
 * <p>Calls go down through {@link CameraNatives}. Events come back through {@link EventHandler} on
 * the looper of the thread that opened the camera, or else on the main looper. Members marked
 * "hidden" exist on phones but not in the SDK.
 */
@YieldsToSdkJar
public class Camera {
  public static final String ACTION_NEW_PICTURE = "android.hardware.action.NEW_PICTURE";
  public static final String ACTION_NEW_VIDEO = "android.hardware.action.NEW_VIDEO";
  public static final int CAMERA_ERROR_UNKNOWN = 1;
  public static final int CAMERA_ERROR_EVICTED = 2;
  public static final int CAMERA_ERROR_SERVER_DIED = 100;

  /** Hidden. Only a {@linkplain #setDetailedErrorCallback detailed} listener sees it. */
  public static final int CAMERA_ERROR_DISABLED = 3;

  /** Hidden. */
  public static final int CAMERA_HAL_API_VERSION_1_0 = 0x100;

  private static final int CAMERA_FACE_DETECTION_HW = 0;

  private final Tracer trace;
  private EventHandler events;
  private CameraNatives natives;
  private volatile boolean faceDetectionRunning;

  private Camera(Platform platform, Tracer trace, int cameraId, int halVersion) {
    this.trace = trace;
    cameraInitVersion(platform, cameraId, halVersion);
  }

  private void cameraInitVersion(Platform platform, int cameraId, int halVersion) {
    events = new EventHandler(this, platform, trace);
    natives = new CameraNatives(platform, events);
    natives.native_setup(cameraId, halVersion);
  }

  public static int getNumberOfCameras() {
    return CameraNatives.getNumberOfCameras(Platform.current());
  }

  public static void getCameraInfo(int cameraId, CameraInfo cameraInfo) {
    CameraNatives.CameraInfo info = CameraNatives.getCameraInfo(Platform.current(), cameraId);
    cameraInfo.facing =
        info.facing() == Facing.BACK
            ? CameraInfo.CAMERA_FACING_BACK
            : CameraInfo.CAMERA_FACING_FRONT;
    cameraInfo.orientation = info.orientation();
    cameraInfo.canDisableShutterSound = info.canDisableShutterSound();
  }

  /** Opens the first back-facing camera. Returns null if there is none. */
  @SuppressWarnings("NullAway") // Unannotated in the SDK, so Kotlin apps do not check for null.
  public static Camera open() {
    int cameraId = CameraIds.firstBackFacing();
    return cameraId < 0 ? null : open(cameraId);
  }

  public static Camera open(int cameraId) {
    return open(cameraId, CameraNatives.NORMAL_CONNECT);
  }

  /** Hidden. Unlike {@link #open(int)}, its exception's message tells the causes apart. */
  public static Camera openLegacy(int cameraId, int halVersion) {
    if (halVersion < CAMERA_HAL_API_VERSION_1_0) {
      throw new IllegalArgumentException("Invalid HAL version " + halVersion);
    }
    return open(cameraId, halVersion);
  }

  private static Camera open(int cameraId, int halVersion) {
    Platform platform = Platform.current();
    Tracer trace = platform.tracer(Layer.API, Camera.class);
    try (var hop = trace.down("open", cameraId)) {
      return new Camera(platform, trace, cameraId, halVersion);
    }
  }

  /** Not in the SDK. Null for a mock. */
  @NotOffered
  public static CameraNatives nativesOf(Camera camera) {
    return camera.natives;
  }

  public void release() {
    try (var hop = trace.down("release")) {
      natives.native_release();
      faceDetectionRunning = false;
    }
  }

  public void unlock() {
    try (var hop = trace.down("unlock")) {
      natives.unlock();
    }
  }

  public void lock() {
    try (var hop = trace.down("lock")) {
      natives.lock();
    }
  }

  public void reconnect() throws IOException {
    try (var hop = trace.down("reconnect")) {
      natives.reconnect();
    }
  }

  public void setPreviewDisplay(@Nullable SurfaceHolder holder) throws IOException {
    try (var hop = trace.down("setPreviewDisplay")) {
      natives.setPreviewSurface(Surface.queueIfValid(holder == null ? null : holder.getSurface()));
    }
  }

  /** Hidden. */
  public void setPreviewSurface(@Nullable Surface surface) throws IOException {
    try (var hop = trace.down("setPreviewSurface")) {
      natives.setPreviewSurface(Surface.queueIfValid(surface));
    }
  }

  public void setPreviewTexture(@Nullable SurfaceTexture surfaceTexture) throws IOException {
    try (var hop = trace.down("setPreviewTexture")) {
      natives.setPreviewTexture(
          surfaceTexture == null ? null : SurfaceTexture.queueOf(surfaceTexture));
    }
  }

  /** Hidden. A HAL1 device always refuses it. */
  public void setPreviewCallbackSurface(@Nullable Surface surface) throws IOException {
    try (var hop = trace.down("setPreviewCallbackSurface")) {
      natives.setPreviewCallbackSurface();
    }
  }

  public void startPreview() {
    try (var hop = trace.down("startPreview")) {
      natives.startPreview();
    }
  }

  public void stopPreview() {
    try (var hop = trace.down("stopPreview")) {
      natives._stopPreview();
      faceDetectionRunning = false;
      events.forgetPictureAndFocusCallbacks();
    }
  }

  /** Hidden. */
  public boolean previewEnabled() {
    return natives.previewEnabled();
  }

  public void setPreviewCallback(@Nullable PreviewCallback cb) {
    try (var hop = trace.down("setPreviewCallback")) {
      events.setPreviewCallback(cb, EventHandler.PreviewMode.REPEATING);
      natives.setHasPreviewCallback(cb != null, false);
    }
  }

  public void setOneShotPreviewCallback(@Nullable PreviewCallback cb) {
    try (var hop = trace.down("setOneShotPreviewCallback")) {
      events.setPreviewCallback(cb, EventHandler.PreviewMode.ONE_SHOT);
      natives.setHasPreviewCallback(cb != null, false);
    }
  }

  public void setPreviewCallbackWithBuffer(@Nullable PreviewCallback cb) {
    try (var hop = trace.down("setPreviewCallbackWithBuffer")) {
      events.setPreviewCallback(cb, EventHandler.PreviewMode.WITH_BUFFER);
      natives.setHasPreviewCallback(cb != null, true);
    }
  }

  public void addCallbackBuffer(byte @Nullable [] callbackBuffer) {
    try (var hop = trace.down("addCallbackBuffer")) {
      natives._addCallbackBuffer(callbackBuffer, Msg.PREVIEW_FRAME);
    }
  }

  /**
   * Hidden. The raw callback then gets a Bayer mosaic, of two bytes for each pixel of the picture.
   */
  public void addRawImageCallbackBuffer(byte @Nullable [] callbackBuffer) {
    try (var hop = trace.down("addRawImageCallbackBuffer")) {
      natives._addCallbackBuffer(callbackBuffer, Msg.RAW_IMAGE);
    }
  }

  public void autoFocus(@Nullable AutoFocusCallback cb) {
    try (var hop = trace.down("autoFocus")) {
      events.autoFocusCallback = cb;
      natives.native_autoFocus();
    }
  }

  public void cancelAutoFocus() {
    try (var hop = trace.down("cancelAutoFocus")) {
      events.autoFocusCallback = null;
      natives.native_cancelAutoFocus();
      events.removeMessages(Msg.FOCUS.bit());
    }
  }

  public void setAutoFocusMoveCallback(@Nullable AutoFocusMoveCallback cb) {
    try (var hop = trace.down("setAutoFocusMoveCallback")) {
      events.autoFocusMoveCallback = cb;
      natives.enableFocusMoveCallback(cb != null ? 1 : 0);
    }
  }

  public void takePicture(
      @Nullable ShutterCallback shutter,
      @Nullable PictureCallback raw,
      @Nullable PictureCallback jpeg) {
    takePicture(shutter, raw, null, jpeg);
  }

  public void takePicture(
      @Nullable ShutterCallback shutter,
      @Nullable PictureCallback raw,
      @Nullable PictureCallback postview,
      @Nullable PictureCallback jpeg) {
    try (var hop = trace.down("takePicture")) {
      natives.native_takePicture(events.setPictureCallbacks(shutter, raw, postview, jpeg));
      faceDetectionRunning = false;
    }
  }

  public void startSmoothZoom(int value) {
    try (var hop = trace.down("startSmoothZoom", value)) {
      natives.startSmoothZoom(value);
    }
  }

  public void stopSmoothZoom() {
    try (var hop = trace.down("stopSmoothZoom")) {
      natives.stopSmoothZoom();
    }
  }

  public void setDisplayOrientation(int degrees) {
    try (var hop = trace.down("setDisplayOrientation", degrees)) {
      natives.setDisplayOrientation(degrees);
    }
  }

  public boolean enableShutterSound(boolean enabled) {
    try (var hop = trace.down("enableShutterSound", enabled)) {
      return natives._enableShutterSound(enabled);
    }
  }

  public void setZoomChangeListener(@Nullable OnZoomChangeListener listener) {
    events.zoomListener = listener;
  }

  public void setFaceDetectionListener(@Nullable FaceDetectionListener listener) {
    events.faceListener = listener;
  }

  public void startFaceDetection() {
    try (var hop = trace.down("startFaceDetection")) {
      if (faceDetectionRunning) {
        throw new RuntimeException("Face detection is already running");
      }
      natives._startFaceDetection(CAMERA_FACE_DETECTION_HW);
      faceDetectionRunning = true;
    }
  }

  public void stopFaceDetection() {
    try (var hop = trace.down("stopFaceDetection")) {
      natives._stopFaceDetection();
      faceDetectionRunning = false;
    }
  }

  /** Sony's, and spelt as they spell it. {@code CameraExtension} explains the two numbers. */
  public void setObjectTrackingLowPassFilterPrameters(
      @Nullable ObjectTrackingFWCallback cb,
      int lowPassFilterStrength,
      int minimumIntervalMilliSec) {
    try (var hop = trace.down("setObjectTrackingLowPassFilterPrameters")) {
      events.trackingCallback = cb;
      natives._setObjectTrackingLowPassFilterPrameters(
          lowPassFilterStrength, minimumIntervalMilliSec);
    }
  }

  /** Sony's. It needs a preview, and ends with it or with a picture. Results follow a selection. */
  public void startObjectTracking() {
    try (var hop = trace.down("startObjectTracking")) {
      natives._startObjectTracking();
    }
  }

  /** Sony's. Follows the thing under a point of the view, which runs from -1000 to 1000. */
  public void selectObject(int x, int y) {
    try (var hop = trace.down("selectObject", x + "," + y)) {
      natives._selectObject(x, y);
    }
  }

  /** Sony's. One last result follows, which is lost. */
  public void stopObjectTracking() {
    try (var hop = trace.down("stopObjectTracking")) {
      natives._stopObjectTracking();
    }
  }

  public void setErrorCallback(@Nullable ErrorCallback cb) {
    events.errorCallback = cb;
  }

  /** Hidden. While set, it is called in place of the ordinary error callback. */
  public void setDetailedErrorCallback(@Nullable ErrorCallback cb) {
    events.detailedErrorCallback = cb;
  }

  public void setParameters(Parameters params) {
    try (var hop = trace.down("setParameters")) {
      natives.native_setParameters(params.flatten());
    }
  }

  public Parameters getParameters() {
    try (var hop = trace.down("getParameters")) {
      var parameters = new Parameters();
      parameters.unflatten(natives.native_getParameters());
      return parameters;
    }
  }

  public interface PreviewCallback {
    void onPreviewFrame(byte[] data, Camera camera);
  }

  public interface AutoFocusCallback {
    void onAutoFocus(boolean success, Camera camera);
  }

  public interface AutoFocusMoveCallback {
    void onAutoFocusMoving(boolean start, Camera camera);
  }

  public interface ShutterCallback {
    void onShutter();
  }

  public interface PictureCallback {
    void onPictureTaken(byte[] data, Camera camera);
  }

  public interface OnZoomChangeListener {
    void onZoomChange(int zoomValue, boolean stopped, Camera camera);
  }

  public interface FaceDetectionListener {
    void onFaceDetection(Face[] faces, Camera camera);
  }

  public interface ErrorCallback {
    void onError(int error, Camera camera);
  }

  /** Sony's. */
  public interface ObjectTrackingFWCallback {
    void onObjectTrackingFWCallback(@Nullable ObjectTrackingResult result, Camera camera);
  }

  /** Sony's. While the object is lost, the box is where it was last. */
  public static class ObjectTrackingResult {
    public Rect mRectOfTrackedObject = new Rect();
    public boolean mIsLost;
  }

  public static class CameraInfo {
    public static final int CAMERA_FACING_BACK = 0;
    public static final int CAMERA_FACING_FRONT = 1;

    public int facing;
    public int orientation;
    public boolean canDisableShutterSound;
  }

  public static class Face {
    public @Nullable Rect rect;
    public int score;
    public int id = -1;
    public @Nullable Point leftEye;
    public @Nullable Point rightEye;
    public @Nullable Point mouth;
  }

  @SuppressWarnings("ClassCanBeStatic") // Apps write camera.new Size(w, h).
  public class Size {
    public int width;
    public int height;

    public Size(int w, int h) {
      width = w;
      height = h;
    }

    @Override
    public boolean equals(@Nullable Object obj) {
      return obj instanceof Size other && width == other.width && height == other.height;
    }

    @Override
    public int hashCode() {
      return width * 32713 + height;
    }
  }

  public static class Area {
    public @Nullable Rect rect;
    public int weight;

    public Area(@Nullable Rect rect, int weight) {
      this.rect = rect;
      this.weight = weight;
    }

    @Override
    public boolean equals(@Nullable Object obj) {
      return obj instanceof Area other
          && Objects.equals(rect, other.rect)
          && weight == other.weight;
    }

    @Override
    public int hashCode() {
      return Objects.hash(rect, weight);
    }
  }

  /** A detached copy of a camera's settings. Only the HAL checks them, in {@code setParameters}. */
  public class Parameters {
    public static final String WHITE_BALANCE_AUTO = "auto";
    public static final String WHITE_BALANCE_INCANDESCENT = "incandescent";
    public static final String WHITE_BALANCE_FLUORESCENT = "fluorescent";
    public static final String WHITE_BALANCE_WARM_FLUORESCENT = "warm-fluorescent";
    public static final String WHITE_BALANCE_DAYLIGHT = "daylight";
    public static final String WHITE_BALANCE_CLOUDY_DAYLIGHT = "cloudy-daylight";
    public static final String WHITE_BALANCE_TWILIGHT = "twilight";
    public static final String WHITE_BALANCE_SHADE = "shade";
    public static final String EFFECT_NONE = "none";
    public static final String EFFECT_MONO = "mono";
    public static final String EFFECT_NEGATIVE = "negative";
    public static final String EFFECT_SOLARIZE = "solarize";
    public static final String EFFECT_SEPIA = "sepia";
    public static final String EFFECT_POSTERIZE = "posterize";
    public static final String EFFECT_WHITEBOARD = "whiteboard";
    public static final String EFFECT_BLACKBOARD = "blackboard";
    public static final String EFFECT_AQUA = "aqua";
    public static final String ANTIBANDING_AUTO = "auto";
    public static final String ANTIBANDING_50HZ = "50hz";
    public static final String ANTIBANDING_60HZ = "60hz";
    public static final String ANTIBANDING_OFF = "off";
    public static final String FLASH_MODE_OFF = "off";
    public static final String FLASH_MODE_AUTO = "auto";
    public static final String FLASH_MODE_ON = "on";
    public static final String FLASH_MODE_RED_EYE = "red-eye";
    public static final String FLASH_MODE_TORCH = "torch";
    public static final String SCENE_MODE_AUTO = "auto";
    public static final String SCENE_MODE_ACTION = "action";
    public static final String SCENE_MODE_PORTRAIT = "portrait";
    public static final String SCENE_MODE_LANDSCAPE = "landscape";
    public static final String SCENE_MODE_NIGHT = "night";
    public static final String SCENE_MODE_NIGHT_PORTRAIT = "night-portrait";
    public static final String SCENE_MODE_THEATRE = "theatre";
    public static final String SCENE_MODE_BEACH = "beach";
    public static final String SCENE_MODE_SNOW = "snow";
    public static final String SCENE_MODE_SUNSET = "sunset";
    public static final String SCENE_MODE_STEADYPHOTO = "steadyphoto";
    public static final String SCENE_MODE_FIREWORKS = "fireworks";
    public static final String SCENE_MODE_SPORTS = "sports";
    public static final String SCENE_MODE_PARTY = "party";
    public static final String SCENE_MODE_CANDLELIGHT = "candlelight";
    public static final String SCENE_MODE_BARCODE = "barcode";
    public static final String SCENE_MODE_HDR = "hdr";
    public static final String FOCUS_MODE_AUTO = "auto";
    public static final String FOCUS_MODE_INFINITY = "infinity";
    public static final String FOCUS_MODE_MACRO = "macro";
    public static final String FOCUS_MODE_FIXED = "fixed";
    public static final String FOCUS_MODE_EDOF = "edof";
    public static final String FOCUS_MODE_CONTINUOUS_VIDEO = "continuous-video";
    public static final String FOCUS_MODE_CONTINUOUS_PICTURE = "continuous-picture";
    public static final int FOCUS_DISTANCE_NEAR_INDEX = 0;
    public static final int FOCUS_DISTANCE_OPTIMAL_INDEX = 1;
    public static final int FOCUS_DISTANCE_FAR_INDEX = 2;
    public static final int PREVIEW_FPS_MIN_INDEX = 0;
    public static final int PREVIEW_FPS_MAX_INDEX = 1;

    private final ParameterMap map = new ParameterMap();

    private Parameters() {}

    public String flatten() {
      return map.flatten();
    }

    public void unflatten(String flattened) {
      map.unflatten(flattened);
    }

    public void remove(String key) {
      map.remove(key);
    }

    public void set(String key, String value) {
      map.setChecked(key, value);
    }

    public void set(String key, int value) {
      map.set(key, value);
    }

    public @Nullable String get(String key) {
      return map.get(key);
    }

    public int getInt(String key) {
      return map.getInt(key);
    }

    public void setPreviewSize(int width, int height) {
      set(Keys.PREVIEW_SIZE, width + "x" + height);
    }

    public @Nullable Size getPreviewSize() {
      return map.getSize(Keys.PREVIEW_SIZE, Size::new);
    }

    public @Nullable List<Size> getSupportedPreviewSizes() {
      return map.getSizes(Keys.values(Keys.PREVIEW_SIZE), Size::new);
    }

    public @Nullable List<Size> getSupportedVideoSizes() {
      return map.getSizes(Keys.values(Keys.VIDEO_SIZE), Size::new);
    }

    public @Nullable Size getPreferredPreviewSizeForVideo() {
      return map.getSize(Keys.PREFERRED_PREVIEW_SIZE_FOR_VIDEO, Size::new);
    }

    public void setJpegThumbnailSize(int width, int height) {
      set(Keys.JPEG_THUMBNAIL_WIDTH, width);
      set(Keys.JPEG_THUMBNAIL_HEIGHT, height);
    }

    public Size getJpegThumbnailSize() {
      return new Size(getInt(Keys.JPEG_THUMBNAIL_WIDTH), getInt(Keys.JPEG_THUMBNAIL_HEIGHT));
    }

    public @Nullable List<Size> getSupportedJpegThumbnailSizes() {
      return map.getSizes(Keys.values(Keys.JPEG_THUMBNAIL_SIZE), Size::new);
    }

    public void setJpegThumbnailQuality(int quality) {
      set(Keys.JPEG_THUMBNAIL_QUALITY, quality);
    }

    public int getJpegThumbnailQuality() {
      return getInt(Keys.JPEG_THUMBNAIL_QUALITY);
    }

    public void setJpegQuality(int quality) {
      set(Keys.JPEG_QUALITY, quality);
    }

    public int getJpegQuality() {
      return getInt(Keys.JPEG_QUALITY);
    }

    public void setPreviewFrameRate(int fps) {
      set(Keys.PREVIEW_FRAME_RATE, fps);
    }

    public int getPreviewFrameRate() {
      return getInt(Keys.PREVIEW_FRAME_RATE);
    }

    public @Nullable List<Integer> getSupportedPreviewFrameRates() {
      return map.getIntegers(Keys.values(Keys.PREVIEW_FRAME_RATE));
    }

    public void setPreviewFpsRange(int min, int max) {
      set(Keys.PREVIEW_FPS_RANGE, min + "," + max);
    }

    public void getPreviewFpsRange(int @Nullable [] range) {
      if (range == null || range.length != 2) {
        throw new IllegalArgumentException("range must be an array with two elements.");
      }
      map.getIntegers(Keys.PREVIEW_FPS_RANGE, range);
    }

    public @Nullable List<int[]> getSupportedPreviewFpsRange() {
      return map.getTuples(Keys.values(Keys.PREVIEW_FPS_RANGE), 2);
    }

    public void setPreviewFormat(int pixelFormat) {
      map.setFormat(Keys.PREVIEW_FORMAT, pixelFormat);
    }

    public int getPreviewFormat() {
      return map.getFormat(Keys.PREVIEW_FORMAT);
    }

    public List<Integer> getSupportedPreviewFormats() {
      return map.getFormats(Keys.values(Keys.PREVIEW_FORMAT));
    }

    public void setPictureFormat(int pixelFormat) {
      map.setFormat(Keys.PICTURE_FORMAT, pixelFormat);
    }

    public int getPictureFormat() {
      return map.getFormat(Keys.PICTURE_FORMAT);
    }

    public List<Integer> getSupportedPictureFormats() {
      return map.getFormats(Keys.values(Keys.PICTURE_FORMAT));
    }

    public void setPictureSize(int width, int height) {
      set(Keys.PICTURE_SIZE, width + "x" + height);
    }

    public @Nullable Size getPictureSize() {
      return map.getSize(Keys.PICTURE_SIZE, Size::new);
    }

    public @Nullable List<Size> getSupportedPictureSizes() {
      return map.getSizes(Keys.values(Keys.PICTURE_SIZE), Size::new);
    }

    public void setRotation(int rotation) {
      if (rotation < 0 || rotation > 270 || rotation % 90 != 0) {
        throw new IllegalArgumentException("Invalid rotation=" + rotation);
      }
      set(Keys.ROTATION, rotation);
    }

    public void setGpsLatitude(double latitude) {
      map.set(Keys.GPS_LATITUDE, latitude);
    }

    public void setGpsLongitude(double longitude) {
      map.set(Keys.GPS_LONGITUDE, longitude);
    }

    public void setGpsAltitude(double altitude) {
      map.set(Keys.GPS_ALTITUDE, altitude);
    }

    public void setGpsTimestamp(long timestamp) {
      map.set(Keys.GPS_TIMESTAMP, timestamp);
    }

    public void setGpsProcessingMethod(String processingMethod) {
      set(Keys.GPS_PROCESSING_METHOD, processingMethod);
    }

    public void removeGpsData() {
      remove(Keys.GPS_LATITUDE);
      remove(Keys.GPS_LONGITUDE);
      remove(Keys.GPS_ALTITUDE);
      remove(Keys.GPS_TIMESTAMP);
      remove(Keys.GPS_PROCESSING_METHOD);
    }

    public @Nullable String getWhiteBalance() {
      return get(Keys.WHITE_BALANCE);
    }

    /** A different value also releases the white-balance lock. */
    public void setWhiteBalance(String value) {
      if (!Objects.equals(value, getWhiteBalance())) {
        set(Keys.WHITE_BALANCE, value);
        setAutoWhiteBalanceLock(false);
      }
    }

    public @Nullable List<String> getSupportedWhiteBalance() {
      return map.getStrings(Keys.values(Keys.WHITE_BALANCE));
    }

    public @Nullable String getColorEffect() {
      return get(Keys.EFFECT);
    }

    public void setColorEffect(String value) {
      set(Keys.EFFECT, value);
    }

    public @Nullable List<String> getSupportedColorEffects() {
      return map.getStrings(Keys.values(Keys.EFFECT));
    }

    public @Nullable String getAntibanding() {
      return get(Keys.ANTIBANDING);
    }

    public void setAntibanding(String value) {
      set(Keys.ANTIBANDING, value);
    }

    public @Nullable List<String> getSupportedAntibanding() {
      return map.getStrings(Keys.values(Keys.ANTIBANDING));
    }

    public @Nullable String getSceneMode() {
      return get(Keys.SCENE_MODE);
    }

    public void setSceneMode(String value) {
      set(Keys.SCENE_MODE, value);
    }

    public @Nullable List<String> getSupportedSceneModes() {
      return map.getStrings(Keys.values(Keys.SCENE_MODE));
    }

    public @Nullable String getFlashMode() {
      return get(Keys.FLASH_MODE);
    }

    public void setFlashMode(String value) {
      set(Keys.FLASH_MODE, value);
    }

    public @Nullable List<String> getSupportedFlashModes() {
      return map.getStrings(Keys.values(Keys.FLASH_MODE));
    }

    public @Nullable String getFocusMode() {
      return get(Keys.FOCUS_MODE);
    }

    public void setFocusMode(String value) {
      set(Keys.FOCUS_MODE, value);
    }

    public @Nullable List<String> getSupportedFocusModes() {
      return map.getStrings(Keys.values(Keys.FOCUS_MODE));
    }

    public float getFocalLength() {
      return map.getFloat(Keys.FOCAL_LENGTH);
    }

    public float getHorizontalViewAngle() {
      return map.getFloat(Keys.HORIZONTAL_VIEW_ANGLE);
    }

    public float getVerticalViewAngle() {
      return map.getFloat(Keys.VERTICAL_VIEW_ANGLE);
    }

    public void setExposureCompensation(int value) {
      set(Keys.EXPOSURE_COMPENSATION, value);
    }

    public int getExposureCompensation() {
      return map.getIntOrZero(Keys.EXPOSURE_COMPENSATION);
    }

    public int getMaxExposureCompensation() {
      return map.getIntOrZero(Keys.MAX_EXPOSURE_COMPENSATION);
    }

    public int getMinExposureCompensation() {
      return map.getIntOrZero(Keys.MIN_EXPOSURE_COMPENSATION);
    }

    public float getExposureCompensationStep() {
      return map.getFloatOrZero(Keys.EXPOSURE_COMPENSATION_STEP);
    }

    public void setAutoExposureLock(boolean toggle) {
      map.set(Keys.AUTO_EXPOSURE_LOCK, toggle);
    }

    public boolean getAutoExposureLock() {
      return map.isTrue(Keys.AUTO_EXPOSURE_LOCK);
    }

    public boolean isAutoExposureLockSupported() {
      return map.isTrue(Keys.supported(Keys.AUTO_EXPOSURE_LOCK));
    }

    public void setAutoWhiteBalanceLock(boolean toggle) {
      map.set(Keys.AUTO_WHITEBALANCE_LOCK, toggle);
    }

    public boolean getAutoWhiteBalanceLock() {
      return map.isTrue(Keys.AUTO_WHITEBALANCE_LOCK);
    }

    public boolean isAutoWhiteBalanceLockSupported() {
      return map.isTrue(Keys.supported(Keys.AUTO_WHITEBALANCE_LOCK));
    }

    public void setVideoStabilization(boolean toggle) {
      map.set(Keys.VIDEO_STABILIZATION, toggle);
    }

    public boolean getVideoStabilization() {
      return map.isTrue(Keys.VIDEO_STABILIZATION);
    }

    public boolean isVideoStabilizationSupported() {
      return map.isTrue(Keys.supported(Keys.VIDEO_STABILIZATION));
    }

    public void setZoom(int value) {
      set(Keys.ZOOM, value);
    }

    public int getZoom() {
      return map.getIntOrZero(Keys.ZOOM);
    }

    public int getMaxZoom() {
      return map.getIntOrZero(Keys.MAX_ZOOM);
    }

    public @Nullable List<Integer> getZoomRatios() {
      return map.getIntegers(Keys.ZOOM_RATIOS);
    }

    public boolean isZoomSupported() {
      return map.isTrue(Keys.supported(Keys.ZOOM));
    }

    public boolean isSmoothZoomSupported() {
      return map.isTrue(Keys.supported(Keys.SMOOTH_ZOOM));
    }

    public boolean isVideoSnapshotSupported() {
      return map.isTrue(Keys.supported(Keys.VIDEO_SNAPSHOT));
    }

    public void setRecordingHint(boolean hint) {
      map.set(Keys.RECORDING_HINT, hint);
    }

    public int getMaxNumDetectedFaces() {
      return map.getIntOrZero(Keys.MAX_NUM_DETECTED_FACES_HW);
    }

    public void getFocusDistances(float @Nullable [] output) {
      if (output == null || output.length != 3) {
        throw new IllegalArgumentException("output must be a float array with three elements.");
      }
      map.getFloats(Keys.FOCUS_DISTANCES, output);
    }

    public int getMaxNumFocusAreas() {
      return map.getIntOrZero(Keys.MAX_NUM_FOCUS_AREAS);
    }

    public @Nullable List<Area> getFocusAreas() {
      return getAreas(Keys.FOCUS_AREAS);
    }

    public void setFocusAreas(@Nullable List<Area> areas) {
      setAreas(Keys.FOCUS_AREAS, areas);
    }

    public int getMaxNumMeteringAreas() {
      return map.getIntOrZero(Keys.MAX_NUM_METERING_AREAS);
    }

    public @Nullable List<Area> getMeteringAreas() {
      return getAreas(Keys.METERING_AREAS);
    }

    public void setMeteringAreas(@Nullable List<Area> areas) {
      setAreas(Keys.METERING_AREAS, areas);
    }

    private @Nullable List<Area> getAreas(String key) {
      List<int[]> tuples = map.getTuples(key, 5);
      if (tuples == null || (tuples.size() == 1 && Arrays.equals(tuples.get(0), new int[5]))) {
        return null;
      }
      List<Area> areas = new ArrayList<>();
      tuples.forEach(n -> areas.add(new Area(new Rect(n[0], n[1], n[2], n[3]), n[4])));
      return areas;
    }

    private void setAreas(String key, @Nullable List<Area> areas) {
      var text = new StringJoiner(",");
      for (Area area : areas == null ? List.of(new Area(new Rect(), 0)) : areas) {
        Rect box = Objects.requireNonNull(area.rect, "An area has no rect");
        text.add(
            "("
                + box.left
                + ","
                + box.top
                + ","
                + box.right
                + ","
                + box.bottom
                + ","
                + area.weight
                + ")");
      }
      set(key, text.toString());
    }
  }
}
