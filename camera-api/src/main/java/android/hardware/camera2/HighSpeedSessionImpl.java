package android.hardware.camera2;

import android.graphics.ImageFormat;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.StreamConfigurationMap;
import android.os.Handler;
import android.util.Range;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.jni.PublicFormats;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * impl/CameraConstrainedHighSpeedCaptureSessionImpl: a session that takes nothing but whole
 * batches.
 */
final class HighSpeedSessionImpl extends CameraConstrainedHighSpeedCaptureSession {
  private final CameraCaptureSession session;
  private final StreamConfigurationMap streams;

  HighSpeedSessionImpl(CameraCaptureSession session, Metadata characteristics) {
    this.session = session;
    this.streams = new StreamConfigurationMap(new StreamTable(characteristics));
  }

  /** Every frame goes to the encoder, and one in each batch to the preview as well. */
  @Override
  public List<CaptureRequest> createHighSpeedRequestList(CaptureRequest request) {
    List<Surface> targets =
        Checks.given(request, "Input capture request must not be null").targets();
    Range<Integer> fps =
        Objects.requireNonNull(request.get(CaptureRequest.CONTROL_AE_TARGET_FPS_RANGE));
    checkSurfaces(targets, fps, streams);
    List<Surface> encoders = targets.stream().filter(HighSpeedSessionImpl::isEncoder).toList();
    boolean fixed = fps.getLower().equals(fps.getUpper());
    Checks.argument(
        encoders.isEmpty() || fixed,
        "The recording surface requires a fixed fps range, but the request has " + fps);
    int intent =
        encoders.size() == targets.size() ? Values.TEMPLATE_PREVIEW : Values.TEMPLATE_RECORD;
    // A batch lasts as long as one frame of the preview.
    return IntStream.range(0, fixed ? Math.max(1, Math.min(8, fps.getUpper() / 30)) : 1)
        .mapToObj(
            i -> request.forHighSpeed(i == 0 || encoders.isEmpty() ? targets : encoders, intent))
        .toList();
  }

  /** {@code SurfaceUtils.checkConstrainedHighSpeedSurfaces}. A null range stands for any. */
  static void checkSurfaces(
      List<Surface> targets, @Nullable Range<Integer> fps, StreamConfigurationMap streams) {
    Checks.argument(
        !targets.isEmpty() && targets.size() <= 2,
        "Output target surface list must not be null and the size must be 1 or 2");
    List<Range<Integer>> ranges = List.of(streams.getHighSpeedVideoFpsRanges());
    Checks.argument(
        fps == null || ranges.contains(fps),
        "Fps range " + fps + " in the request is not a supported high speed fps range " + ranges);
    List<Size> sizes =
        List.of(
            fps == null
                ? streams.getHighSpeedVideoSizes()
                : streams.getHighSpeedVideoSizesFor(fps));
    for (Surface target : targets) {
      BufferQueue.Wishes wishes = Surface.queueOf(target).wishes();
      var size = new Size(wishes.size().width(), wishes.size().height());
      Checks.argument(
          wishes.format() == ImageFormat.PRIVATE,
          "Surface format("
              + PublicFormats.halFormat(wishes.format())
              + ") is not for preview or hardware video encoding!");
      Checks.argument(
          sizes.contains(size),
          "Surface size " + size + " is not part of the high speed supported size list " + sizes);
      Checks.argument(
          wishes.usage() != BufferQueue.Usage.READER,
          "This output surface is neither preview nor hardware video encoding surface");
    }
    Checks.argument(
        targets.size() == 1 || isEncoder(targets.get(0)) != isEncoder(targets.get(1)),
        "The 2 output surfaces must have different type");
  }

  private static boolean isEncoder(Surface target) {
    return Surface.queueOf(target).wishes().usage() == BufferQueue.Usage.ENCODER;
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

  private List<CaptureRequest> batch(List<CaptureRequest> requests) {
    Checks.argument(
        !Objects.requireNonNull(requests, "High speed request list must not be null").isEmpty(),
        "High speed request list is empty");
    Checks.argument(
        requests.stream().allMatch(CaptureRequest::isPartOfHighSpeedList),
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
    throw new UnsupportedOperationException(
        "Constrained high speed session doesn't support offline mode");
  }

  @Override
  public CameraOfflineSession switchToOffline(
      Collection<Surface> offlineSurfaces,
      Executor executor,
      CameraOfflineSession.CameraOfflineSessionCallback listener) {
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
