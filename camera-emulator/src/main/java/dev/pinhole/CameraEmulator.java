package dev.pinhole;

import dev.pinhole.internal.core.Handle;
import dev.pinhole.internal.core.Handles;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.emulator.Phone;
import dev.pinhole.internal.emulator.TimeControl;
import dev.pinhole.internal.report.HtmlReport;
import dev.pinhole.internal.world.World;
import dev.pinhole.scene.Scene;
import dev.pinhole.trace.Trace;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An emulated phone. While it runs, {@code android.hardware.Camera} opens its cameras.
 *
 * <p>Static calls find the emulator that their thread started or inherited, or else the only one
 * that is running. Emulators share nothing, so tests may run in parallel.
 *
 * <p>By default time is <i>stepped</i>: it moves only when the test advances it, or while a camera
 * call waits, and callbacks for the main looper run inside the advancing call. The thread that
 * starts the emulator is the app's main thread.
 */
public final class CameraEmulator extends Handle<Phone> implements AutoCloseable {
  private static final Duration USUAL_LIMIT = Duration.ofSeconds(10);

  private final Phone phone;
  private final TimeControl time;
  private final Faults faults;
  private final AtomicBoolean closed = new AtomicBoolean();
  private int lastPid = Platform.APP_PID;

  private CameraEmulator(Phone phone) {
    super(phone);
    this.phone = phone;
    this.time = new TimeControl(phone);
    this.faults = new Faults(phone);
  }

  /** Starts the default phone, looking at {@link Scene#demo()}, in stepped time. */
  public static CameraEmulator start() {
    return builder().start();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Lets time pass, and throws whatever a callback throws meanwhile. */
  public void advance(Duration duration) {
    time.advance(duration);
  }

  /** Advances until the sensor has made so many more frames; with none running, 1/30 s for each. */
  public void advanceFrames(int count) {
    time.advanceFrames(count);
  }

  /** As {@link #advanceUntil(BooleanSupplier, Duration)}, with a limit of 10 seconds. */
  public void advanceUntil(BooleanSupplier condition) {
    time.advanceUntil(condition, USUAL_LIMIT);
  }

  /**
   * Advances until a condition holds. In stepped time, whatever else is due at that same instant
   * also runs.
   *
   * @throws AssertionError if the limit passes first; it says what the stack is waiting for
   */
  public void advanceUntil(BooleanSupplier condition, Duration limit) {
    time.advanceUntil(condition, limit);
  }

  /**
   * Runs code on the app's main thread, waits for it, and throws what it throws. This is for real
   * time, where that is not the test's thread; in stepped time the code simply runs.
   */
  public void runOnMainThread(Runnable code) {
    time.runOnMainThread(Objects.requireNonNull(code, "code"));
  }

  /**
   * Puts another scene in front of the cameras, from the next frame on. Its own time starts now.
   */
  public void show(Scene scene) {
    World world = Handles.unwrap(Objects.requireNonNull(scene, "scene"));
    try (var stack = phone.enter()) {
      phone.surroundings().show(world, phone.scheduler().now());
    }
  }

  /**
   * Holds the phone at an angle: degrees clockwise from portrait, as {@code
   * OrientationEventListener} reports them. The angle is absolute, and a multiple of 90. At 270 the
   * default phone's frames are upright.
   */
  public void rotate(int degrees) {
    if (degrees % 90 != 0) {
      throw new IllegalArgumentException(
          "The angle must be a multiple of 90 degrees, not " + degrees + ".");
    }
    phone.rotate(Math.floorMod(degrees, 360));
  }

  /**
   * Where a thing of the scene truly is in the latest frame, to hold an app's overlay against.
   * Empty if its centre is out of view or covered, or it has not entered or has left.
   *
   * @throws IllegalArgumentException unless exactly one thing has this name
   * @throws IllegalStateException if no camera has seen the scene yet
   */
  public Optional<Sighting> locate(String thingName) {
    return Locator.locate(phone, thingName);
  }

  /** The app under test, as the system sees it. */
  public App app() {
    return new App(phone);
  }

  /** Starts another app, which can take cameras from the app under test or keep them from it. */
  public OtherApp startOtherApp(Importance importance) {
    try (var stack = phone.enter()) {
      return new OtherApp(phone, ++lastPid, importance);
    }
  }

  /** Disables the cameras as a device administrator can, or enables them again. */
  public void setCamerasDisabled(boolean disabled) {
    try (var stack = phone.enter()) {
      phone.service().setDisabledByPolicy(disabled);
    }
  }

  /** The sounds that the camera service has played, oldest first. */
  public List<Sound> sounds() {
    try (var stack = phone.scheduler().enterStack()) {
      return phone.service().sounds().played().stream()
          .map(sound -> Sound.valueOf(sound.name()))
          .toList();
    }
  }

  /**
   * Fails if the app has left a camera, an {@code Image} or a {@code MediaRecorder} open. Under
   * Robolectric it first advances by up to 3 seconds, since CameraX closes its camera late.
   *
   * @throws AssertionError whose cause is the stack that opened it
   */
  public void assertNothingOpen() {
    if (!closed.get()) {
      time.awaitClosing();
    }
    phone.platform().openResources().assertNoneOpen();
  }

  public Faults faults() {
    return faults;
  }

  /** The hops so far. This also works after {@link #close}. */
  public Trace trace() {
    return new Trace(phone.platform().traceLog());
  }

  /**
   * Writes one self-contained HTML page: the preview as a film, the last photo, and each event's
   * way through the layers. This also works after {@link #close}.
   *
   * @throws UncheckedIOException if the file cannot be written; one that was there is then kept
   */
  public void writeReport(Path file) {
    HtmlReport.write(phone, file, "Pinhole", null);
  }

  /** The state of the camera service, in the manner of {@code dumpsys media.camera}. */
  public String dump() {
    try (var stack = phone.scheduler().enterStack()) {
      return phone.service().dump();
    }
  }

  /**
   * Frees the cameras and drops queued work. Throws what a callback threw, if nobody has seen it.
   */
  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      phone.shutDown();
    }
  }

  /** Chooses how an emulator starts. One builder can start many. */
  public static final class Builder {
    private @Nullable DeviceProfile profile;
    private @Nullable Scene scene;
    private @Nullable ZonedDateTime date;
    private long seed;
    private boolean realTime;

    private Builder() {}

    public Builder profile(DeviceProfile value) {
      profile = Objects.requireNonNull(value, "profile");
      return this;
    }

    public Builder scene(Scene value) {
      scene = Objects.requireNonNull(value, "scene");
      return this;
    }

    /** The seed for a scene's noise and hand shake. The default is 0. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /**
     * Runs at the wall clock's pace, with the main looper on a thread of its own. This is for code
     * that blocks until a callback comes.
     */
    public Builder realTime() {
      realTime = true;
      return this;
    }

    /**
     * The date and time on the phone as it starts, which run on with its clock. Photos bear them in
     * this zone, and videos in UTC. The default is noon UTC on 1 June 2024 in stepped time; in real
     * time it is {@code System.currentTimeMillis()}, in the JVM's default zone.
     *
     * @throws IllegalArgumentException unless the year is from 1970 to 9999
     */
    public Builder date(ZonedDateTime value) {
      int year = Objects.requireNonNull(value, "date").getYear();
      if (year < 1970 || year > 9999) {
        throw new IllegalArgumentException("The year must be from 1970 to 9999, not " + year + ".");
      }
      date = value;
      return this;
    }

    public CameraEmulator start() {
      DeviceProfile chosen =
          profile != null ? profile : DeviceProfiles.named(DeviceProfiles.names().get(0));
      World world = Handles.unwrap(scene != null ? scene : Scene.demo());
      Phone phone = Phone.boot(chosen.spec(), world, seed, realTime);
      if (date != null) {
        phone.platform().calendar().startAt(date);
      }
      return new CameraEmulator(phone);
    }
  }
}
