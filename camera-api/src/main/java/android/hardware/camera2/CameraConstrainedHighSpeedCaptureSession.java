package android.hardware.camera2;

import java.util.List;

/** A session that records at 120 frames a second, and takes its requests in batches. */
public abstract class CameraConstrainedHighSpeedCaptureSession extends CameraCaptureSession {
  public CameraConstrainedHighSpeedCaptureSession() {}

  public abstract List<CaptureRequest> createHighSpeedRequestList(CaptureRequest request)
      throws CameraAccessException;
}
