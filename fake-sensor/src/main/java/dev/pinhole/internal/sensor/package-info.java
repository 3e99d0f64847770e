/**
 * The lens, the sensor and the 3A algorithms: the one imaging model under every HAL.
 *
 * <p>{@link dev.pinhole.internal.sensor.Sensor} makes an {@link
 * dev.pinhole.internal.sensor.Exposure} for each frame. That is a small immutable description, from
 * which pixels, faces and EXIF values are all worked out on demand. Metering and focus use what the
 * scene knows rather than pixels, so a frame that nobody reads is never drawn.
 */
@NullMarked
package dev.pinhole.internal.sensor;

import org.jspecify.annotations.NullMarked;
