package com.sonyericsson.cameraextension;

import android.graphics.Rect;
import android.hardware.Camera;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.trace.Layer;
import org.jspecify.annotations.Nullable;

/**
 * Object tracking, as Sony's camera app reaches it. Points and boxes run from -1000 to 1000, as
 * faces do. Only parts of the original are published; {@link #open}, {@link #release} and the two
 * ways of stopping are Pinhole's own.
 */
public class CameraExtension {
  /** Called on the camera's looper. */
  public interface ObjectTrackingCallback {
    /** The same result object comes every time, so copy what you keep. */
    void onObjectTracked(ObjectTrackingResult result);
  }

  public static class ObjectTrackingResult {
    /** While the object is lost, where it was last. */
    public Rect mRectOfTrackedObject = new Rect();

    public boolean mIsLost;
  }

  private final Tracer trace;
  private volatile @Nullable Camera camera;
  private volatile @Nullable ObjectTrackingCallback callback;
  private @Nullable OTCallback adapter;

  private CameraExtension(Camera camera) {
    this.camera = camera;
    this.trace = Camera.nativesOf(camera).platform().tracer(Layer.API, CameraExtension.class);
  }

  public static CameraExtension open(Camera camera) {
    return new CameraExtension(camera);
  }

  /** From now on every method does nothing. The camera itself stays open. */
  public void release() {
    camera = null;
    callback = null;
  }

  /**
   * Sets the callback, and how results are filtered on their way to it.
   *
   * @param lowPassFilterStrength each box moves 1 / (1 + strength) of the way to the true one
   * @param minimumIntervalMilliSec boxes that come sooner than this after the last are dropped
   */
  public void setObjectTrackingCallback(
      @Nullable ObjectTrackingCallback cb, int lowPassFilterStrength, int minimumIntervalMilliSec) {
    Camera open = camera;
    if (open != null) {
      try (var hop = trace.down("setObjectTrackingCallback")) {
        callback = cb;
        if (adapter == null) {
          adapter = new OTCallback();
        }
        open.setObjectTrackingLowPassFilterPrameters(
            adapter, lowPassFilterStrength, minimumIntervalMilliSec);
      }
    }
  }

  public void startObjectTracking() {
    Camera open = camera;
    if (open != null) {
      try (var hop = trace.down("startObjectTracking")) {
        open.startObjectTracking();
      }
    }
  }

  public void selectObject(int x, int y) {
    Camera open = camera;
    if (open != null) {
      try (var hop = trace.down("selectObject")) {
        open.selectObject(x, y);
      }
    }
  }

  /** One last result follows, which is lost. */
  public void stopObjectTracking() {
    Camera open = camera;
    if (open != null) {
      try (var hop = trace.down("stopObjectTracking")) {
        open.stopObjectTracking();
      }
    }
  }

  /** Detaches the callback, even from results that are on their way. */
  public void stopObjectTrackingCallback() {
    callback = null;
  }

  /**
   * The first of the two callbacks: takes the framework's result, and passes on the extension's.
   */
  private final class OTCallback implements Camera.ObjectTrackingFWCallback {
    private final ObjectTrackingResult reused = new ObjectTrackingResult();

    @Override
    public void onObjectTrackingFWCallback(
        Camera.@Nullable ObjectTrackingResult result, Camera source) {
      ObjectTrackingCallback app = callback;
      if (result != null && app != null) {
        onObjectTracked(app, result);
      }
    }

    private void onObjectTracked(ObjectTrackingCallback app, Camera.ObjectTrackingResult result) {
      try (var hop = trace.up("onObjectTracked")) {
        reused.mRectOfTrackedObject = new Rect(result.mRectOfTrackedObject);
        reused.mIsLost = result.mIsLost;
        app.onObjectTracked(reused);
      }
    }
  }
}
