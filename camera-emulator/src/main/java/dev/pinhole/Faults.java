package dev.pinhole;

import dev.pinhole.fault.Call;
import dev.pinhole.fault.Callback;
import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.Fault;
import dev.pinhole.fault.FrameError;
import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.FaultBoard;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.emulator.Phone;
import dev.pinhole.internal.profile.ProfileRules;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;

/**
 * Makes the phone fail. A fault on a call, callback or stream strikes once unless its {@link Fault}
 * says otherwise.
 */
public final class Faults {
  private static final Set<Call> NEED_AN_ANSWER =
      Set.of(Call.OPEN, Call.GET_PARAMETERS, Call.CREATE_SESSION);

  private final Phone phone;
  private final StackQueue init;

  Faults(Phone phone) {
    this.phone = phone;
    this.init = phone.scheduler().newQueue("init");
    phone.platform().faults().setEvictor(() -> phone.service().evictAll(phone.app()));
  }

  /** The camera refuses the call, and the app gets what Android makes of that. */
  public Fault fail(Call call) {
    return add(call, FaultBoard.Blow.of(FaultBoard.Effect.FAIL));
  }

  /** The call blocks for this long first, at most an hour. A focus scan takes this much longer. */
  public Fault delay(Call call, Duration delay) {
    return add(call, late(delay));
  }

  /** The camera takes the call, and does nothing. */
  public Fault drop(Call call) {
    if (NEED_AN_ANSWER.contains(call)) {
      throw new IllegalArgumentException(
          call + " cannot be dropped, since the app waits for its answer. Fail or delay it.");
    }
    return add(call, FaultBoard.Blow.of(FaultBoard.Effect.DROP));
  }

  /** The callback comes this much later, at most an hour. Others may overtake it. */
  public Fault delay(Callback callback, Duration delay) {
    return add(callback, late(delay));
  }

  public Fault drop(Callback callback) {
    return add(callback, FaultBoard.Blow.of(FaultBoard.Effect.DROP));
  }

  /**
   * Takes the app's cameras away while the callback is on its way, so that it runs with a camera
   * that is gone.
   */
  public Fault evictBefore(Callback callback) {
    return add(callback, FaultBoard.Blow.of(FaultBoard.Effect.EVICT));
  }

  /** Takes the app's cameras away now, as another app would. They are free to open again. */
  public void evict() {
    try (var stack = phone.enter()) {
      phone.service().evictAll(phone.app());
    }
  }

  /** Spoils a frame or picture, which is still delivered as a success. */
  public Fault corrupt(Output output, Corruption corruption) {
    return add(
        output,
        new FaultBoard.Blow(
            FaultBoard.Effect.CORRUPT,
            Duration.ZERO,
            Objects.requireNonNull(corruption, "corruption")));
  }

  /**
   * Loses part or all of the next frame that a HAL3 camera exposes. Each call queues one more.
   * Every camera2 device is such a camera, and so is the old API's on a HAL3 profile.
   */
  public void failNextFrame(FrameError error) {
    add(Objects.requireNonNull(error, "error"), FaultBoard.Blow.of(FaultBoard.Effect.FAIL));
  }

  /**
   * Crashes the camera service. Every open camera gets {@code CAMERA_ERROR_SERVER_DIED}, and none
   * can be opened until the downtime has passed.
   */
  public void killCameraService(Duration downtime) {
    if (downtime.isNegative()) {
      throw new IllegalArgumentException(
          "The downtime must not be negative, but is " + downtime + ".");
    }
    try (var stack = phone.enter()) {
      init.clear();
      phone.service().kill();
      init.postAfter(downtime, "restart the camera service", phone.service()::instantiate);
    }
  }

  /** Cancels every fault that has yet to strike. */
  public void clear() {
    try (var stack = phone.enter()) {
      phone.platform().faults().clear();
    }
  }

  private Fault add(Enum<?> target, FaultBoard.Blow blow) {
    phone.checkRunning();
    return phone
        .platform()
        .faults()
        .add(Objects.requireNonNull(target, "the fault's target"), blow);
  }

  private static FaultBoard.Blow late(Duration delay) {
    return new FaultBoard.Blow(
        FaultBoard.Effect.DELAY, ProfileRules.checkDelay(delay), Corruption.BLACK);
  }
}
