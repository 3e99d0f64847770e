/**
 * TI's OMAP4 HAL, from hardware/ti/omap4/camera.
 *
 * <p>{@link dev.pinhole.internal.hal.ti.CameraHal} takes the service's calls and sends commands to
 * the adapter. Frames come back to two subscribers: the display adapter, which puts them on the
 * app's surface, and {@code AppCallbackNotifier}, which makes messages of them.
 */
@NullMarked
package dev.pinhole.internal.hal.ti;

import org.jspecify.annotations.NullMarked;
