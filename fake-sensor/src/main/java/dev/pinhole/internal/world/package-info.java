/**
 * What a scene is made of: a backdrop, and props in front of it.
 *
 * <p>Positions are on the <i>stage</i>, which is one unit wide and upright: the backdrop's picture,
 * or a square if the backdrop is drawn. Times are nanoseconds since the scene was shown.
 */
@NullMarked
package dev.pinhole.internal.world;

import org.jspecify.annotations.NullMarked;
