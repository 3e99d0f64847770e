package dev.pinhole.internal.emulator;

import dev.pinhole.internal.core.NoEmulator;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.time.RealTimeScheduler;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.SteppedScheduler;
import dev.pinhole.internal.hal.CameraModule;
import dev.pinhole.internal.hal.SimpleCameraModule;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import dev.pinhole.internal.hal.qcom.QCamera2HardwareInterface;
import dev.pinhole.internal.hal.stub.CameraHardwareStub;
import dev.pinhole.internal.hal.ti.CameraHalModule;
import dev.pinhole.internal.profile.OfferedParameters;
import dev.pinhole.internal.sensor.Surroundings;
import dev.pinhole.internal.service.AppProcess;
import dev.pinhole.internal.service.CameraService;
import dev.pinhole.internal.world.World;
import dev.pinhole.trace.Trace;
import java.lang.invoke.MethodHandles;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A booted phone: its platform, what it looks at, its camera service and the app under test. */
public record Phone(
    PhoneSpec spec,
    Platform platform,
    Surroundings surroundings,
    CameraService service,
    AppProcess app,
    @Nullable Host host) {
  private static final String SERVICE = "phone";
  private static final ThreadLocal<@Nullable Host> HOST = new ThreadLocal<>();

  static { // A debugger can evaluate Trace.here() only if the class is loaded.
    try {
      MethodHandles.lookup().ensureInitialized(Trace.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Trace is public", e);
    }
  }

  /** Has the phone that {@code start} boots run under a host. */
  public static <T> T under(Host host, Supplier<T> start) {
    HOST.set(host);
    try {
      return start.get();
    } finally {
      HOST.remove();
    }
  }

  public static Phone boot(PhoneSpec profile, World world, long seed, boolean realTime) {
    Host host = HOST.get();
    if (host == null && NoEmulator.isUnderRobolectric()) {
      throw new IllegalStateException(
          "Robolectric's classes cannot reach an emulator that is started this way. "
              + NoEmulator.USE_ROBOLECTRICS_RULE);
    }
    PhoneSpec spec = OfferedParameters.appliedTo(profile);
    var platform =
        new Platform(
            host != null
                ? host.newScheduler(realTime)
                : realTime ? RealTimeScheduler.start() : new SteppedScheduler());
    var surroundings = new Surroundings(world, platform.scheduler().now(), seed);
    CameraModule module =
        switch (spec.hal()) {
          case TI -> new CameraHalModule(platform, spec, surroundings);
          case QUALCOMM -> QCamera2HardwareInterface.module(platform, spec, surroundings);
          case STUB -> CameraHardwareStub.module(platform, spec, surroundings);
          case HAL3 ->
              new SimpleCameraModule(
                  spec,
                  camera -> {
                    throw Status.BAD_VALUE.because("This phone has no HAL1 device.");
                  });
        };
    var service =
        new CameraService(
            platform,
            module,
            new CameraProvider(platform, spec, surroundings),
            spec.shutterSoundForced());
    AppProcess app =
        host != null ? host.app() : new AppProcess(Platform.APP_PID, "com.example.app");
    service.addProcess(app);
    service.instantiate();
    var phone = new Phone(spec, platform, surroundings, service, app, host);
    platform.services().addService(SERVICE, phone);
    platform.identifyAs(spec.build());
    platform.publish();
    if (host != null) {
      host.onBoot(phone);
    }
    return phone;
  }

  /** The calling thread's phone. Throws, with advice, if there is none. */
  public static Phone current() {
    return Platform.current().services().peek(SERVICE, Phone.class);
  }

  public Scheduler scheduler() {
    return platform.scheduler();
  }

  /** Takes the stack lock for one of the test's controls. */
  public Scheduler.StackLock enter() {
    checkRunning();
    return scheduler().enterStack();
  }

  public void rotate(int degrees) {
    try (var stack = enter()) {
      surroundings.setTilt(degrees);
    }
    if (host != null) {
      host.onRotate(degrees);
    }
  }

  public void checkRunning() {
    if (scheduler().isClosed()) {
      throw new IllegalStateException("This emulator is closed. Start a new one.");
    }
  }

  /** Lets callbacks under way finish, then frees the cameras and drops all queued work. */
  public void shutDown() {
    try (platform) {
      try {
        scheduler().stopApp();
      } finally {
        try (var stack = scheduler().enterStack()) {
          service.shutDown();
        }
      }
    }
  }
}
