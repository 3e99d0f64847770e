/**
 * Starts ML Kit, and puts a {@link dev.pinhole.internal.robolectric.mlkit.BarcodeEngine} in the
 * place of its native recogniser. The rest of ML Kit runs as it is.
 */
@NullMarked
package dev.pinhole.internal.robolectric.mlkit;

import org.jspecify.annotations.NullMarked;
