package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.*;
import static android.hardware.camera2.CaptureRequest.*;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.MandatoryStreamCombination;
import android.hardware.camera2.params.SessionConfiguration;
import android.util.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every mandatory combination of streams, at its largest sizes and at its smallest. */
final class CombinationChecks {
  private static final List<CameraCharacteristics.Key<MandatoryStreamCombination[]>> TABLES =
      List.of(
          SCALER_MANDATORY_STREAM_COMBINATIONS,
          SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS,
          SCALER_MANDATORY_USE_CASE_STREAM_COMBINATIONS,
          SCALER_MANDATORY_PREVIEW_STABILIZATION_OUTPUT_STREAM_COMBINATIONS,
          SCALER_MANDATORY_MAXIMUM_RESOLUTION_STREAM_COMBINATIONS,
          SCALER_MANDATORY_TEN_BIT_OUTPUT_STREAM_COMBINATIONS);

  private static final Size VGA = new Size(640, 480);

  private CombinationChecks() {}

  static void run(Subject camera) {
    for (CameraCharacteristics.Key<MandatoryStreamCombination[]> table : TABLES) {
      boolean stabilised =
          table.equals(SCALER_MANDATORY_PREVIEW_STABILIZATION_OUTPUT_STREAM_COMBINATIONS);
      for (MandatoryStreamCombination row : camera.get(table, new MandatoryStreamCombination[0])) {
        for (Comparator<Size> order : List.of(Output.BY_AREA, Output.BY_AREA.reversed())) {
          List<Output> inputs = streams(row, true, order);
          List<Output> outputs = streams(row, false, order);
          camera.open(
              (inputs.isEmpty() ? "" : inputs + " into ") + outputs,
              shoot -> {
                if (inputs.isEmpty()) {
                  deliver(shoot, outputs, stabilised);
                } else {
                  reprocess(camera, shoot, inputs.get(0), outputs);
                }
              });
        }
      }
    }
    guaranteed(camera)
        .forEach(
            (level, formats) ->
                camera.check("the combinations of " + level, () -> expectRow(camera, formats)));
  }

  /** The hardest row of each table, so that a camera cannot pass by listing too few. */
  private static Map<String, List<Integer>> guaranteed(Subject camera) {
    int hidden = ImageFormat.PRIVATE;
    int yuv = ImageFormat.YUV_420_888;
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    rows.put("LEGACY", List.of(hidden, yuv, ImageFormat.JPEG));
    if (camera.isLimited()) {
      rows.put("LIMITED", List.of(yuv, yuv, ImageFormat.JPEG));
    }
    if (camera.isFull()) {
      rows.put("FULL", List.of(yuv, yuv, yuv));
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_RAW)) {
      rows.put("RAW", List.of(yuv, ImageFormat.JPEG, ImageFormat.RAW_SENSOR));
      if (camera.isAtLeast(INFO_SUPPORTED_HARDWARE_LEVEL_3)) {
        rows.put("LEVEL_3", List.of(hidden, hidden, ImageFormat.JPEG, ImageFormat.RAW_SENSOR));
      }
    }
    return rows;
  }

  private static void expectRow(Subject camera, List<Integer> formats) {
    formats.forEach(camera::largest);
    List<Integer> wanted = formats.stream().sorted().toList();
    for (MandatoryStreamCombination row : camera.need(SCALER_MANDATORY_STREAM_COMBINATIONS)) {
      if (streams(row, false, Output.BY_AREA).stream()
          .map(Output::format)
          .sorted()
          .toList()
          .equals(wanted)) {
        return;
      }
    }
    Expect.listing(
        Output.BY_AREA.compare(camera.sizes(formats.get(0)).get(0), VGA) <= 0,
        "no size is as small as " + VGA);
    throw new AssertionError("none has " + formats.stream().map(Output::nameOf).toList());
  }

  /** A row's inputs or outputs, each at the size that comes last in an order. */
  static List<Output> streams(
      MandatoryStreamCombination row, boolean inputs, Comparator<Size> order) {
    return row.getStreamsInformation().stream()
        .filter(stream -> stream.isInput() == inputs)
        .map(
            stream ->
                new Output(stream.getFormat(), Collections.max(stream.getAvailableSizes(), order))
                    .usedFor(stream.getStreamUseCase()))
        .toList();
  }

  private static void deliver(Shoot shoot, List<Output> outputs, boolean stabilised)
      throws CameraAccessException {
    SessionConfiguration session = shoot.describe(SessionConfiguration.SESSION_REGULAR, outputs);
    Expect.that(
        shoot.heard.device().isSessionConfigurationSupported(session), "it is called unsupported");
    shoot.configure(session);
    if (stabilised) {
      shoot.set(
          CONTROL_VIDEO_STABILIZATION_MODE, CONTROL_VIDEO_STABILIZATION_MODE_PREVIEW_STABILIZATION);
    }
    shoot.capture();
  }

  /** The first output is the one that feeds the input. */
  private static void reprocess(Subject camera, Shoot shoot, Output input, List<Output> outputs)
      throws CameraAccessException {
    List<Output> all = new ArrayList<>(outputs);
    all.set(0, input);
    TotalCaptureResult result = ReprocessingChecks.configure(shoot, input, all).capture();
    List<Integer> routes = ReprocessingChecks.outputsFor(camera, input.format());
    List<Sink> targets =
        shoot.sinks.stream().skip(1).filter(sink -> routes.contains(sink.output.format())).toList();
    if (!targets.isEmpty()) {
      ReprocessingChecks.reprocess(shoot, result, targets);
    }
  }
}
