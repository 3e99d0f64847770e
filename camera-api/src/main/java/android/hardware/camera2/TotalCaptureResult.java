package android.hardware.camera2;

import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.service.device3.ResultExtras;
import java.util.List;
import java.util.Map;

/** A frame's whole result. */
public class TotalCaptureResult extends CaptureResult {
  private final List<CaptureResult> partials;

  TotalCaptureResult(
      String cameraId,
      Metadata values,
      CaptureRequest request,
      ResultExtras frame,
      List<CaptureResult> partials) {
    super(cameraId, values, request, frame);
    this.partials = List.copyOf(partials);
  }

  public List<CaptureResult> getPartialResults() {
    return partials;
  }

  public Map<String, CaptureResult> getPhysicalCameraResults() {
    return Map.of();
  }

  public Map<String, TotalCaptureResult> getPhysicalCameraTotalResults() {
    return Map.of();
  }
}
