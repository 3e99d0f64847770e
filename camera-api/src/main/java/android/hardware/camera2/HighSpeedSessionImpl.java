package android.hardware.camera2;

import android.hardware.camera2.params.OutputConfiguration;
import android.os.Handler;
import android.util.Range;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.NativeWindows;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * impl/CameraConstrainedHighSpeedCaptureSessionImpl: a session that takes nothing but whole
 * batches.
 */
final class HighSpeedSessionImpl extends CameraConstrainedHighSpeedCaptureSession {
  private final CameraCaptureSession session;
  private final StreamTable table;

  HighSpeedSessionImpl(CameraCaptureSession session, Metadata characteristics) {
    this.session = session;
    this.table = new StreamTable(characteristics);
  }

  /** Every frame goes to the encoder, and one in each batch to the preview as well. */
  @Override
  public List<CaptureRequest> createHighSpeedRequestList(CaptureRequest request) {
    List<Surface> targets =
        Checks.given(request, "Input capture request must not be null").targets();
    Checks.argument(
        !targets.isEmpty() && targets.size() <= 2,
        "Output target surface list must not be null and the size must be 1 or 2");
    Range<Integer> fps = request.get(CaptureRequest.CONTROL_AE_TARGET_FPS_RANGE);
    StreamTable.HighSpeed offer =
        table.highSpeed().stream()
            .filter(choice -> new Range<>(choice.minFps(), choice.maxFps()).equals(fps))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Fps range "
                            + fps
                            + " in the request is not a supported high speed fps range"));
    List<Surface> encoders =
        targets.stream()
            .filter(
                target -> NativeWindows.of(target).wishes().usage() == BufferQueue.Usage.ENCODER)
            .toList();
    Checks.argument(
        encoders.isEmpty() || offer.minFps() == offer.maxFps(),
        "The recording surface requires a fixed fps range, but the request has " + fps);
    return IntStream.range(0, batchOf(request))
        .mapToObj(i -> request.forHighSpeed(i == 0 || encoders.isEmpty() ? targets : encoders))
        .toList();
  }

  @Override
  public int captureBurst(
      List<CaptureRequest> requests, @Nullable CaptureCallback listener, @Nullable Handler handler)
      throws CameraAccessException {
    return session.captureBurst(batch(requests), listener, handler);
  }

  @Override
  public int captureBurstRequests(
      List<CaptureRequest> requests, Executor executor, CaptureCallback listener)
      throws CameraAccessException {
    return session.captureBurstRequests(batch(requests), executor, listener);
  }

  @Override
  public int setRepeatingBurst(
      List<CaptureRequest> requests, @Nullable CaptureCallback listener, @Nullable Handler handler)
      throws CameraAccessException {
    return session.setRepeatingBurst(batch(requests), listener, handler);
  }

  @Override
  public int setRepeatingBurstRequests(
      List<CaptureRequest> requests, Executor executor, CaptureCallback listener)
      throws CameraAccessException {
    return session.setRepeatingBurstRequests(batch(requests), executor, listener);
  }

  /** A batch lasts as long as one frame of the preview. */
  private static int batchOf(CaptureRequest request) {
    return Math.max(
        1, Math.min(8, request.settings().ints(Tag.CONTROL_AE_TARGET_FPS_RANGE)[1] / 30));
  }

  private List<CaptureRequest> batch(List<CaptureRequest> requests) {
    Checks.argument(
        requests != null
            && !requests.isEmpty()
            && requests.stream()
                .allMatch(
                    request ->
                        request.isPartOfHighSpeedList() && batchOf(request) == requests.size()),
        "Only request lists created by createHighSpeedRequestList() can be submitted to a constrained high speed capture session");
    return requests;
  }

  @Override
  public int capture(
      CaptureRequest request, @Nullable CaptureCallback listener, @Nullable Handler handler) {
    throw unsupported();
  }

  @Override
  public int captureSingleRequest(
      CaptureRequest request, Executor executor, CaptureCallback listener) {
    throw unsupported();
  }

  @Override
  public int setRepeatingRequest(
      CaptureRequest request, @Nullable CaptureCallback listener, @Nullable Handler handler) {
    throw unsupported();
  }

  @Override
  public int setSingleRepeatingRequest(
      CaptureRequest request, Executor executor, CaptureCallback listener) {
    throw unsupported();
  }

  @Override
  public void updateOutputConfiguration(OutputConfiguration config) {
    throw unsupported();
  }

  @Override
  public boolean supportsOfflineProcessing(Surface surface) {
    throw unsupported();
  }

  private static UnsupportedOperationException unsupported() {
    return new UnsupportedOperationException(
        "Constrained high speed session doesn't support this method");
  }

  @Override
  public CameraDevice getDevice() {
    return session.getDevice();
  }

  @Override
  public void prepare(Surface surface) throws CameraAccessException {
    session.prepare(surface);
  }

  @Override
  public void finalizeOutputConfigurations(List<OutputConfiguration> outputConfigs)
      throws CameraAccessException {
    session.finalizeOutputConfigurations(outputConfigs);
  }

  @Override
  public void stopRepeating() throws CameraAccessException {
    session.stopRepeating();
  }

  @Override
  public void abortCaptures() throws CameraAccessException {
    session.abortCaptures();
  }

  @Override
  public boolean isReprocessable() {
    return false;
  }

  @Override
  public @Nullable Surface getInputSurface() {
    return null;
  }

  @Override
  public void close() {
    session.close();
  }
}
