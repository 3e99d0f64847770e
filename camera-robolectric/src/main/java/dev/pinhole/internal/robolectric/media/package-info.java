/**
 * The native methods of Google's classes for images: their reader and writer, and what encodes and
 * decodes them.
 */
@NullMarked
package dev.pinhole.internal.robolectric.media;

import org.jspecify.annotations.NullMarked;
