/**
 * The screen under Robolectric: textures and surfaces with a buffer queue, views that make them,
 * and how the phone is held.
 */
@NullMarked
package dev.pinhole.internal.robolectric.view;

import org.jspecify.annotations.NullMarked;
