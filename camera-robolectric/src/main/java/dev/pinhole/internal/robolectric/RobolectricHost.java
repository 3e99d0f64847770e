package dev.pinhole.internal.robolectric;

import android.Manifest;
import android.app.Application;
import android.content.pm.PackageManager;
import android.os.Build;
import dev.pinhole.CameraEmulator;
import dev.pinhole.internal.core.NoEmulator;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.time.HostedScheduler;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.emulator.Host;
import dev.pinhole.internal.emulator.Phone;
import dev.pinhole.internal.robolectric.camera2.CameraServiceBinder;
import dev.pinhole.internal.service.AppProcess;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.Shadows;
import org.robolectric.annotation.LooperMode;
import org.robolectric.shadows.ShadowLooper;
import org.robolectric.util.ReflectionHelpers;

/** One test's phone under Robolectric. The shadows find it here. */
public final class RobolectricHost implements Host {
  /** The first SDK level on which camera2 and {@code ImageReader} work. */
  public static final int CAMERA2_SDK = 34;

  private static final int LAST_SDK = 35;

  private static volatile @Nullable RobolectricHost current;

  private final PausedLoopers loopers = new PausedLoopers();
  private final Map<String, Object> ownBuildFields = new HashMap<>();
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

  HostedScheduler scheduler() {
    return Objects.requireNonNull(scheduler);
  }

  PausedLoopers loopers() {
    return loopers;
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
                ownBuildFields.put(field, ReflectionHelpers.getStaticField(Build.class, field));
                ReflectionHelpers.setStaticField(Build.class, field, value);
              }
            });
    if (RuntimeEnvironment.getApiLevel() >= CAMERA2_SDK) {
      CameraServiceBinder.publish(booted.platform());
    }
  }

  public void stop() {
    try {
      emulator().close();
    } finally {
      current = null;
      ownBuildFields.forEach(
          (field, value) -> ReflectionHelpers.setStaticField(Build.class, field, value));
    }
  }
}
