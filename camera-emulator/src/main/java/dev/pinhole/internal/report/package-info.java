/** The page that shows a run, and what a failing test is told of the camera. */
@NullMarked
package dev.pinhole.internal.report;

import org.jspecify.annotations.NullMarked;
