package dev.pinhole.internal.emulator;

import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.profile.OldApiView;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The phones that come with Pinhole. They are made up, though their values are typical. */
public final class BuiltInPhones {
  private static final String BASICS =
      """
      preview-size=640x480
      preview-size-values=1920x1080,1280x720,960x720,800x480,720x480,640x480,352x288,320x240,176x144
      preview-format=yuv420sp
      preview-format-values=yuv420sp,yuv420p,yuv422sp,yuv422i-yuyv,rgb565
      preview-frame-rate=30
      preview-frame-rate-values=15,24,30
      preview-fps-range=15000,30000
      preview-fps-range-values=(15000,15000),(24000,24000),(15000,30000),(24000,30000),(30000,30000)
      picture-size=1280x960
      picture-size-values=4000x3000,3264x2448,3840x2160,2592x1944,2048x1536,1920x1080,1600x1200,1280x960,1280x720,640x480,320x240,176x144
      picture-format=jpeg
      picture-format-values=jpeg
      jpeg-quality=95
      jpeg-thumbnail-width=160
      jpeg-thumbnail-height=120
      jpeg-thumbnail-quality=60
      jpeg-thumbnail-size-values=512x384,320x240,256x144,160x120,0x0
      video-size=640x480
      video-size-values=1920x1080,1280x720,720x480,640x480,352x288,320x240,176x144
      preferred-preview-size-for-video=1280x720
      video-frame-format=yuv420sp
      video-snapshot-supported=true
      video-stabilization=false
      video-stabilization-supported=true
      recording-hint=false
      whitebalance=auto
      whitebalance-values=auto,incandescent,fluorescent,warm-fluorescent,daylight,cloudy-daylight,twilight,shade
      effect=none
      effect-values=none,mono,negative,solarize,sepia,posterize,whiteboard,blackboard,aqua
      antibanding=auto
      antibanding-values=auto,50hz,60hz,off
      scene-mode=auto
      scene-mode-values=auto,action,portrait,landscape,night,night-portrait,theatre,beach,snow,sunset,steadyphoto,fireworks,sports,party,candlelight,barcode,hdr
      exposure-compensation=0
      exposure-compensation-step=0.1
      min-exposure-compensation=-30
      max-exposure-compensation=30
      auto-exposure-lock=false
      auto-exposure-lock-supported=true
      auto-whitebalance-lock=false
      auto-whitebalance-lock-supported=true
      metering-areas=(0,0,0,0,0)
      max-num-metering-areas=10
      zoom=0
      zoom-supported=true
      smooth-zoom-supported=true
      max-zoom=60
      object-tracking-supported=true
      max-num-detected-faces-sw=0
      horizontal-view-angle=54.8
      vertical-view-angle=42.5
      focus-distances=0.909,2.0,Infinity
      """;

  private static final String BACK =
      """
      flash-mode=off
      flash-mode-values=off,auto,on,red-eye,torch
      focus-mode=auto
      focus-mode-values=auto,infinity,macro,continuous-video,continuous-picture
      focus-areas=(0,0,0,0,0)
      max-num-focus-areas=10
      focal-length=3.43
      """;

  private static final String FRONT =
      """
      focus-mode=fixed
      focus-mode-values=fixed
      max-num-focus-areas=0
      focal-length=1.95
      """;

  private static final String TI_EXTENSIONS =
      """
      max-num-detected-faces-hw=35
      mode=high-quality
      mode-values=high-quality,high-performance,video-mode
      """;

  private static final String QUALCOMM_EXTENSIONS =
      """
      max-num-detected-faces-hw=10
      num-snaps-per-shutter=1
      long-shot=off
      long-shot-values=off,on
      """;

  private static final String STUB =
      """
      preview-size=320x240
      preview-size-values=640x480,320x240,176x144
      preview-format=yuv420sp
      preview-format-values=yuv420sp,yuv420p
      preview-frame-rate=15
      preview-frame-rate-values=15
      preview-fps-range=15000,15000
      preview-fps-range-values=(15000,15000)
      picture-size=320x240
      picture-size-values=320x240
      picture-format=jpeg
      picture-format-values=jpeg
      jpeg-quality=95
      jpeg-thumbnail-width=0
      jpeg-thumbnail-height=0
      jpeg-thumbnail-quality=60
      jpeg-thumbnail-size-values=160x120,0x0
      focus-mode=fixed
      focus-mode-values=fixed
      focal-length=3
      horizontal-view-angle=60
      vertical-view-angle=46.8
      """;

  private BuiltInPhones() {}

  public static List<String> names() {
    return List.of("omap4", "qcamera", "hal3", "stub", "flagship");
  }

  public static Optional<PhoneSpec> named(String name) {
    return switch (name) {
      case "omap4" -> phone(name, PhoneSpec.HalKind.TI, backAndFront(TI_EXTENSIONS));
      case "qcamera" -> phone(name, PhoneSpec.HalKind.QUALCOMM, backAndFront(QUALCOMM_EXTENSIONS));
      case "hal3" ->
          phone(
              name,
              PhoneSpec.HalKind.HAL3,
              backAndFront("").stream().map(BuiltInPhones::overHal3).toList());
      case "stub" -> phone(name, PhoneSpec.HalKind.STUB, List.of(camera(Facing.BACK, 90, STUB)));
      case "flagship" -> named("hal3").map(Flagship::from);
      default -> Optional.empty();
    };
  }

  private static Optional<PhoneSpec> phone(
      String name, PhoneSpec.HalKind hal, List<CameraSpec> cameras) {
    int level =
        switch (hal) {
          case TI, HAL3 -> Values.LEVEL_FULL;
          case QUALCOMM -> Values.LEVEL_LIMITED;
          case STUB -> Values.LEVEL_LEGACY;
        };
    List<CameraSpec> numbered =
        IntStream.range(0, cameras.size())
            .mapToObj(
                i ->
                    cameras
                        .get(i)
                        .edit(
                            camera -> {
                              camera.id = Integer.toString(i);
                              camera.hardwareLevel = level;
                            }))
            .toList();
    return Optional.of(new PhoneSpec(name, "Pinhole", name, hal, numbered, false));
  }

  private static CameraSpec overHal3(CameraSpec camera) {
    return camera.edit(
        draft ->
            draft.defaults =
                draft
                    .defaults
                    .without(key -> key.startsWith(Keys.OBJECT_TRACKING))
                    .with(OldApiView.zoom(8))
                    .with(Keys.MAX_NUM_DETECTED_FACES_HW, 10)
                    .with(Keys.values(Keys.PREVIEW_FORMAT), "yuv420sp,yuv420p")
                    .with(Keys.FOCUS_DISTANCES, "Infinity,Infinity,Infinity"));
  }

  private static List<CameraSpec> backAndFront(String extensions) {
    String shared = BASICS + extensions + Keys.ZOOM_RATIOS + "=" + zoomRatios() + "\n";
    return List.of(
        camera(Facing.BACK, 90, shared + BACK), camera(Facing.FRONT, 270, shared + FRONT));
  }

  private static CameraSpec camera(Facing facing, int orientation, String lines) {
    return new CameraSpec(
        facing,
        orientation,
        CameraParameters.unflatten(lines.replace('\n', ';')),
        100,
        Set.of(),
        true);
  }

  /** Twenty steps double the magnification. */
  private static String zoomRatios() {
    var ratios = new StringJoiner(",");
    for (int index = 0; index <= 60; index++) {
      ratios.add(Long.toString(Math.round(100 * StrictMath.pow(2, index / 20.0))));
    }
    return ratios.toString();
  }
}
