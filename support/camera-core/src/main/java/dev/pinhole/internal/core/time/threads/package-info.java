/**
 * Finds out whether the app's own threads are at rest, so that stepped time does not run away from
 * them. No counterpart in Android.
 *
 * <p>Nobody tells us of an app's pools, so {@link
 * dev.pinhole.internal.core.time.threads.ThreadWatch} goes by the JVM's list of threads. {@code
 * ThreadKind} says whose each one is, {@code Doing} what it does now, and {@code Rest} whether one
 * that looks asleep has in truth been woken.
 */
@NullMarked
package dev.pinhole.internal.core.time.threads;

import org.jspecify.annotations.NullMarked;
