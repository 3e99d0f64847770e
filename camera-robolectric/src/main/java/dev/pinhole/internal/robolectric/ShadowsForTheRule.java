package dev.pinhole.internal.robolectric;

import dev.pinhole.internal.robolectric.camera2.CameraDeviceShadow;
import dev.pinhole.internal.robolectric.camera2.CameraManagerShadow;
import dev.pinhole.internal.robolectric.camera2.CaptureSessionShadow;
import dev.pinhole.internal.robolectric.camera2.MetadataShadow;
import dev.pinhole.internal.robolectric.camera2.SurfaceUtilsShadow;
import dev.pinhole.internal.robolectric.media.DngCreatorShadow;
import dev.pinhole.internal.robolectric.media.ImageReaderShadow;
import dev.pinhole.internal.robolectric.media.ImageShadow;
import dev.pinhole.internal.robolectric.media.PublicFormatShadow;
import dev.pinhole.internal.robolectric.view.NativeSurfaceShadow;
import dev.pinhole.internal.robolectric.view.SurfaceTextureShadow;
import dev.pinhole.internal.robolectric.view.SurfaceViewShadow;
import dev.pinhole.internal.robolectric.view.TextureViewShadow;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import javax.annotation.Priority;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Config;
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
  static final String SANDBOX = "dev.pinhole.sandbox";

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
          Stream.concat(shadows(), Stream.of(own.shadows())).toArray(Class<?>[]::new);
      String[] packages =
          Stream.concat(Stream.of(own.instrumentedPackages()), Stream.of(SANDBOX))
              .toArray(String[]::new);
      configuration.put(
          Config.class,
          new Config.Builder(own).setShadows(shadows).setInstrumentedPackages(packages).build());
    }
    return configuration;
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
        CameraDeviceShadow.class,
        CaptureSessionShadow.class,
        MetadataShadow.class,
        MetadataShadow.Keys.class,
        SurfaceUtilsShadow.class,
        PublicFormatShadow.class,
        ImageReaderShadow.class,
        ImageShadow.class,
        DngCreatorShadow.class);
  }
}
