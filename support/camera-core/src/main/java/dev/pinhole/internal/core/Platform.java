package dev.pinhole.internal.core;

import dev.pinhole.internal.core.buffer.Film;
import dev.pinhole.internal.core.buffer.Gralloc;
import dev.pinhole.internal.core.time.PhoneCalendar;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Scope;
import dev.pinhole.internal.core.trace.TraceLog;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.trace.Layer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One emulated phone's operating system: its scheduler, trace, services and graphics memory. It is
 * also how a static call such as {@code Camera.open()} finds its phone. No counterpart in Android.
 */
public final class Platform implements AutoCloseable {
  /** The process id of the app under test. */
  public static final int APP_PID = 4242;

  private static final List<Platform> RUNNING = new CopyOnWriteArrayList<>();
  private static volatile boolean anyHasRun;
  private static final List<Runnable> AFTER_EACH = new CopyOnWriteArrayList<>();

  private final Scheduler scheduler;
  private final PhoneCalendar calendar;
  private final TraceLog traceLog;
  private final ServiceManager services;
  private final Film film = new Film();
  private final Gralloc gralloc = new Gralloc(film);
  private final FaultBoard faults = new FaultBoard(this);
  private final OpenResources openResources = new OpenResources();

  private volatile int sdkVersion = 34;

  public Platform(Scheduler scheduler) {
    this.scheduler = scheduler;
    this.calendar = new PhoneCalendar(scheduler);
    this.traceLog = new TraceLog(scheduler);
    this.services = new ServiceManager(tracer(Layer.JNI, ServiceManager.class));
  }

  /** Makes this the phone of the calling thread, and of the threads that it starts. */
  public void publish() {
    anyHasRun = true;
    RUNNING.add(this);
    Scope.bind(scheduler);
  }

  /** The calling thread's phone, else the only one running, else null. */
  public static @Nullable Platform find() {
    Scheduler bound = Scope.currentScheduler();
    Platform last = null;
    int running = 0;
    for (Platform platform : RUNNING) {
      if (platform.scheduler == bound) {
        return platform;
      }
      last = platform;
      running++;
    }
    return running == 1 ? last : null;
  }

  public static boolean isAnyRunning() {
    return !RUNNING.isEmpty();
  }

  /** For something that phones share, and that must not outlive them. */
  public static void afterEachCloses(Runnable cleanUp) {
    AFTER_EACH.add(cleanUp);
  }

  static boolean hasAnyRun() {
    return anyHasRun;
  }

  /** As {@link #find}, but explains what to do when there is none. */
  public static Platform current() {
    Platform platform = find();
    if (platform != null) {
      return platform;
    }
    throw new IllegalStateException(
        RUNNING.isEmpty()
            ? NoEmulator.advice()
            : "Several camera emulators are running, and thread \""
                + Thread.currentThread().getName()
                + "\" belongs to none of them, since it is older than its test or is shared. Give each"
                + " test threads and pools of its own, or do not run these tests in parallel.");
  }

  /** Makes {@code Build} show these fields for as long as this is the newest phone. */
  public void identifyAs(Map<String, String> build) {
    sdkVersion =
        Integer.parseInt(build.getOrDefault(BuildIdentity.SDK_INT, Integer.toString(sdkVersion)));
    BuildIdentity.add(this, build);
  }

  public int sdkVersion() {
    return sdkVersion;
  }

  public FaultBoard faults() {
    return faults;
  }

  public OpenResources openResources() {
    return openResources;
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  public ServiceManager services() {
    return services;
  }

  public Gralloc gralloc() {
    return gralloc;
  }

  public Film film() {
    return film;
  }

  public TraceLog traceLog() {
    return traceLog;
  }

  /** For a class that bears Android's name. */
  public Tracer tracer(Layer layer, Class<?> owner) {
    return tracer(layer, owner.getSimpleName(), owner);
  }

  public Tracer tracer(Layer layer, String tag, Class<?> owner) {
    return new Tracer(traceLog, layer, tag, owner);
  }

  public PhoneCalendar calendar() {
    return calendar;
  }

  /** The date at an uptime in UTC, as a video records it. */
  public LocalDateTime dateAt(long uptimeNanos) {
    return LocalDateTime.ofInstant(calendar.at(uptimeNanos).toInstant(), ZoneOffset.UTC);
  }

  @Override
  public void close() {
    try {
      scheduler.close();
    } finally {
      RUNNING.remove(this);
      BuildIdentity.remove(this);
      AFTER_EACH.forEach(Runnable::run);
    }
  }
}
