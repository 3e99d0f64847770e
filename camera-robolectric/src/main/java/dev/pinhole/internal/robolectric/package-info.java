/**
 * Joins an emulated phone to Robolectric: its clock, loopers and permissions, and the natives of
 * {@code android.hardware.Camera}. Nothing here emulates; it translates and delegates.
 */
@NullMarked
package dev.pinhole.internal.robolectric;

import org.jspecify.annotations.NullMarked;
