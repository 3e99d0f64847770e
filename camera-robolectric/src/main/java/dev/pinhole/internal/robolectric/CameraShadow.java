package dev.pinhole.internal.robolectric;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.os.Parcel;
import android.view.Surface;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.jni.CameraNatives;
import dev.pinhole.internal.robolectric.view.Windows;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;

/**
 * The native methods of Google's {@code Camera}, and no others. Each goes to the same {@link
 * CameraNatives} as Pinhole's own class.
 */
@Implements(className = "android.hardware.Camera")
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class CameraShadow {
  private static final String COMPATIBILITY = "android.content.res.CameraCompatibilityInfo";

  @RealObject private Camera camera;
  private @Nullable CameraNatives natives;

  @Implementation(maxSdk = 34)
  protected static int getNumberOfCameras() {
    return CameraNatives.getNumberOfCameras(RobolectricHost.get().platform());
  }

  @Implementation(minSdk = 36)
  protected static int _getNumberOfCameras(Parcel client, int devicePolicy) {
    return getNumberOfCameras();
  }

  @Implementation(minSdk = 35, maxSdk = 35)
  protected static int _getNumberOfCameras(int deviceId, int devicePolicy) {
    return getNumberOfCameras();
  }

  @Implementation(maxSdk = 33)
  protected static void _getCameraInfo(int cameraId, Camera.CameraInfo info) {
    CameraNatives.CameraInfo found =
        CameraNatives.getCameraInfo(RobolectricHost.get().platform(), cameraId);
    info.facing =
        found.facing() == Facing.FRONT
            ? Camera.CameraInfo.CAMERA_FACING_FRONT
            : Camera.CameraInfo.CAMERA_FACING_BACK;
    info.orientation = found.orientation();
    info.canDisableShutterSound = found.canDisableShutterSound();
  }

  @Implementation(minSdk = 34, maxSdk = 34)
  protected static void _getCameraInfo(int cameraId, boolean toPortrait, Camera.CameraInfo info) {
    _getCameraInfo(cameraId, info);
  }

  @Implementation(minSdk = 37)
  protected static void _getCameraInfo(
      int cameraId,
      @ClassName(COMPATIBILITY) Object compatibility,
      Parcel client,
      int devicePolicy,
      Camera.CameraInfo info) {
    _getCameraInfo(cameraId, info);
  }

  @Implementation(minSdk = 36, maxSdk = 36)
  protected static void _getCameraInfo(
      int cameraId, int rotation, Parcel client, int devicePolicy, Camera.CameraInfo info) {
    _getCameraInfo(cameraId, info);
  }

  @Implementation(minSdk = 35, maxSdk = 35)
  protected static void _getCameraInfo(
      int cameraId, int rotation, int deviceId, int devicePolicy, Camera.CameraInfo info) {
    _getCameraInfo(cameraId, info);
  }

  /** A refusal is thrown from here in Google's words, so that it keeps its cause. */
  @Implementation(maxSdk = 30)
  protected int native_setup(Object self, int cameraId, int halVersion, String packageName) {
    Platform platform = RobolectricHost.get().platform();
    var opened = new CameraNatives(platform, new GooglePeer(platform, camera));
    opened.native_setup(cameraId, halVersion);
    natives = opened;
    return 0;
  }

  @Implementation(minSdk = 31, maxSdk = 33)
  protected int native_setup(Object self, int cameraId, String packageName) {
    return native_setup(self, cameraId, CameraNatives.NORMAL_CONNECT, packageName);
  }

  @Implementation(minSdk = 34, maxSdk = 34)
  protected int native_setup(
      Object self, int cameraId, String packageName, boolean toPortrait, boolean slowJpeg) {
    return native_setup(self, cameraId, packageName);
  }

  @Implementation(minSdk = 35, maxSdk = 35)
  protected int native_setup(
      Object self,
      int cameraId,
      String packageName,
      int rotation,
      boolean slowJpeg,
      int deviceId,
      int devicePolicy) {
    return native_setup(self, cameraId, packageName);
  }

  @Implementation(minSdk = 36, maxSdk = 36)
  protected int native_setup(
      Object self, int cameraId, int rotation, boolean slowJpeg, Parcel client, int devicePolicy) {
    return native_setup(self, cameraId, "");
  }

  @Implementation(minSdk = 37)
  protected int native_setup(
      Object self,
      int cameraId,
      @ClassName(COMPATIBILITY) Object compatibility,
      boolean slowJpeg,
      Parcel client,
      int devicePolicy) {
    return native_setup(self, cameraId, "");
  }

  /** The finalizer calls this too, on a camera that never opened or whose phone is gone. */
  @Implementation
  protected void native_release() {
    if (natives != null) {
      natives.native_release();
    }
  }

  @Implementation
  protected void unlock() {
    natives().unlock();
  }

  @Implementation
  protected void lock() {
    natives().lock();
  }

  @Implementation
  protected void reconnect() throws IOException {
    natives().reconnect();
  }

  @Implementation
  protected void setPreviewSurface(@Nullable Surface surface) throws IOException {
    natives().setPreviewSurface(surface == null || !surface.isValid() ? null : Windows.of(surface));
  }

  @Implementation
  protected void setPreviewTexture(@Nullable SurfaceTexture texture) throws IOException {
    natives().setPreviewTexture(texture == null ? null : Windows.of(texture));
  }

  @Implementation
  protected void setPreviewCallbackSurface(Surface surface) throws IOException {
    natives().setPreviewCallbackSurface();
  }

  @Implementation
  protected void startPreview() {
    natives().startPreview();
  }

  @Implementation
  protected void _stopPreview() {
    natives()._stopPreview();
  }

  @Implementation
  protected boolean previewEnabled() {
    return natives().previewEnabled();
  }

  @Implementation
  protected void setHasPreviewCallback(boolean installed, boolean manualBuffer) {
    natives().setHasPreviewCallback(installed, manualBuffer);
  }

  @Implementation
  protected void _addCallbackBuffer(byte @Nullable [] buffer, int type) {
    natives()._addCallbackBuffer(buffer, Msg.inMask(type).iterator().next());
  }

  @Implementation
  protected void native_autoFocus() {
    natives().native_autoFocus();
  }

  @Implementation
  protected void native_cancelAutoFocus() {
    natives().native_cancelAutoFocus();
  }

  @Implementation
  protected void enableFocusMoveCallback(int enable) {
    natives().enableFocusMoveCallback(enable);
  }

  @Implementation
  protected void native_takePicture(int mask) {
    natives().native_takePicture(mask);
  }

  @Implementation
  protected void startSmoothZoom(int value) {
    natives().startSmoothZoom(value);
  }

  @Implementation
  protected void stopSmoothZoom() {
    natives().stopSmoothZoom();
  }

  @Implementation
  protected void setDisplayOrientation(int degrees) {
    natives().setDisplayOrientation(degrees);
  }

  @Implementation
  protected boolean _enableShutterSound(boolean enabled) {
    return natives()._enableShutterSound(enabled);
  }

  @Implementation
  protected void _startFaceDetection(int type) {
    natives()._startFaceDetection(type);
  }

  @Implementation
  protected void _stopFaceDetection() {
    natives()._stopFaceDetection();
  }

  @Implementation
  protected void native_setParameters(String flattened) {
    natives().native_setParameters(flattened);
  }

  @Implementation
  protected String native_getParameters() {
    return natives().native_getParameters();
  }

  public CameraNatives natives() {
    if (natives == null) {
      throw new RuntimeException("Camera is being used after Camera.release() was called");
    }
    return natives;
  }
}
