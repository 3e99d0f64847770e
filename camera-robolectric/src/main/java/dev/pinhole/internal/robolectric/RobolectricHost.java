package dev.pinhole.internal.robolectric;

import android.Manifest;
import android.app.Application;
import android.content.pm.PackageManager;
import android.os.Build;
import android.os.Looper;
import android.view.ThreadedRenderer;
import dev.pinhole.CameraEmulator;
import dev.pinhole.internal.core.NoEmulator;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.HostWindows;
import dev.pinhole.internal.core.time.HostedScheduler;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.emulator.Host;
import dev.pinhole.internal.emulator.Phone;
import dev.pinhole.internal.emulator.SystemFeatures;
import dev.pinhole.internal.robolectric.camera2.CameraServiceBinder;
import dev.pinhole.internal.robolectric.camerax.CameraXProcess;
import dev.pinhole.internal.robolectric.coroutines.CoroutineTimers;
import dev.pinhole.internal.robolectric.gl.GlObjects;
import dev.pinhole.internal.robolectric.gl.KhronosClasses;
import dev.pinhole.internal.robolectric.platform.Storage;
import dev.pinhole.internal.robolectric.view.Posture;
import dev.pinhole.internal.robolectric.view.Windows;
import dev.pinhole.internal.service.AppProcess;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.Shadows;
import org.robolectric.annotation.LooperMode;
import org.robolectric.shadows.ShadowLooper;
import org.robolectric.shadows.ShadowPackageManager;
import org.robolectric.shadows.ShadowView;
import org.robolectric.util.ReflectionHelpers;

/** One test's phone under Robolectric. The shadows find it here. */
public final class RobolectricHost implements Host {
  /** The first SDK level on which camera2 and {@code ImageReader} work. */
  public static final int CAMERA2_SDK = 33;

  private static final int LAST_SDK = 37;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

  /** From 1.6, CameraX keeps a camera open for a second after its last use. */
  public static final Duration CLOSING_TIME = Duration.ofSeconds(3);

  /**
   * Robolectric's hardware screenshots would take one of Pinhole's surfaces for a native one, and
   * crash.
   */
  private static final String SCREENSHOTS = "robolectric.pixelCopyRenderMode";

  private static volatile @Nullable RobolectricHost current;

  private final PausedLoopers loopers = new PausedLoopers();
  private final Posture posture = new Posture();
  private final List<Runnable> undo = new ArrayList<>();
  private @Nullable HostedScheduler scheduler;
  private @Nullable Phone phone;
  private @Nullable CameraEmulator emulator;

  private RobolectricHost() {}

  public static RobolectricHost start(CameraEmulator.Builder builder) {
    checkSetUp();
    var host = new RobolectricHost();
    host.emulator = Phone.under(host, builder::start);
    return host;
  }

  private static void checkSetUp() {
    if (RuntimeEnvironment.getApiLevel() > LAST_SDK) {
      throw new UnsupportedOperationException(
          "Pinhole supports SDK 24 to "
              + LAST_SDK
              + ", but this test runs on "
              + RuntimeEnvironment.getApiLevel()
              + ". Add @Config(sdk = "
              + LAST_SDK
              + ").");
    } else if (ShadowLooper.looperMode() != LooperMode.Mode.PAUSED) {
      throw new UnsupportedOperationException(
          "Pinhole needs @LooperMode(PAUSED), which is Robolectric's default, not "
              + ShadowLooper.looperMode()
              + ".");
    } else if (current != null) {
      throw new IllegalStateException("A test can have only one EmulatedCameraRule.");
    }
  }

  public static @Nullable RobolectricHost find() {
    return current;
  }

  public static RobolectricHost get() {
    RobolectricHost host = current;
    if (host == null) {
      throw new IllegalStateException(NoEmulator.ruleHasNotRun());
    }
    return host;
  }

  public CameraEmulator emulator() {
    return Objects.requireNonNull(emulator);
  }

  public Platform platform() {
    return Objects.requireNonNull(phone).platform();
  }

  public HostedScheduler scheduler() {
    return Objects.requireNonNull(scheduler);
  }

  PausedLoopers loopers() {
    return loopers;
  }

  public Posture posture() {
    return posture;
  }

  /**
   * For something that Pinhole cannot do. Off the main thread it also fails the test, since a
   * library there may swallow it.
   */
  public static UnsupportedOperationException notEmulated(String message) {
    var refusal = new UnsupportedOperationException(message);
    RobolectricHost host = current;
    if (host != null && !host.loopers.isMainThread()) {
      host.scheduler().fail(refusal);
    }
    return refusal;
  }

  /** Blocks the calling thread on the phone's clock. Null stands for no timeout. */
  public boolean block(BooleanSupplier ready, @Nullable Duration timeout) {
    boolean onLooper = Looper.myLooper() != null;
    boolean came =
        scheduler()
            .block(
                ready,
                timeout != null
                    ? timeout
                    : onLooper ? LONGEST_WAIT : ChronoUnit.FOREVER.getDuration(),
                onLooper);
    if (!came && timeout == null) {
      throw new IllegalStateException(
          "A call with no timeout waited in vain, and would never have returned.");
    }
    return came;
  }

  /** What passes news from the stack to one of Google's {@code postEventFromNative} methods. */
  public Runnable onBinderThread(String label, Runnable call) {
    return () -> scheduler().postToBinderThread(label, call);
  }

  @Override
  public Scheduler newScheduler(boolean realTime) {
    scheduler = HostedScheduler.start(loopers, realTime);
    return scheduler;
  }

  @Override
  public AppProcess app() {
    Application application = RuntimeEnvironment.getApplication();
    return new AppProcess(Platform.APP_PID, application.getPackageName()) {
      @Override
      public boolean hasCameraPermission() {
        return application.checkSelfPermission(Manifest.permission.CAMERA)
            == PackageManager.PERMISSION_GRANTED;
      }

      @Override
      public void setCameraPermission(boolean granted) {
        if (granted) {
          Shadows.shadowOf(application).grantPermissions(Manifest.permission.CAMERA);
        } else {
          Shadows.shadowOf(application).denyPermissions(Manifest.permission.CAMERA);
        }
      }
    };
  }

  @Override
  public Duration closingTime() {
    return CLOSING_TIME;
  }

  @Override
  public void onBoot(Phone booted) {
    phone = booted;
    current = this;
    // The version stays Robolectric's, since that is the framework which really runs.
    booted
        .spec()
        .build()
        .forEach(
            (field, value) -> {
              if (!field.startsWith("VERSION.")) {
                Object own = ReflectionHelpers.getStaticField(Build.class, field);
                undo.add(() -> ReflectionHelpers.setStaticField(Build.class, field, own));
                ReflectionHelpers.setStaticField(Build.class, field, value);
              }
            });
    ShadowPackageManager packages =
        Shadows.shadowOf(RuntimeEnvironment.getApplication().getPackageManager());
    for (String feature : SystemFeatures.of(booted)) {
      packages.setSystemFeature(feature, true);
      undo.add(() -> packages.setSystemFeature(feature, false));
    }
    String screenshots = System.setProperty(SCREENSHOTS, "software");
    undo.add(() -> System.getProperties().compute(SCREENSHOTS, (key, ours) -> screenshots));
    if (RuntimeEnvironment.getApiLevel() >= 37 && ShadowView.useRealGraphics()) {
      // Windows are really drawn here, on a reader's surface. Drawn in hardware, one would find
      // that surface lost, and try again for ever.
      ThreadedRenderer.sRendererEnabled = false;
    }
    undo.add(GlObjects::clear);
    undo.add(PausedLoopers.DUE_TIMES::clear);
    HostWindows.findWith(Windows::ofAny);
    KhronosClasses.defineIfMissing();
    Storage.giveRoom();
    CoroutineTimers.moveTo(scheduler());
    undo.add(() -> CoroutineTimers.moveTo(null));
    CameraXProcess.start(booted.spec().build());
    if (RuntimeEnvironment.getApiLevel() >= CAMERA2_SDK) {
      CameraServiceBinder.publish(booted.platform());
    }
  }

  @Override
  public void onRotate(int degrees) {
    posture.turnTo(degrees);
  }

  public void stop() {
    try (CameraEmulator closing = emulator()) {
      if (!scheduler().isClosed()) {
        CameraXProcess.stop(platform());
      }
    } finally {
      current = null;
      undo.forEach(Runnable::run);
    }
  }
}
