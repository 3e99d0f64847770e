package android.hardware.camera2;

import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.service.device3.ResultExtras;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A frame's whole result. */
public class TotalCaptureResult extends CaptureResult {
  /** The only session that can reprocess this frame. */
  final CameraCaptureSession session;

  private final List<CaptureResult> partials;
  private final Map<String, TotalCaptureResult> physical = new TreeMap<>();

  TotalCaptureResult(
      CameraCaptureSession session,
      String cameraId,
      Metadata values,
      CaptureRequest request,
      ResultExtras frame,
      List<CaptureResult> partials) {
    super(cameraId, values, request, frame);
    this.partials = List.copyOf(partials);
    this.session = session;
    values
        .physical()
        .forEach(
            (id, own) ->
                physical.put(
                    id, new TotalCaptureResult(session, id, own, request, frame, List.of())));
  }

  public List<CaptureResult> getPartialResults() {
    return partials;
  }

  public Map<String, CaptureResult> getPhysicalCameraResults() {
    return Collections.unmodifiableMap(physical);
  }

  public Map<String, TotalCaptureResult> getPhysicalCameraTotalResults() {
    return Collections.unmodifiableMap(physical);
  }
}
