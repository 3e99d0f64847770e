package android.hardware.camera2;

import dev.pinhole.internal.service.device3.ResultExtras;
import org.jspecify.annotations.Nullable;

/** A frame that will have no result. */
public class CaptureFailure {
  public static final int REASON_ERROR = 0;
  public static final int REASON_FLUSHED = 1;

  private final CaptureRequest request;
  private final ResultExtras frame;
  private final int reason;
  private final boolean imageCaptured;

  CaptureFailure(CaptureRequest request, ResultExtras frame, int reason, boolean imageCaptured) {
    this.request = request;
    this.frame = frame;
    this.reason = reason;
    this.imageCaptured = imageCaptured;
  }

  public CaptureRequest getRequest() {
    return request;
  }

  public long getFrameNumber() {
    return frame.frameNumber();
  }

  public int getSequenceId() {
    return frame.requestId();
  }

  public int getReason() {
    return reason;
  }

  public boolean wasImageCaptured() {
    return imageCaptured;
  }

  public @Nullable String getPhysicalCameraId() {
    return null;
  }
}
