/** Pictures that the app makes, in the form that the stack's consumers take. */
@NullMarked
package dev.pinhole.internal.robolectric.pixels;

import org.jspecify.annotations.NullMarked;
