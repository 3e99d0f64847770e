/**
 * Gralloc and {@code BufferQueue}.
 *
 * <p>Buffers cycle with Android's ownership rules, but what a buffer holds is a promise of pixels,
 * which are drawn only if somebody reads them.
 */
@NullMarked
package dev.pinhole.internal.core.buffer;

import org.jspecify.annotations.NullMarked;
