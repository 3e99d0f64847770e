package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.metadata.Tag;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The characteristics that list a camera's request and result keys. A dump has the keys' tag
 * numbers, and a profile their names.
 */
final class KeyLists {

  /**
   * A section's number and name, and then its keys, counted from 0. A number among them gives the
   * next key's index, where characteristics lie between.
   */
  private static final String SECTIONS =
      """
      0 colorCorrection mode transform gains aberrationMode
      1 control aeAntibandingMode aeExposureCompensation aeLock aeMode aeRegions aeTargetFpsRange \
      aePrecaptureTrigger afMode afRegions afTrigger awbLock awbMode awbRegions captureIntent \
      effectMode mode sceneMode videoStabilizationMode 30 aePrecaptureId aeState afState \
      afTriggerId awbState 40 postRawSensitivityBoost enableZsl afSceneChange \
      45 extendedSceneMode 47 zoomRatio 52 settingsOverride 55 autoframing 57 autoframingState
      2 demosaic mode
      3 edge mode strength
      4 flash firingPower firingTime mode 5 state
      6 hotPixel mode
      7 jpeg gpsCoordinates gpsProcessingMethod gpsTimestamp orientation quality thumbnailQuality \
      thumbnailSize 9 size
      8 lens aperture filterDensity focalLength focusDistance opticalStabilizationMode \
      6 poseRotation poseTranslation focusRange state intrinsicCalibration radialDistortion \
      13 distortion distortionMaximumResolution intrinsicCalibrationMaximumResolution
      10 noiseReduction mode strength
      12 request frameCount id 3 metadataMode 5 type 9 pipelineDepth
      13 scaler cropRegion 17 rotateAndCrop 27 rawCropRegion
      14 sensor exposureTime frameDuration sensitivity 16 timestamp temperature neutralColorPoint \
      noiseProfile profileHueSatMap profileToneCurve greenSplit testPatternData testPatternMode \
      26 rollingShutterSkew 28 dynamicBlackLevel dynamicWhiteLevel 32 pixelMode rawBinningFactorUsed
      16 shading mode strength
      17 statistics faceDetectMode histogramMode sharpnessMapMode hotPixelMapMode faceIds \
      faceLandmarks faceRectangles faceScores histogram sharpnessMap lensShadingCorrectionMap \
      lensShadingMap predictedColorGains predictedColorTransform sceneFlicker hotPixelMap \
      lensShadingMapMode oisDataMode oisTimestamps oisXShifts oisYShifts
      19 tonemap curveBlue curveGreen curveRed mode 6 gamma presetCurve
      20 led transmit
      22 blackLevel lock
      23 sync frameNumber
      24 reprocess effectiveExposureFactor
      26 logicalMultiCamera 2 activePhysicalId
      27 distortionCorrection mode
      """;

  private static final Map<Integer, String> NAMES = namesByNumber();

  private KeyLists() {}

  static boolean isList(String characteristic) {
    Tag tag = Tag.named(characteristic);
    return tag != null && Tag.KEY_LISTS.contains(tag);
  }

  static boolean isKey(String name) {
    return NAMES.containsValue(name) || Tag.named(name) != null;
  }

  /** Sorted, and without the numbers that have no name here. */
  static List<String> namesOf(double[] numbers) {
    return Arrays.stream(numbers)
        .mapToObj(KeyLists::nameOf)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .toList();
  }

  static @Nullable String nameOf(double number) {
    return number == (int) number ? NAMES.get((int) number) : null;
  }

  /** A vendor's tag has the high bit set, and is printed with or without a sign. */
  static boolean isVendors(double number) {
    return number < 0 || number > Integer.MAX_VALUE;
  }

  private static Map<Integer, String> namesByNumber() {
    Map<Integer, String> names = new HashMap<>();
    for (String line : SECTIONS.lines().toList()) {
      List<String> words = List.of(line.split(" ", -1));
      int section = Integer.parseInt(words.get(0)) << 16;
      int index = 0;
      for (String word : words.subList(2, words.size())) {
        if (Character.isDigit(word.charAt(0))) {
          index = Integer.parseInt(word);
        } else {
          names.put(section | index++, "android." + words.get(1) + "." + word);
        }
      }
    }
    return names;
  }
}
