package dev.pinhole.internal.core;

import dev.pinhole.fault.Call;
import dev.pinhole.fault.Callback;
import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.Fault;
import dev.pinhole.fault.FrameError;
import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.trace.Layer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The faults that a test has set. Each layer asks here at the point where a phone would go wrong.
 */
public final class FaultBoard {
  /** What a fault does to its target. */
  public enum Effect {
    FAIL,
    DELAY,
    DROP,
    EVICT,
    CORRUPT
  }

  /** The delay and the corruption count only for their own effects. */
  public record Blow(Effect effect, Duration delay, Corruption corruption) {
    public static Blow of(Effect effect) {
      return new Blow(effect, Duration.ZERO, Corruption.BLACK);
    }
  }

  private static final Map<Msg, Callback> CALLBACKS =
      Map.of(
          Msg.PREVIEW_FRAME,
          Callback.PREVIEW_FRAME,
          Msg.FOCUS,
          Callback.AUTO_FOCUS,
          Msg.SHUTTER,
          Callback.SHUTTER,
          Msg.COMPRESSED_IMAGE,
          Callback.PICTURE,
          Msg.PREVIEW_METADATA,
          Callback.FACES,
          Msg.ERROR,
          Callback.ERROR);

  private final Platform platform;
  private final List<Rule> rules = new CopyOnWriteArrayList<>();
  private volatile Runnable evictor = () -> {};

  FaultBoard(Platform platform) {
    this.platform = platform;
  }

  public void setEvictor(Runnable takeCamerasAway) {
    evictor = takeCamerasAway;
  }

  /**
   * The target is a {@link Call}, a {@link Callback}, an {@link Output} or a {@link FrameError}.
   */
  public Fault add(Enum<?> target, Blow blow) {
    var rule = new Rule(target, blow);
    rules.add(rule);
    return rule;
  }

  public void clear() {
    rules.clear();
  }

  /** Counts one chance for each fault on the target, until one strikes. */
  public @Nullable Blow strike(Enum<?> target, Layer layer) {
    for (Rule rule : rules) {
      if (rule.target == target && rule.strikes()) {
        return report(rule, layer);
      }
    }
    return null;
  }

  /** What is to go wrong with the frame that a HAL3 camera has just exposed, if anything. */
  public @Nullable FrameError strikeFrame() {
    for (Rule rule : rules) {
      if (rule.target instanceof FrameError error && rule.strikes()) {
        rules.remove(rule); // Nobody holds it, so it cannot be renewed.
        report(rule, Layer.HAL);
        return error;
      }
    }
    return null;
  }

  /** Each effect has a method, on which a debugger stops as such a fault strikes. */
  private Blow report(Rule rule, Layer layer) {
    Tracer trace = platform.tracer(layer, "Fault", FaultBoard.class);
    switch (rule.blow.effect) {
      case FAIL -> fail(trace, rule.target);
      case DELAY -> delay(trace, rule.target);
      case DROP -> drop(trace, rule.target);
      case EVICT -> evict(trace, rule.target);
      case CORRUPT -> corrupt(trace, rule.target);
    }
    return rule.blow;
  }

  private static void fail(Tracer trace, Enum<?> target) {
    trace.up("fail", target).close();
  }

  private static void delay(Tracer trace, Enum<?> target) {
    trace.up("delay", target).close();
  }

  private static void drop(Tracer trace, Enum<?> target) {
    trace.up("drop", target).close();
  }

  private static void evict(Tracer trace, Enum<?> target) {
    trace.up("evict", target).close();
  }

  private static void corrupt(Tracer trace, Enum<?> target) {
    trace.up("corrupt", target).close();
  }

  /** Throws or waits if a fault says so. Returns false if the call is to be ignored. */
  public boolean admit(Call call) {
    Blow blow = strike(call, Layer.HAL);
    if (blow == null) {
      return true;
    } else if (blow.effect == Effect.FAIL) {
      throw (call == Call.CREATE_SESSION ? Status.BAD_VALUE : Status.UNKNOWN_ERROR)
          .because("The test made " + call + " fail.");
    }
    platform.scheduler().await(() -> false, blow.delay);
    return blow.effect != Effect.DROP;
  }

  /** Passes one of the old API's messages on: now, later or never. */
  public void route(Msg type, Runnable deliver) {
    route(CALLBACKS.get(type), Layer.HAL, deliver);
  }

  public void route(@Nullable Callback callback, Layer layer, Runnable deliver) {
    Blow blow = callback == null ? null : strike(callback, layer);
    if (blow == null) {
      deliver.run();
    } else if (blow.effect == Effect.DELAY) {
      platform
          .scheduler()
          .newQueue("Fault")
          .postAfter(blow.delay, "deliver a late " + callback, deliver);
    } else if (blow.effect == Effect.EVICT) {
      // Queued first, so that the camera is gone by the time that the app's thread gets the
      // callback.
      platform
          .scheduler()
          .post(
              platform.scheduler().newQueue("Fault"),
              Scheduler.FRONT,
              "take the camera away",
              evictor);
      deliver.run();
    }
  }

  private static final class Rule implements Fault {
    final Enum<?> target;
    final Blow blow;
    private long toSkip;
    private long left = 1;
    private int struck;

    Rule(Enum<?> target, Blow blow) {
      this.target = target;
      this.blow = blow;
    }

    synchronized boolean strikes() {
      if (left == 0 || toSkip-- > 0) {
        return false;
      }
      left--;
      struck++;
      return true;
    }

    @Override
    public synchronized Fault after(int chances) {
      toSkip = checked(chances);
      return this;
    }

    @Override
    public synchronized Fault times(int count) {
      left = checked(count);
      return this;
    }

    @Override
    public synchronized Fault always() {
      left = Long.MAX_VALUE;
      return this;
    }

    @Override
    public synchronized void cancel() {
      left = 0;
    }

    @Override
    public synchronized int count() {
      return struck;
    }

    private static int checked(int count) {
      if (count < 0) {
        throw new IllegalArgumentException("The count must not be negative, but is " + count + ".");
      }
      return count;
    }
  }
}
