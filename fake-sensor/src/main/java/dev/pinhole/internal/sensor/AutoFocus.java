package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.metadata.FocusState;
import dev.pinhole.internal.world.World;

/** Drives the lens, one step for each frame, through camera2's AF state machine. */
public final class AutoFocus {
  static final int SCAN_FRAMES = 8;

  /** Below this there is too little contrast to focus on. */
  private static final double DARKEST_LUX = 2;

  private Runnable onScanStart = () -> {};
  private FocusMode mode;
  private FocusState state = FocusState.INACTIVE;
  private double position;
  private int framesLeft;
  private boolean lockWhenScanEnds;
  private double subjectMetres = World.USUAL_METRES;
  private boolean subjectIsLit = true;

  AutoFocus(FocusMode mode) {
    this.mode = mode;
    this.position = mode.rest;
  }

  public FocusState state() {
    return state;
  }

  public Lens lens() {
    return new Lens(position, mode.depthOfField());
  }

  /**
   * {@code CONTROL_AF_TRIGGER_START}. A continuous mode that has yet to scan does not claim focus.
   */
  public void triggerStrictly() {
    if (mode.isContinuous() && state == FocusState.INACTIVE) {
      state = FocusState.NOT_FOCUSED_LOCKED;
    } else {
      trigger();
    }
  }

  /** Starts a sweep, or locks a continuous mode as sharp as it is. */
  public void trigger() {
    switch (mode) {
      case AUTO, MACRO -> startScan(FocusState.ACTIVE_SCAN);
      case CONTINUOUS_VIDEO, CONTINUOUS_PICTURE -> {
        if (mode == FocusMode.CONTINUOUS_PICTURE && state == FocusState.PASSIVE_SCAN) {
          lockWhenScanEnds = true;
        } else if (!state.isLocked()) {
          lock();
        }
      }
      case INFINITY, FIXED, EDOF -> {}
    }
  }

  /** {@code CONTROL_AF_TRIGGER_CANCEL}. A continuous mode goes on from where the lens is. */
  public void cancel() {
    reset();
    if (!mode.isContinuous()) {
      position = mode.rest;
    }
  }

  /** Forgets any scan or lock, and leaves the lens where it is. */
  public void reset() {
    state = FocusState.INACTIVE;
    lockWhenScanEnds = false;
  }

  void setScanListener(Runnable listener) {
    onScanStart = listener;
  }

  void moveTo(double dioptres) {
    position = dioptres;
  }

  void setMode(FocusMode newMode) {
    if (newMode != mode) {
      mode = newMode;
      cancel();
      position = Math.min(position, mode.nearest);
    }
  }

  void onFrame(double metres, double lux) {
    subjectMetres = metres;
    subjectIsLit = lux >= DARKEST_LUX;
    if (state.isScanning()) {
      moveLens();
    } else if (mode.isContinuous() && !state.isLocked() && needsScan()) {
      startScan(FocusState.PASSIVE_SCAN);
    }
  }

  private boolean needsScan() {
    boolean couldBeSharper = subjectIsLit && Math.abs(target() - position) > mode.depthOfField();
    boolean changed = isSharp() != (state == FocusState.PASSIVE_FOCUSED);
    return state == FocusState.INACTIVE || couldBeSharper || changed;
  }

  private void startScan(FocusState scan) {
    onScanStart.run();
    state = scan;
    framesLeft = SCAN_FRAMES;
    lockWhenScanEnds = scan == FocusState.ACTIVE_SCAN;
  }

  private void moveLens() {
    position += (target() - position) / framesLeft;
    if (--framesLeft > 0) {
      return;
    }
    if (lockWhenScanEnds) {
      lock();
    } else {
      state = isSharp() ? FocusState.PASSIVE_FOCUSED : FocusState.PASSIVE_UNFOCUSED;
    }
  }

  private void lock() {
    state = isSharp() ? FocusState.FOCUSED_LOCKED : FocusState.NOT_FOCUSED_LOCKED;
  }

  private double target() {
    return subjectIsLit ? Math.min(1 / subjectMetres, mode.nearest) : mode.rest;
  }

  private boolean isSharp() {
    return subjectIsLit && lens().isSharp(subjectMetres);
  }
}
