package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.adapter.OMXAlgo.AlgoPriority;
import dev.pinhole.internal.omx.il.ExtraData;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.omx.il.OMXState;
import dev.pinhole.internal.sensor.Algorithm;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** OMXFD.cpp, as in the older omap4xxx revision: face detection. */
final class OMXFD {
  private final AdapterContext context;
  private final Tracer trace;
  private final OMXAlgo algo;
  private final FaceEncoder encoder = new FaceEncoder();
  private boolean running;
  private boolean paused;
  private boolean facesHavePriority;
  private int orientation;
  private Size preview;

  OMXFD(AdapterContext context, CameraParameters defaults) {
    this.preview = defaults.getSize(Keys.PREVIEW_SIZE);
    this.context = context;
    this.trace = context.trace().in(OMXFD.class);
    this.algo = new OMXAlgo(context);
  }

  /**
   * Faces are found in the preview's pixels. The HAL lets its size change only while it is stopped.
   */
  void setParametersFD(CameraParameters parameters) {
    preview = parameters.getSize(Keys.PREVIEW_SIZE);
  }

  void startFaceDetection() {
    try (var hop = trace.down("startFaceDetection")) {
      setFaceDetection(true);
    }
  }

  void stopFaceDetection() {
    if (!running) {
      return;
    }
    try (var hop = trace.down("stopFaceDetection")) {
      running = false;
      if (context.omx().isAlive()) {
        setFaceDetection(false);
        giveFacesPriority(false);
      }
    }
  }

  void pauseFaceDetection(boolean pause) {
    if (running) {
      paused = pause;
      encoder.clearHistory();
    }
  }

  /** Takes the clockwise turn that makes the picture upright, which the detector must know. */
  void onOrientationEvent(int uprightTurn) {
    if (uprightTurn != orientation) {
      orientation = uprightTurn;
      if (running && context.omx().isAlive()) {
        boolean wasPaused = paused;
        setFaceDetection(true);
        paused = wasPaused;
      }
    }
  }

  /** Sets an {@code OMX_CONFIG_OBJDETECTIONTYPE}, and then an {@code OMX_CONFIG_EXTRADATATYPE}. */
  private void setFaceDetection(boolean enable) {
    try (var hop = trace.down("setFaceDetection", enable)) {
      OMXHandle omx = context.omx();
      if (!omx.isAlive()) {
        throw Status.BAD_VALUE.because("The OMX component is in the Invalid state.");
      }
      omx.setConfig(new OMXConfig.ImageFaceDetection(enable, orientation));
      omx.setConfig(new OMXConfig.OtherExtraDataControl(enable));
      running = enable;
      paused = !enable;
      encoder.clearHistory();
    }
  }

  void onPreviewFrame(ExtraData.@Nullable FaceDetection found) {
    if (running) {
      if (!paused) {
        detectFaces(found);
      }
      giveFacesPriority(true);
    }
  }

  private void detectFaces(ExtraData.@Nullable FaceDetection found) {
    try (var hop = trace.up("detectFaces")) {
      if (found != null && context.omx().state() == OMXState.EXECUTING) {
        encodeFaceCoordinates(found);
      }
    }
  }

  private void encodeFaceCoordinates(ExtraData.FaceDetection found) {
    try (var hop = trace.up("encodeFaceCoordinates", found.faces().size())) {
      context.raise(new CameraHalEvent.Faces(encoder.encode(found.faces(), preview, orientation)));
    }
  }

  private void giveFacesPriority(boolean faces) {
    if (faces != facesHavePriority) {
      facesHavePriority = faces;
      algo.setAlgoPriority(AlgoPriority.REGION_PRIORITY, EnumSet.allOf(Algorithm.class), !faces);
      algo.setAlgoPriority(AlgoPriority.FACE_PRIORITY, EnumSet.allOf(Algorithm.class), faces);
    }
  }
}
