/**
 * The camera component that runs on OMAP4's Ducati coprocessor. The real one is closed firmware, so
 * this one does what the adapter expects of it.
 *
 * <p>{@link dev.pinhole.internal.omx.ducati.OMXCameraComponent} keeps OpenMAX's rules, and two
 * pipelines behind it fill the buffers from the sensor. All run on the {@code Ducati} queue.
 */
@NullMarked
package dev.pinhole.internal.omx.ducati;

import org.jspecify.annotations.NullMarked;
