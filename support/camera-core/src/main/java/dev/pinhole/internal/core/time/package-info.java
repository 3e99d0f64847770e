/**
 * One clock and one scheduler for each emulated phone.
 *
 * <p>Each of Android's native threads is a {@link dev.pinhole.internal.core.time.StackQueue}. Their
 * tasks, and the calls that apps make into the stack, take turns under one lock, so no layer needs
 * a lock of its own. Each of the app's loopers is a {@link
 * dev.pinhole.internal.core.time.LooperQueue}, whose tasks run outside that lock.
 *
 * <p>Nothing outside this package starts a thread, sleeps or reads the wall clock.
 */
@NullMarked
package dev.pinhole.internal.core.time;

import org.jspecify.annotations.NullMarked;
