/**
 * Keeps the clock of Compose's test rule in step with the phone's. Nothing here acts unless a test
 * has that rule.
 */
@NullMarked
package dev.pinhole.internal.robolectric.compose;

import org.jspecify.annotations.NullMarked;
