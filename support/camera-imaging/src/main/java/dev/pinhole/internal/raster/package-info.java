/**
 * A small rasteriser that draws straight into Y, U and V planes.
 *
 * <p>Java2D is not used: it takes longer to load than a whole test should run, it would have to be
 * converted from RGB on every frame, and its output differs between JDKs.
 */
@NullMarked
package dev.pinhole.internal.raster;

import org.jspecify.annotations.NullMarked;
