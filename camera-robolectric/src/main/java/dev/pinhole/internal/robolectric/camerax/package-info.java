/**
 * All that knows CameraX's class names: its native library, and the state that it keeps for the
 * life of a process. Nothing here acts unless CameraX is on the class path.
 */
@NullMarked
package dev.pinhole.internal.robolectric.camerax;

import org.jspecify.annotations.NullMarked;
