/**
 * What a phone's image processor sees in pixels: {@link dev.pinhole.internal.vision.FaceFinder} and
 * {@link dev.pinhole.internal.vision.TemplateTracker}. Both look at an upright drawing, and answer
 * in its coordinates. Sums are made in a fixed order, so results are the same bits on every JDK.
 */
@NullMarked
package dev.pinhole.internal.vision;

import org.jspecify.annotations.NullMarked;
