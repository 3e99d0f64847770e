package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Status;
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

  OMXFD(AdapterContext context) {
    this.context = context;
    this.trace = context.trace();
    this.algo = new OMXAlgo(context);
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

  void onPreviewFrame(ExtraData.@Nullable FaceDetection found, Size preview) {
    if (running) {
      if (!paused) {
        detectFaces(found, preview);
      }
      giveFacesPriority(true);
    }
  }

  private void detectFaces(ExtraData.@Nullable FaceDetection found, Size preview) {
    try (var hop = trace.up("detectFaces")) {

      if (found != null && context.omx().state() == OMXState.EXECUTING) {
        encodeFaceCoordinates(found, preview);
      }
    }
  }

  private void encodeFaceCoordinates(ExtraData.FaceDetection found, Size preview) {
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
