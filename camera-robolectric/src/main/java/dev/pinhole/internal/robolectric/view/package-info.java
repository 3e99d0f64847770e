/**
 * Preview targets under Robolectric: textures and surfaces with a buffer queue, and views that make
 * them.
 */
@NullMarked
package dev.pinhole.internal.robolectric.view;

import org.jspecify.annotations.NullMarked;
