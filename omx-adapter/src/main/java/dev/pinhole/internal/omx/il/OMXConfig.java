package dev.pinhole.internal.omx.il;

import dev.pinhole.internal.imaging.JpegOptions;
import dev.pinhole.internal.sensor.Algorithm;
import dev.pinhole.internal.sensor.Controls;
import java.util.List;
import java.util.Set;

/** An index and its struct, as {@code OMX_SetConfig} takes them in any state but Invalid. */
public sealed interface OMXConfig {
  /** {@code OMX_CAMOPERATINGMODETYPE}. */
  enum OperatingMode {
    HIGH_QUALITY,
    HIGH_SPEED,
    /** Shoots whenever it has an image buffer, and leaves the encoding to the client. */
    VIDEO
  }

  /** {@code OMX_TI_IndexConfigSensorSelect}. */
  record SensorSelect(int cameraId) implements OMXConfig {}

  /** {@code OMX_IndexConfigCallbackRequest}. */
  record CallbackRequest(OMXEvent.Index index, boolean enable) implements OMXConfig {}

  /** {@code OMX_CONFIG_OBJDETECTIONTYPE} at {@code OMX_IndexConfigImageFaceDetection}. */
  record ImageFaceDetection(boolean enable, int deviceOrientation) implements OMXConfig {}

  /** {@code OMX_CONFIG_EXTRADATATYPE} for {@code OMX_FaceDetection}. */
  record OtherExtraDataControl(boolean faceDetection) implements OMXConfig {}

  /** Pinhole's own: drops the selected object. */
  record ForgetObject() implements OMXConfig {}

  /** Pinhole's own: from now on each preview buffer carries the box of the object at this point. */
  record SelectObject(int x, int y) implements OMXConfig {}

  /** {@code OMX_TI_IndexConfigFacePriority3a}. */
  record FacePriority3a(Set<Algorithm> algorithms) implements OMXConfig {}

  /** {@code OMX_TI_IndexConfigRegionPriority3a}. */
  record RegionPriority3a(Set<Algorithm> algorithms) implements OMXConfig {}

  /** Stands for the dozen indices for exposure, white balance, effect, flash and the like. */
  record Settings3A(Controls controls) implements OMXConfig {
    @Override
    public String toString() {
      return "Settings3A";
    }
  }

  /** {@code OMX_IndexConfigFocusControl}: starts a scan, or stops it and unlocks the lens. */
  record FocusControl(boolean scan) implements OMXConfig {}

  /** {@code OMX_IndexConfigCommonDigitalZoom}, in 65536ths. */
  record DigitalZoom(int q16) implements OMXConfig {}

  /** Stands for the operating mode, the EXIF tags, the rotation and the exposure bracket. */
  record StillSettings(OperatingMode mode, JpegOptions jpeg, List<Double> bracketStops)
      implements OMXConfig {
    @Override
    public String toString() {
      return "StillSettings[" + mode + ", " + jpeg.size() + "]";
    }
  }

  /** {@code OMX_IndexConfigCapturing}: while on, every image buffer is filled in turn. */
  record Capturing(boolean enable) implements OMXConfig {}
}
