package dev.pinhole.tests.camera1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Rect;
import android.hardware.Camera;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.tests.support.FullPhoneTest;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest extends FullPhoneTest {
  @BeforeEach
  void openCamera() {
    open(0);
  }

  @Test
  void theDefaultsAreAcceptableAndSorted() {
    String flattened = camera.getParameters().flatten();
    set(unchanged -> {});
    assertEquals(flattened, camera.getParameters().flatten());
    List<String> keys =
        Arrays.stream(flattened.split(";"))
            .map(pair -> pair.substring(0, pair.indexOf('=')))
            .toList();
    assertEquals(keys.stream().sorted().toList(), keys);
  }

  @Test
  void nothingAppliesUntilSetParameters() {
    camera.getParameters().setJpegQuality(10);
    assertEquals(95, camera.getParameters().getJpegQuality());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "preview-size=641x480",
        "preview-size=",
        "picture-size=10x10",
        "video-size=800x480",
        "preview-format=jpeg",
        "picture-format=rgb565",
        "preview-fps-range=10000,30000",
        "preview-fps-range=30",
        "preview-frame-rate=60",
        "jpeg-quality=0",
        "jpeg-quality=101",
        "jpeg-quality=high",
        "jpeg-thumbnail-quality=0",
        "jpeg-thumbnail-width=161",
        "rotation=45",
        "gps-latitude=north",
        "gps-latitude=91",
        "gps-longitude=NaN",
        "gps-altitude=",
        "gps-timestamp=today",
        "whitebalance=moon",
        "effect=emboss",
        "antibanding=70hz",
        "flash-mode=strobe",
        "focus-mode=edof",
        "scene-mode=moon",
        "zoom=100",
        "zoom=-1",
        "exposure-compensation=31",
        "exposure-compensation=-31",
        "auto-exposure-lock=yes",
        "recording-hint=1",
        "focus-areas=",
        "focus-areas=(0,0,0,10,1)",
        "focus-areas=(0,0,1001,10,1)",
        "metering-areas=(0,0,10,10,0)",
        "metering-areas=(0,0,10,10,1001)",
        "metering-areas=(0,0,10,10)",
        "metering-areas=(0,0,0,0,0),(0,0,10,10,1)"
      })
  void aBadValueIsRefusedByNameAndNothingChanges(String pair) {
    String before = camera.getParameters().flatten();
    String reason =
        assertFails(
            "setParameters failed",
            () ->
                set(
                    parameters -> {
                      parameters.setColorEffect("mono");
                      parameters.set(
                          pair.substring(0, pair.indexOf('=')),
                          pair.substring(pair.indexOf('=') + 1));
                    }));
    assertContains(pair + " is refused. Allowed: ", reason);
    assertEquals(before, camera.getParameters().flatten());
  }

  @Test
  void areasAreLimitedInNumber() {
    var area = new Camera.Area(new Rect(-10, -10, 10, 10), 5);
    int max = camera.getParameters().getMaxNumFocusAreas();
    set(parameters -> parameters.setFocusAreas(Collections.nCopies(max, area)));
    assertEquals(Collections.nCopies(max, area), camera.getParameters().getFocusAreas());
    assertFails(
        "setParameters failed",
        () -> set(parameters -> parameters.setFocusAreas(Collections.nCopies(max + 1, area))));
    set(parameters -> parameters.setFocusAreas(null));
    assertNull(camera.getParameters().getFocusAreas());
  }

  @Test
  void unknownKeysAreStoredAndReadOnlyOnesIgnored() {
    set(
        parameters -> {
          parameters.set("vendor-key", "kept");
          parameters.set("max-zoom", 7);
          parameters.set("preview-size-values", "1x1");
          parameters.remove("jpeg-quality");
        });
    Camera.Parameters after = camera.getParameters();
    assertEquals("kept", after.get("vendor-key"));
    assertEquals(isHal3() ? 99 : 60, after.getMaxZoom());
    assertEquals(95, after.getJpegQuality());
    assertContains("640x480", after.get("preview-size-values"));
  }

  @Test
  void aMissingFeatureHasNullListsAndRefusesToBeSwitchedOn() {
    camera.release();
    open(1);
    assertNull(camera.getParameters().getSupportedFlashModes());
    assertContains(
        "lacks the feature",
        assertFails(
            "setParameters failed", () -> set(parameters -> parameters.setFlashMode("torch"))));
    set(parameters -> parameters.setFlashMode("off"));
    assertNull(camera.getParameters().getFlashMode());
  }

  @Test
  void aSceneModeOverridesTheAppAndNarrowsTheLists() {
    set(
        parameters -> {
          parameters.setSceneMode("landscape");
          parameters.setFlashMode("torch");
        });
    assertEquals("off", camera.getParameters().getFlashMode());
    assertEquals(List.of("infinity"), camera.getParameters().getSupportedFocusModes());

    set(
        parameters -> {
          parameters.setSceneMode("auto");
          parameters.setFlashMode("torch");
        });
    assertEquals("torch", camera.getParameters().getFlashMode());
    assertTrue(camera.getParameters().getSupportedFocusModes().contains("macro"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"barcode", "hdr"})
  void aSceneModeInheritsNothingFromThoseBefore(String scene) {
    List<String> scenes = camera.getParameters().getSupportedSceneModes();
    String alone = settingsAfter(scene);
    for (String before : scenes) {
      settingsAfter(before);
      assertEquals(alone, settingsAfter(scene), before);
      settingsAfter(before);
      settingsAfter("auto");
      assertEquals(alone, settingsAfter(scene), before + ", then auto");
    }
  }

  @Test
  void aSceneModeThatForcesNothingKeepsWhatTheAppChose() {
    settingsAfter("landscape");
    settingsAfter("auto");
    set(parameters -> parameters.setFlashMode("torch"));
    set(parameters -> parameters.setFocusMode("macro"));

    assertEquals("torch macro auto", settingsAfter("barcode"));
  }

  private String settingsAfter(String scene) {
    set(parameters -> parameters.setSceneMode(scene));
    Camera.Parameters now = camera.getParameters();
    return now.getFlashMode() + " " + now.getFocusMode() + " " + now.getWhiteBalance();
  }

  @Test
  void whicheverRateKeyChangedDecidesTheRate() {
    set(parameters -> parameters.setPreviewFrameRate(15));
    camera.startPreview();
    assertEquals(15, framesInASecond());

    set(
        parameters -> {
          parameters.setPreviewFrameRate(30);
          parameters.setPreviewFpsRange(24000, 24000);
        });
    phone.advanceFrames(2);
    assertEquals(24, framesInASecond());
    assertEquals(24, camera.getParameters().getPreviewFrameRate());
  }

  @Test
  void listsFollowTheirRules() {
    assumeHal1();
    Camera.Parameters parameters = camera.getParameters();
    List<Integer> ratios = parameters.getZoomRatios();
    assertEquals(
        List.of(61, 100, 200, 800),
        List.of(ratios.size(), ratios.get(0), ratios.get(20), ratios.get(60)));
    List<int[]> ranges = parameters.getSupportedPreviewFpsRange();
    assertEquals(
        ranges.stream()
            .sorted(
                Comparator.<int[]>comparingInt(range -> range[1])
                    .thenComparingInt(range -> range[0]))
            .toList(),
        ranges);
    assertTrue(
        parameters
            .getSupportedPreviewSizes()
            .contains(parameters.getPreferredPreviewSizeForVideo()));
    assertTrue(parameters.getSupportedJpegThumbnailSizes().contains(camera.new Size(0, 0)));
    assertEquals(5, parameters.getSupportedPreviewFormats().size());
  }
}
