/**
 * Puts {@code delay} and {@code withTimeout} on the phone's clock. Nothing here acts unless
 * kotlinx.coroutines is on the class path.
 */
@NullMarked
package dev.pinhole.internal.robolectric.coroutines;

import org.jspecify.annotations.NullMarked;
