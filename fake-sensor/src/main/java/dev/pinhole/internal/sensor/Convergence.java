package dev.pinhole.internal.sensor;

/**
 * How far 3A had got when a frame was exposed.
 *
 * @param warmthGain what white balance multiplied red by, and divided blue by, against daylight
 */
public record Convergence(
    boolean exposureSettled, boolean needsFlash, boolean whiteBalanceSettled, double warmthGain) {}
