/**
 * The HAL that early Android used where there was no camera. It shows a pattern, never the scene.
 */
@NullMarked
package dev.pinhole.internal.hal.stub;

import org.jspecify.annotations.NullMarked;
