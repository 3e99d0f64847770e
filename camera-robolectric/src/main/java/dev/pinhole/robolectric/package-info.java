/**
 * Pinhole under Robolectric. A test class that holds an {@link
 * dev.pinhole.robolectric.EmulatedCameraRule} gets Google's own {@code Camera} and camera2 classes
 * on top of the emulated stack. Other test classes keep Robolectric's shadows.
 */
@NullMarked
package dev.pinhole.robolectric;

import org.jspecify.annotations.NullMarked;
