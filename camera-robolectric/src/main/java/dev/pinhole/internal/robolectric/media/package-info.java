/** The native methods of Google's {@code ImageReader} and {@code DngCreator}. */
@NullMarked
package dev.pinhole.internal.robolectric.media;

import org.jspecify.annotations.NullMarked;
