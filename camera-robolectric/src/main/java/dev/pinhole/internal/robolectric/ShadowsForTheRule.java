package dev.pinhole.internal.robolectric;

import dev.pinhole.internal.robolectric.camera2.CameraDeviceShadow;
import dev.pinhole.internal.robolectric.camera2.CameraManagerShadow;
import dev.pinhole.internal.robolectric.camera2.CaptureSessionShadow;
import dev.pinhole.internal.robolectric.camera2.MetadataShadow;
import dev.pinhole.internal.robolectric.camera2.SurfaceUtilsShadow;
import dev.pinhole.internal.robolectric.camerax.CameraXProcess;
import dev.pinhole.internal.robolectric.camerax.DisplayInfoShadow;
import dev.pinhole.internal.robolectric.camerax.FingerprintRewriter;
import dev.pinhole.internal.robolectric.camerax.ImageProcessingShadow;
import dev.pinhole.internal.robolectric.compose.ComposeTestShadow;
import dev.pinhole.internal.robolectric.coroutines.EventLoopShadow;
import dev.pinhole.internal.robolectric.coroutines.ExecutorDispatcherShadow;
import dev.pinhole.internal.robolectric.gl.Egl14Shadow;
import dev.pinhole.internal.robolectric.gl.EglHelperShadow;
import dev.pinhole.internal.robolectric.gl.GlThreadShadow;
import dev.pinhole.internal.robolectric.gl.Gles20Shadow;
import dev.pinhole.internal.robolectric.media.BitmapBytes;
import dev.pinhole.internal.robolectric.media.DngCreatorShadow;
import dev.pinhole.internal.robolectric.media.ImageReaderShadow;
import dev.pinhole.internal.robolectric.media.ImageShadow;
import dev.pinhole.internal.robolectric.media.ImageWriterShadow;
import dev.pinhole.internal.robolectric.media.PublicFormatShadow;
import dev.pinhole.internal.robolectric.media.RegionDecoderShadow;
import dev.pinhole.internal.robolectric.media.WriterImageShadow;
import dev.pinhole.internal.robolectric.media.YuvImageShadow;
import dev.pinhole.internal.robolectric.mlkit.DetectorShadow;
import dev.pinhole.internal.robolectric.mlkit.MlKitContextShadow;
import dev.pinhole.internal.robolectric.platform.DescriptorShadow;
import dev.pinhole.internal.robolectric.platform.LinuxShadow;
import dev.pinhole.internal.robolectric.platform.MediaStoreShadow;
import dev.pinhole.internal.robolectric.recording.AudioRecordShadow;
import dev.pinhole.internal.robolectric.recording.CamcorderProfileShadow;
import dev.pinhole.internal.robolectric.recording.CodecListShadow;
import dev.pinhole.internal.robolectric.recording.MediaCodecShadow;
import dev.pinhole.internal.robolectric.recording.MediaMuxerShadow;
import dev.pinhole.internal.robolectric.recording.MediaRecorderShadow;
import dev.pinhole.internal.robolectric.view.NativeSurfaceShadow;
import dev.pinhole.internal.robolectric.view.OrientationListenerShadow;
import dev.pinhole.internal.robolectric.view.PixelCopyShadow;
import dev.pinhole.internal.robolectric.view.SurfaceControlShadow;
import dev.pinhole.internal.robolectric.view.SurfaceTextureShadow;
import dev.pinhole.internal.robolectric.view.SurfaceViewShadow;
import dev.pinhole.internal.robolectric.view.TextureViewShadow;
import dev.pinhole.internal.robolectric.view.ViewGroupShadow;
import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.Priority;
import org.jspecify.annotations.Nullable;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.config.ConfigurationRegistry;
import org.robolectric.pluginapi.config.Configurer;
import org.robolectric.plugins.HierarchicalConfigurationStrategy;

/**
 * A Robolectric plug-in, which runs outside the sandbox. It adds Pinhole's shadows to the
 * configuration of each test class that holds the rule. It outranks only Robolectric's default.
 */
@Priority(Integer.MIN_VALUE + 1)
public final class ShadowsForTheRule extends HierarchicalConfigurationStrategy {
  private static final String RULE = "dev.pinhole.robolectric.EmulatedCameraRule";

  /**
   * Naming any package gives these tests a sandbox of their own, so Google's static state is never
   * shared with tests on Robolectric's shadows.
   */
  private static final String SANDBOX = "dev.pinhole.sandbox";

  public ShadowsForTheRule(Configurer<?>... configurers) {
    super(configurers);
  }

  @Override
  public ConfigurationImpl getConfig(Class<?> testClass, Method method) {
    ConfigurationImpl configuration = super.getConfig(testClass, method);
    if (holdsTheRule(testClass)) {
      Config own = configuration.get(Config.class);
      // The later of two shadows for one class wins, and that should be the test's own.
      Class<?>[] shadows =
          Stream.concat(linkedShadows(), Stream.of(own.shadows())).toArray(Class<?>[]::new);
      String[] packages =
          Stream.of(
                  List.of(own.instrumentedPackages()),
                  CameraXProcess.INSTRUMENTED,
                  FingerprintRewriter.CLASSES,
                  List.of(SANDBOX))
              .flatMap(List::stream)
              .toArray(String[]::new);
      configuration.put(
          Config.class,
          new Config.Builder(own).setShadows(shadows).setInstrumentedPackages(packages).build());
    }
    return configuration;
  }

  /** Throws if this plug-in has not configured the running test, and says why it has not. */
  public static void checkInPlace(@Nullable Class<?> testClass) {
    if (ConfigurationRegistry.instance == null) {
      throw new IllegalStateException(
          "EmulatedCameraRule needs @RunWith(RobolectricTestRunner.class). Without Robolectric, use the rule in camera-junit4.");
    } else if (!List.of(ConfigurationRegistry.get(Config.class).instrumentedPackages())
        .contains(SANDBOX)) {
      throw new IllegalStateException(
          "Pinhole's shadows are not in place. "
              + (holdsTheRule(testClass)
                  ? "Robolectric has passed over its plug-in, as it does for a ConfigurationStrategy of your own. "
                      + versions()
                  : "Keep the rule in a field of type EmulatedCameraRule in the test class."));
    }
  }

  /** Some of the shadows extend Robolectric's, which older versions lack. */
  private static Stream<Class<?>> linkedShadows() {
    try {
      return shadows();
    } catch (LinkageError e) {
      if (!String.valueOf(e.getMessage()).matches("(?s).*org.robolectric.*")) {
        throw e;
      }
      throw new UnsupportedOperationException(
          "This Robolectric is not supported. " + versions(), e);
    }
  }

  /** Robolectric does not know its own version, but its jar's name does. */
  private static String versions() {
    String jar = String.valueOf(RobolectricTestRunner.class.getResource("Robolectric.class"));
    Matcher version = Pattern.compile("robolectric-([^/]+)\\.jar").matcher(jar);
    return "Pinhole needs Robolectric 4.17 or 4.18"
        + (version.find() ? ", and this is " + version.group(1) + "." : ".");
  }

  private static boolean holdsTheRule(@Nullable Class<?> type) {
    return type != null
        && (Stream.of(type.getDeclaredFields())
                .anyMatch(field -> field.getType().getName().equals(RULE))
            || holdsTheRule(type.getSuperclass()));
  }

  private static Stream<Class<?>> shadows() {
    return Stream.of(
        CameraShadow.class,
        HandlerShadow.class,
        IdlingShadow.class,
        SurfaceTextureShadow.class,
        NativeSurfaceShadow.class,
        SurfaceViewShadow.class,
        TextureViewShadow.class,
        CameraManagerShadow.class,
        CameraManagerShadow.Global.class,
        CameraManagerShadow.Extensions.class,
        CameraDeviceShadow.class,
        CaptureSessionShadow.class,
        MetadataShadow.class,
        MetadataShadow.Keys.class,
        SurfaceUtilsShadow.class,
        PublicFormatShadow.class,
        ImageReaderShadow.class,
        ImageShadow.class,
        DngCreatorShadow.class,
        ImageWriterShadow.class,
        WriterImageShadow.class,
        YuvImageShadow.class,
        BitmapBytes.Legacy.class,
        RegionDecoderShadow.class,
        PixelCopyShadow.class,
        OrientationListenerShadow.class,
        CamcorderProfileShadow.class,
        MediaRecorderShadow.class,
        CodecListShadow.class,
        MediaCodecShadow.class,
        MediaMuxerShadow.class,
        AudioRecordShadow.class,
        DescriptorShadow.class,
        Egl14Shadow.class,
        Egl14Shadow.Extensions.class,
        Gles20Shadow.class,
        EglHelperShadow.class,
        GlThreadShadow.class,
        ImageProcessingShadow.class,
        ImageProcessingShadow.Surfaces.class,
        DisplayInfoShadow.class,
        DisplayInfoShadow.OnCameraPipe.class,
        ViewGroupShadow.class,
        SurfaceControlShadow.class,
        SurfaceControlShadow.Transactions.class,
        SurfaceControlShadow.Builders.class,
        LinuxShadow.class,
        MediaStoreShadow.class,
        ExecutorDispatcherShadow.class,
        EventLoopShadow.class,
        ComposeTestShadow.class,
        ComposeTestShadow.Idling.class,
        MlKitContextShadow.class,
        MlKitContextShadow.Telemetry.class,
        DetectorShadow.class);
  }
}
