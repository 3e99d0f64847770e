package dev.pinhole.internal.hal.qcom;

import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.qcom.QCameraCbNotifier.CallbackArgs;
import dev.pinhole.internal.hal.qcom.QCameraCbNotifier.CallbackKind;
import dev.pinhole.internal.imaging.Bayer;
import dev.pinhole.internal.imaging.JpegOptions;
import dev.pinhole.internal.imaging.StillEncoder;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.StillCamera;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One capture: takes a still from each frame in turn, and encodes it on {@code CAM_JpegProc}. */
final class QCameraSnapshots {
  static final String NUM_SNAPS = "num-snaps-per-shutter";
  static final String LONG_SHOT = "long-shot";

  private static final int MAX_SNAPS = 100;
  private static final Duration PROCESSING = Duration.ofMillis(60);

  private final Tracer trace;
  private final StackQueue jpegThread;
  private final QCameraCbNotifier notifier;
  private final Sensor sensor;
  private final StillCamera camera;
  private final JpegOptions options;
  private final int expected;
  private final boolean longshot;
  private int taken;
  private boolean processing;

  QCameraSnapshots(
      Platform platform,
      Tracer trace,
      QCameraCbNotifier notifier,
      Sensor sensor,
      StillCamera camera,
      CameraParameters parameters) {
    this.trace = trace.in(QCameraSnapshots.class);
    this.jpegThread = platform.scheduler().newQueue("CAM_JpegProc");
    this.notifier = notifier;
    this.sensor = sensor;
    this.camera = camera;
    this.options = JpegOptions.of(parameters);
    this.expected = parameters.getInt(NUM_SNAPS, 1);
    this.longshot = isLongshot(parameters);
  }

  static boolean isLongshot(CameraParameters parameters) {
    return "on".equals(parameters.get(LONG_SHOT));
  }

  static void check(CameraParameters parameters) {
    parameters.checkIntegerIfSet(NUM_SNAPS, 1, MAX_SNAPS);
  }

  int expected() {
    return expected;
  }

  boolean isLongshot() {
    return longshot;
  }

  /** Returns the first still's pixels, which are the postview. Null for any other frame. */
  @Nullable Pixels capture_channel_cb_routine(Exposure frame) {
    if (processing || (!longshot && taken == expected) || sensor.isFlashCharging(frame)) {
      return null;
    }
    try (var hop = trace.up("capture_channel_cb_routine", taken)) {
      Exposure still = sensor.exposeStill(frame, 0);
      Pixels pixels = sensor.pixels(still, Nv12Image.sizeToHold(options.size()), Output.JPEG);
      boolean first = ++taken == 1;
      if (first) {
        notifier.notify(Msg.SHUTTER, 0, 0);
        notifier.notify(Msg.RAW_IMAGE_NOTIFY, 0, 0);
        send(CallbackKind.DATA, Msg.RAW_IMAGE, () -> Bayer.USUAL.mosaic(pixels.copy()));
      }
      Msg type = longshot || taken < expected ? Msg.COMPRESSED_BURST_IMAGE : Msg.COMPRESSED_IMAGE;
      processing = true;
      jpegThread.postAfter(
          PROCESSING, "encode a picture", () -> processJpegNotify(type, still, pixels));
      return first ? pixels : null;
    }
  }

  private void processJpegNotify(Msg type, Exposure still, Pixels pixels) {
    try (var hop = trace.up("processJpegNotify")) {
      processing = false;
      send(
          CallbackKind.DATA_SNAPSHOT,
          type,
          () -> StillEncoder.encode(pixels, options, camera.describe(still)));
    }
  }

  private void send(CallbackKind kind, Msg type, Supplier<byte[]> bytes) {
    notifier.notifyCallback(
        new CallbackArgs(
            kind, type, to -> to.dataCallback(type, CameraMemory.of(bytes.get()), 0, null)));
  }

  void stop() {
    jpegThread.clear();
    notifier.stopSnapshots();
  }
}
