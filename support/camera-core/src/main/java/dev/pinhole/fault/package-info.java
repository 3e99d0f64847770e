/**
 * What can be made to go wrong, through {@code CameraEmulator.faults()} or as a trait of a profile.
 */
@NullMarked
package dev.pinhole.fault;

import org.jspecify.annotations.NullMarked;
